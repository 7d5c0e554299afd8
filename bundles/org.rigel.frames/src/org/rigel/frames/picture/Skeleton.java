package org.rigel.frames.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.rigel.analysis.Fixity;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.frames.FrameInput;

/** The frame itself: its members with their releases, its nodes, their names, and what is selected. */
final class Skeleton {
    static final Pen MEMBER = Pen.OUTLINE.withWeight(0.45);

    private static final Pen SELECTED = Pen.OUTLINE.withWeight(2.2).with(Colour.of(0xffd84d));
    private static final Pen FAULTY = Pen.OUTLINE.with(Colour.RED);
    private static final Colour NAME = Colour.of(0x444444);
    private static final Colour SEMI_RIGID = Colour.of(0x909090);
    private static final double HINGE = 0.75;

    private final Easel easel;
    private final Geometry geometry;
    private final Marks marks;

    Skeleton(Easel easel, Marks marks) {
        this.easel = easel;
        this.geometry = easel.geometry;
        this.marks = marks;
    }

    void draw(Layer layer) {
        int[] members = easel.members();
        int[] nodes = easel.nodes();
        highlight(members, nodes);
        IntStream.of(nodes).forEach(node -> Supports.draw(easel, node));
        for (int bar : members) {
            Pen pen = layer.pen(bar);
            easel.line(pen.withWeight(pen.weight() * Math.max(0.5, easel.signs)), easel.start(bar), easel.end(bar));
        }
        IntStream.of(members).forEach(this::member);
        IntStream.of(nodes).forEach(this::node);
    }

    private void highlight(int[] members, int[] nodes) {
        IntStream.of(members)
                .filter(bar -> marks.selected().contains(Pick.member(bar)))
                .forEach(bar -> easel.line(SELECTED, easel.start(bar), easel.end(bar)));
        IntStream.of(nodes)
                .filter(node -> marks.selected().contains(Pick.node(node)))
                .forEach(node -> easel.circle(SELECTED, SELECTED.colour(), easel.node(node), 1.2));
    }

    private void member(int bar) {
        FrameInput.Placement at = geometry.placement(bar);
        release(at.truss() ? Fixity.PINNED : at.atStart(), at.start(), easel.end(bar));
        release(at.truss() ? Fixity.PINNED : at.atEnd(), at.end(), easel.start(bar));
        if (marks.memberNames() || isAlone(Pick.member(bar))) {
            Point place = easel.start(bar).between(easel.end(bar), 0.45);
            double side = easel.across(bar, geometry.axes(bar).z().times(-1));
            name(Pick.member(bar), geometry.frame.members().get(bar).name(), place, side, NAME);
        }
    }

    private boolean isAlone(Pick pick) {
        return marks.selected().size() == 1 && marks.selected().contains(pick);
    }

    private void name(Pick pick, String name, Point place, double side, Colour colour) {
        easel.labels.add(name, place, side, colour, isAlone(pick) ? Double.MAX_VALUE : -1);
    }

    /** A ring is a hinge, a grey one is semi-rigid, and a cross stroke is any other release. */
    private void release(Fixity end, int node, Point towards) {
        if (end.equals(Fixity.FIXED) || isTrussJoint(node)) {
            return;
        }
        double way = easel.node(node).direction(towards);
        double radius = HINGE * easel.signs;
        Point centre = easel.node(node).towards(way, 2.2 * radius);
        double bending = geometry.frame.settings().plane() ? end.ry() : Math.min(end.ry(), end.rz());
        if (bending < Fixity.RIGID) {
            easel.circle(Pen.THIN, bending == 0 ? Colour.WHITE : SEMI_RIGID, centre, radius);
        }
        boolean slides = Math.min(end.ux(), Math.min(end.uy(), end.uz())) < Fixity.RIGID;
        if (slides || bending == Fixity.RIGID && !geometry.frame.settings().plane()) {
            Point stroke = centre.towards(way, 2 * radius);
            easel.line(Pen.OUTLINE, stroke.towards(way + 90, 2 * radius), stroke.towards(way - 90, 2 * radius));
        }
    }

    private boolean isTrussJoint(int node) {
        List<Integer> bars = geometry.membersAt.get(node);
        return !bars.isEmpty()
                && bars.stream().allMatch(bar -> geometry.placement(bar).truss());
    }

    private void node(int node) {
        Point at = easel.node(node);
        if (isTrussJoint(node)) {
            easel.circle(Pen.THIN, Colour.WHITE, at, HINGE * easel.signs);
        } else if (easel.signs > 0.5 || geometry.membersAt.get(node).isEmpty()) {
            easel.circle(Pen.THIN, Colour.BLACK, at, 0.4);
        }
        String name = geometry.frame.joints().get(node).name();
        if (marks.faulty().contains(Pick.node(node))) {
            easel.circle(FAULTY, null, at, 2.4);
            easel.labels.add("! " + name, at.towards(45, 2.4), 45, Colour.RED, Double.MAX_VALUE);
        } else if (marks.nodeNames() || isAlone(Pick.node(node))) {
            name(Pick.node(node), name, at, 50, Colour.BLUE);
        }
    }
}
