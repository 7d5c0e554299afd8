package org.rigel.exchange.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.exchange.table.ElementTable;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Gives each member, for each loading, the largest forces of its finite elements. */
final class Members {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:[-–](\\d{1,9}))?");

    private final Project project;
    private final Library library;
    private final Map<String, List<Station>> byElement;
    private final boolean areAllFaulty;
    private final List<Problem> problems;
    private final Set<String> unused;

    Members(Project project, Map<String, List<Station>> byElement, boolean areAllFaulty, List<Problem> problems) {
        this.project = project;
        this.library = new Library(project);
        this.byElement = byElement;
        this.areAllFaulty = areAllFaulty;
        this.problems = problems;
        unused = new LinkedHashSet<>(byElement.keySet());
    }

    /** Gives the finite elements that belong to no member. */
    Set<String> fill() {
        for (Element element : Projects.elements(project)) {
            Optional<ElementType> type = Codes.installed().typeOf(element);
            Optional<UnreadCell> list = element.getUnread().stream()
                    .filter(cell -> ElementTable.FINITE_ELEMENTS.equals(cell.getColumn()))
                    .findFirst();
            String name = Projects.name(element);
            if (type.isEmpty()) {
                continue;
            }
            if (list.isPresent() || byElement.containsKey(name)) {
                list.ifPresent(element.getUnread()::remove);
                fill(element, type.get(), list.map(UnreadCell::getText).orElse(name));
            } else if (element.getCases().isEmpty()
                    && type.get().columns().stream().anyMatch(Column::isPerCase)) {
                refuse(element, "", "member.no-forces");
            }
        }
        return unused;
    }

    private void fill(Element element, ElementType type, String list) {
        List<Station> stations = new ArrayList<>();
        for (String item : list.replaceAll("\\s*([-–])\\s*", "$1").split("[\\s,;]+")) {
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = !range.matches() ? -1 : range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                refuse(element, list, "member.list", list);
                return;
            }
            for (int number = first; number <= last; number++) {
                List<Station> own = byElement.get(String.valueOf(number));
                if (own == null) {
                    refuse(element, list, "member.absent", number);
                    return;
                }
                unused.remove(String.valueOf(number));
                stations.addAll(own);
            }
        }
        Optional<Station> faulty = stations.stream().filter(Station::isFaulty).findFirst();
        if (stations.isEmpty()) {
            refuse(element, list, "member.list", list);
        } else if (areAllFaulty || faulty.isPresent()) {
            refuse(element, list, "member.faulty", faulty.map(Station::element).orElse(list));
        } else {
            shareOwnRow(element, type);
            int own = element.getCases().size();
            stations.stream()
                    .collect(Collectors.groupingBy(Station::loading, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(together -> addCases(element, type, together));
            if (lacksCombinations(stations)) {
                element.getCases().subList(own, element.getCases().size()).forEach(row -> row.setUnfactored(true));
            }
        }
    }

    /** Whether some finite element has only load cases. */
    private static boolean lacksCombinations(List<Station> stations) {
        Set<String> combined = stations.stream()
                .filter(Station::isCombined)
                .map(Station::element)
                .collect(Collectors.toSet());
        return stations.stream().anyMatch(station -> !combined.contains(station.element()));
    }

    /** What the member's own row gives for a load case, such as a force on its web, acts with the imported forces. */
    private void shareOwnRow(Element element, ElementType type) {
        CaseRow row = element.getCases().size() == 1 ? element.getCases().get(0) : null;
        if (row == null || row.getOf() != null || !row.getUnread().isEmpty()) {
            return;
        }
        Map<Column, Optional<Object>> values = new LinkedHashMap<>();
        type.columns().forEach(column -> column.get(row).ifPresent(value -> values.put(column, Optional.of(value))));
        library.set(element, values);
        if (values.keySet().stream()
                .noneMatch(column -> Force.named(column.name()).isPresent())) {
            element.getCases().clear();
        }
    }

    /** Where the axial force changes its sign along the member, compression and tension get a row each. */
    private void addCases(Element element, ElementType type, List<Station> together) {
        double[] largest = new double[Force.ALL.size()];
        together.forEach(station -> Arrays.setAll(
                largest, i -> Math.abs(station.forces()[i]) > Math.abs(largest[i]) ? station.forces()[i] : largest[i]));
        DoubleSummaryStatistics axial = together.stream()
                .mapToDouble(station -> station.forces()[Force.N.ordinal()])
                .summaryStatistics();
        boolean changesSign = axial.getMin() < 0 && axial.getMax() > 0;
        for (double N : changesSign
                ? new double[] {axial.getMin(), axial.getMax()}
                : new double[] {largest[Force.N.ordinal()]}) {
            largest[Force.N.ordinal()] = N;
            addCase(element, type, together.get(0), largest);
        }
    }

    private void addCase(Element element, ElementType type, Station first, double[] forces) {
        Map<Column, Optional<Object>> values = new LinkedHashMap<>();
        for (Force force : Force.ALL) {
            Unit unit = force.reader().unit();
            Optional<Column> column = type.column(force.name())
                    .filter(own -> own.kind() == Column.Kind.NUMBER
                            && !own.isList()
                            && own.unit().dimension().matches(unit.dimension()));
            double value = forces[force.ordinal()];
            if (type.calculation().frameMember().isEmpty() || column.isEmpty() && value != 0) {
                refuse(element, type.id(), "member.type", type.id());
                return;
            }
            column.ifPresent(own -> values.put(own, Optional.of(own.toStored(unit.toBase(value)))));
        }
        CaseRow row = Projects.newCase(element);
        row.setSource(first.source());
        row.setLine(first.line());
        if (!first.loading().isEmpty()) {
            row.setOf(library.loading(first.loading()));
        }
        library.set(row, values);
        ((InternalEList<CaseRow>) element.getCases()).addUnique(row);
    }

    /** The unread cell keeps the member invalid in a saved model. */
    private void refuse(Element element, String list, String key, Object... arguments) {
        if (element.getUnread().stream().noneMatch(cell -> ElementTable.FINITE_ELEMENTS.equals(cell.getColumn()))) {
            UnreadCell cell = RigelFactory.eINSTANCE.createUnreadCell();
            cell.setColumn(ElementTable.FINITE_ELEMENTS);
            cell.setText(list);
            element.getUnread().add(cell);
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    Projects.name(element),
                    Projects.location(element),
                    ElementTable.FINITE_ELEMENTS,
                    Problem.NO_ROW,
                    Wordings.MESSAGES.text(key, arguments)));
        }
    }
}
