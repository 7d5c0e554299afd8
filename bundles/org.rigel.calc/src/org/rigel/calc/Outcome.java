package org.rigel.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What one check came to under one load case. Its values and steps are kept only by a recording sheet. */
public final class Outcome {
    private final Check check;
    private Status status = Status.PASS;
    private double utilisation = Double.NaN;
    private double rank;
    private List<Note> notes = List.of();
    private List<Step> steps = List.of();
    private Map<String, Object> values = Map.of();

    Outcome(Check check) {
        this.check = check;
    }

    /** A check that is not run, but is found to have this status: a design that finds nothing, or a fault. */
    public static Outcome of(String id, Clause clause, Status status, Note reason) {
        Outcome outcome = new Outcome(Symbols.none().check(id, clause).by(sheet -> {}));
        outcome.worsen(status);
        outcome.add(reason);
        return outcome;
    }

    static boolean withinLimit(double utilisation) {
        return utilisation <= 1 + Expression.SLACK;
    }

    public Check check() {
        return check;
    }

    public Status status() {
        return status;
    }

    /** Empty for a step, a rule, what is not covered, and an effect that meets no resistance at all. */
    public OptionalDouble utilisation() {
        return Double.isFinite(utilisation) && status != Status.NOT_COVERED
                ? OptionalDouble.of(utilisation)
                : OptionalDouble.empty();
    }

    /** Its notes of every kind, among them the reasons for its status. */
    public List<Note> notes() {
        return Collections.unmodifiableList(notes);
    }

    public List<Step> steps() {
        return steps;
    }

    /** The values, in the base units, of those {@linkplain Check#reported reported symbols} that have one. */
    public Map<String, Object> values() {
        return values;
    }

    /** Whether it is worse than another: by status, then utilisation, then rank. */
    public boolean governs(Outcome other) {
        if (status != other.status) {
            return status.compareTo(other.status) > 0;
        }
        double mine = Double.isNaN(utilisation) ? -1 : utilisation;
        double theirs = Double.isNaN(other.utilisation) ? -1 : other.utilisation;
        return mine != theirs ? mine > theirs : rank > other.rank;
    }

    void worsen(Status found) {
        status = status.worst(found);
    }

    void utilise(double found) {
        utilisation = Double.isNaN(utilisation) ? found : Math.max(utilisation, found);
        if (!withinLimit(found)) {
            worsen(Status.FAIL);
        }
    }

    void rank(double value) {
        rank = value;
    }

    void add(Note note) {
        if (notes.isEmpty()) {
            notes = new ArrayList<>(4);
        }
        for (Note earlier : notes) {
            if (earlier == note) {
                return;
            }
        }
        notes.add(note);
    }

    void record(List<Step> worked, Slots slots) {
        steps = List.copyOf(worked);
        Map<String, Object> found = new LinkedHashMap<>();
        check.reported().forEach((name, symbol) -> {
            if (slots.has(symbol)) {
                found.put(name, slots.value(symbol));
            }
        });
        values = Collections.unmodifiableMap(found);
    }
}
