package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeSymbols.N_CON;
import static org.rigel.code.composite.CompositeSymbols.P_TEST;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Plot;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The standard push-test specimen, and the failure loads of a series beside the resistances that follow from them. */
final class PushTestSketch {
    private static final Quantity P_MEAN = PushTestCalculation.S.quantity("P_mean");
    private static final List<Quantity> LEVELS =
            List.of(P_MEAN, PushTestCalculation.S.quantity("P_Rk"), SYMBOLS.quantity("P_Rd"));

    // HE 260 B between two slabs, with typical studs.
    private static final double STEEL_DEPTH = 260;
    private static final double FLANGE = 17.5;
    private static final double SLAB = 150;
    private static final double SLAB_HEIGHT = 650;
    private static final double OFFSET = 150;
    private static final double STUDS_FROM = 250;
    private static final double STUDS_TO = 500;

    private PushTestSketch() {}

    static void draw(Values values, Sketch sketch, Language language) {
        View view = Sketches.view(sketch, "sketch.specimen", language);
        double face = STEEL_DEPTH / 2;
        int levels = Math.min((values.count(N_CON) + 3) / 4, 4);
        view.rect(Fill.STEEL, -face, OFFSET, STEEL_DEPTH, SLAB_HEIGHT);
        for (int side = -1; side <= 1; side += 2) {
            view.rect(Fill.CONCRETE, side * face, 0, side * SLAB, SLAB_HEIGHT)
                    .rect(Fill.STEEL_CUT, side * face, OFFSET, -side * FLANGE, SLAB_HEIGHT);
            for (double y : Sketches.centred(levels, (STUDS_TO - STUDS_FROM) / Math.max(1, levels - 1))) {
                Sketches.stud(
                        view, new Point(side * face, (STUDS_FROM + STUDS_TO) / 2 + y), 90 - 90 * side, 19, 100, values);
            }
        }
        view.line(Pen.OUTLINE, -face - 1.3 * SLAB, 0, face + 1.3 * SLAB, 0)
                .force(0, OFFSET + SLAB_HEIGHT, -90, Sketch.symbol("P_test"))
                .dimension(Side.BOTTOM, -face - SLAB, -face, face, face + SLAB)
                .dimension(Side.LEFT, 0, SLAB_HEIGHT)
                .label(face - FLANGE / 2, OFFSET + 0.9 * SLAB_HEIGHT, "HE 260 B")
                .label(
                        face + 50,
                        levels > 1 ? STUDS_FROM : (STUDS_FROM + STUDS_TO) / 2,
                        Sketches.label(values, N_CON, language));
    }

    static Scene results(Values values, Language language, double width) {
        Unit unit = P_MEAN.unit();
        double[] loads = values.get(P_TEST).stream()
                .mapToDouble(load -> unit.fromBase(load) / values.get(N_CON))
                .toArray();
        Plot plot = new Plot(
                        MESSAGES.text("plot.specimen").in(language),
                        MESSAGES.text("plot.load", unit).in(language),
                        language.decimalSign())
                .scatter(
                        "",
                        IntStream.rangeClosed(1, loads.length).asDoubleStream().toArray(),
                        loads)
                .xRange(0, Math.max(loads.length + 2, 6))
                .yRange(0, 1.15 * Arrays.stream(loads).max().orElse(1));
        LEVELS.stream()
                .filter(values::has)
                .forEach(
                        level -> plot.markY(unit.fromBase(values.get(level)), Sketches.label(values, level, language)));
        return plot.scene(width, 70);
    }
}
