package org.rigel.exchange.forces;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.exchange.grid.Mapping;
import org.rigel.model.RigelPackage;

/** The six forces at a station, by the names of their columns in an element table. */
enum Force {
    N,
    Vy,
    Vz,
    Mx,
    My,
    Mz;

    static final List<Force> ALL = List.of(values());

    /** These read a cell as any other table's, in kN and in kN*m. */
    private static final Map<String, Column> READERS = Columns.ofPart(RigelPackage.Literals.NODE_FORCE).stream()
            .collect(Collectors.toMap(Column::name, column -> column));

    static Optional<Force> named(String word) {
        return ALL.stream().filter(force -> force.name().equalsIgnoreCase(word)).findFirst();
    }

    boolean isMoment() {
        return compareTo(Mx) >= 0;
    }

    Column reader() {
        return Objects.requireNonNull(READERS.get(isMoment() ? "Mx" : "Fx"));
    }

    boolean isReversed(Mapping mapping) {
        return mapping.to(Mapping.Kind.SIGN, name())
                .filter(sign -> sign.matches("[-−]1?"))
                .isPresent();
    }
}
