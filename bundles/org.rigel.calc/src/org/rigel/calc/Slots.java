package org.rigel.calc;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The store behind a {@link Sheet}, with a slot for each symbol. Writes can be taken back to a mark, so that one store
 * serves every load case of every element on its thread.
 *
 * @noreference It is no part of the API.
 */
public final class Slots implements Values {
    /** Where a value came from. */
    public enum Origin {
        NONE,
        DEFAULT,
        GIVEN,
        CHOSEN,
        DERIVED
    }

    static final Slots EMPTY = new Slots();

    private static final Origin[] ORIGINS = Origin.values();

    double[] numbers = {};
    private @Nullable Object[] objects = {};
    private byte[] origins = {};

    /** For each write: its slot and the origin that it replaced, then the old number or object. */
    private int[] undoSlots = new int[256];

    private double[] undoNumbers = new double[256];
    private @Nullable Object[] undoObjects = new Object[256];
    private int writes;

    /** Writes a Double for a quantity, a List for a series, or a word's own type. */
    public void put(Symbol symbol, Object value, Origin origin) {
        if (symbol instanceof Quantity quantity) {
            put(quantity, ((Double) value).doubleValue(), origin);
        } else {
            int slot = remember(symbol.slot, origin);
            undoObjects[writes++] = objects[slot];
            undoSlots[writes - 1] |= Integer.MIN_VALUE;
            objects[slot] = value;
        }
    }

    public void put(Quantity quantity, double value, Origin origin) {
        int slot = remember(quantity.slot, origin);
        undoNumbers[writes++] = numbers[slot];
        numbers[slot] = value;
    }

    private int remember(int slot, Origin origin) {
        fit(slot);
        if (writes == undoSlots.length) {
            undoSlots = Arrays.copyOf(undoSlots, 2 * writes);
            undoNumbers = Arrays.copyOf(undoNumbers, 2 * writes);
            undoObjects = Arrays.copyOf(undoObjects, 2 * writes);
        }
        undoSlots[writes] = slot << 3 | origins[slot];
        origins[slot] = (byte) origin.ordinal();
        return slot;
    }

    /** The present state, for {@link #rollBack}. That of an empty store is 0. */
    public int mark() {
        return writes;
    }

    public void rollBack(int mark) {
        while (writes > mark) {
            int entry = undoSlots[--writes];
            int slot = (entry & Integer.MAX_VALUE) >> 3;
            origins[slot] = (byte) (entry & 7);
            if (entry < 0) {
                objects[slot] = undoObjects[writes];
            } else {
                numbers[slot] = undoNumbers[writes];
            }
        }
    }

    /** Symbols are made as classes load, so a store may be older than some of them. */
    void fit(int slot) {
        if (slot >= numbers.length) {
            int old = numbers.length;
            int size = Symbol.slotCount() + 1;
            numbers = Arrays.copyOf(numbers, size);
            Arrays.fill(numbers, old, size, Double.NaN);
            objects = Arrays.copyOf(objects, size);
            origins = Arrays.copyOf(origins, size);
        }
    }

    public Origin origin(Symbol symbol) {
        return symbol.slot < origins.length ? ORIGINS[origins[symbol.slot]] : Origin.NONE;
    }

    @Override
    public boolean has(Symbol symbol) {
        return symbol.slot < origins.length && origins[symbol.slot] != 0;
    }

    @Override
    public boolean given(Symbol symbol) {
        Origin origin = origin(symbol);
        return origin == Origin.GIVEN || origin == Origin.CHOSEN;
    }

    @Override
    public boolean chosen(Symbol symbol) {
        return origin(symbol) == Origin.CHOSEN;
    }

    @Override
    public double get(Quantity quantity) {
        if (!has(quantity)) {
            throw new Halt.Missing(quantity);
        }
        return numbers[quantity.slot];
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T get(Word<T> word) {
        return (T) object(word);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> List<T> get(Series<T> series) {
        return has(series) ? (List<T>) object(series) : List.of();
    }

    /** The value of any kind of symbol, as {@link #put(Symbol, Object, Origin)} takes it. */
    public Object value(Symbol symbol) {
        return symbol instanceof Quantity quantity ? Double.valueOf(get(quantity)) : object(symbol);
    }

    private Object object(Symbol symbol) {
        Object value = symbol.slot < objects.length ? objects[symbol.slot] : null;
        if (value == null) {
            throw new Halt.Missing(symbol);
        }
        return value;
    }

    /** The values that these symbols have now. */
    Map<Symbol, Object> snapshot(Collection<Symbol> symbols) {
        Map<Symbol, Object> values = new LinkedHashMap<>();
        for (Symbol symbol : symbols) {
            if (has(symbol)) {
                values.put(symbol, value(symbol));
            }
        }
        return values;
    }
}
