package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rigel.calc.Halt;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;

/** A class of bars, wires or strands. */
record SteelClass(DataTable.Row row) {
    private static final DataTable TABLE = DataTable.beside(SteelClass.class, "steel.csv");
    private static final Map<String, SteelClass> BY_NAME = TABLE.rows().stream()
            .collect(Collectors.toUnmodifiableMap(row -> Spelling.folded(row.text("class")), SteelClass::new));

    /** The class in a column of bars, stirrups or tendons. One that the column does not take is invalid. */
    static SteelClass in(Values values, Word<String> column) {
        SteelClass found = BY_NAME.get(Spelling.folded(values.get(column)));
        if (found == null || !suits(found.row, column)) {
            throw Halt.invalid(column, MESSAGES.text("invalid.class", String.join(", ", names(column))));
        }
        return found;
    }

    /** The classes that a column takes; none for any other input. */
    static List<String> names(Symbol column) {
        return TABLE.rows().stream()
                .filter(row -> suits(row, column))
                .map(row -> row.text("class"))
                .toList();
    }

    private static boolean suits(DataTable.Row row, Symbol column) {
        return List.of(row.text("columns").split(" ")).contains(column.name());
    }

    boolean is(String name) {
        return row.text("class").equals(name);
    }

    /** Of the A classes, as against wires and strands. */
    boolean isBar() {
        return row.text("make").equals("bar");
    }

    boolean isStrand() {
        return row.text("make").equals("strand");
    }

    double value(String column) {
        return row.number(column);
    }
}
