package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.B_F;
import static org.rigel.code.frp.FrpSymbols.CYCLIC_LEVEL;
import static org.rigel.code.frp.FrpSymbols.D;
import static org.rigel.code.frp.FrpSymbols.FIBRE;
import static org.rigel.code.frp.FrpSymbols.RB;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.amount;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;

/** The limits of the method. Outside them nothing else is checked. */
final class Scope {
    private static final Clause TESTED = HRYMAK.whole();
    private static final List<Bound> BOUNDS = List.of(
            new Bound("4[mm] <= d <= 32[mm]", D, "reason.diameter"),
            new Bound("cyclic_level <= 0.75", CYCLIC_LEVEL, "reason.cyclic-level"),
            new Bound("fibre <= 6[%]", FIBRE, "reason.fibre"),
            new Bound("Rb <= 60[MPa]", RB, "reason.concrete-strength"),
            new Bound("b_f <= b + 12 * h_f", B_F, "reason.flange-width"));

    private static final Condition THICK_BARS = SYMBOLS.condition(TESTED, "d > 13[mm]");
    private static final Note UNTESTED = note("warning.thick-bars");
    private static final Note FLANGE = note("unconfirmed.flange-width");
    private static final Note NEVER_CHECKED = note("unchecked.always");

    static final Check CHECK = SYMBOLS.check("scope", TESTED).by(Scope::check);

    private Scope() {}

    private static void check(Sheet sheet) {
        boolean covered = true;
        for (Bound bound : BOUNDS) {
            if (!sheet.holds(bound.condition)) {
                sheet.notCovered(bound.reason.with(amount(sheet, bound.input))).stop();
                covered = false;
            }
        }
        if (covered) {
            Materials.addNotes(sheet);
            sheet.noteIf(sheet.holds(THICK_BARS), UNTESTED).noteIf(Geometry.isTee(sheet), FLANGE);
        }
        sheet.note(NEVER_CHECKED).omit();
    }

    /**
     * Whether a check runs in this load case. If not, it is left out, and it is listed as not checked unless another
     * load case runs it.
     */
    static boolean runs(Sheet sheet, boolean calledUp, Note unchecked) {
        sheet.noteUnlessDone(true, calledUp, unchecked);
        if (!calledUp) {
            sheet.omit();
        }
        return calledUp;
    }

    private record Bound(Condition condition, Quantity input, Note reason) {
        Bound(String condition, Quantity input, String reason) {
            this(SYMBOLS.condition(TESTED, condition), input, note(reason));
        }
    }
}
