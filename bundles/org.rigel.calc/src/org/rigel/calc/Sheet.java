package org.rigel.calc;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.rigel.calc.text.Text;

/**
 * The calculation of one element under one load case. Checks work their formulas on it, and give their verdicts. A
 * batch run records nothing; the governing case runs again on a sheet that keeps every {@link Step}.
 */
public final class Sheet implements Values {
    private static final Note BROKEN_RULE = Note.of(Wordings.MESSAGES, "reason.rule");
    private static final Note NO_RESISTANCE = Note.of(Wordings.MESSAGES, "reason.no-resistance");
    private static final Note BROKEN_SCOPE = Note.of(Wordings.MESSAGES, "reason.scope");

    private final Slots slots;
    private final Working working;

    Sheet(Slots slots, Working working) {
        this.slots = slots;
        this.working = working;
    }

    /** Works a formula, and keeps its result. */
    public Sheet derive(Formula formula) {
        double value = formula.value(slots);
        used(Step.Kind.FORMULA, formula, value);
        slots.put(formula.target(), value, Slots.Origin.DERIVED);
        return this;
    }

    /** Works a formula with no line and no note: for a value that only other load cases need. */
    public Sheet deriveUnseen(Formula formula) {
        return set(formula.target(), formula.value(slots));
    }

    /** Works a formula unless the user gave its result: a computed default, or an override. */
    public Sheet deriveUnlessGiven(Formula formula) {
        return keepsGiven(formula.target()) ? this : derive(formula);
    }

    /** Whether the user gave this value. If so, the calculation says that it is kept. */
    public boolean keepsGiven(Symbol symbol) {
        boolean given = slots.given(symbol);
        if (given && working.records()) {
            working.add(Step.taken(Step.Kind.GIVEN, symbol, slots.value(symbol), Clause.INPUT, slots, new Object[0]));
        }
        return given;
    }

    /**
     * Takes a value from a table, a solver or the standard's text.
     *
     * @param basis the symbols that select it, which are printed with their values, and any {@link Text} on how
     */
    public Sheet take(Quantity quantity, double value, Clause clause, Object... basis) {
        if (working.records()) {
            working.add(Step.taken(Step.Kind.TAKEN, quantity, value, clause, slots, basis));
        }
        return set(quantity, value);
    }

    /** Takes a word, such as a buckling curve or a mode of failure. */
    public <T> Sheet take(Word<T> word, T value, Clause clause, Object... basis) {
        return takeObject(word, Objects.requireNonNull(value), clause, basis);
    }

    public <T> Sheet take(Series<T> series, List<T> items, Clause clause, Object... basis) {
        return takeObject(series, List.copyOf(items), clause, basis);
    }

    private Sheet takeObject(Symbol symbol, Object value, Clause clause, Object[] basis) {
        if (working.records()) {
            working.add(Step.taken(Step.Kind.TAKEN, symbol, value, clause, slots, basis));
        }
        slots.put(symbol, value, Slots.Origin.DERIVED);
        return this;
    }

    /** Keeps a number with no line of its own: one that the inputs or a sketch already show. */
    public Sheet set(Quantity quantity, double value) {
        if (!Double.isFinite(value)) {
            throw new Halt.NoNumber(Text.verbatim(quantity.name()));
        }
        slots.put(quantity, value, Slots.Origin.DERIVED);
        return this;
    }

    /** Keeps an object for later checks, with no line of its own. */
    public <T> Sheet set(Word<T> word, T value) {
        slots.put(word, Objects.requireNonNull(value), Slots.Origin.DERIVED);
        return this;
    }

    /** Tests a condition at which the code branches, and says which way it went. */
    public boolean branch(Condition condition) {
        boolean holds = condition.holds(slots);
        used(Step.Kind.BRANCH, condition, holds);
        return holds;
    }

    /** Tests a condition, and leaves no line and no note. */
    public boolean holds(Condition condition) {
        return condition.holds(slots);
    }

    /** Does some work whose values, lines and verdicts are all dropped: one trial of a solver. */
    public double trial(ToDoubleFunction<Sheet> work) {
        int mark = slots.mark();
        try {
            return work.applyAsDouble(new Sheet(slots, new Working(false)));
        } finally {
            slots.rollBack(mark);
        }
    }

    /** Gives the check this utilisation, unless it has a larger one. Above 1 the check fails. */
    public Sheet verify(Limit limit) {
        double utilisation = limit.utilisation(slots);
        used(Step.Kind.LIMIT, limit, utilisation);
        working.current().utilise(utilisation);
        return Double.isFinite(utilisation) ? this : note(NO_RESISTANCE);
    }

    /** A rule with no utilisation: the check fails unless the condition holds. */
    public Sheet require(Condition condition) {
        boolean holds = condition.holds(slots);
        used(Step.Kind.RULE, condition, holds);
        return holds ? this : fail(BROKEN_RULE.with(breach(condition)));
    }

