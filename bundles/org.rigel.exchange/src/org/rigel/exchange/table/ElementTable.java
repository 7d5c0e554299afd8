package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Project;

/**
 * Reads the element tables of one file into a project. Nothing that may bear on a check is dropped: what cannot be read
 * stays with its element, and makes it invalid.
 */
public final class ElementTable {
    /** The column that lists a member's finite elements. It stays unread until a table of forces is joined to it. */
    public static final String FINITE_ELEMENTS = "elements";

    /** The column that marks the forces that were imported with no ultimate combination. */
    public static final String UNFACTORED = "#unfactored";

    private static final int LONGEST_QUOTE = 60;

    private record Entry(TableReader table, Line line) {
        String cell(String key) {
            return table.header.cell(line, key);
        }

        double order() {
            String order = cell(Header.ORDER);
            return !order.isEmpty() && order.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(order) : Double.MAX_VALUE;
        }
    }

    private final Project project;
    private final Mapping mapping;
    private final List<Problem> problems;
    private final Map<Object, List<Entry>> byName = new LinkedHashMap<>();
    private final List<Grid> empty = new ArrayList<>();
    private final List<Grid> others = new ArrayList<>();
    private boolean isOrdered;

    /** @param problems gets those of the file, its columns and its rows; those of single cells come with the checks */
    public ElementTable(Project project, Mapping mapping, List<Problem> problems) {
        this.project = project;
        this.mapping = mapping;
        this.problems = problems;
    }

    /** Whether some early row is plainly that of an element. */
    public static boolean isOne(Grid grid) {
        Set<String> types = Set.copyOf(Codes.installed().typeIds());
        return grid.head().stream()
                .flatMap(line -> line.texts().stream())
                .map(Spelling::folded)
                .anyMatch(types::contains);
    }

    /** Whether it has no header but one of members, with their finite elements and no type. */
    public static boolean isOfMembers(Grid grid, Mapping mapping) {
        return Header.find(grid, mapping).isEmpty()
                && grid.head().stream().anyMatch(line -> {
                    Header header = new Header(line, mapping);
                    header.translate(heading -> Vocabulary.HEADINGS.word(heading.name()));
                    return header.placeOf(Header.NAME) >= 0 && header.placeOf(FINITE_ELEMENTS) >= 0;
                });
    }

    /** Takes one sheet, and gives a reading of each table on it. Rows of the same name are one element, wherever they stand. */
    public List<Reading> add(Grid sheet) {
        return Stacked.parts(sheet, mapping).stream().map(this::addTable).toList();
    }

    private Reading addTable(Grid grid) {
        Optional<Header> header = Header.find(grid, mapping);
        if (header.isEmpty() || OwnSheets.isResults(header.get().line)) {
            if (header.isEmpty()
                    && !OwnSheets.read(grid, project)
                    && !grid.lines().isEmpty()) {
                others.add(grid);
            }
            return new Reading(grid, Reading.Kind.OTHER, 0, Map.of());
        }
        TableReader table = new TableReader(grid, header.get(), mapping, problems);
        List<Line> lines = table.takeLines();
        if (lines.isEmpty()) {
            empty.add(grid);
        } else if (grid.isHidden()) {
            tell(Problem.Severity.WARNING, grid, "sheet.hidden");
        }
        isOrdered |= header.get().placeOf(Header.ORDER) >= 0;
        for (Line line : lines) {
            Entry entry = new Entry(table, line);
            byName.computeIfAbsent(keyOf(entry), unused -> new ArrayList<>(1)).add(entry);
        }
        return table.reading();
    }

    private static Object keyOf(Entry entry) {
        String name = entry.table.header.name(entry.line);
        String group = entry.cell(Header.GROUP);
        return name.isEmpty() ? entry.line : group.isEmpty() ? name : List.of(group, name);
    }

    /**
     * Makes the elements, and tells of the sheets that gave none.
     *
     * @param into the project itself, or one of its groups
     * @param isNeeded whether it is an error that there are none
     */
    public void finish(String source, Container into, boolean isNeeded) {
        tellOfOthers(source, isNeeded && byName.isEmpty());
        ElementBuilder builder = new ElementBuilder(new Library(project));
        GroupPaths groups = new GroupPaths(into);
        for (List<Entry> own : isOrdered ? inOrder() : byName.values()) {
            Entry typed = own.stream()
                    .filter(entry -> !entry.table.header.type(entry.line).isEmpty())
                    .findFirst()
                    .orElse(own.get(0));
            Element element = typed.table.newElement(typed.line);
            String type = typed.table.typeId(typed.line);
            builder.fill(
                    element,
                    own.stream()
                            .map(entry -> entry.table.row(entry.line, type, typed.line.number))
                            .toList());
            ElementBuilder.append(groups.at(typed.cell(Header.GROUP)).getElements(), element);
            own.clear();
        }
    }

    /** Namesakes in a model differ by their order. A row with none belongs to the first of them. */
    private List<List<Entry>> inOrder() {
        List<List<Entry>> elements = new ArrayList<>();
        for (List<Entry> namesakes : byName.values()) {
            double first = namesakes.get(0).order();
            Map<Double, List<Entry>> byOrder = new LinkedHashMap<>();
            namesakes.forEach(entry -> byOrder.computeIfAbsent(
                            Double.MAX_VALUE == entry.order() ? first : entry.order(), unused -> new ArrayList<>())
                    .add(entry));
            namesakes.clear();
            elements.addAll(byOrder.values());
        }
        elements.sort(Comparator.comparingDouble(own -> own.get(0).order()));
        return elements;
    }

    private void tellOfOthers(String source, boolean lacksElements) {
        if (lacksElements && !empty.isEmpty()) {
            tell(Problem.Severity.ERROR, empty.get(0), "file.no-rows");
        } else if (lacksElements && others.isEmpty()) {
            new Complaints(source, problems).once(Problem.Severity.ERROR, 1, "file.empty");
        }
        for (Grid grid : others) {
            String start = String.join(", ", grid.lines().get(0).texts());
            String quote = start.length() > LONGEST_QUOTE ? start.substring(0, LONGEST_QUOTE) + "…" : start;
            if (lacksElements && empty.isEmpty() && grid == others.get(0) || holdsForces(grid)) {
                tell(Problem.Severity.ERROR, grid, "file.no-header", quote);
            } else if (!grid.isHidden()) {
                tell(Problem.Severity.WARNING, grid, "sheet.skipped");
            }
        }
    }

    /** Without the forces of such a sheet, the elements of the others would pass. */
    private boolean holdsForces(Grid grid) {
        return isOne(grid) && !grid.isHidden()
                || grid.head().stream()
                        .map(line -> new Header(line, mapping))
                        .anyMatch(header -> header.placeOf(Header.NAME) >= 0
                                && IntStream.range(0, header.size())
                                        .mapToObj(header::at)
                                        .anyMatch(Strangers::namesForce));
    }

    private void tell(Problem.Severity severity, Grid grid, String key, Object... arguments) {
        new Complaints(grid.source(), problems).once(severity, grid.lines().get(0).number, key, arguments);
    }

    /** The header of a table for one type: every column, with its unit. */
    public static String template(ElementType type) {
        return Stream.concat(Header.KEYS.stream(), type.columns().stream().map(TypeSheet::heading))
                .collect(Collectors.joining(",", "", "\n"));
    }
}
