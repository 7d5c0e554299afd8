package org.rigel.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.column.Column;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.LoadCase;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;

/**
 * Imports into a project that has the elements already. Forces follow the tables, and what the user has set stays. It
 * changes the project by plain edits, so a caller can record them as one step, or try them on a copy.
 */
public final class Update {
    private static final Dimension LINE_LOAD = Dimension.FORCE.times(Dimension.LENGTH, -1);

    private final Project project;
    private final Library library;
    private final GroupPaths groups;
    private final Set<String> given;
    private final boolean takesSettings;
    private final List<Change> changes = new ArrayList<>();
    private final Set<EObject> released = new HashSet<>();

    private Update(Project project, Set<String> given, boolean takesSettings) {
        this.project = project;
        this.library = new Library(project);
        this.groups = new GroupPaths(project);
        this.given = given.stream().map(Spelling::folded).collect(Collectors.toSet());
        this.takesSettings = takesSettings;
    }

    /**
     * @param given the names of the columns that the tables have; no other is touched
     * @param takesSettings whether sections, lengths and the like follow the tables too, where these give them
     */
    public static List<Change> apply(Project project, Project imported, Set<String> given, boolean takesSettings) {
        Update update = new Update(project, given, takesSettings);
        update.apply(imported);
        return update.changes;
    }

    private void apply(Project imported) {
        Map<String, List<Element>> known = byName(project);
        byName(imported).forEach((name, namesakes) -> {
            List<Element> old = Objects.requireNonNullElse(known.remove(name), List.of());
            for (Element fresh : namesakes) {
                List<Element> same = old.size() <= 1 && namesakes.size() == 1 ? old : inGroupOf(fresh, old);
                if (old.isEmpty()) {
                    add(fresh);
                } else if (same.size() == 1 && inGroupOf(fresh, namesakes).size() == 1 && suits(same.get(0), fresh)) {
                    update(same.get(0), fresh, Codes.installed().typeOf(fresh).orElseThrow());
                } else {
                    changes.add(Change.of(Change.Kind.CONFLICT, name, ""));
                }
            }
        });
        known.keySet().forEach(name -> changes.add(Change.of(Change.Kind.ABSENT, name, "")));
        library.dropOrphans();
        if (!released.isEmpty()) {
            project.eAllContents()
                    .forEachRemaining(object -> object.eCrossReferences().forEach(released::remove));
            project.getLoadings().removeAll(released);
        }
    }

