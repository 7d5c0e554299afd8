package org.rigel.workspace.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.Enumerator;
import org.rigel.calc.Status;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.Unit;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.model.Element;
import org.rigel.model.Inputs;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Family;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Parts;
import org.rigel.workspace.edit.Transplant;

/** Finds better inputs for one element. It works on any thread. */
public final class Advisor {
    private static final int NEAREST_NAMES = 3;
    private static final int MOST_ADDED = 40;

    private final Element element;
    private final Element original;
    private final ElementResult before;
    private final List<Column> columns;

    public Advisor(OpenModel model, Element element) {
        this.element = element;
        original = model.read(() -> copyOf(element));
        before = Checker.check(ElementInput.of(original));
        columns = before.input().type().map(ElementType::columns).orElse(List.of());
    }

    /** Changes with which the element passes, or with which a name that was not known is read. */
    public List<Proposal> fixes(IProgressMonitor monitor) {
        List<Supplier<Stream<Proposal>>> tries = new ArrayList<>();
        before.problems().forEach(problem -> tries.add(() -> nearestNames(problem)));
        if (before.status() != Status.PASS && !open().isEmpty()) {
            tries.add(() -> passing(designed(List.of())));
            List<Column> given = open().stream().filter(this::isGiven).toList();
            given.forEach(column ->
                    tries.add(() -> Stream.concat(passing(designed(List.of(column))), increased(column))));
            tries.add(() -> passing(redesign()));
        }
        monitor.beginTask("", tries.size());
        Map<List<Proposal.Change>, Proposal> found = new LinkedHashMap<>();
        for (Supplier<Stream<Proposal>> attempt : tries) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            attempt.get().forEach(proposal -> found.putIfAbsent(proposal.changes(), proposal));
            monitor.worked(1);
        }
        List<Proposal> fixes = found.values().stream()
                .filter(proposal -> !proposal.changes().isEmpty())
                .toList();
        return fixes.isEmpty() && before.status() == Status.FAIL
                ? columns.stream().flatMap(this::enlarged).toList()
                : fixes;
    }

    /** The least round size of the section that passes, up to twice as large. No load or limit is ever changed. */
    private Stream<Proposal> enlarged(Column column) {
        if (!column.group().equals("section")
                || !column.unit().equals(Unit.of("mm"))
                || !(column.get(original).orElse("") instanceof Double size)) {
            return Stream.empty();
        }
        int step = size < 40 ? 1 : size < 400 ? 10 : 50;
        return IntStream.rangeClosed((int) (size / step) + 1, (int) (2 * size / step))
                .limit(MOST_ADDED)
                .mapToObj(steps -> with(column, Problem.NO_ROW, steps * step + " mm"))
                .flatMap(Advisor::passing)
                .limit(1);
    }

    /** Chooses anew all that a design can choose. Where that finds nothing, it chooses what the input leaves open. */
    public Proposal redesign() {
        List<Column> declared = columns.stream().filter(Column::isOpen).toList();
        return Stream.of(open(), declared, List.<Column>of())
                .distinct()
                .flatMap(reopened -> passing(designed(reopened)))
                .findFirst()
                .orElse(new Proposal(element, before, before, List.of()));
    }

    /** A code that takes no family for a section refuses it, and that try is dropped. */
    private List<Column> open() {
        return columns.stream()
                .filter(column -> column.isOpen() || column.attribute() == RigelPackage.Literals.SECTION__DESIGNATION)
                .toList();
    }

    private boolean isGiven(Column column) {
        return holders(original).anyMatch(holder -> column.get(holder).isPresent());
    }

    private static Stream<Proposal> passing(Proposal proposal) {
        return Stream.of(proposal).filter(tried -> tried.after().status() == Status.PASS);
    }

    private Proposal designed(List<Column> reopened) {
        Element copy = copyOf(original);
        Library library = new Library(Parts.projectOf(copy));
        holders(copy)
                .forEach(holder -> reopened.forEach(column -> column.get(holder)
                        .ifPresent(value -> library.set(holder, Map.of(column, opened(column, value))))));
        ElementResult design = Checker.design(ElementInput.of(copy));
        if (design.status() != Status.PASS) {
            return new Proposal(element, before, design, List.of());
        }
        library.apply(copy, design.input());
        return proven(copy);
    }

    /** A section is left open by the name of its family, and anything else by an empty cell. */
    private static Optional<Object> opened(Column column, Object value) {
        if (column.attribute() != RigelPackage.Literals.SECTION__DESIGNATION) {
            return Optional.empty();
        }
        return Optional.of(Catalogue.find(value.toString())
                .flatMap(Catalogue::familyOf)
                .<Object>map(Family::name)
                .orElse(value));
    }

    /** The fewest more of something that is counted. */
    private Stream<Proposal> increased(Column column) {
        if (!(column.get(original).orElse("") instanceof Integer count)) {
            return Stream.empty();
        }
        return IntStream.rangeClosed(count + 1, count + MOST_ADDED)
                .mapToObj(more -> with(column, Problem.NO_ROW, String.valueOf(more)))
                .flatMap(Advisor::passing)
                .limit(1);
    }

    private Stream<Proposal> nearestNames(Problem problem) {
        return before.input().type().stream()
                .flatMap(type -> type.column(problem.column()).filter(column -> !column.isList()).stream()
                        .flatMap(column -> nearestNames(problem, type, column)));
    }

    private Stream<Proposal> nearestNames(Problem problem, ElementType type, Column column) {
        String written = field(original, problem.row(), column).text(Settings.style());
        Stream<String> known = Stream.concat(
                type.calculation().suggestions(column.symbol()).stream(),
                column.words().stream().map(Enumerator::getLiteral));
        return known.filter(name ->
                        !written.isEmpty() && Spelling.distance(written, name) <= Math.max(2, written.length() / 3))
                .sorted(Comparator.comparingInt(name -> Spelling.distance(written, name)))
                .map(name -> with(column, problem.row(), name))
                .filter(proposal -> proposal.after().problems().stream()
                        .noneMatch(left -> left.column().equals(problem.column()) && left.row() == problem.row()))
                .limit(NEAREST_NAMES);
    }

    private Proposal with(Column column, int row, String text) {
        Element copy = copyOf(original);
        field(copy, row, column).write(text, Settings.style());
        return proven(copy);
    }

    /** The verdict is that of the copy as it is stored, and the changes are all in which it differs. */
    private Proposal proven(Element copy) {
        List<Proposal.Change> changes = new ArrayList<>();
        for (Column column : columns) {
            for (int row = Problem.NO_ROW; row < original.getCases().size(); row++) {
                Optional<Object> value = column.get(Proposal.holder(copy, row));
                if (!value.equals(column.get(Proposal.holder(original, row)))) {
                    changes.add(new Proposal.Change(
                            column, row, field(original, row, column).text(Settings.style()), value));
                }
            }
        }
        return new Proposal(element, before, Checker.check(ElementInput.of(copy)), changes);
    }

    private static Field field(Element owner, int row, Column column) {
        return new Field(
                owner,
                row < 0 || row >= owner.getCases().size()
                        ? null
                        : owner.getCases().get(row),
                column);
    }

    private static Stream<Inputs> holders(Element owner) {
        return Stream.concat(Stream.of(owner), owner.getCases().stream());
    }

    private static Element copyOf(Element source) {
        Project alone = RigelFactory.eINSTANCE.createProject();
        return (Element) new Transplant(alone).add(List.of(source), alone).get(0);
    }
}
