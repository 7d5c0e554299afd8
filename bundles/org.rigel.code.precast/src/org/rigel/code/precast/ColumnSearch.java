package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BAR_W_MIN;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.MU;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.S_W;
import static org.rigel.code.precast.PrecastSymbols.S_W_MAX;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Search;

/** Designs a column: the first size, count of bars and diameter that pass. The ties follow from their rules. */
final class ColumnSearch {
    private static final double[] SIDES = DoubleStream.concat(
                    Arrays.stream(Modules.series(300, 500, 50)), Arrays.stream(Modules.series(600, 1200, 100)))
            .toArray();

    private final Search search;
    private final Candidates open;

    ColumnSearch(Search search) {
        this.search = search;
        open = new Candidates(search);
    }

    Design design() {
        if (!open.anyOpen(BC, BAR, BAR_W, S_W)) {
            return Design.NOTHING_OPEN;
        }
        Choice start =
                open.with(open.with(open.with(open.with(Choice.NONE, BC, SIDES[0]), BAR, 12), BAR_W, 6), S_W, 200);
        ElementResult first = search.result(start);
        if (!search.isOpen(BC) && Compression.isTooSlender(first)) {
            return Design.of(start);
        }
        Stream<Choice> candidates = open.each(start, BC, SIDES)
                .flatMap(choice -> search.isOpen(BAR) ? open.each(choice, N_BARS, 4, 8, 12) : Stream.of(choice))
                .flatMap(choice -> open.each(choice, BAR, BarClass.A240.diameters(12, 40)))
                .filter(open.passing(Compression.CHECK.id()))
                .filter(choice -> !search.isOpen(BAR) || hasUsualSteel(choice))
                .map(this::withTies);
        return open.first(candidates, Member.COLUMN);
    }

    private boolean hasUsualSteel(Choice column) {
        double most = search.isOpen(BC) ? 0.02 : 0.03;
        return open.derived(column, MU).allMatch(mu -> 0.01 <= mu && mu <= most);
    }

    private Choice withTies(Choice column) {
        double least = open.derived(column, BAR_W_MIN).reduce(5, Math::max);
        double widest = open.derived(column, S_W_MAX).min().orElseThrow();
        double tie = BarClass.of(search.inputs(), STEEL_W).diameters(least, Double.POSITIVE_INFINITY)[0];
        return open.with(open.with(column, BAR_W, tie), S_W, Modules.down(widest, 50));
    }
}
