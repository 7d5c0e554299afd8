package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;

import java.util.function.Function;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;

/** An equivalent uniform moment factor of EN 1993-1-1 table B.3. */
final class MomentFactor {
    private static final Symbols S = Segment.S.with("", "R_m:(Mh/Ms)");
    private static final Clause TABLE = EN_1993_1_1.table("B.3");
    private static final Quantity PSI = S.quantity("psi_s");
    private static final Quantity RATIO = S.quantity("R_m");

    static final MomentFactor ABOUT_Y = new MomentFactor("Cmy");
    static final MomentFactor ABOUT_Z = new MomentFactor("Cmz");
    static final MomentFactor OF_SEGMENT = new MomentFactor("CmLT");

    private static final Word<Boolean> SWAY_Y = S.flag("sway_y");
    private static final Word<Boolean> SWAY_Z = S.flag("sway_z");

    private final Formula linear;
    private final Formula sagging;
    private final Formula hoggingUdl;
    private final Formula hoggingPoint;
    private final Formula reversedUdl;
    private final Formula reversedPoint;
    private final Formula udl;
    private final Formula point;

    private MomentFactor(String name) {
        Function<String, Formula> row = text -> S.formula(TABLE, name + " = " + text);
        linear = row.apply("max(0.6 + 0.4 * psi_s, 0.4)");
        sagging = row.apply("max(0.2 + 0.8 / R_m, 0.4)");
        hoggingUdl = row.apply("max(0.1 * (1 - min(psi_s, 0)) - 0.8 / R_m, 0.4)");
        hoggingPoint = row.apply("max(-0.2 * min(psi_s, 0) - 0.8 / R_m, 0.4)");
        reversedUdl = row.apply("0.95 + 0.05 * R_m * (1 + 2 * psi_s)");
        reversedPoint = row.apply("0.9 + 0.1 * R_m * (1 + 2 * psi_s)").noting(note("departure.moment-factor"));
        udl = row.apply("0.95 + 0.05 * R_m");
        point = row.apply("0.9 + 0.1 * R_m");
    }

    /** Whether the table gives this diagram less than the 0.9 of a sway mode. */
    static boolean isBelowSway(MomentDiagram diagram) {
        double R = diagram.R();
        double reversal = -Math.min(diagram.psi(), 0);
        if (diagram.isLinear()) {
            return diagram.psi() < 0.75;
        }
        if (R <= -1) {
            return (diagram.isDistributed() ? 0.1 * (1 + reversal) : 0.2 * reversal) - 0.8 / R < 0.9;
        }
        return R >= 1 ? 0.8 / R < 0.7 : !diagram.isDistributed() && R < 0 && reversal < 0.5;
    }

    void derive(Sheet sheet) {
        Quantity factor = linear.target();
        if (sheet.keepsGiven(factor)) {
            return;
        }
        Word<Boolean> sway = this == ABOUT_Y ? SWAY_Y : SWAY_Z;
        if (this == OF_SEGMENT) {
            fromTable(sheet, Segment.diagram(sheet));
        } else if (sheet.is(CANTILEVER)) {
            sheet.take(factor, 1, TABLE, CANTILEVER);
        } else if (sheet.is(sway)) {
            sheet.take(factor, 0.9, TABLE, sway);
        } else {
            fromTable(sheet, (this == ABOUT_Y ? MomentDiagram.Input.Y : MomentDiagram.Input.Z).read(sheet));
        }
    }

    private void fromTable(Sheet sheet, MomentDiagram diagram) {
        sheet.set(PSI, diagram.psi()).set(RATIO, diagram.R()).derive(row(diagram));
    }

    private Formula row(MomentDiagram diagram) {
        if (diagram.isLinear()) {
            return linear;
        }
        if (diagram.R() >= 1) {
            return sagging;
        }
        if (diagram.R() <= -1) {
            return diagram.isDistributed() ? hoggingUdl : hoggingPoint;
        }
        if (diagram.R() < 0 && diagram.psi() < 0) {
            return diagram.isDistributed() ? reversedUdl : reversedPoint;
        }
        return diagram.isDistributed() ? udl : point;
    }
}
