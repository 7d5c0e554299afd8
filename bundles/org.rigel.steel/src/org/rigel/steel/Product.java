package org.rigel.steel;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** The column of EN 1993-1-1 table 3.1. */
public enum Product implements Text {
    OPEN,
    /** A hot-finished hollow section. */
    HOT,
    /** A cold-formed hollow section. */
    COLD;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String in(Language language) {
        return Strengths.MESSAGES.text("product." + word()).in(language);
    }
}
