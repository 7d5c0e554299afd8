package org.rigel.exchange.table;

import java.util.Optional;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Problem;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;

/** Reads the cells of rows. Whatever it keeps unread makes the element invalid, in a saved model too. */
final class RowReader {
    private final Header header;
    private final DecimalSigns signs;
    private final Strangers strangers;
    private final Complaints complaints;

    RowReader(Header header, DecimalSigns signs, Strangers strangers, Complaints complaints) {
        this.header = header;
        this.signs = signs;
        this.strangers = strangers;
        this.complaints = complaints;
    }

    Row read(Line line, Layout layout) {
        Row row = new Row(line);
        for (int i = 0; i < line.filled(); i++) {
            int place = line.place(i);
            Optional<Layout.Binding> binding = layout.at(place);
            if (binding.isPresent()) {
                read(row, binding.get(), header.at(place), line.text(i));
            } else if (!header.isKey(place) && strangers.refuses(layout.type, line, place)) {
                keep(row, place);
            }
        }
        return row;
    }

    /** A row whose type is not its element's, or is not installed. */
    Row unread(Line line) {
        Row row = new Row(line);
        for (int i = 0; i < line.filled(); i++) {
            if (!header.isKey(line.place(i))) {
                keep(row, line.place(i));
            }
        }
        return row;
    }

    private void keep(Row row, int place) {
        Heading heading = header.at(place);
        row.keep(
                heading.name().isEmpty() ? "#" + (place + 1) : heading.name(),
                heading.withUnit(row.line().at(place)));
    }

    private void read(Row row, Layout.Binding binding, Heading heading, String text) {
        Column column = binding.column();
        String element = header.name(row.line());
        Optional<String> settled = column.isNumeric() ? signs.settle(text) : Optional.of(text);
        if (binding.isRepeat()) {
            complaints.inRow(element, row.line(), column.name(), "cell.repeated", column.name(), text);
        } else if (binding.unit().isEmpty()) {
            String key = column.unit() == Unit.NONE ? "column.no-unit" : "column.unit";
            complaints.once(
                    Problem.Severity.ERROR, header.line.number, key, heading.name(), heading.unit(), column.unit());
        } else if (settled.isEmpty()) {
            complaints.inRow(element, row.line(), column.name(), "cell.ambiguous", column.name(), text);
        } else {
            try {
                row.values()
                        .put(column, column.parse(settled.get(), binding.unit().get()));
                return;
            } catch (CellException e) {
                // The engine words this from the kept text, as it does for a model.
            }
        }
        boolean asDeclared =
                !column.isNumeric() || heading.unit().equals(column.unit().name());
        row.keep(column.name(), asDeclared ? text : heading.withUnit(text));
    }
}
