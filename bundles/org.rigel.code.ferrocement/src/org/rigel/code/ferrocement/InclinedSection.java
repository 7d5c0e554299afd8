package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_INCL;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.Q;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;

/** The strength of inclined sections: the strut between cracks, the shear force and the moment. */
final class InclinedSection {
    private static final Symbols S = SYMBOLS.with("", "phi_w1")
            .with("mm", "a_q d_t")
            .with("kN", "Q_strut Q_m Q_b Q_u")
            .with("kN*m", "M_crc_d M_ui");
    private static final Clause STRUT = SP_96.clause("6.1.20");
    private static final Clause FORCE = SP_96.clause("6.1.21");
    private static final Clause MOMENT = SP_96.clause("6.1.22");
    private static final Text IN_TENSION = MESSAGES.text("basis.in-tension");

    private static final Note STRUT_FACTOR = note("unconfirmed.strut-factor");
    private static final Note PROJECTION = note("departure.projection");
    private static final Note NO_SHEAR_RESISTANCE = note("reason.no-shear-resistance");
    private static final Note AXIAL_FORCE = note("reason.inclined-axial");

    private static final Formula PHI_W1 = S.formula(STRUT, "6.45", "phi_w1 = min(1.3, 1 + 15 * Em / Eb * mu_mw1)");
    private static final Formula Q_STRUT =
            S.formula(STRUT, "6.44", "Q_strut = 0.3 * phi_w1 * (1 - 0.01 * Rb[MPa]) * Rb * b_s * d_v");
    private static final Limit STRUT_VERDICT = S.limit(STRUT, "6.44", "abs(Q) <= Q_strut");

    private static final Condition FLANGED = S.condition(FORCE, "h_w < h_s");
    private static final Formula WHOLE_DEPTH = S.formula(FORCE, "a_q = h_s");
    private static final Formula WEB_DEPTH = S.formula(FORCE, "a_q = h_w");
    private static final Formula Q_M = S.formula(FORCE, "6.49", "Q_m = Rmw * mu_mw1 * b_s * a_q");
    private static final Formula Q_B = S.formula(FORCE, "6.51", "Q_b = 0.75 * Rbt * b_s * h_s^2 / a_q");
    private static final Formula Q_U = S.formula(FORCE, "Q_u = Q_m + Q_b");
    private static final Limit FORCE_VERDICT = S.limit(FORCE, "abs(Q) <= Q_u");

    private static final Formula SAGGING_CRACKS =
            S.formula(MOMENT, "M_crc_d = k_pl_bot * Rbt * W + P * W / A_red + Pe");
    private static final Formula HOGGING_CRACKS =
            S.formula(MOMENT, "M_crc_d = k_pl_top * Rbt * W + P * W / A_red - Pe");
    private static final Condition UNCRACKED = S.condition(MOMENT, "abs(M_incl) <= M_crc_d");
    private static final OptionalTerms STRETCHED_WEB =
            new OptionalTerms(S, MOMENT, "d_t = clamp(h{0: - tf_top}{1: - tf_bot} - x, 0, h_w)");
    private static final Formula OF_PLATE = S.formula(MOMENT, "6.52", "M_ui = M_u");
    private static final Formula OF_BEAM = S.formula(MOMENT, "6.52", "M_ui = M_u + 0.41 * Rm * mu_m * b_s * d_t^2 / 2")
            .noting(note("departure.inclined-moment"), note("unconfirmed.inclined-moment"));
    private static final Limit MOMENT_VERDICT = S.limit(MOMENT, "abs(M_incl) <= M_ui");

    static final Check SHEAR_STRUT = S.check("shear-strut", STRUT)
            .reporting("phi_w1 Q_strut")
            .when(sheet -> sheet.acts(Q))
            .by(InclinedSection::strut);

    static final Check SHEAR = S.check("shear", FORCE)
            .reporting("mu_mw1 Q_m Q_b Q_u")
            .when(sheet -> sheet.acts(Q))
            .by(InclinedSection::shear);

    static final Check BENDING = S.check("inclined-moment", MOMENT)
            .reporting("M_crc_d M_ui")
            .when(sheet -> sheet.has(M_INCL))
            .by(InclinedSection::moment);

    private InclinedSection() {}

    private static void strut(Sheet sheet) {
        ShearWeb.on(sheet)
                .derive(PHI_W1)
                .noteIf(!sheet.is(FORM, Form.PLATE), STRUT_FACTOR)
                .derive(Q_STRUT)
                .verify(STRUT_VERDICT);
    }

    private static void shear(Sheet sheet) {
        if (sheet.is(FORM, Form.PLATE) && sheet.get(N) > 0) {
            resistance(sheet, WHOLE_DEPTH);
            sheet.notCovered(NO_SHEAR_RESISTANCE);
            return;
        }
        boolean flanged = sheet.holds(FLANGED);
        boolean shorter = flanged
                && sheet.trial(trial -> resistance(trial, WEB_DEPTH))
                        < sheet.trial(trial -> resistance(trial, WHOLE_DEPTH));
        resistance(sheet, shorter ? WEB_DEPTH : WHOLE_DEPTH);
        sheet.noteIf(flanged, PROJECTION).verify(FORCE_VERDICT);
    }

    private static double resistance(Sheet sheet, Formula projection) {
        sheet.derive(projection).derive(Q_M);
        if (sheet.get(N) > 0) {
            sheet.take(Q_B.target(), 0, FORCE, IN_TENSION);
        } else {
            sheet.derive(Q_B);
        }
        return sheet.derive(Q_U).get(Q_U.target());
    }

    private static void moment(Sheet sheet) {
        if (sheet.acts(N)) {
            sheet.notCovered(AXIAL_FORCE);
            return;
        }
        Face stretched = Face.stretchedBy(sheet.get(M_INCL));
        CrackFormation.sectionModulus(sheet, stretched)
                .derive(stretched == Face.BOTTOM ? SAGGING_CRACKS : HOGGING_CRACKS);
        if (sheet.branch(UNCRACKED)) {
            return;
        }
        if (!Bending.resists(sheet, NormalSection.from(stretched.opposite(), sheet))) {
            sheet.notCovered(NormalSection.NO_BENDING_RESISTANCE);
        } else if (sheet.is(FORM, Form.PLATE)) {
            sheet.derive(OF_PLATE).verify(MOMENT_VERDICT);
        } else {
            boolean flange = Flange.at(stretched).isIn(sheet);
            ShearWeb.on(sheet)
                    .derive(STRETCHED_WEB.with(flange && stretched == Face.TOP, flange && stretched == Face.BOTTOM))
                    .derive(OF_BEAM)
                    .verify(MOMENT_VERDICT);
        }
    }
}
