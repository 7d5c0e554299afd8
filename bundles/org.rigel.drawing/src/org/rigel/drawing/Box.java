package org.rigel.drawing;

import java.util.Collection;
import java.util.List;

/**
 * An upright rectangle.
 *
 * @noreference It is no part of the API.
 */
public record Box(double left, double bottom, double right, double top) {
    private static final double TOUCH = 1e-4;

    /** The smallest box that holds the points; with none, the origin. */
    public static Box around(Collection<Point> points) {
        return union(points.stream().map(point -> centred(point, 0, 0)).toList());
    }

    static Box union(Collection<Box> boxes) {
        return boxes.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public static Box centred(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    /** Boxes that only touch do not overlap. */
    public boolean overlaps(Box other) {
        return left < other.right - TOUCH
                && other.left < right - TOUCH
                && bottom < other.top - TOUCH
                && other.bottom < top - TOUCH;
    }

    public boolean contains(Box other) {
        return left <= other.left + TOUCH
                && other.right <= right + TOUCH
                && bottom <= other.bottom + TOUCH
                && other.top <= top + TOUCH;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    Point nearest(Point point) {
        return new Point(Math.max(left, Math.min(right, point.x())), Math.max(bottom, Math.min(top, point.y())));
    }

    List<Point> corners() {
        return Point.pairs(left, bottom, right, bottom, right, top, left, top);
    }
}
