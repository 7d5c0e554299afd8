package org.rigel.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;

/** The verdict on one element. It is small: values and steps are worked again when they are asked for. */
public final class ElementResult {
    private final ElementInput input;
    private final List<CheckResult> checks;
    private final List<Note> notes;
    private final List<Problem> problems;
    private final @Nullable Throwable fault;
    private final Status status;

    ElementResult(
            ElementInput input,
            List<CheckResult> checks,
            List<Note> notes,
            List<Problem> problems,
            @Nullable Throwable fault) {
        this.input = input;
        this.checks = Collections.unmodifiableList(checks);
        this.notes = Collections.unmodifiableList(notes);
        this.problems = Collections.unmodifiableList(problems);
        this.fault = fault;
        Status worst = problems.isEmpty() ? Status.PASS : Status.INVALID;
        for (CheckResult check : checks) {
            worst = worst.worst(check.status());
        }
        status = worst;
    }

    /** The inputs that were checked, with whatever a design chose. */
    public ElementInput input() {
        return input;
    }

    public Status status() {
        return status;
    }

    /** The largest of its checks. Empty where they only derive values or test rules. */
    public OptionalDouble utilisation() {
        return checks.stream()
                .flatMapToDouble(check -> check.utilisation().stream())
                .max();
    }

    /** The check with the element's status and, among those, the largest utilisation. A mere step is none. */
    public Optional<CheckResult> governing() {
        return checks.stream()
                .filter(check -> check.status() == status
                        && (status != Status.PASS || check.utilisation().isPresent()))
                .max(Comparator.comparingDouble(check -> check.utilisation().orElse(-1)));
    }

    /** Each check once, for its governing load case. An invalid element has none. */
    public List<CheckResult> checks() {
        return checks;
    }

    /** What the user must see beside the verdict, kind by kind. Reasons stay with their checks. */
    public List<Note> notes() {
        return notes;
    }

    public List<Note> notes(Note.Kind kind) {
        return notes.stream().filter(note -> note.kind() == kind).toList();
    }

    /** Why the element is invalid. */
    public List<Problem> problems() {
        return problems;
    }

    /** What a code threw, for a log. The user is told through a check that is not covered. */
    public Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    /** The same checks as {@link #checks}, with their values and steps. */
    public List<CheckResult> explain() {
        return checks.isEmpty() ? checks : new Explainer(input).explain(checks);
    }

    /** The checks of one load case, with their values and steps. None where it cannot be worked. */
    public List<CheckResult> explain(int row) {
        return checks.isEmpty() ? checks : new Explainer(input).explain(row);
    }

    /** The inputs of one load case, and all that the checks derive from them before they end or halt. */
    public Values worked(int row) {
        return new Explainer(input).worked(row);
    }

    /** The element under one load case, for a width in mm. Empty where too little is given to draw anything. */
    public Optional<Scene> sketch(int row, Language language, double width) {
        Sketch sketch = new Sketch(language.decimalSign());
        drawn(calculation -> {
            calculation.sketch(worked(row), sketch, language);
            return sketch;
        });
        return sketch.isEmpty() ? Optional.empty() : Optional.of(sketch.scene(width));
    }

    public List<Scene> diagrams(int row, Language language, double width) {
        return checks.isEmpty()
                ? List.of()
                : drawn(calculation -> calculation.diagrams(worked(row), language, width))
                        .orElse(List.of());
    }

    /** What {@link Library#addParts} writes. An element that was not checked has none. */
    public List<Part> parts() {
        return input.type()
                .filter(type -> !checks.isEmpty())
                .flatMap(type -> drawn(calculation -> calculation.parts(worked(0))))
                .orElse(List.of());
    }

    /** What it is made of. Nothing where it is invalid, or its checks ended before that was known. */
    public List<Takeoff> takeoff() {
        return checks.isEmpty()
                ? List.of()
                : drawn(calculation -> calculation.takeoff(worked(0))).orElse(List.of());
    }

    /** A picture that cannot be drawn must not keep the verdict from the user. */
    private <T> Optional<T> drawn(Function<Calculation, T> drawing) {
        try {
            return input.type().map(ElementType::calculation).map(drawing);
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
