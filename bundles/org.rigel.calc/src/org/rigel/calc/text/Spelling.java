package org.rigel.calc.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Forgiving comparison of the names that users type. */
public final class Spelling {
    private static final String CYRILLIC = "авсенікмортух";
    private static final String LATIN = "abcehikmoptyx";

    private Spelling() {}

    /** Lower case with no spaces, and with Cyrillic letters that look Latin made so. */
    public static String folded(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = Character.toLowerCase(name.charAt(i));
            int twin = letter < 128 ? -1 : CYRILLIC.indexOf(letter);
            if (!Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
                folded.append(twin < 0 ? letter : LATIN.charAt(twin));
            }
        }
        return folded.toString();
    }

    /** The known name that the fewest slips turn into {@code name}; the first of those that tie. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    /** The count of letters to add, drop, change or swap, after {@linkplain #folded folding}. */
    public static int distance(String first, String second) {
        String a = folded(first);
        String b = folded(second);
        int[] twoBack = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
