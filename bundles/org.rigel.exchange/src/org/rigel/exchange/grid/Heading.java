package org.rigel.exchange.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.calc.text.Spelling;

/**
 * The head of one column.
 *
 * @param name as it is written, without the unit
 * @param key the name with no regard to letter case, spaces, or Cyrillic letters that look Latin
 * @param unit as it is written; empty where there is none
 */
public record Heading(String name, String key, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?s)([^\\[(,]+)(?:\\[(.*)]|\\((.*)\\)|,(.*))");

    /** Reads {@code N [kN]}, and also {@code N (kN)} and {@code N, kN}. */
    public static Heading of(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        if (!parts.matches()) {
            return new Heading(cell, Spelling.folded(cell), "");
        }
        String unit = parts.group(parts.start(2) >= 0 ? 2 : parts.start(3) >= 0 ? 3 : 4);
        return new Heading(parts.group(1).strip(), Spelling.folded(parts.group(1)), unit.strip());
    }

    /** A cell's text with this unit, so that it means the same away from its table. */
    public String withUnit(String text) {
        return unit.isEmpty() || unit.equals("-") || !Character.isDigit(text.charAt(text.length() - 1))
                ? text
                : text + " " + unit;
    }
}
