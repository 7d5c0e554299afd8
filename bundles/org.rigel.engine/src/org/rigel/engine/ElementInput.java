package org.rigel.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Slots;
import org.rigel.calc.Symbol;
import org.rigel.model.Element;

/**
 * The inputs of one element, copied out of the model. It never changes, so it can be checked on any thread while the
 * model is edited. It has at least one load case.
 */
public final class ElementInput {
    record Row(String name, String location, Cells cells) {}

    private final @Nullable ElementType type;
    private final String typeId;
    private final Row whole;
    private final List<Row> rows;
    private final List<Problem> problems;
    private final Choice choice;

    ElementInput(
            @Nullable ElementType type,
            String typeId,
            Row whole,
            List<Row> rows,
            List<Problem> problems,
            Choice choice) {
        this.type = type;
        this.typeId = typeId;
        this.whole = whole;
        this.rows = rows.isEmpty() ? List.of(new Row("", whole.location(), Cells.NONE)) : rows;
        this.problems = problems;
        this.choice = choice;
    }

    /** Call it on the thread that edits the model. */
    public static ElementInput of(Element element) {
        return new InputReader(element).read();
    }

    /** An element that is in no model, such as a member of a building. The values are trusted to be in range. */
    public static ElementInput of(ElementType type, String name, Choice given) {
        return new ElementInput(type, type.id(), new Row(name, "", given.cells), List.of(), List.of(), Choice.NONE);
    }

    /** The same element with some inputs chosen. */
    public ElementInput with(Choice more) {
        return new ElementInput(type, typeId, whole, rows, problems, choice.with(more));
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
    List<Problem> problems() {
        return problems;
    }

    /** Whether this load case has a value of its own for the input. */
    boolean variesIn(int row, Symbol input) {
        return rows.get(row).cells().get(input).isPresent();
    }

    void putShared(Slots slots) {
        type().ifPresent(known -> known.defaults.putOn(slots, Slots.Origin.DEFAULT));
        whole.cells().putOn(slots, Slots.Origin.GIVEN);
    }

    void putRow(int row, Slots slots) {
        rows.get(row).cells().putOn(slots, Slots.Origin.GIVEN);
        choice.cells.putOn(slots, Slots.Origin.CHOSEN);
    }
}
