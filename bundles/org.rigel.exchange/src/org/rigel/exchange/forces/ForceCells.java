package org.rigel.exchange.forces;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.column.CellException;
import org.rigel.exchange.grid.DecimalSigns;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.workbook.Cell;

/** Reads the forces of one sheet, in the units that it states and with the signs that the user confirms. */
final class ForceCells {
    private static final String LATIN = "aAcCeEHkKmMoOpPtTxX";
    private static final String CYRILLIC = "аАсСеЕНкКмМоОрРтТхХ";

    final Grid grid;
    private final Mapping mapping;
    private final ForceTables tables;
    private final DecimalSigns signs;
    private final Map<String, String> stated = new HashMap<>();
    private final Map<List<Object>, Optional<Unit>> units = new HashMap<>();
    private final Set<Force> reversed = EnumSet.noneOf(Force.class);

    ForceCells(Grid grid, Mapping mapping, ForceTables tables) {
        this.grid = grid;
        this.mapping = mapping;
        this.tables = tables;
        signs = new DecimalSigns(grid.delimiter());
        for (Line line : grid.lines()) {
            for (int i = 0; i < line.filled(); i++) {
                signs.observe(line, line.place(i));
            }
        }
        for (Force force : Force.ALL) {
            if (force.isReversed(mapping)) {
                reversed.add(force);
            }
        }
    }

    /** What a heading stands for; empty for an unknown one. */
    static String meaning(String heading, Mapping mapping) {
        String name = Heading.of(heading).name();
        return mapping.to(Mapping.Kind.COLUMN, name)
                .map(to -> to.isEmpty() ? "other" : Heading.of(to).name())
                .or(() -> Wordings.HEADINGS.word(name))
                .orElse("");
    }

    /** Takes note of lines such as "Единицы измерения усилий: т", and tells whether this row has one. */
    boolean takeUnits(Line line) {
        boolean found = false;
        if (line.texts().stream().anyMatch(text -> text.contains(":"))) {
            for (String statement : String.join(" ", line.texts()).split("\\R")) {
                String[] parts = statement.split(":", 2);
                String meaning = meaning(parts[0], mapping);
                if (parts.length == 2 && meaning.endsWith("-unit")) {
                    stated.put(meaning, Line.trimmed(parts[1]));
                    units.clear();
                    found = true;
                }
            }
        }
        return found;
    }

    /** Zero for an empty cell, as these programs leave zeros out; NaN, and an error, for one that cannot be read. */
    double read(Force force, String heading, Line line, int place, String element) {
        Optional<Unit> unit = units.computeIfAbsent(List.of(force, heading), unused -> unitOf(force, heading, line));
        String text = line.at(place);
        if (text.isEmpty() || unit.isEmpty()) {
            return unit.isEmpty() ? Double.NaN : 0;
        }
        Optional<String> settled = signs.settle(line, place);
        Text remedy = Wordings.MESSAGES.text(settled.isEmpty() ? "ambiguous" : "date");
        try {
            if (settled.isPresent() && line.kindAt(place) != Cell.Kind.DATE) {
                double value = (Double) force.reader().parse(settled.get(), unit.get());
                return reversed.contains(force) ? 0 - value : value;
            }
        } catch (CellException e) {
            remedy = e;
        }
        tables.error(grid, line, "cell", force.name(), element, text, remedy);
        return Double.NaN;
    }

    private Optional<Unit> unitOf(Force force, String heading, Line line) {
        String kind = force.isMoment() ? "moment" : "force";
        String written =
                mapping.to(Mapping.Kind.UNIT, kind).orElse(Heading.of(heading).unit());
        if (written.isEmpty()) {
            written = stated.getOrDefault(kind + "-unit", "");
        }
        if (written.isEmpty()
                && force.isMoment()
                && stated.containsKey("force-unit")
                && stated.containsKey("length-unit")) {
            written = stated.get("force-unit") + "*" + stated.get("length-unit");
        }
        Dimension wanted = force.reader().unit().dimension();
        String cyrillic = inCyrillic(written);
        Optional<Unit> unit = Unit.parse(written, wanted).or(() -> Unit.parse(cyrillic, wanted));
        if (unit.isPresent()) {
            tables.assumeUnit(force, unit.get());
        } else {
            tables.error(grid, line, written.isEmpty() ? "unit.missing" : "unit.unknown", force.name(), kind, written);
        }
        return unit;
    }

    private static String inCyrillic(String text) {
        StringBuilder folded = new StringBuilder();
        text.chars()
                .forEach(letter -> folded.append(
                        LATIN.indexOf(letter) < 0 ? (char) letter : CYRILLIC.charAt(LATIN.indexOf(letter))));
        return folded.toString();
    }
}
