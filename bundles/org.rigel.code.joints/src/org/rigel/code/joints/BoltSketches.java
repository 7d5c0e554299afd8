package org.rigel.code.joints;

import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.BP;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.D0;
import static org.rigel.code.joints.JointSymbols.E1;
import static org.rigel.code.joints.JointSymbols.E2;
import static org.rigel.code.joints.JointSymbols.MT;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.P2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.TW;
import static org.rigel.code.joints.JointSymbols.T_OUTER;
import static org.rigel.code.joints.JointSymbols.T_PACK;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The sketches of a bolt group, a T-stub and a splice. */
final class BoltSketches {
    private static final Quantity PLANES = SYMBOLS.quantity("planes");
    private static final Quantity EDGE = SYMBOLS.quantity("e");
    private static final Quantity MEMBER_EDGE = SYMBOLS.quantity("e2_m");
    private static final Quantity COVER_EDGE = SYMBOLS.quantity("e2_p");
    /** Half the gap between spliced parts, which no check uses. */
    private static final double HALF_GAP = 5;

    private BoltSketches() {}

    /** Distances to a slot run from the centre of its nearer end. */
    static void group(Drafter joint) {
        double s1 = joint.get(SlottedHoles.S1);
        double s2 = joint.get(SlottedHoles.S2);
        double[] xs = joint.places(joint.get(E1), N1, P1);
        double[] ys = joint.places(joint.get(E2), N2, P2);
        double lastX = Drafter.last(xs) + s1;
        double lastY = Drafter.last(ys) + s2;
        double length = lastX + 2.5 * joint.get(D0);
        double width = joint.get(BoltedPly.WIDTH, lastY + joint.get(E2));
        View plan =
                joint.view("sketch.plan").rect(Fill.STEEL, 0, 0, length, width).breakLine(length, 0, length, width);
        joint.flag(plan, E1, xs[0], ys[0], Side.LEFT);
        joint.flag(plan, E2, Drafter.last(xs), ys[0], Side.BOTTOM);
        joint.flag(plan, P1, xs[0], Drafter.last(ys), Side.RIGHT);
        joint.flag(plan, P2, Drafter.last(xs), ys[0], Side.TOP);
        if (s1 + s2 > 0) {
            for (double x : xs) {
                DoubleStream.of(ys).forEach(y -> joint.slot(plan, x + s1 / 2, y + s2 / 2, s1, s2));
            }
        } else {
            joint.holes(plan, xs, ys);
        }
        joint.dimension(plan, Side.BOTTOM, E1, 0);
        joint.pitches(plan, Side.BOTTOM, P1, xs);
        joint.dimension(plan, Side.LEFT, E2, 0);
        joint.pitches(plan, Side.LEFT, P2, ys);
        plan.dimension(Side.LEFT, 0, width);
        joint.nameBolts(plan, xs[0], lastY, xs.length * ys.length);
        double middle = (xs[0] + lastX) / 2;
        joint.force(plan, BoltForces.V1, length, width / 2, 0);
        joint.force(plan, BoltForces.V2, middle, width, 90);
        joint.moment(plan, MT, middle, (ys[0] + lastY) / 2);
        plies(joint, xs, length);
    }

    /** The plies take turns to run out to the right and to the left. */
    private static void plies(Drafter joint, double[] xs, double length) {
        int planes = joint.values().count(PLANES);
        double lap = Drafter.last(xs) + joint.get(SlottedHoles.S1) + joint.get(E1);
        double tail = Math.max(length, lap + joint.get(D0)) - lap;
        View side = joint.view("sketch.side");
        double y = 0;
        for (int i = 0; i <= planes; i++) {
            boolean own = i % 2 == 1;
            boolean outer = i == 0 || i == planes && planes > 1;
            double t = outer ? joint.get(T_OUTER) : joint.get(T) / ((planes + 1) / 2);
            side.rect(own ? Fill.STEEL_CUT : Fill.STEEL, own ? 0 : -tail, y, lap + tail, t);
            if (i < 2) {
                side.dimension(own ? Side.RIGHT : Side.LEFT, own ? planes > 2 ? "t/2" : "t" : "t_outer", y, y + t);
            }
            y += t;
            if (i == 0 && joint.values().acts(T_PACK)) {
                joint.name(side.rect(Fill.BLANK, 0, y, lap, joint.get(T_PACK)), T_PACK, 0, y);
                y += joint.get(T_PACK);
            }
        }
        for (double x : xs) {
            double centre = x + joint.get(SlottedHoles.S1) / 2;
            side.boltSide(centre, y, centre, 0, joint.get(D));
        }
        joint.force(side, N, (xs[0] + Drafter.last(xs)) / 2, y + joint.get(D), 90);
    }

