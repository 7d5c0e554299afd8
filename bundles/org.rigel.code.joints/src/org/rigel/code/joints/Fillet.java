package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.SIMPLIFIED;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.THROAT;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.Word;

/** What all fillet welds share: their strength, their least sizes and the reduction of long ones. */
final class Fillet {
    static final Clause DETAILING = EN_1993_1_8.clause("4.5.1");
    static final Clause LONG_JOINTS = EN_1993_1_8.clause("4.11");
    private static final Clause APPLICATION = EN_1993_1_8.clause("4.1");
    private static final double THINNEST = 4;

    static final Quantity BETA_W = SYMBOLS.quantity("beta_w");
    private static final Quantity BETA_W_P = SYMBOLS.quantity("beta_w_p");
    private static final Word<Boolean> UNSTIFFENED = SYMBOLS.flag("unstiffened");
    private static final Word<Boolean> INTERMITTENT = SYMBOLS.flag("intermittent");

    static final Note THIN_PART = note("reason.thin-part");
    static final Note WELD_METAL = note("info.weld-metal");
    private static final Note LARGE_LEG = note("warning.large-leg");
    private static final Note LONG_LAP = note("reason.long-lap");
    private static final Note SOFT_FLANGE = note("reason.unstiffened");
    private static final Note GAPS = note("reason.intermittent");

    private static final Formula STRENGTH = SYMBOLS.formula(
                    SIMPLIFIED, "4.4", "fvw_d = min(fu / beta_w, fu_p / beta_w_p) / (sqrt(3) * gamma_M2)")
            .noting(WELD_METAL);
    private static final Condition SHORT_LAP = SYMBOLS.condition(LONG_JOINTS, "Lj < 900 * a");
    static final Formula LAP = SYMBOLS.formula(LONG_JOINTS, "4.9", "beta_Lw = min(1, 1.2 - 0.2 * Lj / (150 * a))");

    static final Condition LEAST_THROAT = SYMBOLS.condition(EN_1993_1_8.clause("4.5.2"), "a >= 3[mm]");
    static final Formula LEAST_LENGTH = SYMBOLS.formula(DETAILING, "L_min = max(30[mm], 6 * a)");

    private Fillet() {}

    /** Derives {@code fvw_d} of a weld between a main part and the plate. */
    static Sheet strength(Sheet sheet, Part main) {
        main.takeWeldFactor(sheet, BETA_W);
        Part.PLATE.takeWeldFactor(sheet, BETA_W_P);
        return sheet.derive(STRENGTH);
    }

    static boolean isTooThin(Values values, Quantity... parts) {
        return thinnest(values, parts) < THINNEST - 1e-9;
    }

    static void requireWeldable(Sheet sheet, Quantity... parts) {
        if (isTooThin(sheet, parts)) {
            throw sheet.outOfScope(APPLICATION, THIN_PART);
        }
    }

    /** Throws for parts that are too thin, and warns of a leg that is too large for them. */
    static void delimit(Sheet sheet, Quantity... parts) {
        requireWeldable(sheet, parts);
        warnOfLeg(sheet, parts);
    }

    static void warnOfLeg(Sheet sheet, Quantity... parts) {
        double leg = leg(sheet);
        double most = 1.2 * thinnest(sheet, parts);
        if (leg > most) {
            sheet.note(LARGE_LEG.with(THROAT.unit().amount(leg), THROAT.unit().amount(most)));
        }
    }

    static double leg(Values values) {
        return Math.sqrt(2) * values.get(THROAT, 0);
    }

    static void requireShortLap(Sheet sheet) {
        if (!sheet.holds(SHORT_LAP)) {
            throw sheet.outOfScope(LONG_JOINTS, LONG_LAP);
        }
    }

    static void requireStiffAndContinuous(Sheet sheet) {
        if (sheet.is(UNSTIFFENED)) {
            throw sheet.outOfScope(EN_1993_1_8.clause("4.10"), SOFT_FLANGE);
        }
        if (sheet.is(INTERMITTENT)) {
            throw sheet.outOfScope(EN_1993_1_8.clause("4.3"), GAPS);
        }
    }

    private static double thinnest(Values values, Quantity... parts) {
        double thinnest = Double.POSITIVE_INFINITY;
        for (Quantity part : parts) {
            thinnest = Math.min(thinnest, values.get(part));
        }
        return thinnest;
    }
}
