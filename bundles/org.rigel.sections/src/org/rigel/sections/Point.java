package org.rigel.sections;

/** A point in the plane of a section, in mm: y to the right, z up. */
public record Point(double y, double z) {
    double distanceTo(Point other) {
        double dy = other.y - y;
        double dz = other.z - z;
        return Math.sqrt(dy * dy + dz * dz);
    }

    /** The point at a distance from this one, in a direction given in radians from y toward z. */
    Point toward(double direction, double distance) {
        return new Point(y + distance * Math.cos(direction), z + distance * Math.sin(direction));
    }
}
