package org.rigel.calc;

import java.util.List;
import java.util.Locale;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Amount;

/**
 * Something that the user must know about a result. Its message key starts with its kind, as in
 * {@code unchecked.shear}, so that a code's reference page can list every note of a kind.
 */
public record Note(Kind kind, Messages messages, String key, List<Object> arguments) implements Text {
    /** What a note says of the result. As a text, the heading of such notes. */
    public enum Kind implements Text {
        /** Why a check fails or is not covered. */
        REASON,
        WARNING,
        /** What is not checked, or is assumed to hold. */
        UNCHECKED,
        /** A value that is not confirmed against the standard. */
        UNCONFIRMED,
        /** Where the product differs from its source, and why. */
        DEPARTURE,
        /** What the product adds where its source is silent. */
        EXTENSION,
        /** Any other remark on the method or its defaults. */
        INFO;

        /** The first part of a message key, and the word in JSON results. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String in(Language language) {
            return Wordings.MESSAGES.text("kind." + id()).in(language);
        }
    }

    public static Note of(Messages messages, String key) {
        if (!messages.has(key)) {
            throw new IllegalArgumentException("No message " + key);
        }
        Kind kind = Kind.valueOf(key.substring(0, key.indexOf('.')).toUpperCase(Locale.ROOT));
        return new Note(kind, messages, key, List.of());
    }

    /** The same note with the arguments of its wording. */
    public Note with(Object... values) {
        return new Note(kind, messages, key, List.of(values));
    }

    /** Whether both say the same, their figures apart: one of them is then enough for all load cases. */
    public boolean repeats(Note other) {
        if (this == other) {
            return true;
        }
        if (!key.equals(other.key) || arguments.size() != other.arguments.size()) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Object mine = arguments.get(i);
            Object theirs = other.arguments.get(i);
            if (!(mine instanceof Amount || mine instanceof Double || mine.equals(theirs))
                    && !Text.of(mine).in(Language.EN).equals(Text.of(theirs).in(Language.EN))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String in(Language language) {
        return messages.text(key, arguments.toArray()).in(language);
    }
}
