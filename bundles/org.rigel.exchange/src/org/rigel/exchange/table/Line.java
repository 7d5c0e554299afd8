package org.rigel.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One row of a table. It keeps only its filled cells, as most of a wide table is empty. */
final class Line {
    final int number;
    /** The count of its cells, with the empty ones. */
    final int width;
    /** Whether a quote is out of place, so that its cells may not be the intended ones. */
    final boolean misquoted;

    private final int[] places;
    private final String[] texts;

    Line(int number, String[] cells, boolean misquoted) {
        this.number = number;
        this.width = cells.length;
        this.misquoted = misquoted;
        int[] found = new int[width];
        String[] filled = new String[width];
        int count = 0;
        for (int place = 0; place < width; place++) {
            String text = trimmed(cells[place]);
            if (!text.isEmpty()) {
                found[count] = place;
                filled[count++] = text;
            }
        }
        places = Arrays.copyOf(found, count);
        texts = Arrays.copyOf(filled, count);
    }

    private static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isInvisible(char letter) {
        return letter <= ' '
                || letter > '~' && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT);
    }

    /** The count of its filled cells, which {@link #place} and {@link #text} index. */
    int filled() {
        return places.length;
    }

    int place(int index) {
        return places[index];
    }

    String text(int index) {
        return texts[index];
    }

    List<String> texts() {
        return Arrays.asList(texts);
    }

    /** The cell in this column; empty where there is none. */
    String at(int place) {
        int index = Arrays.binarySearch(places, place);
        return index < 0 ? "" : texts[index];
    }

    boolean repeats(Line other) {
        return Arrays.equals(texts, other.texts) && Arrays.equals(places, other.places);
    }

    String joined() {
        return IntStream.range(0, width).mapToObj(this::at).collect(Collectors.joining("|"));
    }
}