    private static Map<String, List<Element>> byName(Project project) {
        return Projects.elements(project).stream()
                .collect(Collectors.groupingBy(Projects::name, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Element> inGroupOf(Element fresh, List<Element> namesakes) {
        String path = GroupPaths.of(fresh.eContainer());
        return namesakes.stream()
                .filter(element -> GroupPaths.of(element.eContainer()).equals(path))
                .toList();
    }

    private static boolean suits(Element old, Element fresh) {
        return old.eClass() == fresh.eClass()
                && Codes.installed().typeOf(fresh).isPresent()
                && Projects.frameOf(old)
                        .map(frame -> Boolean.TRUE.equals(frame.getStored()))
                        .orElse(true);
    }

    private void add(Element fresh) {
        Element element = (Element) EcoreUtil.create(fresh.eClass());
        element.setName(fresh.getName());
        if (element instanceof ForeignElement foreign) {
            foreign.setType(Projects.typeId(fresh));
        }
        new ElementBuilder(library).fill(element, Row.of(fresh));
        ElementBuilder.append(groups.at(GroupPaths.of(fresh.eContainer())).getElements(), element);
        changes.add(Change.of(Change.Kind.ADDED, Projects.name(fresh), ""));
    }

    /** Forces, loads and the shapes of their diagrams; not the length, which a user may have set to suit the restraints. */
    private static boolean isForce(ElementType type, Column column) {
        return column.isPerCase()
                || Strangers.isForce(column)
                || column.unit().dimension().matches(LINE_LOAD)
                || !column.name().equals("L")
                        && type.calculation()
                                .frameMember()
                                .filter(member -> member.supplied().contains(column.symbol()))
                                .isPresent();
    }

    private void update(Element element, Element fresh, ElementType type) {
        List<Row> rows = Row.of(fresh);
        List<Column> offered = type.columns().stream()
                .filter(column -> given.contains(Spelling.folded(column.name())))
                .toList();
        Set<Column> forces = offered.stream()
                .filter(column -> isForce(type, column))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String name = Projects.name(element);
        List<Row> before = Row.of(element);
        Map<String, Deque<Integer>> unmatched = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            unmatched
                    .computeIfAbsent(before.get(i).caseName(), unused -> new ArrayDeque<>())
                    .add(i);
        }
        List<CaseRow> cases = new ArrayList<>(element.getCases());
        if (cases.isEmpty()) {
            cases.add(Projects.newCase(element));
        }
        CaseRow pattern = commonTo(cases, element);
        Set<String> told = new HashSet<>();
        List<CaseRow> after = new ArrayList<>();
        for (Row row : rows) {
            Integer index =
                    unmatched.getOrDefault(row.caseName(), new ArrayDeque<>(0)).poll();
            CaseRow target = index == null ? EcoreUtil.copy(pattern) : cases.get(index);
            if (index == null) {
                target.setOf(row.caseName().isEmpty() ? null : library.loading(row.caseName()));
                changes.add(Change.of(Change.Kind.CASE_ADDED, name, row.caseName()));
            }
            Row old = before.get(index == null ? 0 : index);
            for (Column column : offered) {
                Optional<Object> was = Optional.ofNullable(old.values().get(column));
                Optional<Object> is = Optional.ofNullable(row.values().get(column));
                if (forces.contains(column)
                        ? index != null && !was.equals(is)
                        : is.isPresent() && !was.equals(is) && told.add(column + " " + was + is)) {
                    Change.Kind kind =
                            forces.contains(column) || takesSettings ? Change.Kind.UPDATED : Change.Kind.KEPT;
                    changes.add(new Change(
                            kind,
                            name,
                            forces.contains(column) ? row.caseName() : "",
                            column.name(),
                            shown(column, was),
                            shown(column, is)));
                }
            }
            fill(element, target, row, fresh, offered, forces);
            after.add(target);
        }
        unmatched.values().stream().flatMap(Collection::stream).sorted().forEach(index -> {
            // A row with none of these forces, such as one of service loads, is the user's own.
            if (!element.getCases().isEmpty()
                    && before.get(index).values().keySet().stream().noneMatch(forces::contains)
                    && isUsersOwn(cases.get(index), pattern)) {
                after.add(cases.get(index));
            } else {
                changes.add(Change.of(
                        Change.Kind.CASE_REMOVED, name, before.get(index).caseName()));
                if (cases.get(index).getOf() instanceof LoadCase loadCase && !loadCase.isSetAction()) {
                    released.add(loadCase);
                }
            }
        });
        finish(element, fresh, after, offered, forces);
    }

    private static boolean isUsersOwn(CaseRow row, CaseRow pattern) {
        return settingsOf(row).anyMatch(feature -> !Objects.equals(row.eGet(feature), pattern.eGet(feature)));
    }

    /** A new load case starts from what all the old ones agree on. */
    private static CaseRow commonTo(List<CaseRow> cases, Element element) {
        CaseRow common = Projects.newCase(element);
        CaseRow first = cases.get(0);
        settingsOf(first)
                .filter(feature ->
                        cases.stream().allMatch(row -> Objects.equals(row.eGet(feature), first.eGet(feature))))
                .forEach(feature -> common.eSet(feature, first.eGet(feature)));
        return common;
    }

    private static Stream<EStructuralFeature> settingsOf(CaseRow row) {
        return row.eClass().getEAllStructuralFeatures().stream()
                .filter(feature ->
                        feature.getEContainingClass().getEPackage() != RigelPackage.eINSTANCE && row.eIsSet(feature));
    }

    private void fill(
            Element element, CaseRow target, Row row, Element fresh, List<Column> offered, Set<Column> forces) {
        Map<Column, Optional<Object>> values = new LinkedHashMap<>();
        for (Column column : offered) {
            Optional<Object> value = Optional.ofNullable(row.values().get(column));
            boolean isOfElement = fresh.eIsSet(ElementBuilder.featureOf(column));
            if (forces.contains(column)
                    || takesSettings
                            && (value.isPresent() || column.reference().isPresent() && givesEntry(row, column))) {
                values.put(column, isOfElement ? Optional.empty() : value);
            }
        }
        library.set(target, values);
        if (given.contains(Spelling.folded(ElementTable.UNFACTORED))) {
            target.setUnfactored(row.unfactored() ? Boolean.TRUE : null);
        }
        target.getUnread().removeIf(cell -> isOfTables(element, Row.Unread.of(cell), forces));
        row.unread().stream()
                .filter(cell -> takesSettings || isOfTables(element, cell, forces))
                .forEach(cell -> target.getUnread().add(cell.toCell()));
    }

    private static boolean givesEntry(Row row, Column column) {
        return row.values().keySet().stream()
                .anyMatch(other -> other.reference().equals(column.reference()));
    }

    /** Whether it is a fault of the forces or of a whole row, and not of a setting that the user may have mended. */
    private static boolean isOfTables(Element element, Row.Unread cell, Set<Column> forces) {
        return Codes.installed()
                .typeOf(element)
                .flatMap(type -> type.column(cell.column()))
                .map(forces::contains)
                .orElse(true);
    }

    private void finish(Element element, Element fresh, List<CaseRow> after, List<Column> offered, Set<Column> forces) {
        Map<Column, Optional<Object>> values = new LinkedHashMap<>();
        offered.stream()
                .filter(column ->
                        forces.contains(column) || takesSettings && fresh.eIsSet(ElementBuilder.featureOf(column)))
                .filter(column -> !column.get(fresh).equals(column.get(element)))
                .forEach(column -> values.put(column, column.get(fresh)));
        library.set(element, values);
        element.getUnread()
                .removeIf(cell ->
                        !Boolean.TRUE.equals(cell.getInline()) && isOfTables(element, Row.Unread.of(cell), forces));
        CaseRow first = after.get(0);
        if (after.size() == 1
                && first.getOf() == null
                && first.getUnfactored() == null
                && first.getUnread().isEmpty()
                && settingsOf(first).findAny().isEmpty()) {
            after.clear();
        }
        if (!after.equals(element.getCases())) {
            element.getCases().clear();
            after.forEach(row -> ElementBuilder.append(element.getCases(), row));
        }
    }

    private static Text shown(Column column, Optional<Object> value) {
        return language -> value.map(stored ->
                        (column.format(stored, language) + " " + column.unit().in(language)).strip())
                .orElse("—");
    }
}
