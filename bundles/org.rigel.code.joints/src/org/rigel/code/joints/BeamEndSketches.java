package org.rigel.code.joints;

import static org.rigel.code.joints.JointSymbols.BS;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.E1;
import static org.rigel.code.joints.JointSymbols.E2;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.HP;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.P2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.TS;
import static org.rigel.code.joints.JointSymbols.TW;
import static org.rigel.code.joints.JointSymbols.V;

import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** Pinned beam ends. The beam's axis is at y = 0, and the face of its support at x = 0. */
final class BeamEndSketches {
    private static final Quantity SUPPORT_EDGE = SYMBOLS.quantity("es");
    private static final Quantity WEB_END = SYMBOLS.quantity("e1_b");
    private static final Quantity WEB_EDGE = SYMBOLS.quantity("e2_b");
    private static final Quantity LEG = SYMBOLS.quantity("leg");
    private static final Quantity LEVER = SYMBOLS.quantity("z");

    private BeamEndSketches() {}

    /** No input places the plate on the web, so it is drawn in the middle. */
    static void endPlate(Drafter joint) {
        double hp = joint.get(HP);
        double tp = joint.get(TP);
        double[] xs = {-joint.get(P2) / 2, joint.get(P2) / 2};
        double[] ys = joint.places(joint.get(E1) - hp / 2, N1, P1);
        double half = xs[1] + joint.get(E2);
        double weld = Math.min(hp / 2, joint.get(H) / 2 - joint.get(TF));
        View front = endView(joint).rect(Fill.STEEL, -half, -hp / 2, 2 * half, hp);
        joint.iSection(front, Fill.STEEL_CUT, true);
        double face = joint.get(TW) / 2;
        front.weld(-face, -weld, -face, weld).weld(face, weld, face, -weld);
        boltsInSupport(joint, front, xs, ys);
        joint.flag(front, P2, xs[0], ys[0], Side.RIGHT);
        joint.pitches(front, Side.BOTTOM, P2, xs);

        View side = sideView(joint, tp, 0, 0, 0)
                .rect(Fill.STEEL_CUT, 0, -hp / 2, tp, hp)
                .weld(tp, weld, tp, -weld);
        DoubleStream.of(ys).forEach(y -> side.boltSide(tp, y, -joint.get(TS), y, joint.get(D)));
        joint.dimension(side, Side.LEFT, HP, -hp / 2);
        joint.dimension(side, Side.BOTTOM, TP, 0);
        joint.name(side, THROAT, tp, (ys[0] + ys[1]) / 2);
    }

    static void cleats(Drafter joint) {
        double z = joint.get(LEVER);
        double leg = joint.get(LEG);
        double tp = joint.get(TP);
        double hp = joint.get(HP);
        double notch = joint.get(Notch.DEPTH);
        double highest = joint.get(H) / 2 - notch - joint.get(WEB_END);
        double bottom = highest + joint.get(E1) - hp;
        double[] ys = joint.places(bottom + joint.get(E1), N1, P1);
        double gap = z - joint.get(WEB_EDGE);
        View side = sideView(joint, gap, notch, joint.get(Notch.LENGTH), leg)
                .rect(Fill.BLANK, 0, bottom, leg, hp)
                .line(Pen.THIN, tp, bottom, tp, bottom + hp)
                .line(Pen.HIDDEN, gap, bottom, gap, bottom + hp);
        joint.flag(side, WEB_END, z, highest, Side.TOP);
        joint.flag(side, WEB_EDGE, z, ys[0], Side.LEFT);
        joint.holes(side, new double[] {z}, ys);
        joint.dimension(side, Side.LEFT, WEB_END, highest);
        joint.dimension(side, Side.BOTTOM, WEB_EDGE, gap);
        joint.dimension(side, Side.BOTTOM, LEG, 0);
        if (notch > 0) {
            joint.dimension(side, Side.LEFT, Notch.DEPTH, joint.get(H) / 2 - notch);
            joint.dimension(side, Side.TOP, Notch.LENGTH, gap);
        }

        double face = joint.get(TW) / 2;
        View front = endView(joint);
        for (int sign = -1; sign <= 1; sign += 2) {
            front.rect(Fill.STEEL, sign * face, bottom, sign * leg, hp)
                    .rect(Fill.STEEL_CUT, sign * face, bottom, sign * tp, hp);
        }
        joint.iSection(front, Fill.STEEL_CUT, true);
        boltsInSupport(joint, front, new double[] {-face - z, face + z}, ys);
        front.dimension(Side.BOTTOM, "g", -face - z, face + z);
        joint.name(front, TP, -face - tp / 2, bottom + hp);
    }

    private static View endView(Drafter joint) {
        View view = joint.view("sketch.end-view");
        if (joint.values().has(BS)) {
            double reach = 0.58 * joint.get(H);
            view.rect(Fill.BLANK, -joint.get(BS) / 2, -reach, joint.get(BS), 2 * reach);
            joint.dimension(view, Side.TOP, BS, -joint.get(BS) / 2);
        }
        return view;
    }

    private static void boltsInSupport(Drafter joint, View view, double[] xs, double[] ys) {
        double top = Drafter.last(ys);
        joint.flag(view, E1, xs[0], top, Side.TOP);
        joint.flag(view, E2, xs[1], ys[0], Side.RIGHT);
        joint.flag(view, SUPPORT_EDGE, xs[0], ys[0], Side.LEFT);
        joint.flag(view, P1, xs[1], top, Side.BOTTOM);
        joint.holes(view, xs, ys);
        joint.dimension(view, Side.LEFT, E1, top);
        joint.pitches(view, Side.LEFT, P1, ys);
        joint.dimension(view, Side.BOTTOM, E2, xs[1]);
        joint.nameBolts(view, xs[1], top, 2 * ys.length);
    }

    private static View sideView(Drafter joint, double start, double notchDepth, double notchLength, double leg) {
        double top = joint.get(H) / 2;
        double inner = top - joint.get(TF);
        double step = start + notchLength;
        double end = Math.max(step, leg) + 0.8 * top;
        double low = top - notchDepth;
        View view = joint.view("sketch.side")
                .rect(Fill.STEEL_CUT, -joint.get(TS), -1.16 * top, joint.get(TS), 2.32 * top)
                .polygon(Fill.STEEL, start, -top, end, -top, end, top, step, top, step, low, start, low)
                .line(Pen.THIN, start, -inner, end, -inner)
                .line(Pen.THIN, step, inner, end, inner)
                .breakLine(end, -top, end, top);
        joint.dimension(view, Side.RIGHT, H, -top);
        joint.dimension(view, Side.TOP, TS, -joint.get(TS));
        if (joint.values().acts(V)) {
            view.force((step + end) / 2, top, -90, joint.named(V));
        }
        return view;
    }
}
