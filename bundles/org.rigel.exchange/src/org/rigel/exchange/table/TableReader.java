package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.DecimalSigns;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.RigelFactory;

/** Reads the rows under one header. */
final class TableReader {
    /** The column of the unread cell that holds a whole row, whose cells cannot be told apart. */
    private static final String WHOLE_ROW = "#row";

    final Header header;
    private final Grid grid;
    private final Mapping mapping;
    private final Complaints complaints;
    private final List<Line> lines;
    private final Map<String, Optional<ElementType>> types = new LinkedHashMap<>();
    private final Map<ElementType, Layout> layouts = new LinkedHashMap<>();
    private final RowReader reader;

    TableReader(Grid grid, Header header, Mapping mapping, List<Problem> problems) {
        this.grid = grid;
        this.header = header;
        this.mapping = mapping;
        complaints = new Complaints(grid.source(), problems);
        lines = new ArrayList<>(grid.lines());
        for (Line units : Stacked.unitsOf(header, grid.lines())) {
            header.takeUnits(units);
            lines.removeIf(units::repeats);
        }
        lines.removeIf(line -> line.repeats(header.line) || isTitle(line) || isCaption(line));
        Set<ElementType> used = new LinkedHashSet<>();
        lines.forEach(line -> typeOf(line).ifPresent(used::add));
        header.translate(heading ->
                used.stream().anyMatch(type -> type.column(heading.key()).isPresent())
                        ? Optional.empty()
                        : Vocabulary.HEADINGS.word(heading.name()).or(() -> Vocabulary.column(used, heading.name())));
        used.forEach(type -> layouts.put(type, new Layout(type, header, complaints)));
        reader = survey();
    }

    /** Hands over its rows, so that a large table is not in memory twice. */
    List<Line> takeLines() {
        List<Line> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }

    Reading reading() {
        Map<Integer, String> columns = new TreeMap<>();
        for (int place = 0; place < header.size(); place++) {
            String key = header.at(place).key();
            if (header.isKey(place) && !header.isLeftOut(place) || key.equals(ElementTable.FINITE_ELEMENTS)) {
                columns.put(place, key);
            }
            for (Layout layout : layouts.values()) {
                if (layout.at(place).isPresent()) {
                    columns.put(place, layout.at(place).get().column().name());
                }
            }
        }
        return new Reading(grid, Reading.Kind.ELEMENTS, header.line.number, columns);
    }

    /** Sorting a sheet can move its header down among the elements. */
    private boolean isTitle(Line line) {
        return line.number < header.line.number
                && (header.placeOf(Header.TYPE) < 0
                        || !Codes.installed().typeIds().contains(Spelling.folded(header.type(line)))
                                && (header.name(line).isEmpty()
                                        || header.type(line).isEmpty()
                                        || line.filled() <= 2));
    }

    /** A row of one text, such as "First floor". One that is cut short may be the end of a file that was. */
    private boolean isCaption(Line line) {
        boolean isOne = line.filled() == 1
                && line.place(0) <= header.placeOf(Header.NAME)
                && header.placeOf(Header.TYPE) != line.place(0)
                && (isWhole(line) || line.text(0).startsWith("#"));
        if (isOne) {
            complaints.once(Problem.Severity.WARNING, line.number, "row.caption", line.text(0));
        }
        return isOne;
    }

    private RowReader survey() {
        DecimalSigns signs = new DecimalSigns(grid.delimiter());
        BitSet filled = new BitSet();
        for (Line line : lines) {
            layoutOf(line).filter(unused -> isWhole(line)).ifPresent(layout -> layout.showNumbers(line, signs));
            for (int i = 0; i < line.filled(); i++) {
                filled.set(line.place(i));
            }
        }
        Strangers strangers = new Strangers(header, layouts.keySet(), complaints);
        // The empty columns may be those of a type that is not installed.
        if (!types.isEmpty() && types.values().stream().allMatch(Optional::isPresent)) {
            IntStream.range(0, header.size())
                    .filter(place -> !filled.get(place) && place != header.placeOf(ElementTable.FINITE_ELEMENTS))
                    .forEach(strangers::judgeEmpty);
        }
        return new RowReader(header, signs, strangers, mapping, complaints);
    }

    private Optional<ElementType> typeOf(Line line) {
        return types.computeIfAbsent(
                header.type(line),
                spelling -> spelling.isEmpty()
                        ? Optional.empty()
                        : Vocabulary.type(
                                mapping.to(Mapping.Kind.TYPE, spelling).orElse(spelling)));
    }

    private Optional<Layout> layoutOf(Line line) {
        return typeOf(line).map(layouts::get);
    }

    String typeId(Line line) {
        return typeOf(line).map(ElementType::id).orElse(header.type(line));
    }

    Element newElement(Line line) {
        Element element = typeOf(line).map(ElementType::newElement).orElseGet(() -> {
            ForeignElement foreign = RigelFactory.eINSTANCE.createForeignElement();
            foreign.setType(header.type(line));
            return foreign;
        });
        element.setName(header.name(line));
        return element;
    }

    /** Between commas, even an empty cell too many may come of a decimal comma that has shifted the others. */
    private boolean isWhole(Line line) {
        return !grid.isDelimited()
                || !line.misquoted && header.fits(line) && (grid.delimiter() != ',' || line.width <= header.line.width);
    }

    /** @param typeId that of its element, which the line of the number {@code typedIn} gives */
    Row row(Line line, String typeId, int typedIn) {
        String name = header.name(line);
        if (!isWhole(line)) {
            String key = line.misquoted ? "row.quote" : line.width < header.size() ? "row.short" : "row.long";
            complaints.inRow(name, line, "", key, line.width, header.size());
            return reader.start(line).keep(WHOLE_ROW, line.joined());
        }
        String type = header.type(line);
        if (!typeId(line).equalsIgnoreCase(typeId)) {
            String key = type.isEmpty() ? "row.no-type" : "row.two-types";
            complaints.inRow(name, line, "", key, type, typeId, typedIn);
            return reader.unread(line).keep(Header.TYPE, type);
        }
        Row row = layoutOf(line).map(layout -> reader.read(line, layout)).orElseGet(() -> reader.unread(line));
        if (name.isEmpty()) {
            complaints.inRow(name, line, "", "row.no-name");
            row.keep(Header.NAME, "");
        }
        return row;
    }
}
