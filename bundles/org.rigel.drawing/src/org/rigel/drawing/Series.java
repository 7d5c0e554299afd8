package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One curve or cloud of a plot. Its number among its like chooses the colour, the dash and the marker. */
record Series(String name, List<Point> points, Kind kind, int number) {
    private static final int[] COLOURS = {0x1259a5, 0xd55e00, 0x00875f, 0x9a4fa3, 0xb08400, 0x2b9fd8, 0x6b4423};

    enum Kind {
        LINE,
        SCATTER,
        GUIDE
    }

    static boolean isSound(Point point) {
        return Math.abs(point.x()) < 1e100 && Math.abs(point.y()) < 1e100;
    }

    /** Its shapes within a frame, given where each point lies on paper. */
    List<Shape> shapes(UnaryOperator<Point> place, Box frame) {
        if (kind == Kind.SCATTER) {
            return markers(points.stream(), place, frame);
        }
        List<List<Point>> curves = new ArrayList<>();
        List<Point> curve = new ArrayList<>();
        for (Segment segment : Segment.along(points, false)) {
            Segment seen = isSound(segment.from()) && isSound(segment.to())
                    ? new Segment(place.apply(segment.from()), place.apply(segment.to())).inside(frame.grown(1e-6))
                    : null;
            if (seen != null) {
                if (curve.isEmpty() || curve.get(curve.size() - 1).distance(seen.from()) > 1e-6) {
                    curve = new ArrayList<>(List.of(frame.nearest(seen.from())));
                    curves.add(curve);
                }
                curve.add(frame.nearest(seen.to()));
            }
        }
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Path(curves, false, pen(), null)));
        shapes.addAll(markers(
                IntStream.range(0, points.size())
                        .filter(i -> isGap(i - 1) && isGap(i + 1))
                        .mapToObj(points::get),
                place,
                frame));
        return shapes;
    }

    /** Its sample in the legend. */
    Shape sample(Point centre) {
        return kind == Kind.SCATTER
                ? marker(centre)
                : Shape.Path.line(pen(), centre.plus(-3.5, 0), centre.plus(3.5, 0));
    }

    private boolean isGap(int index) {
        return index < 0 || index >= points.size() || !isSound(points.get(index));
    }

    private List<Shape> markers(Stream<Point> model, UnaryOperator<Point> place, Box frame) {
        return model.filter(Series::isSound)
                .map(place)
                .filter(point -> frame.contains(Box.centred(point, 0, 0)))
                .map(this::marker)
                .toList();
    }

    private Shape marker(Point centre) {
        Pen pen = pen().with(Pen.Dash.SOLID).withWeight(0.25);
        Colour fill = number / 4 % 2 == 0 ? pen.colour() : null;
        if (number % 4 == 0) {
            return Shape.Arc.circle(pen, fill, centre, 0.65);
        }
        int corners = number % 4 == 2 ? 3 : 4;
        double start = number % 4 == 1 ? 45 : 90;
        return Shape.Path.polygon(
                pen,
                fill,
                IntStream.range(0, corners)
                        .mapToObj(i -> centre.towards(start + 360.0 * i / corners, 0.85))
                        .toList());
    }

    private Pen pen() {
        return kind == Kind.GUIDE
                ? new Pen("PLOT", 0.25, Pen.Dash.values()[1 + number % 2], Colour.BLACK)
                : new Pen(
                        "PLOT",
                        0.45,
                        Pen.Dash.values()[number / COLOURS.length % 3],
                        Colour.of(COLOURS[number % COLOURS.length]));
    }
}
