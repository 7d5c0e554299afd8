package org.rigel.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Outcome;
import org.rigel.calc.Slots;
import org.rigel.calc.Status;
import org.rigel.calc.Symbol;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.project.Projects;

/**
 * The inputs of one element, copied out of the model. It never changes, so it can be checked on any thread while the
 * model is edited. It has at least one load case.
 *
 * @noreference It is no part of the API.
 */
public final class ElementInput {
    /** The column of the unread cell that keeps, in a model, what the import of a workbook refused. */
    public static final String REFUSAL = "SAF";

    /** @param unfactored whether its forces were imported with no ultimate combination */
    record Row(String name, String location, Cells cells, Cells assumed, boolean unfactored) {
        Row(String name, String location, Cells cells) {
            this(name, location, cells, Cells.NONE, false);
        }
    }

    /**
     * A load case that an analysis gives.
     *
     * @param assumed values that hold where the user gives none
     * @param finding what the analysis itself found, where that is no pass
     */
    public record Case(String name, Choice given, Choice assumed, Optional<Outcome> finding) {}

    /**
     * What an analysis adds to the results: its findings by load case, and its notes.
     *
     * @param among all the load cases of the element, where this input has {@link #only} one of them
     */
    record Origin(Map<Integer, Outcome> findings, List<Note> notes, boolean checks, List<Row> among) {
        static final Origin NONE = new Origin(Map.of(), List.of(), true);

        Origin(Map<Integer, Outcome> findings, List<Note> notes, boolean checks) {
            this(findings, notes, checks, List.of());
        }
    }

    private final @Nullable ElementType type;
    private final String typeId;
    private final Row whole;
    private final List<Row> rows;
    private final List<Problem> problems;
    private final Choice choice;
    final Origin origin;

    /** Found on first use. Threads that race find the same. */
    private volatile @Nullable Cells peaks;

    ElementInput(
            @Nullable ElementType type,
            String typeId,
            Row whole,
            List<Row> rows,
            List<Problem> problems,
            Choice choice) {
        this(type, typeId, whole, rows, problems, choice, Origin.NONE);
    }

    private ElementInput(
            @Nullable ElementType type,
            String typeId,
            Row whole,
            List<Row> rows,
            List<Problem> problems,
            Choice choice,
            Origin origin) {
        this.origin = origin;
        this.type = type;
        this.typeId = typeId;
        this.whole = whole;
        this.rows = rows.isEmpty() ? List.of(new Row("", whole.location(), Cells.NONE)) : rows;
        this.problems = problems;
        this.choice = choice;
    }

    /**
     * Call it on the thread that edits the model. A member of a frame is not covered until it is put {@link #under} the
     * forces of an analysis.
     */
    public static ElementInput of(Element element) {
        ElementInput input = new InputReader(element).read();
        Optional<Frame> frame = Projects.frameOf(element);
        if (element.getPlacement() == null
                || frame.isPresent() && Boolean.TRUE.equals(frame.get().getStored())) {
            return input;
        }
        return input.refused(Note.of(Wordings.MESSAGES, frame.isPresent() ? "reason.not-analysed" : "reason.no-frame"));
    }

    /** The same element under other load cases, with the notes that go with their forces. */
    public ElementInput under(List<Case> cases, List<Note> notes) {
        List<Row> loaded = new ArrayList<>(cases.size());
        Map<Integer, Outcome> findings = new TreeMap<>();
        for (Case each : cases) {
            each.finding().ifPresent(finding -> findings.put(loaded.size(), finding));
            loaded.add(new Row(each.name(), location(), each.given().cells, each.assumed().cells, false));
        }
        return new ElementInput(type, typeId, whole, loaded, problems, choice, new Origin(findings, notes, true));
    }

    /** One element under the load cases of all its pieces, which share their other inputs, and with further notes. */
    public static ElementInput joined(String name, List<ElementInput> pieces, List<Note> notes) {
        List<Row> rows = new ArrayList<>();
        Map<Integer, Outcome> findings = new TreeMap<>();
        Set<Note> allNotes = new LinkedHashSet<>(notes);
        for (ElementInput piece : pieces) {
            piece.origin.findings().forEach((row, finding) -> findings.put(rows.size() + row, finding));
            allNotes.addAll(piece.origin.notes());
            rows.addAll(piece.rows);
        }
        ElementInput first = pieces.get(0);
        return new ElementInput(
                first.type,
                first.typeId,
                new Row(name, first.location(), first.whole.cells()),
                rows,
                pieces.stream().flatMap(piece -> piece.problems.stream()).toList(),
                first.choice,
                new Origin(findings, List.copyOf(allNotes), pieces.stream().allMatch(piece -> piece.origin.checks())));
    }

