package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** A plate or beam in tension, with or without a moment. */
final class Tension {
    private static final Symbols S =
            SYMBOLS.with("mm", "e r y_t").with("", "gamma_t").with("kN", "N_line:N_lin");
    private static final Clause CENTRAL = SP_96.clause("6.1.17");
    private static final Clause ECCENTRIC = SP_96.clause("6.1.18");
    private static final Quantity N_T = S.quantity("N_t");
    private static final Quantity Y_T = S.quantity("y_t");
    private static final Quantity GAMMA_T = S.quantity("gamma_t");

    private static final Note FLANGED = note("extension.flanged-tension");
    private static final Note PLASTIC_BOUND = note("departure.tension-factors");

    private static final Formula ECCENTRICITY = S.formula(Clause.MECHANICS, "e = M / N");
    private static final Formula Y_F = S.formula(Clause.MECHANICS, "y_f = y_top + e");
    private static final Formula CORE_BELOW = S.formula(ECCENTRIC, "r = I_red / (A_red * y_top)");
    private static final Formula CORE_ABOVE = S.formula(ECCENTRIC, "r = I_red / (A_red * (h - y_top))");
    private static final Condition IN_CORE = S.condition(ECCENTRIC, "abs(e) <= r");
    private static final Condition ABOVE_STEEL = S.condition(Clause.MECHANICS, "y_f < y_t");
    private static final Condition FACTOR_UNSAFE = S.condition(ECCENTRIC, "N_pl < gamma_t * N_t");
    private static final Formula LINE = S.formula(Clause.MECHANICS, "N_line = -F_R * M_u / (M_u + S_R - F_R * y_f)")
            .noting(note("extension.tension-line"));
    private static final OptionalTerms RESISTANCE =
            new OptionalTerms(S, ECCENTRIC.equation("6.41"), "N_u = min(gamma_t * N_t, N_pl{0:, N_line})");
    private static final Limit VERDICT = S.limit(ECCENTRIC, "N <= N_u");

    static final Check CHECK = S.check("tension", SP_96.clause("6.1.17, 6.1.18"))
            .reporting("N_t N_pl gamma_t N_u")
            .when(sheet -> sheet.get(N) > 0)
            .by(Tension::check);

    private Tension() {}

    private static void check(Sheet sheet) {
        StressBlock.State stretched = new StressBlock(sheet, Face.TOP).atDepth(0);
        sheet.take(N_T, -stretched.F(), CENTRAL.equation("6.40"))
                .take(Y_T, stretched.S() / stretched.F(), Clause.MECHANICS)
                .derive(ECCENTRICITY)
                .derive(Y_F)
                .take(GAMMA_T, factor(sheet), ECCENTRIC.equation("6.41"), ECCENTRICITY.target())
                .noteIf(Wall.allOf(sheet).size() > 1, FLANGED);
        if (resists(sheet, NormalSection.underForce(sheet.branch(ABOVE_STEEL), sheet))) {
            sheet.noteIf(sheet.holds(FACTOR_UNSAFE), PLASTIC_BOUND).verify(VERDICT);
        } else {
            sheet.notCovered(NormalSection.NO_BENDING_RESISTANCE);
        }
    }

    private static double factor(Sheet sheet) {
        if (!sheet.acts(M)) {
            return 1;
        }
        return sheet.derive(sheet.get(M) > 0 ? CORE_BELOW : CORE_ABOVE).branch(IN_CORE) ? 0.8 : 0.6;
    }

    private static boolean resists(Sheet sheet, StressBlock block) {
        if (!NormalSection.balance(sheet, block, block.atDepth(0))) {
            return false;
        }
        boolean tooDeep = sheet.branch(NormalSection.TOO_DEEP);
        if (tooDeep) {
            // Pure bending has a still deeper zone, so this also finds F_R and S_R.
            if (!Bending.resists(sheet, block)) {
                return false;
            }
            sheet.derive(LINE);
        }
        sheet.derive(RESISTANCE.with(tooDeep));
        return true;
    }
}
