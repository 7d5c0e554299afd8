package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;
import org.rigel.frames.Envelope;
import org.rigel.frames.Situation;

/** The diagram of one force under one situation, or its envelope over several. */
final class ForceLayer implements Layer {
    private static final Pen POSITIVE = Pen.DIAGRAM.with(Colour.RED);
    private static final Pen NEGATIVE = Pen.DIAGRAM;
    private static final Colour WARM = Colour.of(0xfadcd7);
    private static final Colour COLD = Colour.of(0xd5e6f7);
    private static final double ABOVE_NOISE = 100;
    /** A value below this part of the largest is not written. */
    private static final double SLIGHT = 0.005;
    /** The areas of more members would only hide each other. */
    private static final int MOST_FILLED = 400;

    private final Force force;
    private final List<Situation> situations;
    private final List<Envelope> envelopes;
    private final double least;
    private final double greatest;

    ForceLayer(Geometry geometry, Force force, List<Situation> situations) {
        this.force = force;
        this.situations = situations;
        envelopes = IntStream.range(0, geometry.frame.members().size())
                .parallel()
                .mapToObj(bar -> Envelope.of(situations, bar, force.diagram))
                .toList();
        double noise = ABOVE_NOISE
                * (force.isMoment() ? geometry.usualLength : 1)
                * situations.stream()
                        .mapToDouble(each -> each.solution().noise())
                        .max()
                        .orElse(0);
        least = values(Envelope::least).filter(value -> value < -noise).min().orElse(0);
        greatest =
                values(Envelope::greatest).filter(value -> value > noise).max().orElse(0);
    }

    private DoubleStream values(Function<Envelope, double[]> side) {
        return envelopes.stream().map(side).flatMapToDouble(DoubleStream::of);
    }

    double largest() {
        return Math.max(-least, greatest);
    }

    @Override
    public Text caption(Style style) {
        Unit unit = style.units().shown(force.unit());
        Text subject = Captions.subject(situations);
        return largest() == 0
                ? MESSAGES.text("caption.no-force", force, subject)
                : MESSAGES.text(
                        "caption.force",
                        force,
                        unit,
                        subject,
                        style.figure(least, force.unit()).number(),
                        style.figure(greatest, force.unit()).number());
    }

    @Override
    public void drawUnder(Easel easel) {
        if (largest() == 0) {
            return;
        }
        double height = Math.max(1.5, Math.min(13 * easel.margin, easel.usual * (force == Force.N ? 0.16 : 0.3)));
        int[] members = easel.members();
        List<Shape> outlines = new ArrayList<>();
        for (int bar : members) {
            Envelope envelope = envelopes.get(bar);
            double side = easel.across(bar, force.side(easel.geometry.axes(bar)));
            for (int sign : new int[] {1, -1}) {
                double[] values = sign > 0 ? envelope.greatest() : envelope.least();
                Half half = new Half(easel, bar, envelope.places(), values, sign, side, height / largest());
                if (DoubleStream.of(values).anyMatch(value -> sign * value > SLIGHT * largest())) {
                    List<Point> outline = half.outline();
                    Colour tint = sign > 0 ? WARM : COLD;
                    if (members.length <= MOST_FILLED) {
                        easel.shapes.add(Shape.Path.polygon(Pen.THIN.with(tint), tint, outline));
                    }
                    outlines.add(new Shape.Path(List.of(outline), false, sign > 0 ? POSITIVE : NEGATIVE, null));
                    label(half);
                }
            }
        }
        easel.shapes.addAll(outlines);
    }

    /** Each peak, and each end; a level stretch once, at its middle. */
    private void label(Half half) {
        double[] values = half.values;
        for (int from = 0, to; from < values.length; from = to + 1) {
            to = from;
            while (to + 1 < values.length && Math.abs(values[to + 1] - values[from]) < 1e-9 * largest()) {
                to++;
            }
            double size = half.sign * values[from];
            boolean peak = (from == 0 || size > half.sign * values[from - 1])
                    && (to == values.length - 1 || size > half.sign * values[to + 1]);
            boolean atEnd = force != Force.N && (from == 0 || to == values.length - 1);
            if (size > SLIGHT * largest() && (peak || atEnd || to - from > 1)) {
                double length = half.places[values.length - 1];
                double inset = Math.min(length / 4, 3.5 / half.easel.scale);
                boolean nearlyLevel =
                        force == Force.N && DoubleStream.of(values).allMatch(value -> half.sign * value > 0.9 * size);
                double place = nearlyLevel ? length / 2 : (half.places[from] + half.places[to]) / 2;
                half.easel.labels.add(
                        half.easel.number(values[from], force.unit()),
                        half.at(Math.max(inset, Math.min(length - inset, place)), values[from]),
                        half.side + (half.sign > 0 ? 0 : 180),
                        (half.sign > 0 ? POSITIVE : NEGATIVE).colour(),
                        size);
            }
        }
    }

    /** The part of one sign of a member's diagram. */
    private record Half(Easel easel, int bar, double[] places, double[] values, int sign, double side, double scale) {
        Point at(double place, double value) {
            return easel.along(bar, place).towards(side, scale * value);
        }

        List<Point> outline() {
            List<Point> points = new ArrayList<>(List.of(easel.start(bar)));
            for (int i = 0; i < places.length; i++) {
                if (i > 0 && values[i - 1] * values[i] < 0) {
                    double share = values[i - 1] / (values[i - 1] - values[i]);
                    points.add(at(places[i - 1] + share * (places[i] - places[i - 1]), 0));
                }
                if (sign * values[i] >= 0) {
                    points.add(at(places[i], values[i]));
                }
            }
            points.add(easel.end(bar));
            return points;
        }
    }
}
