package org.rigel.frames.picture;

import java.util.List;
import java.util.OptionalDouble;
import org.rigel.analysis.Vector;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;

/** Forces and moments at a point, each component with its arrow and its size. */
record Arrows(Easel easel, Pen pen) {
    static final Unit FORCE = Unit.of("kN");
    static final Unit MOMENT = Unit.of("kN*m");

    private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);
    private static final double LENGTH = 9;
    private static final double NOISE = 1e-9;

    /** Those of its global components that are more than rounding error. */
    static List<Vector> components(Vector whole) {
        return AXES.stream()
                .map(axis -> axis.times(whole.dot(axis)))
                .filter(part -> part.length() > NOISE * whole.length())
                .toList();
    }

    /** @param gap is left between the point and each arrow */
    void force(Point at, Vector whole, double gap) {
        for (Vector part : components(whole)) {
            OptionalDouble seen = easel.angle(part);
            String size = easel.amount(part.length(), FORCE);
            if (seen.isPresent()) {
                double way = seen.getAsDouble();
                Point tail = at.towards(way, -gap - LENGTH * easel.signs);
                easel.arrow(pen, tail, at.towards(way, -gap), 2.3 * easel.signs);
                easel.labels.add(size, tail, way + 180, pen.colour(), part.length());
            } else {
                easel.labels.add((easel.nearness(part) > 0 ? "⊙ " : "⊗ ") + size, at, 135, pen.colour(), part.length());
            }
        }
    }

    /** An arc where the axis points at the eye, and else a double arrow along the axis. */
    void moment(Point at, Vector whole) {
        for (Vector part : components(whole)) {
            OptionalDouble seen = easel.angle(part);
            double radius = 4.5 * easel.signs;
            double head = 2 * easel.signs;
            double side = seen.orElse(45);
            Point tip = at.towards(side, seen.isPresent() ? LENGTH * easel.signs : radius);
            if (seen.isPresent()) {
                easel.arrow(pen, at, tip, head);
                easel.head(pen, tip.towards(side, -0.8 * head), side, head);
            } else {
                easel.shapes.add(new Shape.Arc(at, radius, 15, 150, pen, null));
                Point end = at.towards(easel.nearness(part) > 0 ? 165 : 15, radius);
                easel.head(pen, end.towards(-90, 0.8 * head), -90, head);
            }
            easel.labels.add(easel.amount(part.length(), MOMENT), tip, side, pen.colour(), part.length() / 1000);
        }
    }
}
