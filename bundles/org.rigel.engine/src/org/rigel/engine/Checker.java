package org.rigel.engine;

import org.rigel.calc.Outcome;
import org.rigel.calc.Status;

/**
 * Checks and designs elements, on any thread. Whatever goes wrong in a code comes back as a result that is no pass.
 *
 * @noreference It is no part of the API.
 */
public final class Checker {
    private Checker() {}

    public static ElementResult check(ElementInput input) {
        return new Tally(input).checkAll();
    }

    /** Quicker than a check, since it stops at the first load case that does not pass. */
    public static boolean passes(ElementInput input) {
        return new Tally(input).checkWhilePassing().status() == Status.PASS;
    }

    /** Chooses what the input leaves open, and checks the element with that choice. */
    public static ElementResult design(ElementInput input) {
        if (!input.problems().isEmpty() || !input.origin.checks()) {
            return check(input);
        }
        Search search = new Search(input);
        Design design;
        try {
            design = input.type().orElseThrow().calculation().design(search);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return new Tally(input).halted(e, 0).result();
        }
        Outcome failure = design.failure;
        if (failure == null) {
            return new Tally(input.with(design.choice)).noting(design.notes).checkAll();
        }
        return search.commonObstacle()
                .orElseGet(() -> new Tally(input).adding(failure, 0).result());
    }
}
