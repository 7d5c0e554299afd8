package org.rigel.sections;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the many ways to write a section's name to one key. */
final class Spelling {
    // The letters of the GOST names, then Cyrillic letters that look like Latin ones, then signs.
    private static final String WRITTEN = "бкупа" + "вемнрсіѕх" + "×,";
    private static final String MEANT = "bkupa" + "bemhpcisx" + "x.";

    private static final Pattern IDLE_ZEROS = Pattern.compile("(?<![\\d.])(\\d+)(?:\\.0+|(\\.\\d*[1-9])0+)(?![\\d.])");
    private static final Pattern SERIES_LAST = Pattern.compile("he(\\d+)([abm])");
    private static final Pattern SIDE_TWICE = Pattern.compile("(shs|l)([\\d.]+)x\\2(x[\\d.]+)");

    private Spelling() {}

    /** The text in lower case, without spaces of any kind. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                plain.append(Character.toLowerCase(c));
            }
        }
        return plain.toString();
    }

    /** The plain text of the name as the tables spell it: {@code HE 260 B} gives {@code heb260}. */
    static String key(String name) {
        String key = IDLE_ZEROS.matcher(latin(plain(name))).replaceAll("$1$2");
        Matcher seriesLast = SERIES_LAST.matcher(key);
        if (seriesLast.matches()) {
            return "he" + seriesLast.group(2) + seriesLast.group(1);
        }
        Matcher sideTwice = SIDE_TWICE.matcher(key);
        return sideTwice.matches() ? sideTwice.group(1) + sideTwice.group(2) + sideTwice.group(3) : key;
    }

    private static String latin(String plain) {
        StringBuilder latin = new StringBuilder(plain.length());
        for (char c : plain.replace("ш", "sh").toCharArray()) {
            int known = WRITTEN.indexOf(c);
            latin.append(known < 0 ? c : MEANT.charAt(known));
        }
        return latin.toString();
    }
}
