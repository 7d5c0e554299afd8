package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.concrete.Bars;

/** A row of bars of an rc-section, by its columns. */
enum BarRow {
    BOTTOM("bot"),
    SECOND("bot2"),
    TOP("top");

    private static final Note CROWDED = note("warning.crowded");

    final Quantity count;
    final Quantity bar;
    final Quantity axis;
    final Formula area;
    private final Condition inside;

    BarRow(String suffix) {
        count = SYMBOLS.quantity("n_" + suffix);
        bar = SYMBOLS.quantity("bar_" + suffix);
        axis = SYMBOLS.quantity("a_" + suffix);
        area = SYMBOLS.formula(Clause.MECHANICS, "As_# = n_# * pi * bar_#^2 / 4".replace("#", suffix));
        inside = SYMBOLS.condition(Clause.INPUT, "a_# >= 10[mm] and bar_# / 2 < a_# <= h / 2".replace("#", suffix));
    }

    /** The rows that have bars. */
    static List<BarRow> of(Values values) {
        return Stream.of(values()).filter(row -> values.acts(row.count)).toList();
    }

    void validate(Sheet sheet) {
        if (!sheet.requireInputs(bar, axis).acts(bar)) {
            throw sheet.invalid(bar, text("invalid.needed-by", count.name()));
        }
        sheet.requireInput(axis, inside, text("invalid.row"));
        double width = depth(sheet) < sheet.get(HF, 0) ? sheet.get(BF) : sheet.get(B);
        sheet.noteIf(sheet.get(count) * sheet.get(bar) > width, CROWDED.with(count.name()));
    }

    /** Of its axis, from the top. */
    double depth(Values values) {
        return this == TOP ? values.get(axis) : values.get(H) - values.get(axis);
    }

    Bars bars(Values values) {
        return Bars.of(values.get(count), values.get(bar), depth(values));
    }
}
