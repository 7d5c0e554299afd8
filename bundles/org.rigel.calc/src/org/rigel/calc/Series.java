package org.rigel.calc;

import org.rigel.calc.unit.Unit;

/** A symbol whose value is a list. Formulas take a list of numbers in sum, mean, count, least and greatest. */
public final class Series<T> extends Symbol {
    public Series(String declaration, Unit unit, Class<T> type) {
        super(declaration, unit, type);
    }
}
