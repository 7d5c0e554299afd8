package org.rigel.exchange.workbook;

import java.util.Arrays;
import java.util.function.Consumer;

/** Gathers cells, which come in the order of reading, into rows. */
final class RowBuilder {
    private final Consumer<SheetRow> reader;
    private int[] columns = new int[64];
    private Cell[] cells = new Cell[64];
    private int[] lastColumns = {};
    private int count;
    private int row;

    RowBuilder(Consumer<SheetRow> reader) {
        this.reader = reader;
    }

    void add(int number, int column, Cell cell) throws UnreadableException {
        if (cell.isEmpty()) {
            return;
        }
        Limit.ROWS.check(number);
        Limit.COLUMNS.check(column + 1);
        if (number < Math.max(row, 1) || column < 0 || number == row && column <= columns[count - 1]) {
            throw UnreadableException.damaged();
        }
        if (number > row) {
            finish();
            row = number;
        }
        if (count == cells.length) {
            columns = Arrays.copyOf(columns, 2 * count);
            cells = Arrays.copyOf(cells, 2 * count);
        }
        columns[count] = column;
        cells[count++] = cell;
    }

    void finish() {
        if (count > 0) {
            if (!Arrays.equals(columns, 0, count, lastColumns, 0, lastColumns.length)) {
                lastColumns = Arrays.copyOf(columns, count);
            }
            reader.accept(new SheetRow(row, lastColumns, Arrays.copyOf(cells, count)));
            count = 0;
        }
    }
}
