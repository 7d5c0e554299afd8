package org.rigel.code.joints;

/** A straight run of weld in the plane of the base part. */
record WeldLine(double x1, double y1, double x2, double y2) {
    /** Ends that are no further apart, in mm, meet. */
    private static final double TOUCHING = 0.01;

    double length() {
        return Math.hypot(x2 - x1, y2 - y1);
    }

    double cos() {
        return (x2 - x1) / length();
    }

    double sin() {
        return (y2 - y1) / length();
    }

    boolean endsAt(double x, double y) {
        return Math.hypot(x - x1, y - y1) <= TOUCHING || Math.hypot(x - x2, y - y2) <= TOUCHING;
    }

    WeldLine shortened(double atStart, double atEnd) {
        return new WeldLine(x1 + atStart * cos(), y1 + atStart * sin(), x2 - atEnd * cos(), y2 - atEnd * sin());
    }

    WeldLine moved(double dx, double dy) {
        return new WeldLine(x1 + dx, y1 + dy, x2 + dx, y2 + dy);
    }

    /** Whether some length of the other line lies on this one. */
    boolean overlaps(WeldLine other) {
        WeldLine near = other.moved(-x1, -y1);
        double first = near.x1 * cos() + near.y1 * sin();
        double second = near.x2 * cos() + near.y2 * sin();
        return Math.abs(near.y1 * cos() - near.x1 * sin()) <= TOUCHING
                && Math.abs(near.y2 * cos() - near.x2 * sin()) <= TOUCHING
                && Math.min(length(), Math.max(first, second)) - Math.max(0, Math.min(first, second)) > TOUCHING;
    }

    /** The integral of y² along it. */
    double Ix() {
        return length() * (y1 * y1 + y1 * y2 + y2 * y2) / 3;
    }

    double Iy() {
        return length() * (x1 * x1 + x1 * x2 + x2 * x2) / 3;
    }

    double Ixy() {
        return length() * (2 * x1 * y1 + x1 * y2 + x2 * y1 + 2 * x2 * y2) / 6;
    }
}
