package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.DIAGRAM;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.LEGS;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.M_ED;
import static org.rigel.code.precast.PrecastSymbols.M_RD;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.PLANE;
import static org.rigel.code.precast.PrecastSymbols.S_W;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.concrete.Forces;
import org.rigel.concrete.InteractionDiagram;
import org.rigel.concrete.Sense;
import org.rigel.concrete.StrainPlane;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Plot;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The sketch of an rc-section with its ultimate strain plane, and its interaction diagram. */
final class RcPictures {
    private static final int DIAGRAM_STEPS = 60;

    private RcPictures() {}

    static void sketch(Values values, Sketch sketch, Language language) {
        double b = values.get(B) / 2;
        double h = values.get(H);
        double bf = values.get(BF, 2 * b) / 2;
        double soffit = h - values.get(HF, 0);
        View view = sketch.view(text("sketch.section").in(language))
                .polygon(Fill.NONE, -b, 0, b, 0, b, soffit, bf, soffit, bf, h, -bf, h, -bf, soffit, -b, soffit)
                .dimension(Side.BOTTOM, "b", -b, b)
                .dimension(Side.LEFT, "h", 0, h);
        if (values.has(BF)) {
            view.dimension(Side.TOP, "b_f", -bf, bf).dimension(Side.RIGHT, soffit, h);
        }
        double edge = Math.min(values.get(BarRow.BOTTOM.axis), b / 2);
        List<Double> levels = new ArrayList<>(List.of(0.0, h));
        for (BarRow row : BarRow.of(values)) {
            double y = h - row.depth(values);
            double[] xs = Stations.even(edge - b, b - edge, values.count(row.count));
            Arrays.stream(xs).forEach(x -> view.bar(x, y, values.get(row.bar)));
            view.label(xs[xs.length - 1], y, xs.length + "Ø" + sketch.figure(values.get(row.bar)));
            levels.add(y);
        }
        view.dimension(
                Side.LEFT, levels.stream().mapToDouble(Double::doubleValue).toArray());
        if (values.acts(LEGS)) {
            double inset = Math.max(0, edge - (values.get(BarRow.BOTTOM.bar) + values.get(BAR_W)) / 2);
            double[] legs = Stations.even(inset - b, b - inset, values.count(LEGS));
            Arrays.stream(legs).forEach(x -> view.line(MemberViews.LIGHT_BAR, x, inset, x, h - inset));
            view.line(MemberViews.LIGHT_BAR, legs[0], inset, -legs[0], inset)
                    .line(MemberViews.LIGHT_BAR, legs[0], h - inset, -legs[0], h - inset)
                    .label(
                            -legs[0],
                            h / 2,
                            text("sketch.spaced", legs.length + "Ø" + sketch.figure(values.get(BAR_W)), values.get(S_W))
                                    .in(language));
        }
        if (values.has(PLANE)) {
            strains(values, sketch.view(text("sketch.strains").in(language)), language);
        }
    }

    /** Stretching is drawn to the right. */
    private static void strains(Values values, View view, Language language) {
        StrainPlane plane = values.get(PLANE);
        double h = values.get(H);
        double top = plane.at(0);
        double bottom = plane.at(h);
        double scale = 0.5 * h / Math.max(Math.abs(top), Math.abs(bottom));
        if (top * bottom < 0) {
            double neutral = h - plane.depthOf(0);
            view.diagram(fillOf(top), false, 0, neutral, 0, h, top * scale, h)
                    .diagram(fillOf(bottom), false, 0, neutral, 0, 0, bottom * scale, 0)
                    .dimension(Side.LEFT, "x", neutral, top < 0 ? h : 0);
        } else {
            view.diagram(fillOf(top + bottom), false, 0, 0, 0, h, top * scale, h, bottom * scale, 0);
        }
        boolean sagging = values.get(M_ED) >= 0;
        DoubleSummaryStatistics rows =
                BarRow.of(values).stream().mapToDouble(row -> row.depth(values)).summaryStatistics();
        double face = sagging ? 0 : h;
        double bars = sagging ? rows.getMax() : rows.getMin();
        DoubleFunction<String> figure =
                depth -> Numbers.rounded(1000 * plane.at(depth), 3, language).replace('-', '−');
        view.line(Pen.OUTLINE, 0, 0, 0, h)
                .bar(0, h - bars, values.get(BarRow.BOTTOM.bar))
                .text(plane.at(face) * scale, h - face, sagging ? Side.TOP : Side.BOTTOM, figure.apply(face))
                .label(plane.at(bars) * scale, h - bars, figure.apply(bars));
    }

    private static Fill fillOf(double strain) {
        return strain < 0 ? Fill.TINT : Fill.WARM_TINT;
    }

    /** Compression is drawn upwards. */
    static Scene interaction(Values values, Language language, double width) {
        InteractionDiagram diagram = values.get(DIAGRAM);
        List<Forces> boundary = new ArrayList<>(diagram.boundary(Sense.HOGGING, DIAGRAM_STEPS));
        Collections.reverse(boundary);
        boundary.addAll(diagram.boundary(Sense.SAGGING, DIAGRAM_STEPS));
        double moment = M.unit().fromBase(values.get(M_ED));
        double force = N.unit().fromBase(-values.get(N));
        Plot plot = new Plot(
                        "M, " + M.unit().in(language),
                        text("plot.compression", N.unit()).in(language),
                        language.decimalSign())
                .line(
                        text("plot.resistance").in(language),
                        boundary.stream()
                                .mapToDouble(point -> M.unit().fromBase(point.moment()))
                                .toArray(),
                        boundary.stream()
                                .mapToDouble(point -> N.unit().fromBase(-point.axial()))
                                .toArray())
                .guide("", new double[] {0, moment}, new double[] {0, force})
                .mark(moment, force, text("plot.forces").in(language));
        if (values.has(M_RD)) {
            plot.mark(M.unit().fromBase(values.get(M_RD)), force, Sketch.symbol("M_Rd"));
        }
        return plot.scene(width, Math.min(width, 100));
    }
}
