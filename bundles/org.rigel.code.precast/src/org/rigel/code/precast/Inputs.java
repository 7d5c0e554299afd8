package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DSTU_3760;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.GAMMA_N;
import static org.rigel.code.precast.PrecastSymbols.STEEL;

import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Word;

/** What the types share in refusing an input. Wrong input is refused before what is out of scope. */
final class Inputs {
    private static final Note METHOD = note("warning.method");
    private static final Note CONCRETE_SCOPE = note("reason.concrete");
    private static final Note PRESTRESS = note("reason.prestress");
    private static final Note WIRE = note("reason.wire");
    private static final Note LOW_IMPORTANCE = note("warning.importance");
    private static final Note NOT_CHECKED = note("unchecked.durability");

    private Inputs() {}

    /** Whether the user gave it, as against a design. */
    static boolean isOwn(Values values, Symbol input) {
        return values.given(input) && !values.chosen(input);
    }

    /** Refuses an input that only has a meaning beside another. */
    static void requireBeside(Values values, Quantity input, Quantity other) {
        if (isOwn(values, input) && !isOwn(values, other)) {
            throw Halt.invalid(input, text("invalid.without", other.name()));
        }
    }

    /** Ends the work unless the guide's method covers the concrete, the main bars, and the class of other bars. */
    static void requireGuideScope(Sheet sheet, Word<String> otherBars) {
        ConcreteClass concrete = ConcreteClass.of(sheet);
        BarClass.of(sheet, otherBars);
        requireMainBars(sheet, STEEL);
        requireUnstressed(sheet, otherBars);
        if (!concrete.isInGuide()) {
            throw sheet.outOfScope(GUIDE.whole(), CONCRETE_SCOPE.with(concrete.name()));
        }
        sheet.note(METHOD).note(NOT_CHECKED);
    }

    static void requireMainBars(Sheet sheet, Word<String> column) {
        requireUnstressed(sheet, column);
        if (BarClass.of(sheet, column).isWire()) {
            throw sheet.outOfScope(GUIDE.whole(), WIRE.with(column.name()));
        }
    }

    static void requireUnstressed(Sheet sheet, Word<String> column) {
        BarClass steel = BarClass.of(sheet, column);
        if (steel.isForPrestress()) {
            throw sheet.outOfScope(DSTU_3760.whole(), PRESTRESS.with(column.name(), steel.name()));
        }
    }

    static void noteImportance(Sheet sheet) {
        sheet.noteIf(sheet.get(GAMMA_N) < 1, LOW_IMPORTANCE);
    }
}