    static void tStub(Drafter joint) {
        double half = joint.get(B) / 2;
        double tf = joint.get(TF);
        double face = joint.get(TW) / 2;
        double[] xs = {-joint.get(P2) / 2, joint.get(P2) / 2};
        double top = tf + 0.7 * half;
        View section = joint.view("sketch.section")
                .polygon(
                        Fill.STEEL_CUT,
                        -half,
                        0,
                        half,
                        0,
                        half,
                        tf,
                        face,
                        tf,
                        face,
                        top,
                        -face,
                        top,
                        -face,
                        tf,
                        -half,
                        tf);
        double radius = joint.get(TStubCalculation.RADIUS, 0);
        for (int side = -1; side <= 1; side += 2) {
            section.boltSide(side * xs[1], tf, side * xs[1], 0, joint.get(D));
            if (radius > 0) {
                section.polygon(Fill.STEEL_CUT, root(side, face, tf, radius));
            } else {
                section.fillet(side * face, tf, side * Fillet.leg(joint.values()), Fillet.leg(joint.values()));
            }
        }
        joint.name(section, TStubCalculation.RADIUS, face + 0.3 * radius, tf + 0.3 * radius);
        joint.name(section, THROAT, -face, tf);
        joint.dimension(section, Side.LEFT, TF, 0);
        joint.name(section, TW, face, 0.85 * top);
        joint.dimension(section, Side.BOTTOM, B, -half);
        joint.force(section, N, 0, top, 90);

        double[] ys = joint.places(joint.get(E1), N1, P1);
        double length = Drafter.last(ys) + joint.get(E1);
        View plan = joint.view("sketch.plan")
                .rect(Fill.STEEL, -half, 0, 2 * half, length)
                .rect(Fill.STEEL_CUT, -face, 0, 2 * face, length);
        joint.flag(plan, E1, xs[0], ys[0], Side.BOTTOM);
        joint.flag(plan, EDGE, xs[1], ys[0], Side.RIGHT);
        joint.flag(plan, P1, xs[0], ys[0], Side.TOP);
        joint.flag(plan, P2, xs[0], Drafter.last(ys), Side.RIGHT);
        joint.holes(plan, xs, ys);
        joint.dimension(plan, Side.LEFT, E1, 0);
        joint.pitches(plan, Side.LEFT, P1, ys);
        joint.pitches(plan, Side.BOTTOM, P2, xs);
        joint.dimension(plan, Side.BOTTOM, EDGE, xs[1]);
        joint.nameBolts(plan, xs[1], Drafter.last(ys), 2 * ys.length);
    }

    private static double[] root(int side, double face, double tf, double radius) {
        DoubleStream.Builder xy = DoubleStream.builder().add(side * face).add(tf);
        for (int degrees = 0; degrees <= 90; degrees += 15) {
            xy.add(side * (face + radius * (1 - Math.cos(Math.toRadians(degrees)))))
                    .add(tf + radius * (1 - Math.sin(Math.toRadians(degrees))));
        }
        return xy.build().toArray();
    }

