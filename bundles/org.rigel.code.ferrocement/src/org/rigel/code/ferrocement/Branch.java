package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** Which formulas give the resistance of a normal section. It reads as its word in the results. */
enum Branch implements Text {
    WALL,
    FLANGE,
    CAPPED,
    LARGE,
    SMALL,
    OVER_REINFORCED;

    @Override
    public String in(Language language) {
        return MESSAGES.text("branch." + this).in(language);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
