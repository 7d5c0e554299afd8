package org.rigel.frames.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Vector;
import org.rigel.calc.print.Style;
import org.rigel.calc.unit.Unit;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;

/** A picture while it is drawn. Angles are degrees on the paper. */
final class Easel {
    /** Room around the whole frame for its loads, diagrams and supports. */
    static final double MARGIN = 19;

    /** A direction that keeps less of its length on paper points at the eye. */
    private static final double END_ON = 0.2;

    /** More members than this, shorter on paper than that, leave little room for their labels. */
    private static final int CROWD = 60;

    private static final double SHORT = 30;

    final Geometry geometry;
    final Style style;
    final Box paper;
    final Labels labels;
    final List<Shape> shapes = new ArrayList<>();
    /** The length of a usual member on paper. */
    final double usual;
    /** The share of the margin that a small paper leaves. What is drawn beside the members shrinks with it. */
    final double margin;
    /** Signs shrink by this factor where the members are short, or the paper is small. */
    final double signs;

    final double scale;
    private final Vector right;
    private final Vector up;
    private final Point origin;
    private final Point[] nodes;

    Easel(Geometry geometry, Framing framing, Style style) {
        this.geometry = geometry;
        this.style = style;
        paper = new Box(0, Legend.HEIGHT, framing.width(), framing.height());
        right = framing.camera().right();
        up = framing.camera().up();
        Box extent = geometry.extent(framing.camera());
        scale = framing.zoom() * fit(extent, paper.width(), paper.height());
        origin = framing.middle()
                .plus(framing.shift().x(), framing.shift().y())
                .plus(-scale * extent.centre().x(), -scale * extent.centre().y());
        usual = scale * geometry.usualLength;
        labels = new Labels(paper, geometry.placed.length > CROWD && usual < SHORT);
        double whole = scale / framing.zoom();
        double free = Math.min(paper.width() - whole * extent.width(), paper.height() - whole * extent.height()) / 2;
        margin = Math.max(0.5, Math.min(1, free / MARGIN));
        signs = Math.max(0.3, Math.min(margin, usual / 18));
        nodes = IntStream.range(0, geometry.nodeCount())
                .mapToObj(index -> at(geometry.node(index)))
                .toArray(Point[]::new);
    }

    static double fit(Box extent, double width, double height) {
        return Math.min(room(width) / Math.max(1, extent.width()), room(height) / Math.max(1, extent.height()));
    }

    private static double room(double side) {
        return Math.max(1, Math.max(side - 2 * MARGIN, 0.66 * side));
    }

    Point at(Vector place) {
        return origin.plus(scale * place.dot(right), scale * place.dot(up));
    }

    Point node(int index) {
        return nodes[index];
    }

    Point start(int bar) {
        return nodes[geometry.placement(bar).start()];
    }

    Point end(int bar) {
        return nodes[geometry.placement(bar).end()];
    }

    /** At a distance of the model from its start. */
    Point along(int bar, double place) {
        return start(bar).between(end(bar), place / geometry.length(bar));
    }

    /** Empty for a direction that is seen end on. */
    OptionalDouble angle(Vector direction) {
        double x = direction.dot(right);
        double y = direction.dot(up);
        return Math.hypot(x, y) > END_ON * direction.length()
                ? OptionalDouble.of(Math.toDegrees(Math.atan2(y, x)))
                : OptionalDouble.empty();
    }

    /** Positive for a direction towards the eye. */
    double nearness(Vector direction) {
        return direction.dot(right.cross(up));
    }

    /** The way in which to draw across a member: the wanted one, unless it would hide in the member's line. */
    double across(int bar, Vector wanted) {
        double own = start(bar).direction(end(bar));
        OptionalDouble seen = angle(wanted);
        if (seen.isEmpty()) {
            return own + (nearness(wanted) < 0 ? 90 : -90);
        }
        double sine = Math.sin(Math.toRadians(seen.getAsDouble() - own));
        return Math.abs(sine) > END_ON ? seen.getAsDouble() : own + Math.copySign(90, sine);
    }

    /** Those on or near the paper. */
    int[] members() {
        Box near = paper.grown(MARGIN);
        return IntStream.of(geometry.placed)
                .filter(bar ->
                        Box.around(List.of(start(bar), end(bar))).grown(1).overlaps(near))
                .toArray();
    }

    int[] nodes() {
        Box near = paper.grown(MARGIN);
        return IntStream.range(0, nodes.length)
                .filter(index -> near.contains(Box.centred(nodes[index], 0, 0)))
                .toArray();
    }

    void line(Pen pen, Point... points) {
        shapes.add(Shape.Path.line(pen, points));
    }

    void curve(Pen pen, List<Point> points) {
        shapes.add(new Shape.Path(List.of(points), false, pen, null));
    }

    void circle(Pen pen, @Nullable Colour fill, Point centre, double radius) {
        shapes.add(Shape.Arc.circle(pen, fill, centre, radius));
    }

    void arrow(Pen pen, Point tail, Point tip, double head) {
        double way = tail.direction(tip);
        line(pen, tail, tip.towards(way, -head / 2));
        head(pen, tip, way, head);
    }

    void head(Pen pen, Point tip, double way, double length) {
        List<Point> corners = List.of(tip, tip.towards(way + 17, -length), tip.towards(way - 17, -length));
        shapes.add(Shape.Path.polygon(pen.withWeight(0.1), pen.colour(), corners));
    }

    /** A value in the base units, without its unit. */
    String number(double value, Unit unit) {
        return style.figure(value, unit).number();
    }

    String amount(double value, Unit unit) {
        return number(value, unit) + " " + style.figure(value, unit).unit();
    }
}
