package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementSymbols.FAILURE;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.THICKNESS;
import static org.rigel.code.ferrocement.FerrocementSymbols.X;

import java.util.List;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.unit.Unit;
import org.rigel.concrete.StrainPlane;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/**
 * The strains and stresses over the depth at failure. By (6.2) the compressed face then has the strain 0.0035, and the
 * stress block reaches 0.7 of the way to the neutral axis.
 */
final class FailureSketch {
    private static final Quantity XI_CIR = SYMBOLS.quantity("xi_cir");
    private static final Unit PER_MILLE = Unit.of("‰");
    private static final double CRUSHING = 0.0035;
    private static final double BLOCK = 0.7;
    /** The method sets no limit to the steel's strain, so a larger figure would mean nothing. */
    private static final double LARGEST_SHOWN = 0.025;

    /** The sizes of the picture: the section's depth, the longest ordinate, and the place of the stresses' axis. */
    private static final double DEPTH = 100;

    private static final double ORDINATE = 50;
    private static final double STRESS_AXIS = 150;

    private final Values values;
    private final View view;
    private final Language language;
    private final Face compressed;
    private final double h;
    private final double x;

    private FailureSketch(Values values, Sketch sketch, Language language, Face compressed, double x) {
        this.values = values;
        this.language = language;
        this.compressed = compressed;
        this.h = values.get(H);
        this.x = x;
        boolean pureBending = values.has(XI_CIR) && values.get(N) > 0;
        String caption = pureBending ? "sketch.pure-bending" : hasNeutralAxis() ? "sketch.failure" : "sketch.stresses";
        view = sketch.view(MESSAGES.text(caption).in(language));
    }

    static void draw(Values values, Sketch sketch, Language language) {
        if (values.has(FAILURE)) {
            Failure failure = values.get(FAILURE);
            StressBlock block = failure.block();

            new FailureSketch(values, sketch, language, block.compressed, failure.x())
                    .diagrams(block.bands, block.rows);
        } else if (values.has(XI_CIR)) {
            double h = values.get(H);
            double radius = (h - values.get(THICKNESS)) / 2;
            double x = h / 2 - radius * Math.cos(Math.PI * Math.min(1, values.get(XI_CIR)));

            new FailureSketch(values, sketch, language, Face.compressedBy(values.get(M)), x)
                    .diagrams(List.of(new StressBlock.Band(Wall.SHELL, 0, h, 0, 0)), List.of());
        }
    }

    private void diagrams(List<StressBlock.Band> bands, List<StressBlock.Steel> rows) {
        if (hasNeutralAxis()) {
            strains();
        }
        if (isCompressed()) {
            view.dimension(Side.RIGHT, level(0), level(x), "x = " + words(X.unit(), x));
        }
        stresses(bands);
        for (StressBlock.Steel row : rows) {
            double force = row.force(x).value();
            // Steel at the edge of the zone takes only part of its strength.
            String label = row.depth() == x ? "" : words(N.unit(), Math.abs(force));
            view.pull(STRESS_AXIS, level(row.depth()), force > 0 ? 180 : 0, label);
        }
    }

    private boolean isCompressed() {
        return x > h / 1000;
    }

    /** Without one in the section, the rigid-plastic stresses imply no strains. */
    private boolean hasNeutralAxis() {
        return isCompressed() && x < BLOCK * h;
    }

    private double level(double depth) {
        return DEPTH * (compressed == Face.TOP ? 1 - depth / h : depth / h);
    }

    private Side outwards(boolean ofCompressedFace) {
        return ofCompressedFace == (compressed == Face.TOP) ? Side.TOP : Side.BOTTOM;
    }

    private String words(Unit unit, double value) {
        return unit.amount(value).in(language);
    }

    private void strains() {
        StrainPlane plane = StrainPlane.through(0, -CRUSHING, x / BLOCK, 0);
        double far = plane.at(h);
        double scale = ORDINATE / Math.max(CRUSHING, far);
        double axis = level(plane.depthOf(0));
        String stretch =
                far > LARGEST_SHOWN ? "ε > " + words(PER_MILLE, LARGEST_SHOWN) : "ε = " + words(PER_MILLE, far);
        view.diagram(Fill.TINT, false, 0, level(0), -CRUSHING * scale, level(0), 0, axis)
                .diagram(Fill.WARM_TINT, false, 0, axis, far * scale, level(h), 0, level(h))
                .line(Pen.OUTLINE, 0, 0, 0, DEPTH)
                .text(0, level(0), outwards(true), "ε = −" + words(PER_MILLE, CRUSHING))
                .text(far * scale / 2, level(h), outwards(false), stretch);
    }

    private void stresses(List<StressBlock.Band> bands) {
        double largest = bands.stream()
                .mapToDouble(
                        band -> Math.max(isCompressed() ? values.get(band.wall().Rc) : 0, values.get(band.wall().Rt)))
                .max()
                .orElseThrow();
        for (StressBlock.Band band : bands) {
            double edge = Math.max(band.top(), Math.min(x, band.bottom()));
            block(Fill.TINT, band.top(), edge, -ORDINATE * values.get(band.wall().Rc) / largest);
            block(Fill.WARM_TINT, edge, band.bottom(), ORDINATE * values.get(band.wall().Rt) / largest);
        }
        view.line(Pen.OUTLINE, STRESS_AXIS, 0, STRESS_AXIS, DEPTH);
        if (isCompressed()) {
            view.text(
                    STRESS_AXIS - ORDINATE / 2,
                    level(0),
                    outwards(true),
                    strength("R_c", bands.get(0).wall().Rc));
        }
        if (x < h) {
            view.text(
                    STRESS_AXIS,
                    level(h),
                    outwards(false),
                    strength("R_t", bands.get(bands.size() - 1).wall().Rt));
        }
    }

    private void block(Fill fill, double from, double to, double ordinate) {
        if (to > from) {
            double tip = STRESS_AXIS + ordinate;
            view.diagram(
                    fill, false, STRESS_AXIS, level(from), tip, level(from), tip, level(to), STRESS_AXIS, level(to));
        }
    }

    private String strength(String symbol, Quantity strength) {
        return Sketch.symbol(symbol) + " = " + words(strength.unit(), values.get(strength));
    }
}
