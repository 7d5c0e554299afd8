package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.Y_TOP;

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
import org.rigel.calc.Word;

/** The buckling of a compressed element, in the plane of bending and sideways. */
final class Slenderness {
    private static final Symbols S = SYMBOLS.with("mm", "e_a")
            .with("", "delta k_b lambda_0")
            .with("mm4", "I_b I_z")
            .with("kN*m2", "EI_s:(EI)_s")
            .with("kN", "N_cr N_cr_z");
    private static final Clause SLENDERNESS = SP_96.clause("4.2.7");
    private static final Clause STABILITY = SP_96.clause("4.2.1");
    private static final Clause BUCKLING = SP_63.clause("8.1");
    private static final Word<Boolean> DETERMINATE = S.flag("determinate");
    private static final Quantity I_B = S.quantity("I_b");
    private static final Quantity EI_S = S.quantity("EI_s");

    private static final Note FROM_MEMORY = note("unconfirmed.slenderness");
    private static final Note BUCKLES = note("reason.buckles");
    private static final Note HELD = note("unchecked.lateral-restraint");

    private static final Formula L0 = S.formula(Clause.INPUT, "l0 = span");
    private static final Formula ACCIDENTAL = S.formula(BUCKLING, "e_a = max(span / 600, h / 30, 10[mm])");
    private static final Formula ADDED = S.formula(BUCKLING, "e0 = abs(M / N) + e_a");
    private static final Formula GREATER = S.formula(BUCKLING, "e0 = max(abs(M / N), e_a)");
    private static final Formula DELTA = S.formula(BUCKLING, "delta = clamp(e0 / h, 0.15, 1.5)");
    private static final Formula K_B = S.formula(BUCKLING, "k_b = 0.15 / ((1 + k_long) * (0.3 + delta))");
    private static final Formula N_CR = S.formula(BUCKLING, "N_cr = pi^2 * (k_b * Eb * I_b + 0.7 * EI_s) / l0^2");
    private static final Formula LAMBDA_0 = S.formula(BUCKLING, "lambda_0 = l0 / sqrt(I_red / A_red)");
    private static final Condition STOCKY = S.condition(BUCKLING, "lambda_0 <= 200");
    private static final Limit VERDICT = S.limit(SLENDERNESS, "abs(N) <= N_cr");
    private static final Condition STABLE = S.condition(SLENDERNESS, "abs(N) < N_cr");
    private static final Formula ETA = S.formula(BUCKLING, "eta = 1 / (1 - abs(N) / N_cr)");

    private static final Formula L0_LATERAL = S.formula(Clause.INPUT, "l0_lateral = l0");
    private static final OptionalTerms I_Z = new OptionalTerms(
            S, Clause.MECHANICS, "I_z = (h_w * b_w^3{0: + tf_top * bf_top^3}{1: + tf_bot * bf_bot^3}) / 12");
    private static final Formula N_CR_Z = S.formula(
                    Clause.MECHANICS, "N_cr_z = pi^2 * Eb * I_z / ((1 + k_long * phi_cr) * l0_lateral^2)")
            .noting(note("extension.lateral-stability"));
    private static final Limit LATERAL_VERDICT = S.limit(STABILITY, "3 * abs(N) <= N_cr_z");

    static final Check IN_PLANE = S.check("slenderness", SLENDERNESS)
            .reporting("e_a e0 N_cr lambda_0 eta")
            .when(sheet -> sheet.get(N) < 0)
            .by(Slenderness::inPlane);

    static final Check LATERAL = S.check("lateral-stability", STABILITY)
            .reporting("I_z N_cr_z")
            .when(sheet -> sheet.get(N) < 0)
            .by(Slenderness::lateral);

    private Slenderness() {}

    /** Whether the element is compressed, and by less than its critical force. */
    static boolean isStable(Values values) {
        return values.has(ETA.target());
    }

    private static void inPlane(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        double axis = sheet.get(Y_TOP);
        sheet.note(FROM_MEMORY)
                .deriveUnlessGiven(L0)
                .derive(ACCIDENTAL)
                .derive(sheet.is(DETERMINATE) ? ADDED : GREATER)
                .derive(DELTA)
                .derive(K_B)
                .take(I_B, section.concrete().whole().secondMomentAbout(axis), Clause.MECHANICS, Y_TOP)
                .take(EI_S, section.steel().secondMomentAbout(axis), Clause.MECHANICS, Y_TOP)
                .derive(N_CR)
                .verify(VERDICT)
                .derive(LAMBDA_0)
                .require(STOCKY);
        if (sheet.holds(STABLE)) {
            sheet.derive(ETA);
        } else {
            sheet.fail(BUCKLES);
        }
    }

    private static void lateral(Sheet sheet) {
        if (sheet.get(L0_LATERAL.target(), 1) == 0) {
            sheet.note(HELD).omit();
            return;
        }
        sheet.deriveUnlessGiven(L0_LATERAL)
                .derive(I_Z.with(Flange.TOP.isIn(sheet), Flange.BOTTOM.isIn(sheet)))
                .derive(N_CR_Z)
                .verify(LATERAL_VERDICT);
    }
}