    /** The same element, not covered for this reason. No check is run. */
    public ElementInput refused(Note reason) {
        Outcome refusal = Outcome.of("analysis", Clause.MECHANICS, Status.NOT_COVERED, reason);
        return new ElementInput(
                type, typeId, whole, rows, problems, choice, new Origin(Map.of(0, refusal), List.of(), false));
    }

    /** The same element, invalid for one more reason. */
    public ElementInput with(Problem problem) {
        List<Problem> all = Stream.concat(problems.stream(), Stream.of(problem)).toList();
        return new ElementInput(type, typeId, whole, rows, all, choice, origin);
    }

    /** The same element without the problems of one column. */
    public ElementInput without(String column) {
        List<Problem> others = problems.stream()
                .filter(problem -> !problem.column().equals(column))
                .toList();
        return new ElementInput(type, typeId, whole, rows, others, choice, origin);
    }

    /** An element that is in no model, such as a member of a building. The values are trusted to be in range. */
    public static ElementInput of(ElementType type, String name, Choice given) {
        return new ElementInput(type, type.id(), new Row(name, "", given.cells), List.of(), List.of(), Choice.NONE);
    }

    /** The same element with some inputs chosen. */
    public ElementInput with(Choice more) {
        return new ElementInput(type, typeId, whole, rows, problems, choice.with(more), origin);
    }

    /** The same element under one of its load cases. It keeps the {@linkplain Peak peaks} of them all. */
    public ElementInput only(int row) {
        Outcome finding = origin.findings().get(origin.checks() ? row : 0);
        Origin single =
                new Origin(finding == null ? Map.of() : Map.of(0, finding), origin.notes(), origin.checks(), allRows());
        return new ElementInput(type, typeId, whole, List.of(rows.get(row)), problems, choice, single);
    }

    /** Empty where its code is not installed. */
    public Optional<ElementType> type() {
        return Optional.ofNullable(type);
    }

    public String typeId() {
        return typeId;
    }

    public String name() {
        return whole.name();
    }

    public String location() {
        return whole.location();
    }

    public int caseCount() {
        return rows.size();
    }

    /** Empty for a load case with no name. */
    public String caseName(int row) {
        return rows.get(row).name();
    }

    public String location(int row) {
        return rows.get(row).location();
    }

    /** What a design chose. */
    public Choice choice() {
        return choice;
    }

    /** The inputs of one load case, with their defaults and their origins. */
    public Slots values(int row) {
        Slots slots = new Slots();
        putShared(slots);
        putRow(row, slots);
        return slots;
    }

    /** What is wrong with single cells. The checks may find more. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether its load cases come from an analysis. */
    public boolean isAnalysed() {
        return origin != Origin.NONE && origin.checks();
    }

    /** Whether the value of an input in this load case is one that an analysis assumed. */
    public boolean isAssumed(int row, Symbol input) {
        return rows.get(row).assumed().get(input).isPresent()
                && whole.cells().get(input).isEmpty()
                && !variesIn(row, input);
    }

    /** Whether this load case has a value of its own for the input. */
    boolean variesIn(int row, Symbol input) {
        return rows.get(row).cells().get(input).isPresent();
    }

    boolean hasUnfactoredCase() {
        for (Row row : rows) {
            if (row.unfactored()) {
                return true;
            }
        }
        return false;
    }

    Cells peaks() {
        Cells found = peaks;
        if (found == null) {
            found = Peak.of(new ElementInput(type, typeId, whole, allRows(), problems, choice));
            peaks = found;
        }
        return found;
    }

    private List<Row> allRows() {
        return origin.among().isEmpty() ? rows : origin.among();
    }

    void putShared(Slots slots) {
        type().ifPresent(known -> known.defaults.putOn(slots, Slots.Origin.DEFAULT));
        whole.cells().putOn(slots, Slots.Origin.GIVEN);
    }

    void putRow(int row, Slots slots) {
        rows.get(row).assumed().putUnlessGiven(slots);
        rows.get(row).cells().putOn(slots, Slots.Origin.GIVEN);
        choice.cells.putOn(slots, Slots.Origin.CHOSEN);
    }
}
