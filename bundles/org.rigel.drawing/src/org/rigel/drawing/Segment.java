package org.rigel.drawing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** A straight piece of a line. */
record Segment(Point from, Point to) {
    static List<Segment> along(List<Point> points, boolean closed) {
        int count = points.size();
        return IntStream.range(0, closed ? count : count - 1)
                .mapToObj(i -> new Segment(points.get(i), points.get((i + 1) % count)))
                .toList();
    }

    /** The part inside a box, by the method of Liang and Barsky. */
    @Nullable
    Segment inside(Box box) {
        if (Math.max(from.x(), to.x()) < box.left()
                || Math.min(from.x(), to.x()) > box.right()
                || Math.max(from.y(), to.y()) < box.bottom()
                || Math.min(from.y(), to.y()) > box.top()) {
            return null;
        }
        double[] shares = {0, 1};
        narrow(shares, from.x(), to.x(), box.left(), box.right());
        narrow(shares, from.y(), to.y(), box.bottom(), box.top());
        return shares[0] > shares[1] ? null : new Segment(at(shares[0]), at(shares[1]));
    }

    boolean meets(Box box) {
        return inside(box) != null;
    }

    /** What is left of it outside all the boxes. */
    List<Segment> outside(List<Box> boxes) {
        List<Segment> pieces = List.of(this);
        for (Box box : boxes) {
            if (meets(box)) {
                pieces = pieces.stream().flatMap(piece -> piece.outside(box)).toList();
            }
        }
        return pieces;
    }

    boolean crosses(Segment other) {
        return side(other.from) * side(other.to) < -1e-9 && other.side(from) * other.side(to) < -1e-9;
    }

    private Stream<Segment> outside(Box box) {
        Segment hidden = inside(box);
        return hidden == null
                ? Stream.of(this)
                : Stream.of(new Segment(from, hidden.from), new Segment(hidden.to, to))
                        .filter(piece -> piece.from.distance(piece.to) > 0.05);
    }

    private Point at(double share) {
        return share == 1 ? to : from.between(to, share);
    }

    private double side(Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }

    private static void narrow(double[] shares, double start, double end, double low, double high) {
        if (start != end) {
            double first = (low - start) / (end - start);
            double second = (high - start) / (end - start);
            shares[0] = Math.max(shares[0], Math.min(first, second));
            shares[1] = Math.min(shares[1], Math.max(first, second));
        }
    }
}
