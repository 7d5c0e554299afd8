package org.rigel.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbol;

/** Some inputs with their values on a sheet. Arrays keep a table of a million rows small. */
final class Cells {
    static final Cells NONE = of(Map.of());

    private final Symbol[] symbols;
    private final Object[] values;

    private Cells(Symbol[] symbols, Object[] values) {
        this.symbols = symbols;
        this.values = values;
    }

    static Cells of(Map<Symbol, Object> values) {
        return new Cells(values.keySet().toArray(new Symbol[0]), values.values().toArray());
    }

    Optional<Object> get(Symbol symbol) {
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] == symbol) {
                return Optional.of(values[i]);
            }
        }
        return Optional.empty();
    }

    Map<Symbol, Object> toMap() {
        Map<Symbol, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < symbols.length; i++) {
            map.put(symbols[i], values[i]);
        }
        return map;
    }

    void putOn(Slots slots, Slots.Origin origin) {
        for (int i = 0; i < symbols.length; i++) {
            slots.put(symbols[i], values[i], origin);
        }
    }

    void putUnlessGiven(Slots slots) {
        for (int i = 0; i < symbols.length; i++) {
            if (!slots.given(symbols[i])) {
                slots.put(symbols[i], values[i], Slots.Origin.DEFAULT);
            }
        }
    }
}
