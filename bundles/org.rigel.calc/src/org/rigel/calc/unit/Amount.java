package org.rigel.calc.unit;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;

/** A value in the base units, with the unit in which it is shown. */
public record Amount(double value, Unit unit) implements Text {
    @Override
    public String in(Language language) {
        String label = unit.in(language);
        String number = Numbers.rounded(unit.fromBase(value), language);
        return label.isEmpty() || label.equals("°") ? number + label : number + " " + label;
    }
}
