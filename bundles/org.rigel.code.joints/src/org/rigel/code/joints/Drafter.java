package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.BOLT_CLASS;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.D0;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.TW;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** One joint's values on their way into a sketch, and the signs that all its sketches share. */
record Drafter(Values values, Sketch sketch, Language language) {
    private static final Pen FAULT = Pen.OUTLINE.with(Colour.RED).withWeight(0.7);
    private static final int ARC_STEPS = 12;

    View view(String key) {
        return sketch.view(text(key));
    }

    String text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(language);
    }

    double get(Quantity quantity) {
        return values.get(quantity);
    }

    double get(Quantity quantity, double otherwise) {
        return values.get(quantity, otherwise);
    }

    /** As {@code N = 120 kN}. */
    String named(Quantity quantity) {
        return Sketch.symbol(quantity.printed().plain()) + " = "
                + quantity.unit().amount(get(quantity)).in(language);
    }

    /** Dimensions a length by its symbol, from a place in the direction of its axis. */
    void dimension(View view, Side side, Quantity length, double from) {
        view.dimension(side, length.printed().plain(), from, from + get(length));
    }

    /** The places of a count of bolts at a pitch. */
    double[] places(double first, Quantity count, Quantity pitch) {
        int bolts = values.count(count);
        double step = bolts > 1 ? get(pitch) : 0;
        return IntStream.range(0, bolts).mapToDouble(i -> first + i * step).toArray();
    }

    static double last(double[] places) {
        return places[places.length - 1];
    }

    /** Dimensions a run of equal pitches, as {@code 3×p1 = 3×70}. */
    void pitches(View view, Side side, Quantity pitch, double[] places) {
        if (places.length > 1) {
            String times = places.length > 2 ? places.length - 1 + "×" : "";
            String symbol = Sketch.symbol(pitch.printed().plain());
            view.dimension(side, places[0], last(places), times + symbol + " = " + times + sketch.figure(get(pitch)));
        }
    }

    /**
     * Marks a distance that breaks a limit: a red line from the bolt, a red band out to where the limit lies, and both
     * figures.
     */
    void flag(View view, Quantity distance, double x, double y, Side towards) {
        Spacing.brokenLimit(values, distance).ifPresent(limit -> {
            double dx = towards == Side.RIGHT ? 1 : towards == Side.LEFT ? -1 : 0;
            double dy = towards == Side.TOP ? 1 : towards == Side.BOTTOM ? -1 : 0;
            double actual = get(distance);
            double half = 0.75 * get(D0);
            view.rect(
                            Fill.WARM_TINT,
                            x + dx * actual - dy * half,
                            y + dy * actual - dx * half,
                            dx * (limit - actual) + 2 * dy * half,
                            dy * (limit - actual) + 2 * dx * half)
                    .line(FAULT, x, y, x + dx * actual, y + dy * actual)
                    .fault(
                            x + dx * (actual + limit) / 2,
                            y + dy * (actual + limit) / 2,
                            Sketch.symbol(distance.printed().plain()) + " = " + sketch.figure(actual)
                                    + (actual < limit ? " < " : " > ") + sketch.figure(limit));
        });
    }

    void holes(View view, double[] xs, double[] ys) {
        for (double x : xs) {
            for (double y : ys) {
                view.bolt(x, y, get(D0));
            }
        }
    }

    /** A slot about its centre, longer than a round hole by {@code dx} or by {@code dy}. */
    void slot(View view, double x, double y, double dx, double dy) {
        DoubleStream.Builder xy = DoubleStream.builder();
        for (int end = 1; end >= -1; end -= 2) {
            for (int i = 0; i <= ARC_STEPS; i++) {
                double angle = (dx > 0 ? -Math.PI / 2 : 0) + Math.PI * i / ARC_STEPS;
                xy.add(x + end * (dx + get(D0) * Math.cos(angle)) / 2)
                        .add(y + end * (dy + get(D0) * Math.sin(angle)) / 2);
            }
        }
        view.polygon(Fill.BLANK, xy.build().toArray()).bolt(x, y, get(D));
    }

    /** As {@code 6 × M20 (8.8)}. */
    void nameBolts(View view, double x, double y, int count) {
        view.label(x, y, count + " × " + values.get(BOLT) + " (" + values.get(BOLT_CLASS) + ")");
    }

    /** Labels a length that has no room for a dimension, if it has a value. */
    void name(View view, Quantity length, double x, double y) {
        if (values.has(length)) {
            view.label(x, y, Sketch.symbol(length.printed().plain()) + " = " + sketch.figure(get(length)));
        }
    }

    /** A force that pulls at a point in this direction, or pushes on it where it is negative. */
    void force(View view, Quantity force, double x, double y, double direction) {
        if (!values.acts(force)) {
            return;
        }
        // A figure beside a level arrow would take the width that the joint needs.
        String label = direction == 0 ? Sketch.symbol(force.printed().plain()) : named(force);
        if (get(force) > 0) {
            view.pull(x, y, direction, label);
        } else {
            view.force(x, y, direction + 180, label);
        }
    }

    /** A moment that turns anticlockwise where it is positive. */
    void moment(View view, Quantity moment, double x, double y) {
        if (values.acts(moment)) {
            view.moment(x, y, get(moment) < 0, named(moment));
        }
    }

    /** The I section about the origin, with its web upright or level. */
    void iSection(View view, Fill fill, boolean upright) {
        double[] across = {get(B) / 2, get(B) / 2, get(TW) / 2, get(TW) / 2, get(B) / 2, get(B) / 2};
        double inner = get(H) / 2 - get(TF);
        double[] along = {get(H) / 2, inner, inner, -inner, -inner, -get(H) / 2};
        DoubleStream.Builder xy = DoubleStream.builder();
        for (int side = 1; side >= -1; side -= 2) {
            for (int i = 0; i < across.length; i++) {
                xy.add(side * (upright ? across[i] : along[i])).add(side * (upright ? along[i] : across[i]));
            }
        }
        view.polygon(fill, xy.build().toArray());
    }

    /** An angle in section, from its heel. The signs choose the corner. */
    static void angle(View view, double x, double y, double legX, double legY, double t) {
        double tx = Math.copySign(t, legX);
        double ty = Math.copySign(t, legY);
        view.polygon(
                Fill.STEEL_CUT, x, y, x + legX, y, x + legX, y + ty, x + tx, y + ty, x + tx, y + legY, x, y + legY);
    }
}
