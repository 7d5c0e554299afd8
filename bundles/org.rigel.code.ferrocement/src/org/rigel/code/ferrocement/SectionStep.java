package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.EB;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.Y_TOP;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.concrete.AreaProperties;

/** The strengths of the walls, the limits of the compressed zone, and the reduced section. */
final class SectionStep {
    private static final Symbols S = SYMBOLS.with("", "mu_m1");
    private static final Clause REDUCED = SP_96.clause("6.2.9");
    private static final Clause BOUNDARY = SP_96.clause("6.1.4");
    private static final Clause PLASTICITY = SP_63.clause("8.2.11");
    private static final Quantity A_B = S.quantity("A_b");
    private static final Quantity A_RED = S.quantity("A_red");
    private static final Quantity I_RED = S.quantity("I_red");
    private static final Quantity K_PL_TOP = S.quantity("k_pl_top");
    private static final Quantity K_PL_BOT = S.quantity("k_pl_bot");
    private static final Text GROSS = MESSAGES.text("basis.gross");
    private static final Text TRANSFORMED = MESSAGES.text("basis.reduced");

    private static final Note PLASTIC_FACTOR = note("unconfirmed.plastic-factor");

    private static final Formula PLATE_DEPTH = S.formula(Clause.MECHANICS, "h = t");
    private static final Formula RING_DEPTH = S.formula(Clause.MECHANICS, "h = D");
    private static final Formula RADIUS = S.formula(Clause.MECHANICS, "rm = (D - t) / 2");
    private static final Formula WEB_WIDTH = S.formula(Clause.MECHANICS, "b_w = n_webs * tw / cos(beta)");
    private static final OptionalTerms WEB_DEPTH =
            new OptionalTerms(S, Clause.MECHANICS, "h_w = h{0: - tf_top}{1: - tf_bot}");
    private static final Formula MU_M1 = S.formula(SP_96.clause("6.1.2"), "6.1", "mu_m1 = Rt / Rm");
    private static final Formula AS_BOT = S.formula(Clause.MECHANICS, "As_bot = n_bot * pi * d_bar^2 / 4");
    private static final Formula AS_TOP = S.formula(Clause.MECHANICS, "As_top = n_top * pi * d_bar^2 / 4");
    private static final Formula XI_M = S.formula(BOUNDARY, "6.2", "xi_m = 0.7 / (1 + Rm / (0.0035 * Em))");
    private static final OptionalTerms XI_BAR =
            new OptionalTerms(S, BOUNDARY.equation("6.2"), "xi_bar = 0.7 / (1 + (Rs{0: + 400[MPa]}) / (0.0035 * Es))");

    static final Check CHECK = S.check("section", REDUCED)
            .reporting("n_mesh mu_m mu_m1 A_red y_top I_red bf_top_eff bf_bot_eff")
            .by(SectionStep::derive);

    private SectionStep() {}

    private static void derive(Sheet sheet) {
        switch (sheet.get(FORM)) {
            case PLATE -> sheet.derive(PLATE_DEPTH);
            case RING -> sheet.derive(RING_DEPTH).derive(RADIUS);
            case BEAM -> beam(sheet);
        }
        Wall.allOf(sheet).forEach(wall -> wall.strengths(sheet));
        sheet.derive(MU_M1);
        if (!sheet.is(FORM, Form.RING)) {
            concentratedSteel(sheet);
        }

        CrossSection section = CrossSection.of(sheet);
        AreaProperties gross = section.concrete().whole();
        AreaProperties reduced = gross.plus(section.steel().times(1 / sheet.get(EB)));
        sheet.set(CROSS_SECTION, section)
                .take(A_B, gross.area(), Clause.MECHANICS, GROSS)
                .take(A_RED, reduced.area(), REDUCED, TRANSFORMED)
                .take(Y_TOP, reduced.centroid(), REDUCED)
                .take(I_RED, reduced.secondMoment(), REDUCED.equation("6.66"))
                .take(K_PL_TOP, plasticFactor(sheet, Flange.TOP), PLASTICITY)
                .take(K_PL_BOT, plasticFactor(sheet, Flange.BOTTOM), PLASTICITY)
                .note(PLASTIC_FACTOR);
    }

    private static void beam(Sheet sheet) {
        sheet.derive(WEB_WIDTH).derive(WEB_DEPTH.with(Flange.TOP.isIn(sheet), Flange.BOTTOM.isIn(sheet)));
        for (Flange flange : Flange.values()) {
            if (flange.isIn(sheet)) {
                flange.effectiveWidth(sheet);
            }
        }
    }

    private static void concentratedSteel(Sheet sheet) {
        if (Row.BOTTOM_BARS.isIn(sheet)) {
            sheet.derive(AS_BOT);
        }
        if (Row.TOP_BARS.isIn(sheet)) {
            sheet.derive(AS_TOP);
        }
        sheet.derive(XI_M);
        if (Row.anyBars(sheet)) {
            sheet.derive(XI_BAR.with(SteelClass.in(sheet, BAR).is("A600")));
        }
    }

    private static double plasticFactor(Values values, Flange flange) {
        return values.is(FORM, Form.RING) || flange.isIn(values) ? 1 : 1.3;
    }
}
