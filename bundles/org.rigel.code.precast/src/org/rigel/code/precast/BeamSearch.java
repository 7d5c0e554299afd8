package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_LOOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_MESH;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.B_BOT;
import static org.rigel.code.precast.PrecastSymbols.CAGES;
import static org.rigel.code.precast.PrecastSymbols.D_OPT;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.S1;
import static org.rigel.code.precast.PrecastSymbols.S2;
import static org.rigel.code.precast.PrecastSymbols.SPAN;
import static org.rigel.code.precast.PrecastSymbols.STEEL_MESH;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.S_MESH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/**
 * Designs a slab or a girder: the first combination of section, main bars and stirrups that passes. Each choice is
 * tested at once by the checks that it settles, while the later ones hold stand-ins.
 */
final class BeamSearch {
    private final Search search;
    private final Candidates open;

    BeamSearch(Search search) {
        this.search = search;
        open = new Candidates(search);
    }

    Design slab() {
        if (!open.anyOpen(H, HF, B_BOT, BAR1, BAR_W, S1, S2, BAR_TOP, BAR_LOOP, BAR_MESH, S_MESH)) {
            return Design.NOTHING_OPEN;
        }
        double[] wires = BarClass.of(search.inputs(), STEEL_MESH).diameters(0, 10);
        Choice start = open.with(open.with(standIns(), BAR_MESH, 10), S_MESH, 100);
        Stream<Choice> candidates = open.each(start, H, Modules.series(350, 600, 50))
                .flatMap(choice -> open.each(choice, B_BOT, 80, 100, 120))
                .flatMap(choice -> open.each(choice, HF, 50, 60))
                .flatMap(this::withLiftingBars)
                .flatMap(
                        choice -> open
                                .meshes(choice, BAR_MESH, wires)
                                .filter(open.passing("flange", "mesh-detailing"))
                                .findFirst()
                                .stream())
                .flatMap(choice -> withMainBars(choice, 10, 25, true))
                .filter(open.passing("bending", "compression-zone", "crack-width", "deflection"))
                .flatMap(this::withStirrups);
        return open.first(candidates, Member.SLAB);
    }

    Design girder() {
        if (!open.anyOpen(H, B, BAR1, BAR_W, S1, S2, BAR_TOP, BAR_LOOP)) {
            return Design.NOTHING_OPEN;
        }
        double span = search.cases().mapToDouble(row -> row.get(SPAN)).max().orElseThrow();
        Stream<Choice> candidates = open.each(
                        standIns(), H, Modules.series(Math.max(400, Modules.up(span / 15, 50)), 1500, 50))
                .map(choice -> open.with(choice, B, Math.max(200, Modules.up(0.4 * open.value(choice, H), 50))))
                .filter(choice -> !search.isOpen(H) || isDeepEnough(choice))
                .flatMap(choice -> search.isOpen(BAR1) ? open.each(choice, CAGES, 2, 3) : Stream.of(choice))
                .flatMap(this::withLiftingBars)
                .flatMap(choice -> withMainBars(choice, 20, 32, false))
                .filter(open.passing("bending", "compression-zone"))
                .flatMap(this::withStirrups);
        return open.first(candidates, Member.GIRDER);
    }

    private boolean isDeepEnough(Choice section) {
        double h = open.value(section, H);
        return open.derived(section, D_OPT).allMatch(d_opt -> d_opt + 60 <= h * (1 + 1e-9));
    }

    private Choice standIns() {
        Choice choice = Choice.NONE;
        for (Quantity bar : List.of(BAR1, BAR_W, BAR_TOP, BAR_LOOP)) {
            choice = open.with(choice, bar, 10);
        }
        return open.with(open.with(choice, S1, 100), S2, 100);
    }

    /** The least top bars and loops that lift the section; none if there are none. */
    private Stream<Choice> withLiftingBars(Choice section) {
        return open
                .each(section, BAR_TOP, BarClass.of(search.inputs(), STEEL_W).diameters(10, 25))
                .filter(open.passing("lifting"))
                .findFirst()
                .flatMap(top -> open.each(top, BAR_LOOP, BarClass.A240.diameters(10, 32))
                        .filter(open.passing("lifting-loops"))
                        .findFirst())
                .stream();
    }

    /** By ascending area; of two pairs with one area, that with the smaller upper bar comes first. */
    private Stream<Choice> withMainBars(Choice section, double least, double greatest, boolean mayBeSingle) {
        if (!search.isOpen(BAR1)) {
            return Stream.of(section);
        }
        List<double[]> pairs = new ArrayList<>();
        for (double lower : BarClass.A240.diameters(least, greatest)) {
            if (mayBeSingle) {
                pairs.add(new double[] {lower, 0});
            }
            for (double upper : BarClass.A240.diameters(least, lower)) {
                pairs.add(new double[] {lower, upper});
            }
        }
        return pairs.stream()
                .sorted(Comparator.<double[]>comparingDouble(pair -> pair[0] * pair[0] + pair[1] * pair[1])
                        .thenComparingDouble(pair -> pair[1]))
                .map(pair -> open.with(section.with(BAR1, pair[0]), BAR2, pair[1]));
    }

    /** The end zones are tried with the same spacing in the middle, which their rules always allow. */
    private Stream<Choice> withStirrups(Choice bars) {
        return open.each(bars, BAR_W, BarClass.of(search.inputs(), STEEL_W).diameters(5, 14))
                .flatMap(choice -> open.each(choice, S1, Modules.series(300, 100, -25)))
                .map(choice -> open.with(choice, S2, open.value(choice, S1)))
                .filter(open.passing(
                        "shear", "shear-worst-section", "shear-strut", "stirrup-detailing", "bar-detailing"))
                .flatMap(choice -> open.each(choice, S2, Modules.series(500, 100, -25)));
    }
}
