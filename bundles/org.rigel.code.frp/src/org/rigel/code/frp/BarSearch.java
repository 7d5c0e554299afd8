package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.B;
import static org.rigel.code.frp.FrpSymbols.COVER;
import static org.rigel.code.frp.FrpSymbols.D;
import static org.rigel.code.frp.FrpSymbols.N_BARS;
import static org.rigel.code.frp.FrpSymbols.ROWS;
import static org.rigel.code.frp.FrpSymbols.SIDE_COVER;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** Finds the least count of bars with which a beam passes. More bars can break a rule, so each count is tried. */
final class BarSearch {
    private static final int MOST_BARS = 20_000;
    private static final Note NONE_PASSES = note("warning.no-count");

    private BarSearch() {}

    static Design design(Search search) {
        if (!search.isOpen(N_BARS)) {
            return Design.NOTHING_OPEN;
        }
        int rows = search.inputs().count(ROWS);
        // Where not one bar fits, the check of one bar in each row says so.
        double most = Math.max(
                1, search.cases().mapToDouble(BarSearch::mostInARow).min().orElse(1));
        if (most > 1 && most * rows > MOST_BARS) {
            throw Halt.invalid(most > rows ? B : ROWS, MESSAGES.text("invalid.too-many-bars", MOST_BARS));
        }
        Stream<Choice> counts = IntStream.rangeClosed(1, (int) most).mapToObj(m -> Choice.NONE.with(N_BARS, m * rows));
        Choice last = Choice.NONE.with(N_BARS, most * rows);
        return search.first(counts)
                .map(Design::of)
                .orElseGet(() -> Design.of(last, NONE_PASSES.with((int) most * rows, search.obstacles(last))));
    }

    /** The most bars that fit the width by the rule on their spacing, from the inputs alone. It is under 1 where none does. */
    private static double mostInARow(Values inputs) {
        double d = inputs.get(D);
        double gap = Math.max(d, Geometry.LEAST_GAP);
        double room = inputs.get(B) - 2 * inputs.get(SIDE_COVER, inputs.get(COVER));
        return Math.floor((room + gap) / (d + gap) + 1e-9);
    }
}
