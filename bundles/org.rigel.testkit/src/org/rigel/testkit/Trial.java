package org.rigel.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Note;
import org.rigel.calc.Status;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Language;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;

/**
 * One element, read from a table and worked, for a code's own tests:
 *
 * <pre>
 * Trial beam = check("steel-member", "section=IPE300; grade=S235; L=6; My=50", "case=wind; My=-20");
 * assertThat(beam.value("Mb_Rd")).isCloseTo(77.4, withinPercentage(0.5));
 * assertThat(beam.notes()).contains("unchecked.shear");
 * </pre>
 */
public final class Trial {
    final Sample sample;
    final OpenedFile file;
    final Results results;
    private final List<CheckResult> explained;

    Trial(Sample sample) {
        this.sample = sample;
        file = sample.open();
        results = sample.designed() ? Results.design(file) : Results.check(file);
        explained = result().explain();
    }

    /**
     * Checks an element. A row is {@code column=cell} parted by semicolons, where the last cell of a column holds and
     * {@code column=} empties it. Each row after the first gives only what differs from the first.
     */
    public static Trial check(String type, String... rows) {
        return written(Sample.parse(type, rows, false));
    }

    /** Designs an element, whose rows are as for {@link #check}. */
    public static Trial design(String type, String... rows) {
        return written(Sample.parse(type, rows, true));
    }

    /** A column that is passed over would leave a test proving nothing. */
    private static Trial written(Sample sample) {
        Trial trial = new Trial(sample);
        for (Problem problem : trial.file.problems()) {
            if (problem.severity() == Problem.Severity.WARNING) {
                throw new AssertionError(problem.message().in(Language.EN));
            }
        }
        return trial;
    }

    public ElementResult result() {
        return results.elements().get(0);
    }

    public Status status() {
        return result().status();
    }

    public Status status(String check) {
        return check(check).status();
    }

    public double utilisation() {
        return result().utilisation().orElseThrow(() -> lacks("utilisation"));
    }

    public double utilisation(String check) {
        return check(check).utilisation().orElseThrow(() -> lacks("utilisation of " + check));
    }

    /** The ids of its checks, in their order. */
    public List<String> checks() {
        return explained.stream().map(CheckResult::id).toList();
    }

    /** One check, with its values and steps. */
    public CheckResult check(String id) {
        return explained.stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> lacks("check " + id));
    }

    /** The printed lines of one check, in English. */
    public List<String> lines(String check) {
        return check(check).steps().stream()
                .map(step -> step.plain().in(Language.EN))
                .toList();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** A number in its symbol's unit: one that is reported, or else one that is chosen or that a step gives. */
    public double value(String name) {
        CheckResult.Value found = find(name).orElseThrow(() -> lacks(name));
        return found.symbol().unit().fromBase((Double) found.value());
    }

    /** A word or a flag, as JSON spells it. */
    public String word(String name) {
        return find(name).orElseThrow(() -> lacks(name)).value().toString();
    }

    /** The message keys of its notes, and of the reasons of its checks. */
    public List<String> notes() {
        return allNotes().map(Note::key).toList();
    }

    /** The English wording of the note or reason with this key. */
    public String note(String key) {
        return allNotes()
                .filter(note -> note.key().equals(key))
                .findFirst()
                .orElseThrow(() -> lacks(key))
                .in(Language.EN);
    }

    /** The columns that make it invalid. */
    public List<String> problemColumns() {
        return result().problems().stream().map(Problem::column).toList();
    }

    /** Why it is invalid, in English. */
    public List<String> problems() {
        return results.problems().stream()
                .map(problem -> problem.message().in(Language.EN))
                .toList();
    }

    List<CheckResult> explained() {
        return explained;
    }

    /** The steps of every load case, not only of the governing ones. */
    Stream<Step> allSteps() {
        int cases = result().input().caseCount();
        Stream<CheckResult> checks = cases == 1
                ? explained.stream()
                : IntStream.range(0, cases).boxed().flatMap(row -> result().explain(row).stream());
        return checks.flatMap(check -> check.steps().stream());
    }

    Stream<Note> allNotes() {
        return Stream.concat(result().notes().stream(), explained.stream().flatMap(check -> check.reasons().stream()));
    }

    private Optional<CheckResult.Value> find(String name) {
        List<CheckResult.Value> values = new ArrayList<>();
        explained.forEach(check -> values.addAll(check.values()));
        BiConsumer<Symbol, Object> add =
                (symbol, value) -> values.add(new CheckResult.Value(symbol.name(), symbol, value));
        result().input().choice().values().forEach(add);
        explained.stream()
                .flatMap(check -> check.steps().stream())
                .forEach(step -> step.symbol().ifPresent(symbol -> add.accept(symbol, step.result())));
        return values.stream().filter(value -> value.name().equals(name)).findFirst();
    }

    private AssertionError lacks(String what) {
        return new AssertionError("No " + what + " in " + this);
    }

    @Override
    public String toString() {
        return sample + " is " + status().id() + " " + checks() + problems()
                + result().fault().map(Invariants::describe).orElse("");
    }
}
