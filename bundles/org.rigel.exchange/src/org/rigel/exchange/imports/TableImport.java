package org.rigel.exchange.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.forces.ForceTables;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.table.Change;
import org.rigel.exchange.table.ElementTable;
import org.rigel.exchange.table.Update;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.Inputs;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.project.Projects;

/**
 * Some files of tables, read into a new project. A wizard opens each {@link Source} once, and makes a new import
 * whenever the user changes the {@link Mapping} or the table of members.
 */
public final class TableImport {
    private static final Messages MESSAGES = Messages.beside(TableImport.class);

    private final Project project = RigelFactory.eINSTANCE.createProject();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Set<Grid> ofForces = Collections.newSetFromMap(new IdentityHashMap<>());
    private List<Text> assumptions = List.of();
    private List<String> finiteElements = List.of();

    private TableImport(List<Source> given, Mapping mapping, boolean consumes) {
        List<Source> sources = given.stream().map(TableImport::unlessSaf).toList();
        sources.forEach(source -> problems.addAll(source.problems()));
        List<Grid> forceGrids = sources.stream()
                .flatMap(source -> source.grids().stream())
                .filter(grid -> !ElementTable.isOne(grid) && ForceTables.isOne(grid, mapping))
                .toList();
        ofForces.addAll(forceGrids);
        boolean isGrouped =
                sources.stream().filter(source -> !hasForces(source)).count() > 1;
        for (Source source : sources) {
            if (!source.grids().isEmpty() || source.problems().isEmpty()) {
                boolean isOfMembers = forceGrids.isEmpty()
                        ? source.grids().stream().anyMatch(grid -> ElementTable.isOfMembers(grid, mapping))
                        : !hasForces(source);
                readElements(
                        source,
                        isOfMembers ? withTypeOfMembers(mapping) : mapping,
                        isGrouped && !hasForces(source),
                        consumes);
            }
        }
        if (!forceGrids.isEmpty()) {
            joinForces(forceGrids, mapping);
        }
        tellOfUnjoined();
    }

    /** Of several files of elements, each becomes a group. */
    public static TableImport of(List<Source> sources, Mapping mapping) {
        return new TableImport(sources, mapping, false);
    }

    /** The same, but it empties the sources as it goes, so that a large table is not in memory twice. */
    public static TableImport consuming(List<Source> sources, Mapping mapping) {
        return new TableImport(sources, mapping, true);
    }

    /** A SAF workbook is for {@link SafImport}. */
    public static boolean isSaf(Source source) {
        return source.grids().stream().anyMatch(grid -> SafImport.marksSaf(grid.sheet()));
    }

    private static Source unlessSaf(Source source) {
        return isSaf(source) ? Source.refused(source.name(), MESSAGES.text("file.saf-alone")) : source;
    }

    private boolean hasForces(Source source) {
        return source.grids().stream().anyMatch(ofForces::contains);
    }

    /** A table of members may leave out their type. */
    private static Mapping withTypeOfMembers(Mapping mapping) {
        List<String> types = Codes.installed().all().stream()
                .flatMap(code -> code.types().stream())
                .filter(type -> type.calculation().frameMember().isPresent())
                .map(ElementType::id)
                .toList();
        return types.size() == 1 && mapping.to(Mapping.Kind.TYPE, "").isEmpty()
                ? mapping.with(Mapping.Kind.TYPE, "", types.get(0))
                : mapping;
    }

    private void readElements(Source source, Mapping mapping, boolean isGroup, boolean consumes) {
        ElementTable table = new ElementTable(project, mapping, problems);
        // A report of forces has many other sheets, some of which are headed as element tables are.
        boolean hasForces = hasForces(source);
        for (Grid grid : source.grids()) {
            if (ofForces.contains(grid)) {
                continue;
            }
            List<Reading> read = hasForces && !ElementTable.isOne(grid) ? List.of(skip(grid)) : table.add(grid);
            readings.addAll(read);
            if (consumes
                    && read.get(0).kind() == Reading.Kind.ELEMENTS
                    && grid.lines().size() > Grid.LATEST_HEADER) {
                grid.lines().subList(Grid.LATEST_HEADER, grid.lines().size()).clear();
            }
        }
        Container into = project;
        if (isGroup) {
            Group group = RigelFactory.eINSTANCE.createGroup();
            group.setName(Source.titleOf(Path.of(source.name())));
            project.getGroups().add(group);
            into = group;
        }
        table.finish(source.name(), into, !hasForces);
    }

