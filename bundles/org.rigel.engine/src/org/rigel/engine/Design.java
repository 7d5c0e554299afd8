package org.rigel.engine;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Outcome;
import org.rigel.calc.Status;

/** What a design search came to. */
public final class Design {
    /** The element is simply checked. */
    public static final Design NOTHING_OPEN = of(Choice.NONE);

    final Choice choice;
    final @Nullable Outcome failure;
    final List<Note> notes;

    private Design(Choice choice, @Nullable Outcome failure, List<Note> notes) {
        this.choice = choice;
        this.failure = failure;
        this.notes = notes;
    }

    /** The element is checked with this choice, and gets the status of that check. */
    public static Design of(Choice choice) {
        return new Design(choice, null, List.of());
    }

    /** As {@link #of(Choice)}, with a note on the search: why this is the choice, though it may not pass. */
    public static Design of(Choice choice, Note note) {
        return new Design(choice, null, List.of(note));
    }

    /** No candidate passes: the element fails with the one check {@code design}. */
    public static Design impossible(Clause clause, Note reason) {
        return new Design(Choice.NONE, Outcome.of("design", clause, Status.FAIL, reason), List.of());
    }

    /** There is no candidate to try: the element is not covered, with the one check {@code design}. */
    public static Design notCovered(Clause clause, Note reason) {
        return new Design(Choice.NONE, Outcome.of("design", clause, Status.NOT_COVERED, reason), List.of());
    }
}
