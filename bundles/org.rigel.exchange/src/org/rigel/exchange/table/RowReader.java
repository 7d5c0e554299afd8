package org.rigel.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.DecimalSigns;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.workbook.Cell;
import org.rigel.exchange.workbook.SheetRow;

/** Reads the cells of rows. Whatever it keeps unread makes the element invalid, in a saved model too. */
final class RowReader {
    private final Header header;
    private final DecimalSigns signs;
    private final Strangers strangers;
    private final Complaints complaints;
    private final Map<String, String> renamed = new HashMap<>();

    RowReader(Header header, DecimalSigns signs, Strangers strangers, Mapping mapping, Complaints complaints) {
        this.header = header;
        this.signs = signs;
        this.strangers = strangers;
        this.complaints = complaints;
        mapping.rules().stream()
                .filter(rule ->
                        rule.kind() == Mapping.Kind.SECTION && !rule.to().isEmpty())
                .forEach(rule -> renamed.put(Spelling.folded(rule.from()), rule.to()));
    }

    /** A row with no values yet. */
    Row start(Line line) {
        boolean unfactored = !header.cell(line, ElementTable.UNFACTORED).matches("(?i)|false|0");
        Row row = new Row(complaints.source, line.number, header.caseName(line), unfactored);
        String unread = header.cell(line, Header.UNREAD);
        if (!unread.isEmpty()) {
            unread.lines().map(Row.Unread::parse).forEach(row.unread()::add);
        }
        return row;
    }

    Row read(Line line, Layout layout) {
        Row row = start(line);
        for (int i = 0; i < line.filled(); i++) {
            int place = line.place(i);
            Optional<Layout.Binding> binding = layout.at(place);
            if (binding.isPresent()) {
                read(row, line, place, layout.type, binding.get());
            } else if (header.isKey(place)) {
                readKey(row, line, place);
            } else if (header.at(place).key().equals(ElementTable.FINITE_ELEMENTS)) {
                row.keep(ElementTable.FINITE_ELEMENTS, line.text(i));
            } else if (strangers.refuses(layout.type, line, place)) {
                keep(row, line, place);
            }
        }
        return row;
    }

    /** A row whose type is not its element's, or is not installed. */
    Row unread(Line line) {
        Row row = start(line);
        for (int i = 0; i < line.filled(); i++) {
            if (!header.isKey(line.place(i))) {
                keep(row, line, line.place(i));
            }
        }
        return row;
    }

    private void keep(Row row, Line line, int place) {
        Heading heading = header.at(place);
        row.keep(heading.name().isEmpty() ? "#" + (place + 1) : heading.name(), heading.withUnit(line.at(place)));
    }

    private void readKey(Row row, Line line, int place) {
        Cell.Kind kind = header.isLeftOut(place) ? Cell.Kind.TEXT : line.kindAt(place);
        if (kind == Cell.Kind.ERROR) {
            complainOfKind(line, place, header.at(place).name());
            keep(row, line, place);
        } else if (kind == Cell.Kind.DATE) {
            complaints.once(
                    Problem.Severity.WARNING,
                    line.number,
                    "column.dates",
                    header.at(place).name());
        }
    }

    private void complainOfKind(Line line, int place, String column) {
        String text = line.at(place);
        String key = line.kindAt(place) == Cell.Kind.DATE
                ? "cell.date"
                : text.startsWith("=") ? "cell.formula" : "cell.error";
        complaints.inRow(header.name(line), line, column, key, column, text, SheetRow.letters(place) + line.number);
    }

    private void read(Row row, Line line, int place, ElementType type, Layout.Binding binding) {
        Column column = binding.column();
        Heading heading = header.at(place);
        String text = line.at(place);
        Cell.Kind kind = line.kindAt(place);
        Optional<String> settled = column.isNumeric() ? signs.settle(line, place) : Optional.of(renamed(column, text));
        if (binding.isRepeat()) {
            complaints.inRow(header.name(line), line, column.name(), "cell.repeated", column.name(), text);
        } else if (kind == Cell.Kind.DATE || kind == Cell.Kind.ERROR) {
            complainOfKind(line, place, column.name());
            row.keep(column.name(), text);
            return;
        } else if (binding.unit().isEmpty()) {
            String key = column.unit() == Unit.NONE ? "column.no-unit" : "column.unit";
            complaints.once(
                    Problem.Severity.ERROR, header.line.number, key, heading.name(), heading.unit(), column.unit());
        } else if (settled.isEmpty()) {
            complaints.inRow(header.name(line), line, column.name(), "cell.ambiguous", column.name(), text);
        } else if (store(
                row,
                type,
                column,
                withoutNoise(column, kind, settled.get()),
                binding.unit().get())) {
            return;
        }
        boolean asDeclared =
                !column.isNumeric() || heading.unit().equals(column.unit().name());
        row.keep(column.name(), asDeclared ? text : heading.withUnit(text));
    }

    private String renamed(Column column, String text) {
        return renamed.isEmpty() || column.reference().isEmpty()
                ? text
                : renamed.getOrDefault(Spelling.folded(text), text);
    }

    /** A formula such as 0.3/0.1 saves a count that is not quite whole. */
    private static String withoutNoise(Column column, Cell.Kind kind, String text) {
        return column.kind() == Column.Kind.COUNT && kind == Cell.Kind.NUMBER
                ? String.valueOf(Numbers.withoutNoise(Double.parseDouble(text)))
                : text;
    }

    /** Where it fails, the engine words the cause from the kept text, as it does for a model. */
    private static boolean store(Row row, ElementType type, Column column, String text, Unit unit) {
        try {
            row.values().put(column, column.parse(text, unit));
        } catch (CellException e) {
            Vocabulary.word(type, column, text)
                    .ifPresent(word -> row.values().put(column, column.isList() ? List.of(word) : word));
        }
        return row.values().containsKey(column);
    }
}
