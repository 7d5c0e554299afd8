package org.rigel.code.precast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;

/** The shape of a lifting loop: a round head, and two legs that end in hooks. It takes up the piece's whole length. */
record Loop(Piece piece) {
    private static final double PROJECTION = 80;
    private static final double LEAST_COVER = 20;
    private static final int ARC_STEPS = 12;

    /** The radii are to the axis of the bar. */
    double headRadius() {
        return Math.max(30, 1.5 * piece.diameter()) + piece.diameter() / 2;
    }

    double hookRadius() {
        return 1.75 * piece.diameter();
    }

    double tail() {
        return 3 * piece.diameter();
    }

    double leg() {
        return (piece.length() - Math.PI * headRadius()) / 2 - Math.PI * hookRadius() - tail();
    }

    /** The top of the head above the soffit of a member of this depth. */
    double top(double h) {
        return Math.max(h + PROJECTION, LEAST_COVER + hookRadius() + leg() + headRadius());
    }

    /** The axis of the bar, upright, with the top of its head at a point. */
    double[] upright(double x, double top) {
        List<Point> half = new ArrayList<>();
        Point head = new Point(0, -headRadius());
        Point hook = head.plus(headRadius() + hookRadius(), -leg());
        for (int i = 0; i <= ARC_STEPS; i++) {
            half.add(head.towards(90 - 90.0 * i / ARC_STEPS, headRadius()));
        }
        for (int i = 0; i <= ARC_STEPS; i++) {
            half.add(hook.towards(180 + 180.0 * i / ARC_STEPS, hookRadius()));
        }
        half.add(hook.plus(hookRadius(), tail()));
        return IntStream.range(1 - half.size(), half.size())
                .mapToObj(i -> new double[] {
                    x + Math.signum(i) * half.get(Math.abs(i)).x(),
                    top + half.get(Math.abs(i)).y()
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** What shows of it above the concrete. */
    void drawHead(View view, double x, double h) {
        double r = headRadius();
        double centre = Math.max(h, top(h) - r);
        view.arc(Pen.BAR, x, centre, r, 0, 180)
                .line(Pen.BAR, x - r, h, x - r, centre)
                .line(Pen.BAR, x + r, h, x + r, centre);
    }

    /** The loop on its side, with its sizes, for a cell of this width. */
    Scene sketch(Language language, double width) {
        double[] xy = upright(0, 0);
        double[] lying = IntStream.range(0, xy.length)
                .mapToDouble(i -> i % 2 == 0 ? -xy[i + 1] : xy[i - 1])
                .toArray();
        double start = headRadius();
        double end = start + leg();
        double outer = headRadius() + 2 * hookRadius();
        double half = piece.diameter() / 2;
        Sketch sketch = new Sketch(language.decimalSign());
        sketch.view("")
                .line(Pen.BAR, lying)
                .dimension(Side.BOTTOM, start, end, sketch.figure(Math.rint(leg())))
                .dimension(Side.TOP, end - tail(), end)
                .label(0, 0, "R" + sketch.figure(headRadius() - half))
                .label(end + hookRadius(), outer - hookRadius(), "R" + sketch.figure(Math.rint(hookRadius() - half)));
        return sketch.scene(width);
    }
}
