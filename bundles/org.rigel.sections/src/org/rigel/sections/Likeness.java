package org.rigel.sections;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A name taken apart into its letters and its numbers, to find the names that are most like it. */
final class Likeness {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

    // One wrong letter weighs as much as a size that is off by a factor of e, and a missing number half as much.
    private static final double WRONG_LETTER = 1;
    private static final double MISSING_NUMBER = 0.5;

    private final String letters;
    private final double[] numbers;

    Likeness(String key) {
        letters = key.replaceAll("[^\\p{L}]|(?<=\\d)x", "");
        numbers = NUMBER.matcher(key)
                .results()
                .map(MatchResult::group)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** How far the names are apart: infinite when half their letters or more differ. */
    double distanceTo(Likeness other) {
        int slips = slips(letters, other.letters);
        if (2 * slips >= Math.max(letters.length(), other.letters.length())) {
            return Double.POSITIVE_INFINITY;
        }
        double distance = WRONG_LETTER * slips + MISSING_NUMBER * Math.abs(numbers.length - other.numbers.length);
        for (int i = 0; i < Math.min(numbers.length, other.numbers.length); i++) {
            // The first number names the size, and the later ones only vary it.
            distance += Math.abs(Math.log1p(numbers[i]) - Math.log1p(other.numbers[i])) / (1 + i * i);
        }
        return distance;
    }

    /** The fewest letters to add, drop, change or swap with a neighbour that turn one word into the other. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
