package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Whether shear cracks the web, and how wide. */
final class InclinedCracks {
    private static final Symbols S = CrackWidth.WIDTHS
            .with("kN", "Q_crc")
            .with("", "k1")
            .with("MPa", "k2 k2_long:k_2,l")
            .with("mm", "a_long_incl a_short_incl");
    private static final Clause FORMATION = SP_96.clause("6.2.1");
    private static final Clause OPENING = SP_96.clause("6.2.7");
    private static final Quantity Q_CRACK = S.quantity("Q_crack");

    private static final Note NO_CROSS_WIRES = note("reason.plate-shear-cracks");
    private static final Note FLOOR = note("departure.k1");
    private static final Note FROM_MEMORY = note("unconfirmed.inclined-width");

    private static final Formula Q_CRC = S.formula(
                    Clause.MECHANICS,
                    "Q_crc = 0.5 * Rbt_ser * b_s * d_v * sqrt(max(0, 1 + (P - N_crack) / (A_red * Rbt_ser)))")
            .noting(note("extension.inclined-cracks"), note("unconfirmed.inclined-cracks"));
    private static final Limit UNCRACKED = S.limit(FORMATION, "abs(Q_crack) <= Q_crc");
    private static final Condition CRACKED = S.condition(FORMATION, "abs(Q_crack) > Q_crc");
    private static final Formula K1_WOVEN = S.formula(OPENING, "k1 = 1000 * max(8, 30 - 1500 * mu_mw1)");
    private static final Formula K1_WELDED = S.formula(OPENING, "k1 = 1000 * max(8, 20 - 1200 * mu_mw1)");
    private static final Condition AT_FLOOR = S.condition(OPENING, "k1 <= 8000");
    private static final List<Formula> WIDTHS = List.of(
            S.formula(OPENING, "6.64", "k2 = max(0, abs(Q_ser) / (b_s * h_w) - 0.25 * P / A_b)"),
            S.formula(OPENING, "6.64", "k2_long = max(0, k_long * abs(Q_ser) / (b_s * h_w) - 0.25 * P / A_b)"),
            S.formula(OPENING, "6.63", "w_all = k1 * (h_w + 30 * dm) * eta_m1 / mu_mw1 * (k2 / Em)^2"),
            S.formula(OPENING, "6.63", "w_long = k1 * (h_w + 30 * dm) * eta_m1 / mu_mw1 * (k2_long / Em)^2"));
    private static final CrackWidth.Widths VERDICT = new CrackWidth.Widths(S, "a_long_incl", "a_short_incl");

    static final Check FORMATION_CHECK = S.check("inclined-crack-formation", FORMATION)
            .reporting("Q_crc")
            .when(sheet -> sheet.acts(Q_CRACK))
            .by(InclinedCracks::formation);

    static final Check WIDTH_CHECK = S.check("inclined-crack-width", OPENING)
            .reporting("k1 a_long_incl a_short_incl")
            .when(sheet -> sheet.acts(Q_CRACK) && !CrackLimits.forbidCracks(sheet) && sheet.holds(CRACKED))
            .by(InclinedCracks::width);

    private InclinedCracks() {}

    private static void formation(Sheet sheet) {
        ShearWeb.on(sheet).derive(Q_CRC);
        if (CrackLimits.forbidCracks(sheet)) {
            sheet.verify(UNCRACKED);
        } else {
            sheet.branch(CRACKED);
        }
    }

    private static void width(Sheet sheet) {
        if (sheet.is(FORM, Form.PLATE)) {
            sheet.notCovered(NO_CROSS_WIRES);
            return;
        }
        sheet.derive(Meshes.isWoven(sheet) ? K1_WOVEN : K1_WELDED)
                .noteIf(sheet.holds(AT_FLOOR), FLOOR)
                .note(FROM_MEMORY);
        WIDTHS.forEach(CrackWidth.bondFactor(sheet)::derive);
        VERDICT.verify(sheet);
    }
}
