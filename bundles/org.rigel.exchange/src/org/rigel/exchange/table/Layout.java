package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.DecimalSigns;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;

/** What the columns of one table are to one element type. */
final class Layout {
    /**
     * A column of the table that the type has.
     *
     * @param unit of a number that carries none; empty where the header's unit does not suit
     */
    record Binding(Column column, Optional<Unit> unit, boolean isRepeat) {}

    final ElementType type;
    private final List<Optional<Binding>> bindings = new ArrayList<>();

    Layout(ElementType type, Header header, Complaints complaints) {
        this.type = type;
        for (int place = 0; place < header.size(); place++) {
            Heading heading = header.at(place);
            boolean isRepeat = header.isRepeat(place);
            Optional<Column> column = header.isKey(place) ? Optional.empty() : type.column(heading.key());
            bindings.add(column.map(known -> new Binding(known, unit(known, heading), isRepeat)));
            if (isRepeat && (column.isPresent() || Header.KEYS.contains(heading.key()))) {
                complaints.once(Problem.Severity.ERROR, header.line.number, "column.repeated", heading.name());
            }
        }
    }

    private static Optional<Unit> unit(Column column, Heading heading) {
        return heading.unit().isEmpty() || heading.unit().equals(column.unit().name()) || !column.isNumeric()
                ? Optional.of(column.unit())
                : Unit.parse(heading.unit(), column.unit().dimension());
    }

    Optional<Binding> at(int place) {
        return place < bindings.size() ? bindings.get(place) : Optional.empty();
    }

    void showNumbers(Line row, DecimalSigns signs) {
        for (int i = 0; i < row.filled(); i++) {
            Optional<Binding> binding = at(row.place(i));
            if (binding.isPresent() && binding.get().column().isNumeric()) {
                signs.observe(row, row.place(i));
            }
        }
    }
}
