package org.rigel.calc;

import org.rigel.calc.unit.Unit;

/** A symbol whose value is no number: a word, a yes or no, or an object that one check leaves for the next. */
public final class Word<T> extends Symbol {
    public Word(String declaration, Class<T> type) {
        super(declaration, Unit.NONE, type);
    }
}
