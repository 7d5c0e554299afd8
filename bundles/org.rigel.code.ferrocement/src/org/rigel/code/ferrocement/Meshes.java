package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.concrete.Bars;

/** The catalogue of meshes, Appendix B. */
final class Meshes {
    static final Clause CATALOGUE = SP_96.annex("B");

    private static final Symbols S = SYMBOLS.with("1/m", "n_wires:n_w");
    private static final Quantity OPENING = S.quantity("Sm");
    private static final Quantity WIRE = S.quantity("dm");
    private static final Quantity WIRES = S.quantity("n_wires");
    private static final Formula AREA = S.formula(CATALOGUE, "a_m = n_wires * pi * dm^2 / 4");

    /** The opening and the wire are in mm, and {@code wires} is their count in a millimetre. */
    record Entry(boolean woven, double opening, double wire, double wires, List<Note> notes) {
        /** The area of one mesh in each direction, in mm2 per mm. */
        double area() {
            return wires * Bars.areaOf(wire);
        }
    }

    private static final Map<String, Entry> ENTRIES = DataTable.beside(Meshes.class, "meshes.csv").rows().stream()
            .collect(Collectors.toUnmodifiableMap(row -> row.text("mesh"), Meshes::entry));

    private Meshes() {}

    private static Entry entry(DataTable.Row row) {
        List<Note> notes = switch (row.text("remark")) {
            case "misprinted" -> List.of(note("departure.mesh-ratio"));
            case "illegible" -> List.of(note("info.wire-count"));
            default -> List.of();
        };
        return new Entry(
                row.text("make").equals("woven"),
                row.number("Sm"),
                row.number("dm"),
                WIRES.unit().toBase(row.number("wires")),
                notes);
    }

    static Optional<Entry> find(Values values) {
        return Optional.ofNullable(ENTRIES.get(values.get(MESH).getLiteral()));
    }

    static boolean isWoven(Values values) {
        return find(values).orElseThrow().woven();
    }

    static void take(Sheet sheet, Entry entry) {
        sheet.take(OPENING, entry.opening(), CATALOGUE, MESH)
                .take(WIRE, entry.wire(), CATALOGUE, MESH)
                .take(WIRES, entry.wires(), CATALOGUE, MESH)
                .derive(AREA);
        entry.notes().forEach(sheet::note);
    }
}
