package org.rigel.ui.widget;

import java.util.Arrays;
import java.util.List;

/** Where the rows and columns of a list lie, before it is scrolled. */
final class Tiling {
    private int[] lefts = {0};
    private int[] tops = {};
    private int count;

    static int pitch() {
        return Face.PLAIN.height() + 8;
    }

    /** A length for a 10 pt font, grown for a larger one. It never shrinks, as bars and icons do not. */
    static int scaled(int pixels) {
        return Math.max(pixels, pixels * Face.PLAIN.height() / 17);
    }

    void spread(List<? extends ListColumn<?>> columns, int width) {
        int spare = Math.max(
                0,
                width
                        - columns.stream()
                                .mapToInt(column -> scaled(column.width()))
                                .sum());
        int shares = Math.max(1, columns.stream().mapToInt(ListColumn::share).sum());
        lefts = new int[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            lefts[i + 1] = lefts[i]
                    + scaled(columns.get(i).width())
                    + spare * columns.get(i).share() / shares;
        }
    }

    void stackEvenly(int rows) {
        count = rows;
        tops = new int[0];
    }

    void stack(int[] heights) {
        count = heights.length;
        tops = new int[count + 1];
        for (int i = 0; i < count; i++) {
            tops[i + 1] = tops[i] + heights[i];
        }
    }

    int top(int row) {
        return tops.length == 0 ? row * pitch() : tops[row];
    }

    int left(int column) {
        return lefts[column];
    }

    int width() {
        return lefts[lefts.length - 1];
    }

    int height() {
        return top(count);
    }

    /** The count of rows, where it is below the last. */
    int rowAt(int y) {
        return Math.min(count, tops.length == 0 ? Math.max(0, y) / pitch() : indexIn(tops, y));
    }

    int columnAt(int x) {
        return Math.max(0, Math.min(lefts.length - 2, indexIn(lefts, x)));
    }

    private static int indexIn(int[] edges, int at) {
        int found = Arrays.binarySearch(edges, at);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }
}
