package org.rigel.exchange.table;

import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/**
 * One difference between a project and the tables that are imported into it again.
 *
 * @param loadCase empty where it is about the element as a whole; so may the column and the values be
 */
public record Change(Kind kind, String element, String loadCase, String column, Text before, Text after)
        implements Text {
    /** What is done about it. */
    public enum Kind {
        ADDED,
        CASE_ADDED,
        CASE_REMOVED,
        UPDATED,
        /** A setting differs, and the project's stays. */
        KEPT,
        /** The tables lack the element, which stays with its old forces. */
        ABSENT,
        /** The element is of another type, one of several namesakes, or a member of a frame, and stays as it is. */
        CONFLICT
    }

    static Change of(Kind kind, String element, String loadCase) {
        return new Change(kind, element, loadCase, "", Text.verbatim(""), Text.verbatim(""));
    }

    @Override
    public String in(Language language) {
        String place = loadCase.isEmpty() ? element : element + ", " + loadCase;
        return Wordings.MESSAGES
                .text("change." + kind.name().toLowerCase(Locale.ROOT), place, column, before, after)
                .in(language);
    }
}
