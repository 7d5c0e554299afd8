package org.rigel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Outcome;
import org.rigel.calc.Sheet;
import org.rigel.calc.Status;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Text;

/** One check of an element, under one load case. It has values and steps only if it came from an explanation. */
public final class CheckResult {
    private final ElementInput input;
    private final int row;
    private final Outcome outcome;
    private final List<Step> borrowed;

    /** A reported symbol under the name that results give it, with its value in the base units. */
    public record Value(String name, Symbol symbol, Object value) {}

    CheckResult(ElementInput input, int row, Outcome outcome, List<Step> borrowed) {
        this.input = input;
        this.row = row;
        this.outcome = outcome;
        this.borrowed = borrowed;
    }

    public String id() {
        return outcome.check().id();
    }

    public Text title() {
        return input.type().orElseThrow().checkTitle(id());
    }

    public Clause clause() {
        return outcome.check().clause();
    }

    /** The index of its load case. */
    public int row() {
        return row;
    }

    public String caseName() {
        return input.caseName(row);
    }

    public Status status() {
        return outcome.status();
    }

    public OptionalDouble utilisation() {
        return outcome.utilisation();
    }

    /** Why it fails or is not covered, where a utilisation does not say. */
    public List<Note> reasons() {
        return outcome.notes().stream()
                .filter(note -> note.kind() == Note.Kind.REASON)
                .toList();
    }

    /** The reasons; in an explanation also the other notes that arose in it. */
    public List<Note> notes() {
        return outcome.notes();
    }

    public List<Value> values() {
        List<Value> values = new ArrayList<>();
        outcome.values()
                .forEach((name, value) -> values.add(new Value(
                        name, Objects.requireNonNull(outcome.check().reported().get(name)), value)));
        return values;
    }

    /** Its calculation. It starts with any line that it needs and that an earlier check shows for another load case. */
    public List<Step> steps() {
        return Stream.concat(borrowed.stream(), outcome.steps().stream()).toList();
    }

    /** Makes a check of another element {@linkplain Sheet#repeat repeat} this one, which came from an explanation. */
    public void repeatOn(Sheet sheet) {
        sheet.repeat(outcome);
    }

    Outcome outcome() {
        return outcome;
    }
}
