package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.A2;
import static org.rigel.code.precast.PrecastSymbols.A3;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.A_REQ;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.H1;
import static org.rigel.code.precast.PrecastSymbols.H2;
import static org.rigel.code.precast.PrecastSymbols.H3;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.stream.Stream;
import org.rigel.calc.data.DataTable;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** Designs a foundation: the lowest steps that pass, on the least base, with the lightest mesh. */
final class PadSearch {
    private static final DataTable STEPS = DataTable.beside(PadSearch.class, "pad-steps.csv");
    private static final double LARGEST_BASE = 12_000;

    private final Search search;
    private final Candidates open;

    PadSearch(Search search) {
        this.search = search;
        open = new Candidates(search);
    }

    Design design() {
        if (!open.anyOpen(A_BASE, H1, H2, A2, BAR, S_MESH)) {
            return Design.NOTHING_OPEN;
        }
        Choice start = open.with(open.with(open.with(Choice.NONE, A_BASE, LARGEST_BASE), BAR, 10), S_MESH, 200);
        Stream<Choice> candidates = withSteps(start)
                .flatMap(this::withBase)
                .flatMap(choice -> open.meshes(choice, BAR, BarClass.A240.diameters(10, 32)));
        return open.first(candidates, Member.PAD);
    }

    /** Steps that are given in part stay so, and the check refuses them. */
    private Stream<Choice> withSteps(Choice start) {
        boolean given = !Stream.of(H1, H2, A2).allMatch(search::isOpen)
                || search.cases().anyMatch(row -> row.acts(H3) || row.acts(A3));
        return given
                ? Stream.of(start)
                : STEPS.rows().stream()
                        .map(row -> start.with(steps(row.number("h1"), row.number("h2"), row.number("h3"))));
    }

    private Choice steps(double h1, double h2, double h3) {
        double thick = search.cases()
                .mapToDouble(row -> Math.max(row.get(BC), row.get(HC, 0)))
                .max()
                .orElseThrow();
        double t = h3 > 0 ? h3 : h2;
        double top = Modules.up(thick + Math.max(2 * t, 150 + 2 * Math.max(200, 0.75 * t)), 100);
        Choice heights = Choice.NONE.with(H1, h1).with(H2, h2);
        return h3 > 0
                ? heights.with(H3, h3)
                        .with(A2, Modules.up(Math.max(thick + 2 * (h2 + h3), top + 200), 100))
                        .with(A3, top)
                : heights.with(A2, top);
    }

    private Stream<Choice> withBase(Choice steps) {
        double a2 = open.value(steps, A2);
        return open.derived(steps, A_REQ).max().stream()
                .mapToObj(area -> open.with(steps, A_BASE, Modules.up(Math.max(Math.sqrt(area), a2 + 200), 300)))
                .filter(choice -> a2 < open.value(choice, A_BASE) && open.value(choice, A_BASE) <= LARGEST_BASE);
    }
}
