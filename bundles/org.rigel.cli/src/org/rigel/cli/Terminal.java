package org.rigel.cli;

import java.util.Arrays;
import java.util.List;

/** Lays out text for a terminal. */
final class Terminal {
    private static final int WIDTH = 110;
    /** A longer cell pushes its own row aside, rather than every row. */
    private static final int WIDEST_COLUMN = 48;

    private Terminal() {}

    /** A name from a file must not move the cursor, recolour a verdict or reverse the line. */
    static String harmless(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char letter = letters[i];
            if (letter == '\t' || letter == '\n' || letter == '\r') {
                letters[i] = ' ';
            } else if (Character.isISOControl(letter)
                    || letter >= 0x2028 && letter <= 0x202E
                    || letter >= 0x2066 && letter <= 0x2069) {
                letters[i] = '\uFFFD';
            }
        }
        return new String(letters);
    }

    /** The rows as lines, with their cells aligned. A column that is empty under the first row is left out. */
    static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows.subList(1, rows.size())) {
            Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(row.get(i).length(), WIDEST_COLUMN)));
        }
        Arrays.setAll(
                widths,
                i -> widths[i] == 0 ? 0 : Math.max(widths[i], rows.get(0).get(i).length()));
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private static String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        int next = 0;
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                line.append(" ".repeat(Math.max(0, next - line.length())))
                        .append(row.get(i))
                        .append("  ");
                next += widths[i] + 2;
            }
        }
        return harmless(line.toString()).stripTrailing();
    }

    /** A paragraph that hangs from its lead, with a line end. */
    static String wrapped(String lead, String text) {
        StringBuilder lines = new StringBuilder(lead);
        int column = lead.length();
        for (String word : harmless(text).split(" ")) {
            if (column > lead.length()) {
                boolean fits = column + word.length() < WIDTH;
                lines.append(fits ? " " : "\n" + " ".repeat(lead.length()));
                column = fits ? column + 1 : lead.length();
            }
            lines.append(word);
            column += word.length();
        }
        return lines.append('\n').toString();
    }
}
