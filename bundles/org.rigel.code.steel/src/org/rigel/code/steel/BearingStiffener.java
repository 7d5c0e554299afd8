package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_5;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.A_STIFF;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.F;
import static org.rigel.code.steel.SteelSymbols.LOAD_TYPE;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.LoadType;
import org.rigel.steel.BucklingCurve;
import org.rigel.steel.BucklingReduction;

/** A pair of flats under a transverse force, as a strut with a strip of the web (EN 1993-1-5 9.1, 9.4). */
final class BearingStiffener {
    private static final Symbols S = SYMBOLS.with("mm", "e_w l_w B_st")
            .with("cm2", "A_st")
            .with("cm4", "I_st")
            .with("", "lambda_st chi_st")
            .with("kN", "Fst_Rd");
    private static final Clause STRIP = EN_1993_1_5.clause("9.1");
    private static final Clause STRUT = EN_1993_1_5.clause("9.4");
    private static final Note NOT_COVERED = note("reason.stiffener");
    private static final Note CURVE = note("unconfirmed.stiffener-curve");
    private static final Note HELD_FLANGES = note("unchecked.stiffened-flanges");

    private static final Quantity OUTSTAND = S.quantity("stiff_b");
    private static final Quantity THICKNESS = S.quantity("stiff_t");
    private static final Quantity SNIPE = S.quantity("stiff_snipe");
    private static final Condition WITHIN_FLANGE = S.condition(Clause.INPUT, "2 * stiff_b + tw <= b");
    private static final Condition BEARS = S.condition(Clause.INPUT, "stiff_snipe < stiff_b");
    private static final Condition APART = S.condition(Clause.INPUT, "a_stiff > stiff_t");
    private static final Condition STOCKY =
            S.condition(EN_1993_1_5.clause("9.2.1"), "stiff_b / stiff_t <= 13 * epsilon");

    private static final Formula ALONE = S.formula(STRIP, "e_w = 15 * epsilon * tw");
    private static final Formula AMONG_OTHERS =
            S.formula(STRIP, "e_w = min(15 * epsilon * tw, (a_stiff - stiff_t) / 2)");
    private static final Formula BOTH_SIDES = S.formula(STRIP, "l_w = 2 * e_w");
    private static final Formula NEAR_END = S.formula(STRIP, "l_w = e_w + min(e_w, c_end)");
    private static final Formula WIDTH = S.formula(STRIP, "B_st = 2 * stiff_b + tw");
    private static final Formula AREA = S.formula(STRIP, "A_st = B_st * stiff_t + l_w * tw");
    private static final Formula INERTIA = S.formula(STRIP, "I_st = (stiff_t * B_st^3 + l_w * tw^3) / 12");
    private static final Formula SLENDERNESS =
            S.formula(STRUT, "lambda_st = 0.75 * hw / (sqrt(I_st / A_st) * lambda_1)");
    private static final BucklingReduction REDUCTION = new BucklingReduction(S, "lambda_st", "chi_st");
    private static final Formula RESISTANCE =
            S.formula(STRUT, "Fst_Rd = min(chi_st * A_st * fy / gamma_M1, (A_st - 2 * stiff_snipe * stiff_t) * fd)");
    private static final Limit VERDICT = S.limit(STRUT, "F <= Fst_Rd");

    static final Check CHECK = S.check("bearing-stiffener", STRUT)
            .reporting("A_st lambda_st Fst_Rd")
            .when(sheet -> sheet.acts(F) && isPresent(sheet))
            .by(BearingStiffener::run);

    private BearingStiffener() {}

    static boolean isPresent(Values values) {
        return values.has(OUTSTAND) || values.has(THICKNESS);
    }

    static void validate(Sheet sheet) {
        if (isPresent(sheet)) {
            sheet.requireInputs(OUTSTAND, THICKNESS).requireInput(SNIPE, BEARS);
            if (sheet.has(A_STIFF)) {
                sheet.requireInput(A_STIFF, APART);
            }
        }
    }

    private static void run(Sheet sheet) {
        if (!sheet.get(CROSS_SECTION).isI()
                || !sheet.requireInput(OUTSTAND, WITHIN_FLANGE).branch(STOCKY)) {
            sheet.notCovered(NOT_COVERED);
            return;
        }
        SteelMaterial.withLambda1(sheet)
                .derive(sheet.has(A_STIFF) ? AMONG_OTHERS : ALONE)
                .derive(sheet.is(LOAD_TYPE, LoadType.END) ? NEAR_END : BOTH_SIDES)
                .derive(WIDTH)
                .derive(AREA)
                .derive(INERTIA)
                .derive(SLENDERNESS);
        REDUCTION.derive(sheet.note(CURVE).note(HELD_FLANGES), BucklingCurve.C);
        sheet.derive(RESISTANCE).verify(VERDICT);
    }
}
