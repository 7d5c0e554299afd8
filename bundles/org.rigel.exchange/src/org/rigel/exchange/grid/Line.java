package org.rigel.exchange.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rigel.exchange.workbook.Cell;
import org.rigel.exchange.workbook.SheetRow;

/** One row of a table. It keeps only its filled cells, as most of a wide table is empty. */
public final class Line {
    private static final Cell.Kind[] UNTYPED = {};

    public final int number;
    /** The count of its cells, with the empty ones. */
    public final int width;
    /** Whether a quote is out of place, so that its cells may not be the intended ones. */
    public final boolean misquoted;

    private final int[] places;
    private final String[] texts;
    /** None for a row of a text file. */
    private final Cell.Kind[] kinds;

    public Line(int number, String[] cells, boolean misquoted) {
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
        kinds = UNTYPED;
    }

    private Line(int number, int[] places, String[] texts, Cell.Kind[] kinds) {
        this.number = number;
        this.width = places.length == 0 ? 0 : places[places.length - 1] + 1;
        this.misquoted = false;
        this.places = places;
        this.texts = texts;
        this.kinds = kinds;
    }

    /** @param above its arrays are shared where they are equal, as most are */
    static Line of(SheetRow row, Line above) {
        int[] places = new int[row.filled()];
        String[] texts = new String[places.length];
        Cell.Kind[] kinds = new Cell.Kind[places.length];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            places[count] = row.column(i);
            texts[count] = trimmed(row.cell(i).text());
            kinds[count] = row.cell(i).kind();
            count += texts[count].isEmpty() ? 0 : 1;
        }
        places = Arrays.copyOf(places, count);
        kinds = Arrays.copyOf(kinds, count);
        return new Line(
                row.number(),
                Arrays.equals(places, above.places) ? above.places : places,
                Arrays.copyOf(texts, count),
                Arrays.equals(kinds, above.kinds) ? above.kinds : kinds);
    }

    /** This row of a sheet with the cell of another, where its own is empty. */
    Line with(int place, Line other) {
        int index = -Arrays.binarySearch(places, place) - 1;
        if (index < 0 || other.at(place).isEmpty()) {
            return this;
        }
        return new Line(
                number,
                IntStream.concat(IntStream.of(places), IntStream.of(place))
                        .sorted()
                        .toArray(),
                inserted(texts, index, other.at(place)),
                inserted(kinds, index, other.kindAt(place)));
    }

    private static <T> T[] inserted(T[] items, int index, T item) {
        T[] more = Arrays.copyOf(items, items.length + 1);
        System.arraycopy(items, index, more, index + 1, items.length - index);
        more[index] = item;
        return more;
    }

    /** What a spreadsheet stored in this column. In a text file everything is a text. */
    public Cell.Kind kindAt(int place) {
        int index = kinds.length == 0 ? -1 : Arrays.binarySearch(places, place);
        return index < 0 ? Cell.Kind.TEXT : kinds[index];
    }

    /** A text as a cell holds it, with nothing invisible at its ends. */
    public static String trimmed(String cell) {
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
    public int filled() {
        return places.length;
    }

    public int place(int index) {
        return places[index];
    }

    public String text(int index) {
        return texts[index];
    }

    public List<String> texts() {
        return Arrays.asList(texts);
    }

    /** The cell in this column; empty where there is none. */
    public String at(int place) {
        int index = Arrays.binarySearch(places, place);
        return index < 0 ? "" : texts[index];
    }

    public boolean repeats(Line other) {
        return Arrays.equals(texts, other.texts) && Arrays.equals(places, other.places);
    }

    public String joined() {
        return IntStream.range(0, width).mapToObj(this::at).collect(Collectors.joining("|"));
    }
}
