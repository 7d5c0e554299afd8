package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;

/** Turns the rows under a header into elements. */
final class TableReader {
    /** The column of the unread cell that holds a whole row, whose cells cannot be told apart. */
    private static final String WHOLE_ROW = "#row";

    private final Header header;
    private final char delimiter;
    private final Complaints complaints;
    private final Map<String, Optional<Layout>> layoutsBySpelling = new HashMap<>();
    private final Map<ElementType, Layout> layouts = new LinkedHashMap<>();

    TableReader(Header header, char delimiter, Complaints complaints) {
        this.header = header;
        this.delimiter = delimiter;
        this.complaints = complaints;
    }

    /** Empties {@code lines} as it goes, so that a large table is not in memory twice. */
    void read(List<Line> lines, Project project, Container into) {
        DecimalSigns signs = new DecimalSigns(delimiter);
        Map<Object, List<Line>> byName = new LinkedHashMap<>();
        BitSet filled = new BitSet();
        for (Line line : lines) {
            String name = header.name(line);
            byName.computeIfAbsent(name.isEmpty() ? line : name, unused -> new ArrayList<>(1))
                    .add(line);
            layoutOf(line).filter(unused -> isWhole(line)).ifPresent(layout -> layout.showNumbers(line, signs));
            for (int i = 0; i < line.filled(); i++) {
                filled.set(line.place(i));
            }
        }
        lines.clear();
        Strangers strangers = new Strangers(header, layouts.keySet(), complaints);
        // The empty columns may be those of a type that is not installed.
        if (layoutsBySpelling.values().stream().allMatch(Optional::isPresent)) {
            IntStream.range(0, header.size())
                    .filter(place -> !filled.get(place))
                    .forEach(strangers::judgeEmpty);
        }
        RowReader reader = new RowReader(header, signs, strangers, complaints);
        ElementBuilder builder = new ElementBuilder(project, header, complaints.source);
        for (List<Line> own : byName.values()) {
            Line typed = own.stream()
                    .filter(line -> !header.type(line).isEmpty())
                    .findFirst()
                    .orElse(own.get(0));
            Element element = newElement(typed);
            builder.fill(
                    element, own.stream().map(line -> row(line, typed, reader)).toList());
            ElementBuilder.append(into.getElements(), element);
            own.clear();
        }
    }

    private Optional<Layout> layoutOf(Line line) {
        return layoutsBySpelling.computeIfAbsent(
                header.type(line),
                spelling -> Codes.installed()
                        .type(Spelling.folded(spelling))
                        .map(type -> layouts.computeIfAbsent(type, unused -> new Layout(type, header, complaints))));
    }

    private Element newElement(Line line) {
        Element element = layoutOf(line).map(layout -> layout.type.newElement()).orElseGet(() -> {
            ForeignElement foreign = RigelFactory.eINSTANCE.createForeignElement();
            foreign.setType(header.type(line));
            return foreign;
        });
        element.setName(header.name(line));
        return element;
    }

    /** Between commas, even an empty cell too many may come of a decimal comma that has shifted the others. */
    private boolean isWhole(Line line) {
        return !line.misquoted && header.fits(line) && (delimiter != ',' || line.width <= header.line.width);
    }

    private Row row(Line line, Line typed, RowReader reader) {
        String name = header.name(line);
        if (!isWhole(line)) {
            String key = line.misquoted ? "row.quote" : line.width < header.size() ? "row.short" : "row.long";
            complaints.inRow(name, line, "", key, line.width, header.size());
            return new Row(line).keep(WHOLE_ROW, line.joined());
        }
        String type = header.type(line);
        if (!type.equalsIgnoreCase(header.type(typed))) {
            String key = type.isEmpty() ? "row.no-type" : "row.two-types";
            complaints.inRow(name, line, "", key, type, header.type(typed), typed.number);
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
