package org.rigel.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The checks of one load case, run in their order: their outcomes, and the notes that they leave.
 *
 * @noreference It is no part of the API.
 */
public final class Working {
    private final boolean records;
    private final List<Outcome> outcomes = new ArrayList<>(16);
    private final List<Note> notes = new ArrayList<>(16);
    private final List<Note> withdrawn = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private @Nullable Outcome current;
    private boolean omitted;
    private boolean stopped;

    Working(boolean records) {
        this.records = records;
    }

    /**
     * Runs {@code preparation} and then each check that applies, on the inputs in {@code slots}. Lines that are worked
     * outside a check stand at the head of the next one.
     *
     * @throws Halt where an input is missing or wrong, or a formula gives no number
     */
    public static Working run(Slots slots, Consumer<Sheet> preparation, List<Check> checks, boolean records) {
        Working working = new Working(records);
        Sheet sheet = new Sheet(slots, working);
        try {
            preparation.accept(sheet);
            for (int i = 0; i < checks.size() && !working.stopped; i++) {
                Check check = checks.get(i);
                if (check.applies.test(sheet)) {
                    working.run(check, sheet, slots);
                }
            }
        } catch (Halt.OutOfScope scope) {
            working.outcomes.clear();
            working.notes.clear();
            working.withdrawn.clear();
            working.outcomes.add(Outcome.of("scope", scope.clause, Status.NOT_COVERED, scope.reason));
        }
        return working;
    }

    private void run(Check check, Sheet sheet, Slots slots) {
        Outcome outcome = new Outcome(check);
        current = outcome;
        omitted = false;
        check.work.accept(sheet);
        current = null;
        if (!omitted || outcome.status() != Status.PASS) {
            outcomes.add(outcome);
            if (records) {
                outcome.record(steps, slots);
                steps.clear();
            }
        }
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Every note but the reasons, which stay with their outcomes. A note may stand more than once. */
    public List<Note> notes() {
        return notes;
    }

    /** The notes that this load case takes back for the whole element. */
    public List<Note> withdrawn() {
        return withdrawn;
    }

    boolean records() {
        return records;
    }

    Outcome current() {
        return Objects.requireNonNull(current, "A verdict needs a check");
    }

    void add(Step step) {
        steps.add(step);
    }

    void add(Note note) {
        Outcome outcome = current;
        boolean reason = note.kind() == Note.Kind.REASON;
        if (outcome != null && (reason || records)) {
            outcome.add(note);
        }
        if (!reason) {
            notes.add(note);
        }
    }

    void withdraw(Note note) {
        withdrawn.add(note);
    }

    void omit() {
        omitted = true;
    }

    void stop() {
        stopped = true;
    }
}
