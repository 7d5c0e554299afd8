package org.rigel.drawing;

import java.util.List;
import java.util.function.BiFunction;

/** Finds free places for texts that belong to a point. */
final class Callouts {
    private static final double WRAP_EMS = 13;
    private static final double[] LEADER_ANGLES = {45, 135, -45, -135, 65, 115, -65, -115, 22, 158, -22, -158};
    private static final double[] TURNS = {0, 45, -45, 90, -90, 135, -135, 180};
    private static final double CROSSED_TEXT = 25;
    private static final double CROSSED_LEADER = 15;
    private static final double SPREAD = 1.5;

    private Callouts() {}

    private record Place(Point end, Box box) {}

    /** A text on a shelf, with a leader to each target. */
    static void leader(Paper paper, List<Point> targets, String text) {
        leader(paper, targets, text, Pen.TEXT);
    }

    static void leader(Paper paper, List<Point> targets, String text, Pen pen) {
        Lettering lettering = lettering(paper, text);
        if (lettering.width() == 0) {
            return;
        }
        Place place = search(paper, targets, (end, angle) -> {
            double width = lettering.width() + 1;
            double left = Math.abs(angle) <= 90 ? end.x() : end.x() - width;
            return new Box(left, end.y(), left + width, end.y() + lettering.height() + 0.2);
        });
        Box box = place.box();
        paper.line(Pen.LEADER, new Point(box.left(), box.bottom()), new Point(box.right(), box.bottom()));
        targets.forEach(target -> lead(paper, target, place.end()));
        paper.write(box, lettering.in(box.grown(-0.5), Anchor.START, pen));
    }

    /** A text in a circle, with a leader to each target. */
    static void bubble(Paper paper, List<Point> targets, String text) {
        Lettering lettering = lettering(paper, text);
        double diameter = diameter(lettering);
        Box box = search(
                        paper,
                        targets,
                        (end, angle) -> Box.centred(end.towards(angle, diameter / 2), diameter, diameter))
                .box();
        targets.forEach(target ->
                lead(paper, target, box.centre().towards(box.centre().direction(target), diameter / 2)));
        encircle(paper, box, lettering);
    }

    static double diameter(Lettering lettering) {
        return Math.max(7, Math.hypot(lettering.width(), lettering.height()) + 0.6);
    }

    static void encircle(Paper paper, Box box, Lettering lettering) {
        paper.add(Shape.Arc.circle(Pen.LEADER.withWeight(0.25), null, box.centre(), box.width() / 2));
        paper.write(box, lettering.in(box, Anchor.MIDDLE, Pen.TEXT));
    }

    /** A text centred on a point if it fits between the lines there, and otherwise close by. */
    static void on(Paper paper, Point point, String text) {
        Lettering lettering = lettering(paper, text);
        Box box = Box.centred(point, lettering.width(), lettering.height());
        if (paper.hasText(box.grown(0.3)) || paper.hasInk(box, false)) {
            beside(paper, point, 90, text, Pen.TEXT);
        } else {
            paper.write(box, lettering.in(box, Anchor.MIDDLE, Pen.TEXT));
        }
    }

    /** A text next to a point, if possible in the given direction. It gets a leader if there is no room. */
    static void beside(Paper paper, Point point, double direction, String text, Pen pen) {
        Lettering lettering = lettering(paper, text);
        if (lettering.width() == 0) {
            return;
        }
        for (double gap : new double[] {0.9, 2}) {
            for (double turn : TURNS) {
                Point way = new Point(0, 0).towards(direction + turn, 1);
                double longer = Math.max(Math.abs(way.x()), Math.abs(way.y()));
                Point centre = point.plus(
                        way.x() / longer * (gap + lettering.width() / 2),
                        way.y() / longer * (gap + lettering.height() / 2));
                Box box = Box.centred(centre, lettering.width(), lettering.height());
                if (!paper.hasText(box.grown(0.5)) && !paper.hasInk(box.grown(0.2), false)) {
                    paper.write(box, lettering.in(box, Anchor.MIDDLE, pen));
                    return;
                }
            }
        }
        leader(paper, List.of(point), text);
    }

    /** The free place with the shortest leader, which crosses least and makes the view least wider. */
    private static Place search(Paper paper, List<Point> targets, BiFunction<Point, Double, Box> boxAt) {
        Point middle = Box.around(targets).centre();
        Box bounds = paper.bounds();
        Point above = new Point(middle.x(), bounds.top() + 2);
        Place best = new Place(above, boxAt.apply(above, 90.0));
        double least = Double.POSITIVE_INFINITY;
        for (double length = 5; length < Math.min(least, 200); length += 1 + length / 10) {
            for (double angle : LEADER_ANGLES) {
                Point end = middle.towards(angle, length);
                Box box = boxAt.apply(end, angle);
                Box wider = bounds.union(box);
                double cost =
                        length + (wider.width() - bounds.width()) / SPREAD + (wider.height() - bounds.height()) / 4;
                if (cost >= least || !paper.isFree(box.grown(0.7))) {
                    continue;
                }
                for (Point target : targets) {
                    Segment leader = new Segment(target, end);
                    cost += CROSSED_TEXT * (paper.textsOn(leader) + (leader.meets(box.grown(-0.5)) ? 1 : 0))
                            + CROSSED_LEADER
                                    * paper.leaders.stream()
                                            .filter(leader::crosses)
                                            .count();
                }
                if (cost < least) {
                    least = cost;
                    best = new Place(end, box);
                }
            }
        }
        return best;
    }

    private static void lead(Paper paper, Point target, Point end) {
        paper.line(Pen.LEADER, target, end);
        paper.add(Shape.Arc.circle(Pen.LEADER, Colour.BLACK, target, 0.25));
        paper.leaders.add(new Segment(target, end));
    }

    private static Lettering lettering(Paper paper, String text) {
        return new Lettering(text, paper.textSize, WRAP_EMS * paper.textSize);
    }
}
