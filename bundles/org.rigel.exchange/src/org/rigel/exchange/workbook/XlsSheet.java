package org.rigel.exchange.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A sheet of an XLS file. It is small, and its cells may come in any order, so they are sorted first. */
record XlsSheet(Xls book, int start, String name, boolean isHidden) implements Worksheet {
    private static final int FORMULA = 0x06;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int RICH_LABEL = 0xD6;
    private static final int MERGES = 0xE5;
    private static final int SHARED_LABEL = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int LABEL = 0x204;
    private static final int BOOLEAN_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int SHORT_NUMBER = 0x27E;
    private static final Map<Integer, String> ERRORS =
            Map.of(0, "#NULL!", 7, "#DIV/0!", 15, "#VALUE!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!");

    private record Placed(int row, int column, Cell cell) {}

    @Override
    public List<Merge> read(Consumer<SheetRow> reader) throws UnreadableException {
        List<Placed> cells = new ArrayList<>();
        List<Merge> merges = new ArrayList<>();
        try {
            readRecords(new Records(book.stream, start), cells, merges);
        } catch (IndexOutOfBoundsException e) {
            throw UnreadableException.damaged();
        }
        cells.sort(Comparator.comparingInt(Placed::row).thenComparingInt(Placed::column));
        RowBuilder rows = new RowBuilder(reader);
        for (Placed placed : cells) {
            rows.add(placed.row, placed.column, placed.cell);
        }
        rows.finish();
        return merges;
    }

    private void readRecords(Records records, List<Placed> cells, List<Merge> merges) throws UnreadableException {
        if (records.next() != Xls.BOF) {
            throw UnreadableException.damaged();
        }
        // A chart on the sheet is a stream within it, with cells of its own.
        for (int depth = 1; depth > 0; ) {
            int type = records.next();
            depth += type == Xls.BOF ? 1 : type == Xls.EOF ? -1 : 0;
            switch (depth == 1 ? type : Xls.EOF) {
                case FORMULA, RICH_LABEL, SHARED_LABEL, NUMBER, LABEL, BOOLEAN_OR_ERROR, SHORT_NUMBER ->
                    cells.add(new Placed(records.u16() + 1, records.u16(), cell(type, records.u16(), records)));
                case SHORT_NUMBERS -> {
                    int row = records.u16() + 1;
                    for (int column = records.u16(); records.left() > 2; column++) {
                        cells.add(new Placed(row, column, cell(SHORT_NUMBER, records.u16(), records)));
                    }
                }
                case FORMULA_TEXT -> {
                    Placed formula = cells.remove(cells.size() - 1);
                    cells.add(new Placed(formula.row, formula.column, cell(LABEL, 0, records)));
                }
                case MERGES -> {
                    for (int left = records.u16(); left > 0; left--) {
                        merges.add(new Merge(records.u16() + 1, records.u16() + 1, records.u16(), records.u16()));
                    }
                }
                default -> {
                    // The rest is about looks.
                }
            }
        }
    }

    private Cell cell(int type, int style, Records records) throws UnreadableException {
        return switch (type) {
            case NUMBER -> book.styles.cell(style, Double.longBitsToDouble(records.i64()));
            case SHORT_NUMBER -> book.styles.cell(style, expanded(records.i32()));
            case SHARED_LABEL -> book.strings.get(records.i32());
            case BOOLEAN_OR_ERROR -> flagged(records.u8(), records.u8() != 0);
            case FORMULA -> saved(style, records.i64());
            default -> Cell.of(book.text(records, records.u16()));
        };
    }

    /** A formula's value. That of a text follows in a record of its own. */
    private Cell saved(int style, long bits) {
        if (bits >>> 48 != 0xFFFF) {
            return book.styles.cell(style, Double.longBitsToDouble(bits));
        }
        int kind = (int) bits & 0xFF;
        return kind == 3 ? Cell.EMPTY : kind == 0 ? Cell.error("=") : flagged((int) (bits >> 16) & 0xFF, kind == 2);
    }

    private static Cell flagged(int value, boolean isError) {
        return isError ? Cell.error(ERRORS.getOrDefault(value, "#N/A")) : Cell.of(value != 0);
    }

    private static double expanded(int packed) {
        double number = (packed & 2) == 0 ? Double.longBitsToDouble((long) (packed & ~3) << 32) : packed >> 2;
        return (packed & 1) == 0 ? number : number / 100;
    }
}
