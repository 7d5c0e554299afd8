package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BRANCH;
import static org.rigel.code.ferrocement.FerrocementSymbols.FAILURE;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.X;
import static org.rigel.code.ferrocement.FerrocementSymbols.X_R;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;

/** The resistance of a plate or beam to a moment alone. */
final class Bending {
    private static final Symbols S = SYMBOLS.with("kN*m", "M_pl M_cap")
            .with("kN", "T_out T_rest dT_out:ΔT_out dT_rest:ΔT_rest")
            .with("mm", "y_out y_rest");
    private static final Clause BENDING = SP_96.clause("6.1.7");
    private static final Clause CAP = SP_96.clause("6.1.13");
    private static final Quantity T_OUT = S.quantity("T_out");
    private static final Quantity T_REST = S.quantity("T_rest");
    private static final Quantity Y_OUT = S.quantity("y_out");
    private static final Quantity Y_REST = S.quantity("y_rest");
    private static final Text NO_NET_FORCE = MESSAGES.text("basis.no-net-force");
    private static final Text MOMENT_OF_FORCES = MESSAGES.text("basis.moment");

    private static final Note CAPPED = note("departure.cap");
    private static final Note LEVER_ARM = note("departure.lever-arm");

    private static final Formula PLATE_DEPTH = S.formula(BENDING, "6.5", "x = Rt * h / (Rc + Rt)");
    private static final Formula PLATE_MOMENT = S.formula(BENDING, "6.4", "M_pl = Rt * b * (h - x) * h / 2");
    private static final Formula OFF_OUTER = S.formula(CAP, "dT_out = min(-F_R, T_out)");
    private static final Formula OFF_REST = S.formula(CAP, "dT_rest = -F_R - dT_out");
    private static final Condition RELIEVED = S.condition(CAP, "dT_rest <= T_rest");
    private static final Formula M_CAP = S.formula(CAP, "M_cap = -S_R - dT_out * y_out - dT_rest * y_rest");
    private static final Condition RESISTS = S.condition(CAP, "M_pl > 0");
    private static final Condition RESISTS_CAPPED = S.condition(CAP, "M_cap > 0");
    private static final Formula PLASTIC = S.formula(BENDING, "M_u = M_pl");
    private static final Formula LESSER =
            S.formula(CAP, "M_u = min(M_pl, M_cap)").noting(CAPPED);
    private static final Limit VERDICT = S.limit(BENDING, "abs(M) <= M_u");

    static final Check CHECK = S.check("bending", SP_96.clause("6.1.7–6.1.13"))
            .reporting("x x_R M_u branch")
            .when(sheet -> !sheet.acts(N))
            .by(Bending::check);

    private Bending() {}

    private static void check(Sheet sheet) {
        StressBlock block = NormalSection.from(Face.compressedBy(sheet.get(M)), sheet);
        if (!resists(sheet, block)) {
            sheet.notCovered(NormalSection.NO_BENDING_RESISTANCE);
            return;
        }
        Branch branch = sheet.holds(NormalSection.TOO_DEEP)
                ? Branch.CAPPED
                : sheet.get(X) <= block.flangeDepth() ? Branch.FLANGE : Branch.WALL;
        sheet.take(BRANCH, branch, BENDING)
                .noteIf(branch == Branch.WALL && block.flangeDepth() > 0, LEVER_ARM)
                .set(FAILURE, new Failure(block, Math.min(sheet.get(X), sheet.get(X_R))))
                .verify(VERDICT);
    }

    /** Finds x and, if the section resists any moment, M_u. */
    static boolean resists(Sheet sheet, StressBlock block) {
        if (sheet.is(FORM, Form.PLATE) && block.rows.isEmpty()) {
            sheet.derive(PLATE_DEPTH).derive(PLATE_MOMENT);
        } else {
            StressBlock.State state = block.atForce(0);
            sheet.take(X, state.x(), NormalSection.BLOCK, NO_NET_FORCE);
            NormalSection.list(sheet, block, state);
            sheet.take(PLATE_MOMENT.target(), -state.S(), NormalSection.BLOCK, MOMENT_OF_FORCES);
        }
        if (!sheet.holds(RESISTS)) {
            return false;
        }
        boolean capped = sheet.branch(NormalSection.TOO_DEEP);
        if (capped && !resistsCapped(sheet, block)) {
            return false;
        }
        sheet.derive(capped ? LESSER : PLASTIC);
        return true;
    }

    /** Takes the tension that a zone x_R deep cannot balance off the outer steel, and then off the rest. */
    private static boolean resistsCapped(Sheet sheet, StressBlock block) {
        StressBlock.Tensions tensions = block.tensionsBelow(sheet.get(X_R));
        NormalSection.atLimit(sheet, block)
                .take(T_OUT, Math.abs(tensions.outer().value()), CAP)
                .take(Y_OUT, tensions.outer().depth(), CAP)
                .take(T_REST, Math.abs(tensions.rest().value()), CAP)
                .take(Y_REST, tensions.rest().depth(), CAP)
                .derive(OFF_OUTER)
                .derive(OFF_REST);
        return sheet.branch(RELIEVED) && sheet.derive(M_CAP).holds(RESISTS_CAPPED);
    }
}
