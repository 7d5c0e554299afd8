package org.rigel.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A primitive of a scene. Lengths are mm on paper, y is upwards, and angles are degrees anticlockwise.
 *
 * @noreference It is no part of the API.
 */
public sealed interface Shape {
    Pen pen();

    Box bounds();

    Shape moved(double dx, double dy);

    /** Polylines, stroked after they are filled by the even-odd rule, so that an inner contour is a hole. */
    record Path(
            List<List<Point>> contours,
            boolean closed,
            Pen pen,
            @Nullable Colour fill) implements Shape {
        public Path {
            contours = contours.stream()
                    .filter(points -> points.size() > 1)
                    .<List<Point>>map(List::copyOf)
                    .toList();
        }

        public static Path line(Pen pen, Point... points) {
            return new Path(List.of(List.of(points)), false, pen, null);
        }

        public static Path polygon(Pen pen, @Nullable Colour fill, List<Point> points) {
            return new Path(List.of(points), true, pen, fill);
        }

        public static Path rectangle(Pen pen, @Nullable Colour fill, Box box) {
            return polygon(pen, fill, box.corners());
        }

        static Path of(Pen pen, List<Segment> segments) {
            return new Path(
                    segments.stream()
                            .map(each -> List.of(each.from(), each.to()))
                            .toList(),
                    false,
                    pen,
                    null);
        }

        @Override
        public Box bounds() {
            return Box.around(contours.stream().flatMap(List::stream).toList());
        }

        @Override
        public Path moved(double dx, double dy) {
            return new Path(
                    contours.stream()
                            .map(points -> points.stream()
                                    .map(point -> point.plus(dx, dy))
                                    .toList())
                            .toList(),
                    closed,
                    pen,
                    fill);
        }

        List<Segment> segments() {
            return contours.stream()
                    .flatMap(points -> Segment.along(points, closed).stream())
                    .toList();
        }
    }

    /** An arc with a sweep above 0, or at 360 a circle. Only a circle has a fill. */
    record Arc(
            Point centre,
            double radius,
            double start,
            double sweep,
            Pen pen,
            @Nullable Colour fill) implements Shape {
        public static Arc circle(Pen pen, @Nullable Colour fill, Point centre, double radius) {
            return new Arc(centre, radius, 0, 360, pen, fill);
        }

        public boolean isCircle() {
            return sweep >= 360;
        }

        /** Points along it, close enough together to stand for it. */
        public List<Point> points() {
            int steps = (int) Math.max(1, Math.ceil(Math.min(sweep, 360) / (radius < 3 ? 15 : 5)));
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> centre.towards(start + sweep * i / steps, radius))
                    .toList();
        }

        @Override
        public Box bounds() {
            return isCircle() ? Box.centred(centre, 2 * radius, 2 * radius) : Box.around(points());
        }

        @Override
        public Arc moved(double dx, double dy) {
            return new Arc(centre.plus(dx, dy), radius, start, sweep, pen, fill);
        }
    }

    /**
     * One line in DejaVu Sans, in the pen's colour.
     *
     * @param at a point of the baseline, which the anchor names
     * @param size the font's em; capitals are {@link #CAPITAL} of it high
     */
    record Text(String text, Point at, double size, Anchor anchor, double angle, Pen pen) implements Shape {
        public static final double CAPITAL = 0.729;

        public Text {
            text = Font.printable(text);
        }

        /** The width that the layout allowed; a painter with another font should not exceed it. */
        public double width() {
            return Font.width(text, size);
        }

        /** The left end of the baseline. */
        public Point start() {
            return at.towards(angle, -anchor.share * width());
        }

        @Override
        public Box bounds() {
            Point low = start().towards(angle - 90, Font.DESCENT * size);
            Point high = start().towards(angle + 90, Font.ASCENT * size);
            double width = width();
            return Box.around(List.of(low, high, low.towards(angle, width), high.towards(angle, width)));
        }

        @Override
        public Text moved(double dx, double dy) {
            return new Text(text, at.plus(dx, dy), size, anchor, angle, pen);
        }
    }
}
