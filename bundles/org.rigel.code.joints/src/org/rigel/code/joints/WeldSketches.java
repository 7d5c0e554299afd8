package org.rigel.code.joints;

import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.M;
import static org.rigel.code.joints.JointSymbols.MT;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.V;

import java.util.List;
import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.code.joints.model.ButtJoint;
import org.rigel.code.joints.model.FilletJoint;
import org.rigel.code.joints.model.Penetration;
import org.rigel.code.joints.model.WeldShape;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The sketches of a group of fillet welds and of a butt weld. */
final class WeldSketches {
    private static final Quantity X_LOAD = SYMBOLS.quantity("x_load");
    private static final Quantity Y_LOAD = SYMBOLS.quantity("y_load");
    private static final Quantity VX = SYMBOLS.quantity("Vx");
    private static final Quantity VY = SYMBOLS.quantity("Vy");
    private static final Quantity ANGLE = SYMBOLS.quantity("angle");
    private static final List<Quantity> OUT_OF_PLANE = List.of(N, SYMBOLS.quantity("Mx"), SYMBOLS.quantity("My"));

    private WeldSketches() {}

    static void group(Drafter joint) {
        List<WeldLine> lines = WeldLayout.drawn(joint.values());
        if (lines.isEmpty()) {
            return;
        }
        View plan = joint.view("sketch.welds");
        for (WeldLine line : lines) {
            plan.line(Pen.OUTLINE, line.x1(), line.y1(), line.x2(), line.y2())
                    .weld(line.x1(), line.y1(), line.x2(), line.y2());
        }
        if (joint.values().is(WeldLayout.SHAPE, WeldShape.CUSTOM)) {
            plan.dimension(
                            Side.BOTTOM,
                            lines.stream()
                                    .flatMapToDouble(line -> DoubleStream.of(line.x1(), line.x2()))
                                    .toArray())
                    .dimension(
                            Side.LEFT,
                            lines.stream()
                                    .flatMapToDouble(line -> DoubleStream.of(line.y1(), line.y2()))
                                    .toArray());
        } else {
            joint.dimension(plan, Side.BOTTOM, B, -joint.get(B) / 2);
            joint.dimension(plan, Side.LEFT, H, -joint.get(H) / 2);
        }
        if (joint.values().has(WeldLayout.XC)) {
            loads(joint, plan);
        }
        fillet(joint);
    }

    private static void loads(Drafter joint, View plan) {
        double xc = joint.get(WeldLayout.XC);
        double yc = joint.get(WeldLayout.YC);
        double x = joint.get(X_LOAD, xc);
        double y = joint.get(Y_LOAD, yc);
        plan.bar(xc, yc, 0);
        if (x != xc || y != yc) {
            plan.line(Pen.CENTRE, xc, yc, x, y).dimension(Side.TOP, xc, x).dimension(Side.RIGHT, yc, y);
        }
        if (joint.values().acts(VX)) {
            plan.pull(x, y, joint.get(VX) > 0 ? 0 : 180, joint.named(VX));
        }
        if (joint.values().acts(VY)) {
            plan.pull(x, y, Math.copySign(90, joint.get(VY)), joint.named(VY));
        }
        joint.moment(plan, MT, x, y);
        OUT_OF_PLANE.stream().filter(joint.values()::acts).forEach(force -> plan.label(x, y, joint.named(force)));
    }

    /** One weld in section, between faces at their true angle. */
    private static void fillet(Drafter joint) {
        double t = joint.get(T);
        double tp = joint.get(TP);
        double angle = joint.get(ANGLE);
        double leg = joint.get(THROAT) / Math.cos(angle / 2);
        double reach = 2.5 * Math.max(Math.max(t, tp), leg);
        boolean lap = joint.values().is(WeldStresses.JOINT, FilletJoint.LAP);
        double height = lap ? t : reach * Math.sin(angle);
        double lean = height / Math.tan(angle);
        double back = lap ? reach : t / Math.sin(angle);
        View section = joint.view("sketch.weld-section")
                .rect(Fill.STEEL, -reach, -tp, 2 * reach, tp)
                .polygon(Fill.STEEL, 0, 0, lean, height, lean - back, height, -back, 0)
                .polygon(Fill.STEEL_CUT, 0, 0, leg, 0, leg * Math.cos(angle), leg * Math.sin(angle));
        joint.dimension(section, Side.LEFT, TP, -tp);
        if (lap) {
            joint.dimension(section, Side.LEFT, T, 0);
        } else {
            section.dimension(
                    Side.TOP, lean - back, lean, "t = " + joint.sketch().figure(t));
        }
        joint.name(section, THROAT, leg * (1 + Math.cos(angle)) / 2, leg * Math.sin(angle) / 2);
    }

    /** The plate stands on the weld, which is at y = 0. */
    static void butt(Drafter joint) {
        double t = joint.get(T);
        double tp = joint.get(TP);
        boolean tee = joint.values().is(ButtWeldCalculation.JOINT, ButtJoint.TEE);
        double reach = 1.8 * Math.max(t, tp);
        double half = (tee ? t : Math.min(t, tp)) / 2;
        View section = joint.view("sketch.weld-section").rect(Fill.STEEL, -t / 2, 0, t, reach);
        joint.dimension(section, Side.TOP, T, -t / 2);
        if (tee) {
            joint.dimension(section.rect(Fill.STEEL, -reach, -tp, 2 * reach, tp), Side.LEFT, TP, -tp);
        } else {
            joint.dimension(section.rect(Fill.STEEL, -tp / 2, -reach, tp, reach), Side.BOTTOM, TP, -tp / 2);
        }
        if (joint.values().is(ButtWeldCalculation.PENETRATION, Penetration.FULL)) {
            groove(section, -half, half, tee);
            groove(section, half, -half, tee);
        } else {
            throat(joint, section, ButtWeldCalculation.A1, -half, tee);
            throat(joint, section, ButtWeldCalculation.A2, half, tee);
        }

        double length = joint.get(ButtWeldCalculation.LENGTH);
        double height = 0.45 * length;
        double below = tee ? tp : height / 2;
        View side = joint.view("sketch.elevation")
                .rect(Fill.STEEL, 0, 0, length, height)
                .rect(tee ? Fill.STEEL_CUT : Fill.STEEL, 0, -below, length, below)
                .breakLine(0, height, length, height)
                .weld(0, 0, length, 0);
        joint.dimension(side, Side.BOTTOM, ButtWeldCalculation.LENGTH, 0);
        joint.force(side, N, length / 2, height, 90);
        joint.force(side, V, length, height / 2, 0);
        joint.moment(side, M, length / 2, height / 2);
    }

    private static void throat(Drafter joint, View section, Quantity throat, double face, boolean tee) {
        if (joint.values().acts(throat)) {
            groove(section, face, -Math.copySign(joint.get(throat), face), tee);
            joint.name(section, throat, face, 0.2 * joint.get(throat));
        }
    }

    /** Weld metal from a face to a depth, whose sign leads into the plate. */
    private static void groove(View section, double face, double depth, boolean tee) {
        double opening = 0.6 * Math.abs(depth);
        section.polygon(Fill.STEEL_CUT, face + depth, 0, face, tee ? 1.5 * opening : opening, face, tee ? 0 : -opening);
    }
}
