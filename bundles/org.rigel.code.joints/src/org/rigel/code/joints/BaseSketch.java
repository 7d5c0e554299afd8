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
        boolean rows = joint.values().has(BOLT) && !isPinned(joint);
        double[] xs = rows ? new double[] {joint.get(E1) - hp / 2, hp / 2 - joint.get(E1)} : new double[0];
        if (rows) {
            double[] ys = {-joint.get(P2) / 2, joint.get(P2) / 2};
            joint.flag(plan, E1, xs[0], ys[0], Side.LEFT);
            joint.flag(plan, EDGE, xs[1], ys[0], Side.BOTTOM);
            joint.flag(plan, P2, xs[1], ys[0], Side.TOP);
            joint.holes(plan, xs, ys);
            joint.dimension(plan, Side.BOTTOM, E1, -hp / 2);
            joint.pitches(plan, Side.LEFT, P2, ys);
        }
        elevation(joint, xs);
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
    private static void elevation(Drafter joint, double[] anchors) {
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
        if (anchors.length > 0) {
            joint.nameBolts(side, anchors[0], -grout - depth / 2, 4);
        } else if (joint.values().has(BOLT)) {
            joint.nameBolts(side, 0, 0, joint.values().count(PinnedBaseCalculation.N_ANCHORS));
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
