package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.concrete.Bars;

/** A row of bars of an rc-section, by its columns. */
enum BarRow {
    BOTTOM("bot"),
    SECOND("bot2"),
    TOP("top");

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
    }

    /** Of its axis, from the top. */
    double depth(Values values) {
        return this == TOP ? values.get(axis) : values.get(H) - values.get(axis);
    }

    Bars bars(Values values) {
        return Bars.of(values.get(count), values.get(bar), depth(values));
    }
}
