package org.rigel.exchange;

import java.util.List;
import java.util.Objects;
import org.rigel.calc.text.Numbers;

/** Builds JSON text. The caller opens and closes each object and list; the commas come by themselves. */
final class Json {
    private static final double LARGEST_WHOLE = 1e15;

    private final StringBuilder out = new StringBuilder();
    private boolean first = true;

    Json open(char bracket) {
        separate();
        out.append(bracket);
        first = true;
        return this;
    }

    Json close(char bracket) {
        out.append(bracket);
        first = false;
        return this;
    }

    /** Starts the next item on a new line. */
    Json line(int indent) {
        out.append(first ? "\n" : ",\n").append(" ".repeat(indent));
        first = true;
        return this;
    }

    Json key(String key) {
        value(key);
        out.append(": ");
        first = true;
        return this;
    }

    Json member(String key, Object value) {
        return key(key).value(value);
    }

    /** A Double, a Boolean, a List of values, or anything else as its string. */
    Json value(Object value) {
        if (value instanceof List<?> items) {
            open('[');
            items.forEach(item -> value(Objects.requireNonNull(item)));
            return close(']');
        }
        separate();
        if (value instanceof Double number && Double.isFinite(number)) {
            out.append(number(number));
        } else if (value instanceof Boolean) {
            out.append(value);
        } else {
            quote(value.toString());
        }
        return this;
    }

    static String number(double value) {
        double clean = Numbers.withoutNoise(value);
        return clean == Math.rint(clean) && Math.abs(clean) < LARGEST_WHOLE
                ? Long.toString((long) clean)
                : Double.toString(clean);
    }

    private void separate() {
        if (!first) {
            out.append(", ");
        }
        first = false;
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' || letter == '\\') {
                out.append('\\').append(letter);
            } else if (Character.isISOControl(letter) || Character.isSurrogate(letter)) {
                out.append(String.format("\\u%04x", (int) letter));
            } else {
                out.append(letter);
            }
        }
        out.append('"');
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
