package org.rigel.frames.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.drawing.Box;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Shape;
import org.rigel.frames.FrameInput;

/** The signs of supports. One that is neither fixed, pinned nor a roller gets a link or a spring for each freedom. */
final class Supports {
    private static final Pen PEN = Pen.THIN.withWeight(0.25);
    private static final double DOWN = -90;

    private final Easel easel;
    private final Point at;
    private final double size;

    private Supports(Easel easel, Point at) {
        this.easel = easel;
        this.at = at;
        size = 3.2 * easel.signs;
    }

    static void draw(Easel easel, int node) {
        FrameInput.Joint joint = easel.geometry.frame.joints().get(node);
        if (!joint.isSupported()) {
            return;
        }
        boolean plane = easel.geometry.frame.settings().plane();
        Fixity own = Fixity.of(
                freedom -> plane && freedom % 2 == 1 ? 0 : joint.support().get(freedom));
        double uy = plane ? 0 : Fixity.RIGID;
        Supports sign = new Supports(easel, easel.node(node));
        if (own.equals(new Fixity(Fixity.RIGID, uy, Fixity.RIGID, uy, Fixity.RIGID, uy))) {
            sign.ground(sign.at, outwards(easel, node), 1);
        } else if (own.equals(new Fixity(Fixity.RIGID, uy, Fixity.RIGID, 0, 0, 0))) {
            sign.wedge(0);
        } else if (own.equals(new Fixity(0, 0, Fixity.RIGID, 0, 0, 0))) {
            sign.wedge(0.35);
        } else {
            sign.links(own);
        }
    }

    /** A cantilever is built into a wall, and all else into the ground. */
    private static double outwards(Easel easel, int node) {
        List<Integer> bars = easel.geometry.membersAt.get(node);
        if (bars.size() != 1) {
            return DOWN;
        }
        int bar = bars.get(0);
        return easel.start(bar).between(easel.end(bar), 0.5).direction(easel.node(node));
    }

    private void wedge(double gap) {
        List<Point> corners = List.of(at, at.towards(DOWN - 30, size), at.towards(DOWN + 30, size));
        easel.shapes.add(Shape.Path.polygon(PEN, Colour.WHITE, corners));
        ground(at.towards(DOWN, size * (0.866 + gap)), DOWN, 0.9);
    }

    private void links(Fixity support) {
        List<Vector> axes = List.of(Vector.X, Vector.Y, Vector.Z);
        for (int axis = 0; axis < axes.size(); axis++) {
            double stiffness = support.get(axis);
            if (stiffness > 0) {
                easel.angle(axes.get(axis).times(-1)).ifPresent(way -> link(way, stiffness));
            }
        }
        double turning = Math.max(support.rx(), Math.max(support.ry(), support.rz()));
        if (turning == Fixity.RIGID) {
            easel.shapes.add(Shape.Path.rectangle(PEN, Colour.WHITE, Box.centred(at, 0.8 * size, 0.8 * size)));
        } else if (turning > 0) {
            easel.curve(
                    PEN,
                    IntStream.rangeClosed(0, 30)
                            .mapToObj(step -> at.towards(24 * step, size * step / 40))
                            .toList());
        }
    }

    private void link(double way, double stiffness) {
        double length = 1.6 * size;
        Point foot = at.towards(way, length);
        ground(foot, way, 0.55);
        if (stiffness == Fixity.RIGID) {
            easel.line(PEN, at, foot);
            easel.circle(Pen.THIN, Colour.WHITE, foot, size / 6);
            return;
        }
        List<Point> coils = new ArrayList<>(List.of(at));
        for (int turn = 2; turn < 8; turn++) {
            coils.add(at.towards(way, length * turn / 9).towards(way + 90, (turn % 2 - 0.5) * size / 2));
        }
        coils.add(foot);
        easel.curve(PEN, coils);
    }

    private void ground(Point middle, double outwards, double share) {
        Point from = middle.towards(outwards + 90, share * size);
        Point to = middle.towards(outwards - 90, share * size);
        easel.line(Pen.OUTLINE, from, to);
        List<List<Point>> hatching = IntStream.rangeClosed(0, 5)
                .mapToObj(step -> from.between(to, step / 5.0))
                .map(top -> List.of(top, top.towards(outwards - 45, size / 2.2)))
                .toList();
        easel.shapes.add(new Shape.Path(hatching, false, Pen.THIN, null));
    }
}