    private Reading skip(Grid grid) {
        if (!grid.lines().isEmpty()) {
            problems.add(Problem.at(Problem.Severity.WARNING, grid.source(), MESSAGES.text("sheet.skipped")));
        }
        return new Reading(grid, Reading.Kind.OTHER, 0, Map.of());
    }

    private void joinForces(List<Grid> grids, Mapping mapping) {
        ForceTables forces = new ForceTables(mapping, problems);
        grids.forEach(grid -> readings.add(forces.add(grid)));
        finiteElements = forces.elements();
        forces.joinTo(project);
        assumptions = forces.assumptions();
        if (Projects.elements(project).isEmpty()) {
            problems.add(Problem.at(Problem.Severity.ERROR, grids.get(0).source(), MESSAGES.text("members.missing")));
        }
    }

    private void tellOfUnjoined() {
        if (!ofForces.isEmpty()
                || readings.stream()
                        .noneMatch(reading -> reading.columns().containsValue(ElementTable.FINITE_ELEMENTS))) {
            return;
        }
        for (Element element : Projects.elements(project)) {
            if (element.getUnread().stream().anyMatch(cell -> ElementTable.FINITE_ELEMENTS.equals(cell.getColumn()))) {
                problems.add(new Problem(
                        Problem.Severity.ERROR,
                        Projects.name(element),
                        Projects.location(element),
                        ElementTable.FINITE_ELEMENTS,
                        Problem.NO_ROW,
                        MESSAGES.text("forces.missing")));
            }
        }
    }

    public Project project() {
        return project;
    }

    /** Those of the files, their columns and their rows; those of single cells come with the checks. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** How each sheet was read; one with several tables has several. */
    public List<Reading> readings() {
        return List.copyOf(readings);
    }

    /** The units, signs and meanings of tables of forces, for the user to confirm. */
    public List<Text> assumptions() {
        return assumptions;
    }

    /** A table of members to start from, with its header: one for each finite element. See {@link Source#of(List, String)}. */
    public List<List<String>> suggestedMembers() {
        return Stream.concat(
                        Stream.of(List.of("name", ElementTable.FINITE_ELEMENTS, "section", "grade", "L [m]")),
                        finiteElements.stream().map(number -> List.of(number, number, "", "", "")))
                .toList();
    }

    /** Those of these problems that are in one sheet, by its cells. */
    public static Map<Spot, List<Problem>> inPlace(Reading sheet, List<Problem> problems) {
        String start = sheet.grid().source() + ":";
        Map<String, Integer> places = new HashMap<>();
        sheet.columns().forEach((place, column) -> places.merge(column, place, Math::min));
        return problems.stream()
                .filter(problem -> problem.location().startsWith(start)
                        && problem.location().substring(start.length()).matches("\\d{1,9}"))
                .collect(Collectors.groupingBy(problem -> new Spot(
                        Integer.parseInt(problem.location().substring(start.length())),
                        places.getOrDefault(problem.column(), Spot.WHOLE_ROW))));
    }

    /** A cell, by the number of its line and its place in it. */
    public record Spot(int line, int place) {
        public static final int WHOLE_ROW = -1;
    }

    /** The names of sections and grades that the checks refused, which a rule of the mapping can replace. */
    public Set<String> unknownNames(List<ElementResult> results) {
        Set<String> names = new TreeSet<>();
        Iterator<Element> elements = Projects.elements(project).iterator();
        for (ElementResult result : results) {
            Element element = elements.next();
            for (Problem problem : result.problems()) {
                Inputs row =
                        problem.row() >= 0 && problem.row() < element.getCases().size()
                                ? element.getCases().get(problem.row())
                                : element;
                result.input()
                        .type()
                        .flatMap(type -> type.column(problem.column()))
                        .filter(column -> column.reference().isPresent() && column.kind() == Column.Kind.TEXT)
                        .flatMap(column -> column.get(row).or(() -> column.get(element)))
                        .ifPresent(name -> names.add(name.toString()));
            }
        }
        return names;
    }

    /**
     * Imports into a project that may have the elements already, as {@link Update} does. For the list alone, give a copy.
     *
     * @param takesSettings whether sections, lengths and the like follow the tables too, and not only forces
     */
    public List<Change> update(Project existing, boolean takesSettings) {
        Set<String> given = new HashSet<>();
        if (!finiteElements.isEmpty()) {
            given.addAll(ForceTables.COLUMNS);
            given.add(ElementTable.UNFACTORED);
        }
        readings.stream()
                .filter(reading -> reading.kind() == Reading.Kind.ELEMENTS)
                .forEach(reading -> given.addAll(reading.columns().values()));
        return Update.apply(existing, project, given, takesSettings);
    }
}
