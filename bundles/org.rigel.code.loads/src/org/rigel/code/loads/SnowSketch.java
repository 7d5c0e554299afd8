package org.rigel.code.loads;

import java.util.Arrays;
import java.util.stream.Stream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.loads.model.SnowRoof;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** A roof in section under each arrangement of its snow. All arrangements have one scale of load. */
final class SnowSketch {
    private static final Symbols S = SnowCalculation.S;
    private static final Quantity UNDRIFTED = S.quantity("s");
    private static final Quantity UNDRIFTED_2 = S.quantity("s_2");
    private static final Quantity DRIFT = S.quantity("s_drift");
    private static final Quantity EXCEPTIONAL = S.quantity("s_exc");

    /** Of a roof whose size is no input, in mm. */
    private static final double NOMINAL = 12_000;

    private final Picture picture;
    private final Values values;
    private final SnowRoof roof;
    private final double width;

    /** Where the two slopes meet, or the far edge of a single one. */
    private final double knee;

    private final double[] levels;
    private final double base;
    private final double scale;

    SnowSketch(Picture picture) {
        this.picture = picture;
        values = picture.values();
        roof = values.get(SnowCalculation.ROOF);
        boolean valley = roof == SnowRoof.MULTISPAN;
        boolean step = SnowCalculation.hasStep(values);
        width = valley || step ? values.get(SnowCalculation.B_ROOF) : NOMINAL;
        double first = gradient(SnowCalculation.PITCH);
        double second = SnowCalculation.hasTwoSlopes(values) ? gradient(SnowCalculation.PITCH_2) : 0;
        if (valley) {
            knee = first + second > 0 ? width * second / (first + second) : width / 2;
            levels = new double[] {knee * first, 0, knee * first};
        } else if (roof == SnowRoof.DUOPITCH) {
            knee = width / 2;
            double ridge = knee * Math.max(first, second);
            levels = new double[] {ridge - knee * first, ridge, ridge - knee * second};
        } else {
            knee = width;
            double rise = step ? 0 : width * first;
            levels = new double[] {0, rise, rise};
        }
        base = step ? 0 : Arrays.stream(levels).max().orElse(0) + width / 20;
        double peak = Stream.of(UNDRIFTED, UNDRIFTED_2, DRIFT, EXCEPTIONAL)
                .mapToDouble(load -> values.get(load, 0))
                .max()
                .orElse(0);
        scale = peak > 0 ? (values.has(DRIFT) ? 0.25 : 0.12) * width / peak : 0;
    }

    /** A steeper slope than 70° is drawn at that, to keep its load in view. */
    private double gradient(Quantity pitch) {
        return Math.tan(Math.min(values.get(pitch, 0), Math.toRadians(70)));
    }

    void draw() {
        View view = building("sketch.undrifted");
        dimension(view);
        if (!values.has(UNDRIFTED)) {
            return;
        }
        level(view, UNDRIFTED, UNDRIFTED_2);
        if (roof == SnowRoof.DUOPITCH) {
            level(building("sketch.drifted"), S.quantity("s_half"), UNDRIFTED_2);
            level(building("sketch.drifted"), UNDRIFTED, S.quantity("s_half_2"));
        } else if (values.has(EXCEPTIONAL)) {
            double first = values.get(UNDRIFTED);
            drift(building("sketch.drifted"), DRIFT, S.quantity("l_s"), first, values.get(UNDRIFTED_2, first));
            drift(building("sketch.exceptional"), EXCEPTIONAL, S.quantity("l_exc"), 0, 0);
        }
    }

    private View building(String caption) {
        double foot = -width / 10;
        View view = picture.view(caption)
                .polygon(Fill.STEEL, 0, foot, 0, levels[0], knee, levels[1], width, levels[2], width, foot);
        if (roof == SnowRoof.PARAPET) {
            view.rect(Fill.STEEL, -width / 50, foot, width / 50, values.get(SnowCalculation.H_STEP) - foot);
        } else if (roof == SnowRoof.ABUTTING) {
            taller(view, foot);
        }
        return view;
    }

    private void taller(View view, double foot) {
        double eaves = values.get(SnowCalculation.H_STEP);
        double upper = values.get(SnowCalculation.B_UPPER);
        double shown = shownUpper();
        double slope = Math.min(values.get(SnowCalculation.B_SLIDE, upper), shown);
        double ridge = eaves + slope * gradient(S.quantity("pitch_upper"));
        double far = slope < shown ? eaves + (ridge - eaves) * (upper - shown) / (upper - slope) : ridge;
        view.polygon(Fill.STEEL, 0, foot, 0, eaves, -slope, ridge, -shown, far, -shown, foot);
        if (shown < upper) {
            view.breakLine(-shown / 2, foot, -shown / 2, eaves);
        }
    }

    /** A much wider building is broken off, to keep the drift in view. */
    private double shownUpper() {
        return Math.min(values.get(SnowCalculation.B_UPPER), 2 * width);
    }

    private void dimension(View view) {
        if (SnowCalculation.hasStep(values) || roof == SnowRoof.MULTISPAN) {
            picture.dimension(view, Side.BOTTOM, SnowCalculation.B_ROOF, 0);
        }
        if (SnowCalculation.hasStep(values)) {
            picture.dimension(view, Side.LEFT, SnowCalculation.H_STEP, 0);
        } else if (values.acts(SnowCalculation.PITCH)) {
            view.label(knee / 2, (levels[0] + levels[1]) / 2, picture.label(SnowCalculation.PITCH));
        }
        if (roof == SnowRoof.ABUTTING) {
            view.dimension(Side.BOTTOM, -shownUpper(), 0, picture.label(SnowCalculation.B_UPPER));
        }
        if (SnowCalculation.hasTwoSlopes(values)) {
            view.label((knee + width) / 2, (levels[1] + levels[2]) / 2, picture.labelIfKnown(SnowCalculation.PITCH_2));
        }
    }

    private void level(View view, Quantity first, Quantity second) {
        block(view, 0, knee, first);
        if (knee < width) {
            block(view, knee, width, second);
        }
    }

    private void block(View view, double from, double to, Quantity load) {
        double top = height(values.get(load));
        view.diagram(Fill.TINT, true, from, base, from, top, to, top, to, base)
                .text((from + to) / 2, top, Side.TOP, picture.label(load));
    }

    private void drift(View view, Quantity peak, Quantity length, double left, double right) {
        double top = height(values.get(peak));
        if (roof == SnowRoof.MULTISPAN) {
            view.diagram(Fill.TINT, true, 0, base, 0, height(left), knee, top, width, height(right), width, base)
                    .text(knee, top, Side.TOP, picture.label(peak));
            return;
        }
        // A drift that is longer than the roof is cut off at its edge.
        double reach = Math.min(values.get(length), width);
        double end = top + (height(right) - top) * reach / values.get(length);
        view.diagram(Fill.TINT, true, 0, base, 0, top, reach, end, width, end, width, base)
                .label(0, top, picture.label(peak));
        picture.dimension(view, Side.BOTTOM, length, 0);
    }

    private double height(double load) {
        return base + scale * load;
    }
}