    /** One half of the joint is drawn, to the right of its axis. */
    static void splice(Drafter joint) {
        boolean stagger = joint.values().is(SpliceCalculation.STAGGER);
        int rows = joint.values().count(N1);
        double step = joint.get(P1) / (stagger ? 2 : 1);
        double first = HALF_GAP + joint.get(E1);
        double[] xs =
                IntStream.range(0, rows).mapToDouble(i -> first + i * step).toArray();
        double[] ys = joint.places(-(joint.values().count(N2) - 1) * joint.get(P2) / 2, N2, P2);
        double cover = Drafter.last(xs) + joint.get(E1);
        double end = cover + 2 * joint.get(D0);
        double b = joint.get(B);
        double bp = joint.get(BP);
        View plan = joint.view("sketch.half-plan")
                .rect(Fill.STEEL, HALF_GAP, -b / 2, end - HALF_GAP, b)
                .breakLine(end, -b / 2, end, b / 2)
                .rect(Fill.STEEL, 0, -bp / 2, cover, bp)
                .line(Pen.HIDDEN, cover, -b / 2, HALF_GAP, -b / 2, HALF_GAP, b / 2, cover, b / 2)
                .centreLine(0, -Math.max(b, bp) / 2, 0, Math.max(b, bp) / 2);
        joint.flag(plan, E1, xs[0], ys[0], Side.LEFT);
        joint.flag(plan, MEMBER_EDGE, xs[0], ys[0], Side.BOTTOM);
        joint.flag(plan, COVER_EDGE, xs[0], Drafter.last(ys), Side.TOP);
        joint.flag(plan, P1, xs[0], Drafter.last(ys), Side.RIGHT);
        joint.flag(plan, P2, xs[0], ys[0], Side.TOP);
        int bolts = 0;
        for (int row = 0; row < rows; row++) {
            for (int line = 0; line < ys.length; line++) {
                if (!stagger || (line == 0 || line == ys.length - 1) == (row % 2 == 0)) {
                    plan.bolt(xs[row], ys[line], joint.get(D0));
                    bolts++;
                }
            }
        }
        joint.dimension(plan, Side.BOTTOM, E1, HALF_GAP);
        joint.pitches(
                plan,
                Side.BOTTOM,
                P1,
                IntStream.range(0, rows)
                        .filter(row -> !stagger || row % 2 == 0)
                        .mapToDouble(row -> xs[row])
                        .toArray());
        joint.dimension(plan, Side.BOTTOM, E1, Drafter.last(xs));
        joint.dimension(plan, Side.LEFT, COVER_EDGE, -bp / 2);
        joint.pitches(plan, Side.LEFT, P2, ys);
        joint.dimension(plan, Side.LEFT, BP, -bp / 2);
        joint.dimension(plan, Side.RIGHT, B, -b / 2);
        joint.nameBolts(plan, xs[0], Drafter.last(ys), bolts);
        covers(joint, xs, cover, end);
    }

    private static void covers(Drafter joint, double[] xs, double cover, double end) {
        double t = joint.get(T);
        double tp = joint.get(TP);
        double top = t + joint.get(T_PACK) + tp;
        double bottom = joint.values().count(SpliceCalculation.COVERS) == 2 ? -tp : 0;
        View side = joint.view("sketch.side")
                .rect(Fill.STEEL_CUT, HALF_GAP, 0, end - HALF_GAP, t)
                .rect(Fill.STEEL, 0, top - tp, cover, tp)
                .centreLine(0, bottom, 0, top);
        if (bottom < 0) {
            side.rect(Fill.STEEL, 0, bottom, cover, tp);
        }
        if (joint.values().acts(T_PACK)) {
            side.rect(Fill.BLANK, HALF_GAP, t, cover - HALF_GAP, joint.get(T_PACK));
            joint.dimension(side, Side.LEFT, T_PACK, t);
        }
        DoubleStream.of(xs).forEach(x -> side.boltSide(x, top, x, bottom, joint.get(D)));
        joint.dimension(side, Side.LEFT, T, 0);
        joint.dimension(side, Side.LEFT, TP, top - tp);
        joint.force(side, N, end, t / 2, 0);
    }
}
