package org.rigel.report.layout;

/** Keeps a user's text as text in HTML and XML. */
public final class Markup {
    private Markup() {}

    public static String escaped(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        printable(text).chars().forEach(letter -> {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.append((char) letter);
            }
        });
        return escaped.toString();
    }

    /** Replaces what XML refuses, and the marks that would reverse the rest of a line. */
    public static String printable(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints().map(Markup::printable).forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static int printable(int letter) {
        if (Character.isISOControl(letter)) {
            return ' ';
        }
        boolean refused = letter >= 0xd800 && letter <= 0xdfff || letter == 0xfffe || letter == 0xffff;
        boolean reverses = letter >= 0x202a && letter <= 0x202e || letter >= 0x2066 && letter <= 0x2069;
        return refused || reverses ? 0xfffd : letter;
    }
}
