package org.rigel.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Symbol;
import org.rigel.calc.Word;

/** Values for some inputs, in the base units: a design's candidate. They replace the element's own in every load case. */
public final class Choice {
    public static final Choice NONE = new Choice(Cells.NONE);

    final Cells cells;

    private Choice(Cells cells) {
        this.cells = cells;
    }

    /** Each value is as {@link org.rigel.calc.Slots#put(Symbol, Object, org.rigel.calc.Slots.Origin)} takes it. */
    public static Choice of(Map<Symbol, Object> values) {
        return new Choice(Cells.of(values));
    }

    public Choice with(Quantity input, double value) {
        return plus(Map.of(input, value));
    }

    public <T> Choice with(Word<T> input, T value) {
        return plus(Map.of(input, Objects.requireNonNull(value)));
    }

    public <T> Choice with(Series<T> input, List<T> items) {
        return plus(Map.of(input, List.copyOf(items)));
    }

    public Choice with(Choice others) {
        return plus(others.values());
    }

    public Map<Symbol, Object> values() {
        return cells.toMap();
    }

    private Choice plus(Map<Symbol, Object> more) {
        Map<Symbol, Object> all = values();
        all.putAll(more);
        return new Choice(Cells.of(all));
    }
}
