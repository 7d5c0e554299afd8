package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BRANCH;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_U;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.X;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** A plate or beam in compression, at the eccentricity that its slenderness has magnified. */
final class Compression {
    private static final Symbols S = SYMBOLS.with("mm", "y_c").with("", "q").with("kN", "N_curve:N_par N_line:N_lin");
    private static final Clause COMPRESSION = SP_96.clause("6.1.14, 6.1.15");
    private static final Quantity N_C = S.quantity("N_c");
    private static final Quantity Y_C = S.quantity("y_c");

    private static final Note EQUILIBRIUM = note("departure.equilibrium");
    private static final Note EITHER_WAY = note("info.either-way");

    private static final Formula UPWARDS = S.formula(COMPRESSION, "y_f = y_top - eta * e0");
    private static final Formula DOWNWARDS = S.formula(COMPRESSION, "y_f = y_top + eta * e0");
    private static final Condition BELOW_CENTRE = S.condition(Clause.MECHANICS, "y_f > y_c");
    private static final Formula TURNED = S.formula(Clause.MECHANICS, "y_c = h - y_c");
    private static final Formula LARGE = S.formula(COMPRESSION, "N_u = N_pl");
    private static final Condition COMPRESSED_AT_LIMIT = S.condition(COMPRESSION, "F_R > 0");
    private static final Formula SHARE = S.formula(COMPRESSION, "6.26", "q = (y_c - y_f) / (y_c - S_R / F_R)");
    private static final Formula PARABOLA =
            S.formula(COMPRESSION, "6.26", "N_curve = N_c - (N_c - F_R) * (2 * q - q^2)");
    private static final Formula LINE = S.formula(Clause.MECHANICS, "N_line = 1 / (1 / N_c + q * (1 / F_R - 1 / N_c))");
    private static final Formula SMALL =
            S.formula(COMPRESSION, "N_u = min(N_curve, N_line)").noting(note("departure.parabola"));
    private static final Formula OVER_REINFORCED = S.formula(
                    Clause.MECHANICS, "N_u = 1 / (1 / N_c + (y_c - y_f) / M_u)")
            .noting(note("extension.over-reinforced"));
    private static final Limit VERDICT = S.limit(COMPRESSION, "abs(N) <= N_u");

    static final Check CHECK = S.check("compression", COMPRESSION)
            .reporting("x x_R N_c N_pl N_u branch")
            .when(Slenderness::isStable)
            .by(Compression::check);

    private Compression() {}

    private static void check(Sheet sheet) {
        Formula offset = sheet.get(M) < 0 ? DOWNWARDS : UPWARDS;
        if (!sheet.acts(M)) {
            sheet.note(EITHER_WAY);
            offset = tried(sheet, DOWNWARDS) < tried(sheet, UPWARDS) * (1 - 1e-9) ? DOWNWARDS : UPWARDS;
        }
        if (resists(sheet, offset)) {
            sheet.note(EQUILIBRIUM).verify(VERDICT);
        } else {
            sheet.notCovered(NormalSection.NO_BENDING_RESISTANCE);
        }
    }

    private static double tried(Sheet sheet, Formula offset) {
        return sheet.trial(trial -> resists(trial, offset) ? trial.get(N_U) : Double.NEGATIVE_INFINITY);
    }

    private static boolean resists(Sheet sheet, Formula offset) {
        StressBlock.State squashed = new StressBlock(sheet, Face.TOP).atDepth(sheet.get(H));
        if (squashed.F() <= 0) {
            return false;
        }
        sheet.take(N_C, squashed.F(), COMPRESSION.equation("6.27"))
                .take(Y_C, squashed.S() / squashed.F(), Clause.MECHANICS)
                .derive(offset);
        boolean turned = sheet.branch(BELOW_CENTRE);
        StressBlock block = NormalSection.underForce(turned, sheet);
        if (turned) {
            sheet.derive(TURNED);
        }
        if (!NormalSection.balance(sheet, block, block.atDepth(block.h))) {
            return false;
        }
        if (!sheet.branch(NormalSection.TOO_DEEP)) {
            sheet.take(BRANCH, Branch.LARGE, COMPRESSION).derive(LARGE);
            return true;
        }
        if (NormalSection.atLimit(sheet, block).branch(COMPRESSED_AT_LIMIT)) {
            sheet.take(BRANCH, Branch.SMALL, COMPRESSION)
                    .derive(SHARE)
                    .derive(PARABOLA)
                    .derive(LINE)
                    .derive(SMALL);
            return true;
        }
        return resistsOverReinforced(sheet, block);
    }

    private static boolean resistsOverReinforced(Sheet sheet, StressBlock block) {
        double x = sheet.get(X);
        sheet.take(BRANCH, Branch.OVER_REINFORCED, COMPRESSION);
        boolean resists = Bending.resists(sheet, block);
        if (resists) {
            sheet.derive(OVER_REINFORCED);
        }
        // The result is the depth under this force, not that of pure bending.
        sheet.set(X, x);
        return resists;
    }
}
