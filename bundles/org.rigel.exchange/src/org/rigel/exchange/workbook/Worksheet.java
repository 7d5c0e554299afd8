package org.rigel.exchange.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One sheet, which is read from its file each time that its rows are asked for. */
public interface Worksheet {
    /** Merged cells, of which only the first has the value. Rows count from 1, and columns from 0. */
    record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    String name();

    boolean isHidden();

    /** Hands over each row that is not empty, from the top, and keeps none. */
    List<Merge> read(Consumer<SheetRow> reader) throws UnreadableException;

    /** All the rows that are not empty. */
    default List<SheetRow> rows() throws UnreadableException {
        List<SheetRow> rows = new ArrayList<>();
        read(rows::add);
        return rows;
    }
}
