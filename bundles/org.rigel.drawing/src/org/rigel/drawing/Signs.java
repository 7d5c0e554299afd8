package org.rigel.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** Conventional signs. Their points are on paper, and they stay legible at any scale. */
final class Signs {
    private static final double ARROW = 10;
    private static final double MOMENT_RADIUS = 5;
    private static final Pen LOAD_LINE = Pen.LOAD.withWeight(0.18);

    private Signs() {}

    static void bolt(Paper paper, Point centre, double diameter) {
        double radius = Math.max(diameter / 2, 0.4);
        double arm = radius + Math.min(radius, 0.8);
        paper.add(Shape.Arc.circle(Pen.OUTLINE.withWeight(0.25), Colour.WHITE, centre, radius));
        paper.line(Pen.THIN, centre.plus(-arm, 0), centre.plus(arm, 0));
        paper.line(Pen.THIN, centre.plus(0, -arm), centre.plus(0, arm));
    }

    static void boltSide(Paper paper, Point head, Point nut, double diameter) {
        double d = Math.max(diameter, 0.6);
        double way = head.direction(nut);
        cylinder(paper, head, nut.towards(way, 1.2 * d), d);
        cylinder(paper, head, head.towards(way, -0.65 * d), 1.7 * d);
        cylinder(paper, nut, nut.towards(way, 0.8 * d), 1.7 * d);
    }

    static void stud(Paper paper, Point foot, Point top, double diameter) {
        double d = Math.max(diameter, 0.4);
        cylinder(paper, foot, top, d);
        cylinder(paper, top, top.towards(top.direction(foot), Math.min(0.45 * d, foot.distance(top))), 1.6 * d);
    }

    static void weld(Paper paper, Point from, Point to) {
        paper.line(Pen.WELD.withWeight(0.5), from, to);
        paper.add(Shape.Path.of(
                Pen.WELD,
                steps(from, to, 0.9).stream()
                        .map(point -> new Segment(point, point.towards(from.direction(to) + 90, 1.2)))
                        .toList()));
    }

    static void breakLine(Paper paper, Point from, Point to) {
        double way = from.direction(to);
        Point middle = from.between(to, 0.5);
        double size = Math.min(1.5, from.distance(to) / 4);
        paper.line(
                Pen.THIN,
                from.towards(way, -1.5),
                middle.towards(way, -size),
                middle.towards(way + 105, 1.3 * size),
                middle.towards(way - 75, 1.3 * size),
                middle.towards(way, size),
                to.towards(way, 1.5));
    }

    static void support(Paper paper, Support kind, Point point, double outwards) {
        Point ground = point;
        if (kind != Support.FIXED) {
            paper.add(Shape.Path.polygon(
                    Pen.THIN,
                    Colour.WHITE,
                    List.of(point, point.towards(outwards - 30, 3.5), point.towards(outwards + 30, 3.5))));
            ground = point.towards(outwards, kind == Support.PIN ? 3.03 : 4);
        }
        Point from = ground.towards(outwards + 90, 3);
        Point to = ground.towards(outwards - 90, 3);
        paper.line(Pen.OUTLINE, from, to);
        steps(from, to, 1).forEach(step -> paper.line(Pen.THIN, step, step.towards(outwards - 45, 1.5)));
    }

    /** Draws a force that ends or starts at a point, and returns its other end. */
    static Point force(Paper paper, Point point, double direction, boolean pulls) {
        Point other = point.towards(direction, pulls ? ARROW : -ARROW);
        arrow(paper, Pen.LOAD, pulls ? point : other, pulls ? other : point, 2.6);
        return other;
    }

    /** Draws a moment around a point, and returns the top of its arc. */
    static Point moment(Paper paper, Point centre, boolean clockwise) {
        paper.add(new Shape.Arc(centre, MOMENT_RADIUS, 10, 160, Pen.LOAD, null));
        Point end = centre.towards(clockwise ? 10 : 170, MOMENT_RADIUS);
        head(paper, Pen.LOAD, end.towards(-90, 2), -90, 2.4);
        return centre.plus(0, MOMENT_RADIUS);
    }

    /** Draws arrows between a base and an outline; they point at the base unless they pull. */
    static void load(Paper paper, Segment base, Segment outline, boolean pullsFirst, boolean pullsLast) {
        paper.add(Shape.Path.polygon(LOAD_LINE, null, List.of(base.from(), outline.from(), outline.to(), base.to())));
        List<Point> feet = steps(base.from(), base.to(), 4);
        for (int i = 0; i < feet.size(); i++) {
            double share = i / (feet.size() - 1.0);
            Point foot = feet.get(i);
            Point top = outline.from().between(outline.to(), share);
            double first = base.from().distance(outline.from()) * (pullsFirst ? -1 : 1);
            double last = base.to().distance(outline.to()) * (pullsLast ? -1 : 1);
            boolean pulls = first + (last - first) * share < 0;
            if (foot.distance(top) > 1.5) {
                arrow(paper, LOAD_LINE, pulls ? foot : top, pulls ? top : foot, 1.4);
            }
        }
    }

    /** A dimension parallel to a sloping line, on its left. */
    static void slopingDimension(Paper paper, Point from, Point to, String text) {
        double way = from.direction(to);
        for (Point end : List.of(from, to)) {
            paper.line(Pen.DIMENSION, end, end.towards(way + 90, 6.2));
            DimensionStack.tick(paper, end.towards(way + 90, 5), way);
        }
        paper.line(Pen.DIMENSION, from.towards(way + 90, 5), to.towards(way + 90, 5));
        Callouts.beside(paper, from.between(to, 0.5).towards(way + 90, 5), way + 90, text, Pen.DIMENSION);
    }

    static void arrow(Paper paper, Pen pen, Point tail, Point tip, double headLength) {
        double way = tail.direction(tip);
        paper.line(pen, tail, tip.towards(way, -headLength / 2));
        head(paper, pen, tip, way, headLength);
    }

    private static void head(Paper paper, Pen pen, Point tip, double way, double length) {
        paper.add(Shape.Path.polygon(
                pen.withWeight(0.13),
                pen.colour(),
                List.of(tip, tip.towards(way + 16, -length), tip.towards(way - 16, -length))));
    }

    private static void cylinder(Paper paper, Point from, Point to, double diameter) {
        double across = from.direction(to) + 90;
        double r = diameter / 2;
        paper.area(
                Fill.STEEL,
                List.of(List.of(
                        from.towards(across, r),
                        to.towards(across, r),
                        to.towards(across, -r),
                        from.towards(across, -r))));
    }

    private static List<Point> steps(Point from, Point to, double spacing) {
        int count = (int) Math.max(1, Math.min(300, Math.round(from.distance(to) / spacing)));
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> from.between(to, (double) i / count))
                .toList();
    }
}
