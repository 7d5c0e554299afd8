package org.rigel.drawing;

/** A side of a view. Along the top and bottom, places are values of x; along the left and right, values of y. */
public enum Side {
    BOTTOM(-90),
    TOP(90),
    LEFT(180),
    RIGHT(0);

    /** The direction away from the view, in degrees. */
    final double outwards;

    Side(double outwards) {
        this.outwards = outwards;
    }

    boolean isHorizontal() {
        return this == BOTTOM || this == TOP;
    }

    /** The point at a place along this side, and a coordinate that grows away from the view. */
    Point point(double along, double out) {
        return isHorizontal() ? new Point(along, sign() * out) : new Point(sign() * out, along);
    }

    double along(Point point) {
        return isHorizontal() ? point.x() : point.y();
    }

    double out(Point point) {
        return sign() * (isHorizontal() ? point.y() : point.x());
    }

    double edge(Box box) {
        return Math.max(out(new Point(box.left(), box.bottom())), out(new Point(box.right(), box.top())));
    }

    Side opposite() {
        return values()[ordinal() ^ 1];
    }

    private int sign() {
        return this == TOP || this == RIGHT ? 1 : -1;
    }
}
