package org.rigel.calc;

import org.rigel.calc.unit.Unit;

/** A symbol whose value is a number. Formulas are written in these. */
public final class Quantity extends Symbol {
    public Quantity(String declaration, Unit unit) {
        super(declaration, unit, Double.class);
    }
}
