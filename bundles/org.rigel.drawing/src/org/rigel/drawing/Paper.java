package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A view while it is drawn at one scale. It knows where there is ink, so that texts can keep clear. */
final class Paper {
    private static final Set<String> GIVING_WAY =
            Set.of(Pen.HATCH.layer(), Pen.DIMENSION.layer(), Pen.LEADER.layer(), Pen.CENTRE.layer(), Pen.AXIS.layer());

    final double scale;
    final double textSize;
    final char decimalSign;
    final List<Segment> leaders = new ArrayList<>();

    /** Around what is to scale, without signs and texts. */
    final Box body;

    private final List<Point> corners;
    private final Point origin;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Box> texts = new ArrayList<>();
    private final List<Ink> ink = new ArrayList<>();
    private Box bounds;

    private record Ink(Box box, List<Segment> segments, boolean area) {
        boolean meets(Box other, boolean areas) {
            if (!box.overlaps(other)) {
                return false;
            }
            Segment ray = new Segment(
                    other.centre(), new Point(box.right() + 1, other.centre().y() + 0.37));
            return segments.stream().anyMatch(segment -> segment.meets(other))
                    || areas && area && segments.stream().filter(ray::crosses).count() % 2 == 1;
        }
    }

    /** Extension lines start from the corners, which are points of the model. */
    Paper(Box model, List<Point> corners, double scale, double textSize, char decimalSign) {
        this.origin = new Point(model.left(), model.bottom());
        this.scale = scale;
        this.textSize = textSize;
        this.decimalSign = decimalSign;
        this.corners = at(corners);
        body = new Box(0, 0, model.width() * scale, model.height() * scale);
        bounds = body;
    }

    Point at(double x, double y) {
        return new Point((x - origin.x()) * scale, (y - origin.y()) * scale);
    }

    List<Point> at(List<Point> model) {
        return model.stream().map(point -> at(point.x(), point.y())).toList();
    }

    /** Where a place of the model along a side lies on paper. */
    double along(Side side, double place) {
        return side.along(at(place, place));
    }

    /** How far out an extension line starts: at the nearest corner on it, or else at the edge of the body. */
    double cornerOn(Side side, double place) {
        return corners.stream()
                .filter(corner -> Math.abs(side.along(corner) - place) < 0.02)
                .mapToDouble(side::out)
                .max()
                .orElse(side.edge(body));
    }

    /** Around all that is drawn so far. */
    Box bounds() {
        return bounds;
    }

    void add(Shape shape) {
        if (shape instanceof Shape.Path path && path.contours().isEmpty()) {
            return;
        }
        Box box = shape.bounds();
        shapes.add(shape);
        bounds = bounds.union(box);
        if (shape instanceof Shape.Path path && !path.pen().layer().equals(Pen.HATCH.layer())) {
            ink.add(new Ink(box, path.segments(), path.closed()));
        } else if (shape instanceof Shape.Arc arc) {
            ink.add(new Ink(box, Segment.along(arc.points(), false), arc.isCircle()));
        }
    }

    void line(Pen pen, Point... points) {
        add(Shape.Path.line(pen, points));
    }

    void area(Fill fill, List<List<Point>> contours) {
        Shape.Path area = new Shape.Path(contours, true, fill.pen, fill.colour);
        add(area);
        fill.hatch(area).forEach(this::add);
    }

    /** Adds texts, and keeps their box from all later ones. */
    void write(Box box, List<Shape> lines) {
        lines.forEach(this::add);
        texts.add(box);
        bounds = bounds.union(box);
    }

    boolean hasText(Box box) {
        return texts.stream().anyMatch(box::overlaps);
    }

    /** Whether a line runs through the box or, if areas count, it lies inside one. */
    boolean hasInk(Box box, boolean areas) {
        return ink.stream().anyMatch(each -> each.meets(box, areas));
    }

    boolean isFree(Box box) {
        return !hasText(box) && !hasInk(box, true);
    }

    long textsOn(Segment segment) {
        return texts.stream().filter(segment::meets).count();
    }

    /** The shapes, with auxiliary lines broken where they would run through a text. */
    List<Shape> finish() {
        List<Box> gaps = shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(text -> text.bounds().grown(0.1))
                .toList();
        List<Shape> finished = new ArrayList<>();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Path path
                    && !path.closed()
                    && GIVING_WAY.contains(path.pen().layer())) {
                List<Segment> left = path.segments().stream()
                        .flatMap(segment -> segment.outside(gaps).stream())
                        .toList();
                if (!left.isEmpty()) {
                    finished.add(Shape.Path.of(path.pen(), left));
                }
            } else {
                finished.add(shape);
            }
        }
        return finished;
    }
}
