package org.rigel.engine;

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

    private Design(Choice choice, @Nullable Outcome failure) {
        this.choice = choice;
        this.failure = failure;
    }

    /** The element is checked with this choice, and gets the status of that check. */
    public static Design of(Choice choice) {
        return new Design(choice, null);
    }

    /** No candidate passes: the element fails with the one check {@code design}. */
    public static Design impossible(Clause clause, Note reason) {
        return new Design(Choice.NONE, Outcome.of("design", clause, Status.FAIL, reason));
    }
}
