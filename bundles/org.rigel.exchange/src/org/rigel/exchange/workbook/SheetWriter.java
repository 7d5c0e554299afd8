package org.rigel.exchange.workbook;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes the XML of one sheet. */
final class SheetWriter {
    private static final int HEADER_STYLE = NewSheet.Look.values().length;
    private static final int MEASURED_ROWS = 200;
    private static final int LONGEST_HINT = 255;

    private final Writer out;
    private final NewSheet sheet;
    private final Map<String, Integer> strings;

    SheetWriter(Writer out, NewSheet sheet, Map<String, Integer> strings) {
        this.out = out;
        this.sheet = sheet;
        this.strings = strings;
    }

    /** @param choices gives the range that holds a drop-down list */
    void write(Function<List<String>, String> choices) throws IOException {
        List<String> titles = sheet.fields().stream().map(NewSheet.Field::title).toList();
        out.write("<worksheet xmlns=\"" + WorkbookWriter.MAIN + "\">");
        if (!titles.isEmpty()) {
            out.write("<sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\""
                    + " activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews>");
        }
        writeWidths(titles);
        out.write("<sheetData>");
        int number = 0;
        if (!titles.isEmpty()) {
            writeRow(++number, titles, true);
        }
        for (List<?> row : sheet.rows()) {
            writeRow(++number, row, false);
        }
        out.write("</sheetData>");
        writeHints(choices);
        out.write("</worksheet>");
    }

    private void writeWidths(List<String> titles) throws IOException {
        List<Integer> widths =
                new ArrayList<>(titles.stream().map(String::length).toList());
        Iterator<? extends List<?>> rows = sheet.rows().iterator();
        for (int i = 0; i < MEASURED_ROWS && rows.hasNext(); i++) {
            List<?> row = rows.next();
            for (int column = 0; column < row.size(); column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(
                        column,
                        Math.max(widths.get(column), row.get(column) instanceof String text ? text.length() : 0));
            }
        }
        StringJoiner columns = new StringJoiner("", "<cols>", "</cols>").setEmptyValue("");
        for (int column = 0; column < widths.size(); column++) {
            int width = Math.min(Math.max(widths.get(column), 8), 70) + 3;
            columns.add("<col min=\"%1$s\" max=\"%1$s\" width=\"%2$s\" style=\"%3$s\" customWidth=\"1\"/>"
                    .formatted(column + 1, width, styleOf(column)));
        }
        out.write(columns.toString());
    }

    private int styleOf(int column) {
        return column < sheet.fields().size()
                ? sheet.fields().get(column).look().ordinal()
                : 0;
    }

    private void writeRow(int number, List<?> cells, boolean isHeader) throws IOException {
        requireWithin(Limit.ROWS, number);
        StringBuilder row = new StringBuilder("<row r=\"").append(number).append("\">");
        for (int column = 0; column < cells.size(); column++) {
            Object value = cells.get(column);
            if ("".equals(value)) {
                continue;
            }
            row.append("<c r=\"").append(SheetRow.letters(column)).append(number);
            int style = isHeader ? HEADER_STYLE : styleOf(column);
            if (style > 0) {
                row.append("\" s=\"").append(style);
            }
            if (value instanceof Number figure && Double.isFinite(figure.doubleValue())) {
                row.append("\"><v>").append(Cell.plain(figure.doubleValue()));
            } else {
                String text = String.valueOf(value);
                requireWithin(Limit.CELL_LENGTH, text.length());
                row.append("\" t=\"s\"><v>").append(strings.computeIfAbsent(text, unused -> strings.size()));
            }
            row.append("</v></c>");
        }
        out.append(row).append("</row>");
    }

    private static void requireWithin(Limit limit, int found) throws IOException {
        if (found > limit.most()) {
            throw new IOException(limit.exceeded().getMessage(), limit.exceeded());
        }
    }

    private void writeHints(Function<List<String>, String> choices) throws IOException {
        StringJoiner rules = new StringJoiner("", "<dataValidations>", "</dataValidations>").setEmptyValue("");
        for (int column = 0; column < sheet.fields().size(); column++) {
            NewSheet.Field field = sheet.fields().get(column);
            boolean isList = !field.choices().isEmpty();
            if (isList || !field.hint().isEmpty()) {
                String hint = field.hint().length() > LONGEST_HINT
                        ? field.hint().substring(0, LONGEST_HINT - 1) + "…"
                        : field.hint();
                rules.add(
                        "<dataValidation%1$s allowBlank=\"1\" showInputMessage=\"1\" prompt=\"%2$s\" sqref=\"%3$s2:%3$s%4$s\">%5$s</dataValidation>"
                                .formatted(
                                        isList ? " type=\"list\"" : "",
                                        WorkbookWriter.escaped(hint),
                                        SheetRow.letters(column),
                                        Limit.ROWS.most(),
                                        isList ? "<formula1>" + choices.apply(field.choices()) + "</formula1>" : ""));
            }
        }
        out.write(rules.toString());
    }
}
