package org.rigel.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.rigel.drawing.Recording.Stage;

/**
 * One projection, drawn in the model's mm with y upwards; {@link Sketch} has an example. Shapes are painted in the order
 * of the calls. Directions are degrees anticlockwise from the x axis, and {@code xy} is x and y of each point in turn.
 * An empty label is none. Whatever has a coordinate that is not finite, or is above 10¹², is left out.
 */
public sealed class View permits SheetView {
    private static final double LEAST_BAR_RADIUS = 0.5;

    final String caption;
    final Recording recording;

    View(String caption, char decimalSign) {
        this.caption = caption;
        recording = new Recording(decimalSign);
    }

    /** A rectangle from a corner; a negative size goes left or down. */
    public View rect(Fill fill, double x, double y, double width, double height) {
        return polygon(fill, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    public View polygon(Fill fill, double... xy) {
        return region(fill, List.of(xy));
    }

    /** An area from several contours, each as {@code xy}; one inside another is a hole. */
    public View region(Fill fill, List<double[]> contours) {
        List<List<Point>> points = contours.stream().map(Point::pairs).toList();
        double[] all = contours.stream().flatMapToDouble(Arrays::stream).toArray();
        return body(
                (paper, at) -> paper.area(fill, points.stream().map(paper::at).toList()), all);
    }

    public View circle(Fill fill, double x, double y, double diameter) {
        return round(x, y, diameter / 2, (paper, arc) -> {
            paper.add(Shape.Arc.circle(fill.pen, fill.colour, arc.centre(), arc.radius()));
            fill.hatch(Shape.Path.polygon(fill.pen, null, arc.points())).forEach(paper::add);
        });
    }

    /** A tube, by its outer and inner diameters. */
    public View ring(Fill fill, double x, double y, double outer, double inner) {
        return circle(fill, x, y, outer).circle(Fill.BLANK, x, y, inner);
    }

    /** An arc that runs anticlockwise from a direction, through a sweep above 0. */
    public View arc(Pen pen, double x, double y, double radius, double start, double sweep) {
        Shape.Arc arc = new Shape.Arc(new Point(x, y), radius, start, Math.min(sweep, 360), pen, null);
        Box box = arc.bounds();
        return radius > 0 && sweep > 0 && Recording.isSound(x, y, start)
                ? body(
                        (paper, at) -> paper.add(
                                new Shape.Arc(paper.at(x, y), radius * paper.scale, start, arc.sweep(), pen, null)),
                        box.left(),
                        box.bottom(),
                        box.right(),
                        box.top())
                : this;
    }

    /** A polyline; {@link Pen} has pens for outlines, thin, hidden and centre lines, bars and diagrams. */
    public View line(Pen pen, double... xy) {
        return body((paper, at) -> paper.add(new Shape.Path(List.of(at), false, pen, null)), xy);
    }

    /** A centre line, which runs a little past its points. */
    public View centreLine(double x1, double y1, double x2, double y2) {
        return body(
                (paper, at) -> {
                    double way = at.get(0).direction(at.get(1));
                    paper.line(Pen.CENTRE, at.get(0).towards(way, -2), at.get(1).towards(way, 2));
                },
                x1,
                y1,
                x2,
                y2);
    }

    /** The line with a zigzag at which a member is broken off. */
    public View breakLine(double x1, double y1, double x2, double y2) {
        return body((paper, at) -> Signs.breakLine(paper, at.get(0), at.get(1)), x1, y1, x2, y2);
    }

    /** A bolt or its hole, seen along its axis. */
    public View bolt(double x, double y, double diameter) {
        return round(x, y, diameter / 2, (paper, arc) -> Signs.bolt(paper, arc.centre(), 2 * arc.radius()));
    }

    /** A bolt from the side: its grip runs from under the head to under the nut. */
    public View boltSide(double x1, double y1, double x2, double y2, double diameter) {
        return shank(
                x1,
                y1,
                x2,
                y2,
                diameter,
                (paper, at) -> Signs.boltSide(paper, at.get(0), at.get(1), diameter * paper.scale));
    }

    /** An upright headed stud, from its foot; with a negative height, an anchor that hangs. */
    public View stud(double x, double y, double diameter, double height) {
        return shank(
                x,
                y,
                x,
                y + height,
                diameter,
                (paper, at) -> Signs.stud(paper, at.get(0), at.get(1), diameter * paper.scale));
    }

    /** A cut bar: a dot to scale, but never too small to see. Draw a bar from the side with {@link Pen#BAR}. */
    public View bar(double x, double y, double diameter) {
        return round(
                x,
                y,
                diameter / 2,
                (paper, arc) -> paper.add(Shape.Arc.circle(
                        Pen.BAR.withWeight(0.13),
                        Colour.BLACK,
                        arc.centre(),
                        Math.max(arc.radius(), LEAST_BAR_RADIUS))));
    }

    /** A run of weld, with its strokes on the left of the way from the first point to the second. */
    public View weld(double x1, double y1, double x2, double y2) {
        return body((paper, at) -> Signs.weld(paper, at.get(0), at.get(1)), x1, y1, x2, y2);
    }

    /** A cut fillet weld, from its root; the signs of its legs choose the corner. */
    public View fillet(double x, double y, double legX, double legY) {
        return body(
                (paper, at) -> paper.add(Shape.Path.polygon(Pen.WELD, Colour.BLACK, at)),
                x,
                y,
                x + legX,
                y,
                x,
                y + legY);
    }

    /** A support, with the ground on the given side of its point. */
    public View support(Support kind, double x, double y, Side ground) {
        return body((paper, at) -> Signs.support(paper, kind, at.get(0), ground.outwards), x, y);
    }

    /** A force whose arrow ends at the point; -90 acts downwards. */
    public View force(double x, double y, double direction, String label) {
        return arrow(x, y, direction, false, label);
    }

    /** A force whose arrow starts at the point. */
    public View pull(double x, double y, double direction, String label) {
        return arrow(x, y, direction, true, label);
    }

    public View moment(double x, double y, boolean clockwise, String label) {
        return note(
                Stage.TEXT,
                (paper, at) -> Callouts.beside(paper, Signs.moment(paper, at.get(0), clockwise), 90, label, Pen.LOAD),
                x,
                y);
    }

    /**
     * A distributed load, normal to a line and on its left: above one that runs to the right. Its heights at the two ends
     * are in the model's mm; where they are negative, the arrows point away from the line, as for suction.
     */
    public View load(double x1, double y1, double x2, double y2, double height1, double height2, String label) {
        double normal = new Point(x1, y1).direction(new Point(x2, y2)) + 90;
        Point first = new Point(x1, y1).towards(normal, Math.abs(height1));
        Point last = new Point(x2, y2).towards(normal, Math.abs(height2));
        double[] xy = {x1, y1, x2, y2, first.x(), first.y(), last.x(), last.y()};
        body(
                (paper, at) -> Signs.load(
                        paper,
                        new Segment(at.get(0), at.get(1)),
                        new Segment(at.get(2), at.get(3)),
                        height1 < 0,
                        height2 < 0),
                xy);
        return note(
                Stage.TEXT,
                (paper, at) -> Callouts.beside(paper, at.get(2).between(at.get(3), 0.5), normal, label, Pen.LOAD),
                xy);
    }

    /** A filled diagram with upright or level ordinates drawn in it: a snow shape, a strain plane, a stress block. */
    public View diagram(Fill fill, boolean uprightOrdinates, double... xy) {
        return body(
                (paper, at) -> {
                    paper.area(fill, List.of(at));
                    paper.add(Hatch.of(
                            Shape.Path.polygon(fill.pen, null, at),
                            uprightOrdinates ? 90 : 0,
                            1.6,
                            Pen.HATCH.with(fill.pen.colour())));
                },
                xy);
    }

    /** Dimensions between all neighbouring places, given in any order. Equal spans may merge into 4×70=280. */
    public View dimension(Side side, double... places) {
        recording.add(side, places, figure -> figure);
        return this;
    }

    /** A dimension that reads as {@code t_f = 12}; the symbol is set as by {@link Sketch#symbol}. */
    public View dimension(Side side, String symbol, double from, double to) {
        recording.add(side, new double[] {from, to}, figure -> named(symbol, figure));
        return this;
    }

    /** A dimension with a text in place of its figure: for other units, or a length that is not to scale. */
    public View dimension(Side side, double from, double to, String text) {
        recording.add(side, new double[] {from, to}, figure -> text);
        return this;
    }

    /** The true distance between two points, on the left of the way from the first; the symbol may be empty. */
    public View slopingDimension(String symbol, double x1, double y1, double x2, double y2) {
        return note(
                Stage.TEXT,
                (paper, at) -> Signs.slopingDimension(
                        paper,
                        at.get(0),
                        at.get(1),
                        named(symbol, Figures.length(Math.hypot(x2 - x1, y2 - y1), paper.decimalSign))),
                x1,
                y1,
                x2,
                y2);
    }

    /** A text on a leader that points here. It finds a free place outside the shapes, and wraps if it is long. */
    public View label(double x, double y, String text) {
        return note(Stage.LEADER, (paper, at) -> Callouts.leader(paper, at, text), x, y);
    }

    /** A {@linkplain #label label} in red, for what is wrong. */
    public View fault(double x, double y, String text) {
        return note(Stage.LEADER, (paper, at) -> Callouts.leader(paper, at, text, Pen.TEXT.with(Colour.RED)), x, y);
    }

    /** A text centred here, such as a zone's name. It steps aside from lines and other texts. */
    public View text(double x, double y, String text) {
        return note(Stage.TEXT, (paper, at) -> Callouts.on(paper, at.get(0), text), x, y);
    }

    /** A text next to a point, such as the value of an ordinate; on the given side if there is room. */
    public View text(double x, double y, Side side, String text) {
        return note(Stage.TEXT, (paper, at) -> Callouts.beside(paper, at.get(0), side.outwards, text, Pen.TEXT), x, y);
    }

    /** A position's mark in a circle, with a leader to each of the points. */
    public View position(String mark, double... xy) {
        return note(Stage.LEADER, (paper, at) -> Callouts.bubble(paper, at, mark), xy);
    }

    private View arrow(double x, double y, double direction, boolean pulls, String label) {
        return Recording.isSound(direction)
                ? note(
                        Stage.TEXT,
                        (paper, at) -> Callouts.beside(
                                paper,
                                Signs.force(paper, at.get(0), direction, pulls),
                                pulls ? direction : direction + 180,
                                label,
                                Pen.LOAD),
                        x,
                        y)
                : this;
    }

    private View shank(
            double x1, double y1, double x2, double y2, double diameter, BiConsumer<Paper, List<Point>> step) {
        Point edge = new Point(x1, y1).towards(new Point(x1, y1).direction(new Point(x2, y2)) + 90, diameter / 2);
        return body(step, x1, y1, x2, y2, edge.x(), edge.y(), 2 * x1 - edge.x(), 2 * y1 - edge.y());
    }

    private View round(double x, double y, double r, BiConsumer<Paper, Shape.Arc> step) {
        return r >= 0
                ? body(
                        (paper, at) ->
                                step.accept(paper, Shape.Arc.circle(Pen.OUTLINE, null, at.get(0), r * paper.scale)),
                        x,
                        y,
                        x - r,
                        y,
                        x + r,
                        y,
                        x,
                        y - r,
                        x,
                        y + r)
                : this;
    }

    private View body(BiConsumer<Paper, List<Point>> step, double... xy) {
        return note(Stage.BODY, step, xy);
    }

    private View note(Stage stage, BiConsumer<Paper, List<Point>> step, double... xy) {
        recording.add(stage, xy, step);
        return this;
    }

    private static String named(String symbol, String figure) {
        return symbol.isEmpty() ? figure : Lettering.indexed(symbol) + " = " + figure;
    }
}
