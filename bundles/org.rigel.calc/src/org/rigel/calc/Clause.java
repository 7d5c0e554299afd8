package org.rigel.calc;

import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** A place in a standard, which reads as {@code EN 1993-1-1 6.3.1.1 (6.47)}. */
public record Clause(Standard standard, Text place, String equation) implements Text {
    /** Cited by what follows from geometry or mechanics, and stands in no standard. */
    public static final Clause MECHANICS = new Standard(Wordings.MESSAGES.text("mechanics")).whole();

    /** Cited by a default, or by a condition that sound input meets. */
    public static final Clause INPUT = new Standard(Wordings.MESSAGES.text("input")).whole();

    public Clause equation(String number) {
        return new Clause(standard, place, number);
    }

    @Override
    public String in(Language language) {
        String cited = (standard.name().in(language) + " " + place.in(language)).strip();
        return equation.isEmpty() ? cited : cited + " (" + equation + ")";
    }
}