    public Sheet fail(Note reason) {
        working.current().worsen(Status.FAIL);
        return note(reason);
    }

    /** This check cannot be answered. The later ones still run, unless {@link #stop} is called. */
    public Sheet notCovered(Note reason) {
        working.current().worsen(Status.NOT_COVERED);
        return note(reason);
    }

    /**
     * Makes this check repeat one that was worked on the recording sheet of another element, such as a member of a
     * building: its verdict, its lines, its notes and its reported values.
     */
    public Sheet repeat(Outcome other) {
        working.current().worsen(other.status());
        other.utilisation().ifPresent(working.current()::utilise);
        other.notes().forEach(working::add);
        if (working.records()) {
            other.steps().forEach(working::add);
        }
        other.check().reported().forEach((name, symbol) -> {
            Object value = other.values().get(name);
            if (value != null) {
                slots.put(symbol, value, Slots.Origin.DERIVED);
            }
        });
        return this;
    }

    /** Among load cases that tie on status and utilisation, the one of the highest rank governs this check. */
    public Sheet rank(double value) {
        working.current().rank(value);
        return this;
    }

    /** Leaves this check out of the results, if it passes. Its notes stay. */
    public void omit() {
        working.omit();
    }

    /** Leaves out the checks after this one. */
    public void stop() {
        working.stop();
    }

    public Sheet note(Note note) {
        working.add(note);
        return this;
    }

    public Sheet noteIf(boolean applies, Note note) {
        return applies ? note(note) : this;
    }

    /** Takes a note back for the whole element: this load case checks what another left unchecked. */
    public Sheet withdraw(Note note) {
        working.withdraw(note);
        return this;
    }

    /** Notes what this load case needs and leaves undone, unless any load case of the element does it. */
    public Sheet noteUnlessDone(boolean needed, boolean done, Note note) {
        return done ? withdraw(note) : noteIf(needed, note);
    }

    /** To be thrown: the load case then has the one check {@code scope}, not covered. */
    public Halt outOfScope(Clause clause, Note reason) {
        return new Halt.OutOfScope(clause, reason);
    }

    /** Throws {@link #outOfScope}, naming the condition and its numbers, unless the condition holds. */
    public Sheet requireScope(Condition condition) {
        if (!condition.holds(slots)) {
            throw outOfScope(condition.clause, BROKEN_SCOPE.with(breach(condition)));
        }
        condition.notes.forEach(working::add);
        return this;
    }

    /** To be thrown. The message names the place and the value by itself; {@code remedy} says why, and what to do. */
    public Halt invalid(Symbol input, Text remedy) {
        return new Halt.Invalid(input, remedy);
    }

    /** Throws {@link #invalid}, naming the condition and its numbers, unless the condition holds. */
    public Sheet requireInput(Symbol input, Condition condition) {
        if (!condition.holds(slots)) {
            throw invalid(input, Wordings.MESSAGES.text("invalid.condition", breach(condition)));
        }
        return this;
    }

    /** The same, after a sentence that says in words what is wrong. */
    public Sheet requireInput(Symbol input, Condition condition, Text fault) {
        if (!condition.holds(slots)) {
            Text remedy = Wordings.MESSAGES.text("invalid.condition", breach(condition));
            throw invalid(input, Text.join(" ", List.of(fault, remedy)));
        }
        return this;
    }

    /** Makes the element invalid unless each of these inputs has a value. */
    public Sheet requireInputs(Symbol... inputs) {
        for (Symbol input : inputs) {
            if (!slots.has(input)) {
                throw new Halt.Missing(input);
            }
        }
        return this;
    }

    private Text breach(Condition condition) {
        return Step.of(Step.Kind.RULE, condition, slots, false).plain();
    }

    private void used(Step.Kind kind, Statement statement, double result) {
        if (working.records()) {
            working.add(Step.of(kind, statement, slots, result));
        }
        bringNotes(statement);
    }

    private void used(Step.Kind kind, Statement statement, boolean result) {
        if (working.records()) {
            working.add(Step.of(kind, statement, slots, result));
        }
        bringNotes(statement);
    }

    private void bringNotes(Statement statement) {
        for (int i = 0; i < statement.notes.size(); i++) {
            working.add(statement.notes.get(i));
        }
    }

    @Override
    public boolean has(Symbol symbol) {
        return slots.has(symbol);
    }

    @Override
    public boolean given(Symbol symbol) {
        return slots.given(symbol);
    }

    @Override
    public boolean chosen(Symbol symbol) {
        return slots.chosen(symbol);
    }

    @Override
    public double get(Quantity quantity) {
        return slots.get(quantity);
    }

    @Override
    public <T> T get(Word<T> word) {
        return slots.get(word);
    }

    @Override
    public <T> List<T> get(Series<T> series) {
        return slots.get(series);
    }
}
