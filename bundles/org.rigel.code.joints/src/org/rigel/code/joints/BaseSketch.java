package org.rigel.code.joints;

import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.BP;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.E1;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.HP;
import static org.rigel.code.joints.JointSymbols.M;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.P2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.TW;
import static org.rigel.code.joints.JointSymbols.V;

import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** A column base in plan, with its effective area, and from the side. The column's web lies along x. */
final class BaseSketch {
    private static final Quantity EDGE = SYMBOLS.quantity("e");

    private BaseSketch() {}

    static void draw(Drafter joint) {
        double hp = joint.get(HP);
        double bp = joint.get(BP);
        View plan = joint.view(joint.values().has(Foundation.C) ? "sketch.bearing-plan" : "sketch.plan")
                .rect(Fill.STEEL, -hp / 2, -bp / 2, hp, bp);
        if (joint.values().has(Foundation.C)) {
            effectiveArea(joint, plan);
        }
        joint.iSection(plan, Fill.STEEL_CUT, false);
        joint.dimension(plan, Side.TOP, H, -joint.get(H) / 2);
        joint.dimension(plan, Side.BOTTOM, HP, -hp / 2);
        joint.dimension(plan, Side.RIGHT, B, -joint.get(B) / 2);
        joint.dimension(plan, Side.RIGHT, BP, -bp / 2);
        if (!joint.values().has(BOLT)) {
            elevation(joint, new double[0], 0);
        } else if (isPinned(joint)) {
            int count = joint.values().count(PinnedBaseCalculation.N_ANCHORS);
            elevation(joint, besideWeb(joint, plan, count), count);
        } else {
            elevation(joint, outsideFlanges(joint, plan), 4);
        }
    }

    /** Draws the two rows of a fixed base, and returns their places along the web. */
    private static double[] outsideFlanges(Drafter joint, View plan) {
        double end = joint.get(HP) / 2;
        double[] xs = {joint.get(E1) - end, end - joint.get(E1)};
        double[] ys = {-joint.get(P2) / 2, joint.get(P2) / 2};
        joint.flag(plan, E1, xs[0], ys[0], Side.LEFT);
        joint.flag(plan, EDGE, xs[1], ys[0], Side.BOTTOM);
        joint.flag(plan, P2, xs[1], ys[0], Side.TOP);
        joint.holes(plan, xs, ys);
        joint.dimension(plan, Side.BOTTOM, E1, -end);
        joint.pitches(plan, Side.LEFT, P2, ys);
        return xs;
    }

    /** The places of a pinned base's anchors are no input, so they are spread evenly on both sides of the web. */
    private static double[] besideWeb(Drafter joint, View plan, int count) {
        double y = (joint.get(TW) + joint.get(BP)) / 4;
        double[] near = betweenFlanges(joint, count - count / 2);
        joint.holes(plan, near, new double[] {-y});
        joint.holes(plan, betweenFlanges(joint, count / 2), new double[] {y});
        plan.label(near[0], -y, joint.text("sketch.typical-anchors"));
        return near;
    }

    private static double[] betweenFlanges(Drafter joint, int count) {
        double clear = joint.get(H) - 2 * joint.get(TF);
        return IntStream.range(0, count)
                .mapToDouble(i -> clear * ((i + 0.5) / count - 0.5))
                .toArray();
    }

    private static boolean isPinned(Drafter joint) {
        return joint.values().has(PinnedBaseCalculation.N_ANCHORS);
    }

    /** A fixed base counts only the concrete under its flanges. */
    private static void effectiveArea(Drafter joint, View plan) {
        double c = joint.get(Foundation.C);
        double outer = Math.min(joint.get(H) / 2 + c, joint.get(HP) / 2);
        double inner = Math.max(joint.get(H) / 2 - joint.get(TF) - c, 0);
        double width = Math.min(joint.get(B) + 2 * c, joint.get(BP));
        double web = Math.min(joint.get(TW) + 2 * c, joint.get(BP));
        if (isPinned(joint)) {
            plan.rect(Fill.TINT, -inner, -web / 2, 2 * inner, web);
        }
        plan.rect(Fill.TINT, inner, -width / 2, outer - inner, width)
                .rect(Fill.TINT, -inner, -width / 2, inner - outer, width);
    }

    /** A foundation of unknown size is drawn as a strip, with no dimensions. */
    private static void elevation(Drafter joint, double[] anchors, int count) {
        double hp = joint.get(HP);
        double tp = joint.get(TP);
        double half = joint.get(H) / 2;
        double inner = half - joint.get(TF);
        double grout = joint.get(Foundation.T_GROUT);
        double length = joint.get(Foundation.LENGTH, 1.3 * hp);
        double depth = joint.get(Foundation.DEPTH, 0.3 * hp);
        double top = tp + 1.3 * half;
        double leg = Fillet.leg(joint.values());
        View side = joint.view("sketch.elevation")
                .rect(Fill.CONCRETE, -length / 2, -grout, length, -depth)
                .polygon(Fill.BLANK, -hp / 2, 0, hp / 2, 0, hp / 2 + grout, -grout, -hp / 2 - grout, -grout)
                .rect(Fill.STEEL_CUT, -hp / 2, 0, hp, tp)
                .rect(Fill.STEEL, -half, tp, 2 * half, top - tp)
                .line(Pen.THIN, -inner, tp, -inner, top)
                .line(Pen.THIN, inner, tp, inner, top)
                .breakLine(-half, top, half, top)
                .fillet(half, tp, leg, leg)
                .fillet(-half, tp, -leg, leg)
                .label(0.4 * length, -grout - depth / 2, joint.values().get(Foundation.CONCRETE));
        for (double x : anchors) {
            side.boltSide(x, -grout - 0.8 * depth, x, tp, joint.get(D));
        }
        if (count > 0) {
            joint.nameBolts(side, anchors[0], -grout - depth / 2, count);
        }
        joint.name(side, THROAT, half + leg / 3, tp + leg / 3);
        joint.dimension(side, Side.LEFT, TP, 0);
        if (grout > 0) {
            joint.dimension(side, Side.LEFT, Foundation.T_GROUT, -grout);
        }
        if (joint.values().has(Foundation.LENGTH)) {
            joint.dimension(side, Side.BOTTOM, Foundation.LENGTH, -length / 2);
            joint.dimension(side, Side.RIGHT, Foundation.DEPTH, -grout - depth);
        }
        joint.force(side, N, 0, top, 90);
        joint.moment(side, M, 0, (tp + top) / 2);
        if (joint.values().acts(V)) {
            side.force(-half, 0.85 * top, 0, V.name());
        }
    }
}
