package org.rigel.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Clause;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Outcome;
import org.rigel.calc.Status;
import org.rigel.calc.Working;
import org.rigel.engine.column.Column;

/** Runs an element's load cases without recording, and keeps the governing outcome of each check. */
final class Tally {
    private static final Note NO_NUMBER = Note.of(Wordings.MESSAGES, "reason.no-number");
    private static final Note FAULT = Note.of(Wordings.MESSAGES, "reason.fault");
    private static final Note NOTHING_CHECKED = Note.of(Wordings.MESSAGES, "reason.nothing-checked");
    private static final Note UNFACTORED = Note.of(Wordings.MESSAGES, "warning.unfactored");
    private static final int MOST_PROBLEMS = 20;

    private final ElementInput input;
    private final Map<String, CheckResult> governing = new HashMap<>(32);
    private final List<Note> notes = new ArrayList<>();
    private final List<Note> withdrawn = new ArrayList<>();
    private final List<Problem> problems;
    private List<Note> latest = List.of();
    private @Nullable Throwable fault;
    private boolean passing = true;

    Tally(ElementInput input) {
        this.input = input;
        problems = new ArrayList<>(input.problems());
    }

    ElementResult checkAll() {
        return check(false);
    }

    /** Stops at the first load case that does not pass. */
    ElementResult checkWhilePassing() {
        return check(true);
    }

    private ElementResult check(boolean whilePassing) {
        input.origin.findings().forEach((row, finding) -> adding(finding, row));
        notes.addAll(input.origin.notes());
        if (!problems.isEmpty() || !input.origin.checks()) {
            return result();
        }
        try (CaseRunner runner = new CaseRunner(input)) {
            for (int row = 0;
                    row < input.caseCount() && (passing || !whilePassing) && problems.size() < MOST_PROBLEMS;
                    row++) {
                try {
                    add(runner.run(row, false), row);
                } catch (RuntimeException | LinkageError | StackOverflowError e) {
                    halted(e, row);
                }
            }
        }
        return result();
    }

    private void add(Working working, int row) {
        for (Outcome outcome : working.outcomes()) {
            adding(outcome, row);
        }
        if (!areSame(working.notes(), latest)) {
            latest = working.notes();
            addNew(latest, notes);
        }
        addNew(working.withdrawn(), withdrawn);
        if (working.outcomes().isEmpty()) {
            unanswered(NOTHING_CHECKED, row);
        }
    }

    /** Most load cases leave the very notes of the one before. */
    private static boolean areSame(List<Note> some, List<Note> others) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && i < some.size(); i++) {
            same = some.get(i) == others.get(i);
        }
        return same;
    }

    private static void addNew(List<Note> found, List<Note> known) {
        for (Note note : found) {
            if (!isAmong(note, known)) {
                known.add(note);
            }
        }
    }

    private static boolean isAmong(Note note, List<Note> known) {
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i) == note) {
                return true;
            }
        }
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).repeats(note)) {
                return true;
            }
        }
        return false;
    }

    Tally noting(List<Note> more) {
        addNew(more, notes);
        return this;
    }

    Tally adding(Outcome outcome, int row) {
        passing &= outcome.status() == Status.PASS;
        CheckResult earlier = governing.get(outcome.check().id());
        if (earlier == null || outcome.governs(earlier.outcome())) {
            governing.put(outcome.check().id(), new CheckResult(input, row, outcome, List.of()));
        }
        return this;
    }

    Tally halted(Throwable cause, int row) {
        Optional<Column> lacking = cause instanceof Halt.Missing missing
                ? input.type().orElseThrow().column(missing.symbol())
                : Optional.empty();
        if (lacking.isPresent()) {
            report(InputProblems.missing(input, row, lacking.get()));
        } else if (cause instanceof Halt.Invalid invalid) {
            report(InputProblems.invalid(input, row, invalid.symbol(), invalid.remedy()));
        } else {
            fault = cause;
            unanswered(
                    cause instanceof Halt.NoNumber none ? NO_NUMBER.with(none.formula()) : FAULT.with(cause.toString()),
                    row);
        }
        return this;
    }

    private void unanswered(Note reason, int row) {
        adding(Outcome.of("calculation", Clause.INPUT, Status.NOT_COVERED, reason), row);
    }

    private void report(Problem problem) {
        passing = false;
        if (problems.stream()
                .noneMatch(
                        known -> known.row() == problem.row() && known.column().equals(problem.column()))) {
            problems.add(problem);
        }
    }

    ElementResult result() {
        if (!problems.isEmpty()) {
            return new ElementResult(input, List.of(), List.of(), problems, fault);
        }
        ElementType type = input.type().orElseThrow();
        List<CheckResult> checks = new ArrayList<>(governing.values());
        checks.sort(Comparator.comparingInt(check -> type.orderOf(check.id())));
        if (input.hasUnfactoredCase()) {
            notes.add(0, UNFACTORED);
        }
        notes.removeIf(note -> isAmong(note, withdrawn));
        notes.sort(Comparator.comparing(Note::kind));
        return new ElementResult(input, checks, notes, List.of(), fault);
    }
}
