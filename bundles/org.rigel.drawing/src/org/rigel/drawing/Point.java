package org.rigel.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** A point or a vector, with y upwards. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at a distance in a direction, which is in degrees anticlockwise from the x axis. */
    public Point towards(double angle, double distance) {
        double radians = Math.toRadians(angle);
        return plus(distance * Math.cos(radians), distance * Math.sin(radians));
    }

    public double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    public double direction(Point other) {
        return Math.toDegrees(Math.atan2(other.y - y, other.x - x));
    }

    public Point between(Point other, double share) {
        return plus((other.x - x) * share, (other.y - y) * share);
    }

    static List<Point> pairs(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }
}
