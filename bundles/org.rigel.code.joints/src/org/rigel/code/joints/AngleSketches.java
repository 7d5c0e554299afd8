package org.rigel.code.joints;

import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.B2;
import static org.rigel.code.joints.JointSymbols.BP;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.E1;
import static org.rigel.code.joints.JointSymbols.E2;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N_ANGLES;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;

import org.rigel.calc.Quantity;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** Angles on a gusset. The toe is at y = 0, the angle starts at x = 0, and its force pulls to the right. */
final class AngleSketches {
    private static final Quantity GUSSET_END = SYMBOLS.quantity("e1_p");
    private static final Quantity L_HEEL = SYMBOLS.quantity("L_heel");
    private static final Quantity L_TOE = SYMBOLS.quantity("L_toe");

    private AngleSketches() {}

    static void bolted(Drafter joint) {
        double b = joint.get(B);
        double y = joint.get(E2);
        double[] xs = joint.places(joint.get(E1), N1, P1);
        double gusset = Drafter.last(xs) + joint.get(GUSSET_END);
        View side = elevation(joint, gusset, 0, 1.4 * b);
        joint.flag(side, E1, xs[0], y, Side.LEFT);
        joint.flag(side, E2, xs[0], y, Side.BOTTOM);
        joint.flag(side, GUSSET_END, Drafter.last(xs), y, Side.RIGHT);
        joint.flag(side, P1, xs[0], y, Side.RIGHT);
        joint.holes(side, xs, new double[] {y});
        joint.dimension(side, Side.BOTTOM, E1, 0);
        joint.pitches(side, Side.BOTTOM, P1, xs);
        joint.dimension(side, Side.BOTTOM, GUSSET_END, Drafter.last(xs));
        joint.dimension(side, Side.LEFT, E2, 0);
        joint.nameBolts(side, xs[0], y, xs.length);

        View section = section(joint, 0, 1.4 * b);
        double back = joint.get(TP) + (joint.values().count(N_ANGLES) - 1) * joint.get(T);
        section.boltSide(joint.get(T), y, -back, y, joint.get(D));
    }

    static void welded(Drafter joint) {
        double b = joint.get(B);
        double heel = joint.get(L_HEEL);
        double toe = joint.get(L_TOE, heel);
        double margin = (joint.get(BP, 1.8 * b) - b) / 2;
        View side = elevation(joint, Math.max(heel, toe), -margin, b + margin)
                .weld(0, b, heel, b)
                .weld(toe, 0, 0, 0);
        if (joint.values().is(WeldedAngleCalculation.END_WELD)) {
            side.weld(0, 0, 0, b);
        }
        joint.dimension(side, Side.TOP, L_HEEL, 0);
        side.dimension(Side.BOTTOM, "L_toe", 0, toe);
        if (joint.values().has(BP)) {
            joint.dimension(side, Side.LEFT, BP, -margin);
        }

        View section = section(joint, -0.3 * b, 1.3 * b);
        double leg = Fillet.leg(joint.values());
        section.fillet(0, b, leg, leg).fillet(0, 0, leg, -leg);
        if (joint.values().count(N_ANGLES) == 2) {
            section.fillet(-joint.get(TP), b, -leg, leg).fillet(-joint.get(TP), 0, -leg, -leg);
        }
        joint.name(section, THROAT, leg / 3, -leg / 3);
    }

    private static View elevation(Drafter joint, double gusset, double bottom, double top) {
        double b = joint.get(B);
        double end = gusset + 0.6 * b;
        View view = joint.view("sketch.elevation")
                .rect(Fill.BLANK, -0.4 * b, bottom, gusset + 0.4 * b, top - bottom)
                .breakLine(-0.4 * b, bottom, -0.4 * b, top)
                .rect(Fill.STEEL, 0, 0, end, b)
                .line(Pen.THIN, 0, b - joint.get(T), end, b - joint.get(T))
                .line(Pen.HIDDEN, gusset, 0, gusset, b)
                .breakLine(end, 0, end, b);
        joint.force(view, N, end, b / 2, 0);
        return view;
    }

    private static View section(Drafter joint, double bottom, double top) {
        double b = joint.get(B);
        double tp = joint.get(TP);
        double outstand = joint.get(B2);
        View view = joint.view("sketch.section").rect(Fill.STEEL, -tp, bottom, tp, top - bottom);
        Drafter.angle(view, 0, b, outstand, -b, joint.get(T));
        if (joint.values().count(N_ANGLES) == 2) {
            Drafter.angle(view, -tp, b, -outstand, -b, joint.get(T));
        }
        joint.dimension(view, Side.LEFT, B, 0);
        joint.dimension(view, Side.RIGHT, T, b - joint.get(T));
        joint.dimension(view, Side.TOP, TP, -tp);
        joint.dimension(view, Side.TOP, B2, 0);
        return view;
    }
}
