package org.rigel.calc;

import java.util.List;

/** The values of symbols under one load case. Numbers are in the base units: N, mm, MPa, radians. */
public interface Values {
    boolean has(Symbol symbol);

    /** Whether the user gave it, or a design chose it, as against a default or a formula. */
    boolean given(Symbol symbol);

    /** Whether a design chose it. */
    boolean chosen(Symbol symbol);

    /** The value, which must exist: an input is required exactly where it is read. */
    double get(Quantity quantity);

    <T> T get(Word<T> word);

    /** The items; none where it has no value. */
    <T> List<T> get(Series<T> series);

    default double get(Quantity quantity, double otherwise) {
        return has(quantity) ? get(quantity) : otherwise;
    }

    /** A whole number. */
    default int count(Quantity quantity) {
        return (int) Math.round(get(quantity));
    }

    /** False also where it has no value. */
    default boolean is(Word<Boolean> flag) {
        return is(flag, Boolean.TRUE);
    }

    /** False also where it has no value. */
    default <T> boolean is(Word<T> word, T value) {
        return has(word) && value != null && value.equals(get(word));
    }

    /** Whether it has a value other than 0. */
    default boolean acts(Quantity quantity) {
        return get(quantity, 0) != 0;
    }
}
