package org.rigel.exchange.workbook;

import java.util.Arrays;

/** A row with at least one filled cell. Columns count from 0. */
public final class SheetRow {
    private final int number;
    private final int[] columns;
    private final Cell[] cells;

    SheetRow(int number, int[] columns, Cell[] cells) {
        this.number = number;
        this.columns = columns;
        this.cells = cells;
    }

    /** The letters of a column: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** As the spreadsheet shows it, from 1. */
    public int number() {
        return number;
    }

    /** One more than its last filled column. */
    public int width() {
        return columns[columns.length - 1] + 1;
    }

    /** {@link Cell#EMPTY} where there is none, and for a negative column. */
    public Cell at(int column) {
        int index = column >= 0 && column < columns.length && columns[column] == column
                ? column
                : Arrays.binarySearch(columns, column);
        return index < 0 ? Cell.EMPTY : cells[index];
    }

    /** The count of its filled cells, which {@link #column} and {@link #cell} index. */
    public int filled() {
        return cells.length;
    }

    public int column(int index) {
        return columns[index];
    }

    public Cell cell(int index) {
        return cells[index];
    }
}
