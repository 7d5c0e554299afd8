package org.rigel.report;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** How much of each element a report shows. Verdicts and all that stands beside them are in every depth. */
public enum Depth implements Text {
    /** No chapter for each element. */
    SUMMARY,
    /** Each element with its inputs, and the calculation of the checks that govern or do not pass. */
    GOVERNING,
    FULL;

    @Override
    public String in(Language language) {
        return Wording.MESSAGES.text("depth." + name().toLowerCase(Locale.ROOT)).in(language);
    }
}
