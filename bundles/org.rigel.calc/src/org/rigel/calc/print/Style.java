package org.rigel.calc.print;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;
import org.rigel.calc.unit.UnitSystem;

/** How a calculation is printed: its language, its units, and the significant digits of its figures. */
public record Style(Language language, UnitSystem units, int digits) {
    public static Style of(Language language) {
        return of(language, UnitSystem.SI);
    }

    public static Style of(Language language, UnitSystem units) {
        return new Style(language, units, Numbers.DIGITS);
    }

    /** A value in the base units, as a rounded figure with its unit. */
    public Typeset.Figure figure(double value, Unit declared) {
        Unit unit = units.shown(declared);
        return new Typeset.Figure(
                Numbers.rounded(unit.fromBase(value), digits, language).replace('-', '−'), unit.in(language));
    }
}
