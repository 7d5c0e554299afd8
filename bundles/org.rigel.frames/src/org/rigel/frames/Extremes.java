package org.rigel.frames;

import org.rigel.analysis.BarForces;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Diagram;
import org.rigel.analysis.Solution;
import org.rigel.engine.FrameMember;

/** Reduces the diagrams of a member to what its check takes. Rounding errors become exact zeros. */
final class Extremes {
    static final double ABOVE_NOISE = 100;
    /** A load whose free moment is below this part of the largest moment does not shape the diagram. */
    private static final double SLIGHT = 0.005;

    private final BarForces forces;
    private final double leastForce;
    private final double leastMoment;

    private Extremes(BarForces forces, double noise) {
        this.forces = forces;
        leastForce = ABOVE_NOISE * noise;
        leastMoment = leastForce * forces.length();
    }

    static FrameMember.Actions of(Solution solution, int bar, double atTip) {
        BarForces forces = solution.bar(bar);
        Extremes own = new Extremes(forces, solution.noise());
        Diagram.Extremes axial = forces.n().extremes();
        return new FrameMember.Actions(
                cleaned(axial.least(), own.leastForce),
                cleaned(axial.greatest(), own.leastForce),
                cleaned(forces.mx().extremes().largest(), own.leastMoment),
                own.bending(2, forces.my(), forces.vz()),
                own.bending(1, forces.mz(), forces.vy()),
                solution.isSecondOrder(),
                cleaned(atTip, own.leastMoment));
    }

    private static double cleaned(double value, double least) {
        return Math.abs(value) < least ? 0 : value;
    }

    private FrameMember.Bending bending(int axis, Diagram moment, Diagram shear) {
        double largest = cleaned(moment.extremes().largest(), leastMoment);
        return new FrameMember.Bending(
                load(
                        axis,
                        SLIGHT * Math.abs(largest) / Math.max(1, forces.loads().size())),
                cleaned(moment.after(0), leastMoment),
                cleaned(moment.after(forces.length() / 2), leastMoment),
                cleaned(moment.before(forces.length()), leastMoment),
                largest,
                cleaned(shear.extremes().largest(), leastForce));
    }

    private FrameMember.SpanLoad load(int axis, double slight) {
        FrameMember.SpanLoad all = FrameMember.SpanLoad.NONE;
        for (BarLoad load : forces.loads()) {
            FrameMember.SpanLoad own = kind(load, axis, slight);
            if (own != FrameMember.SpanLoad.NONE) {
                all = all == FrameMember.SpanLoad.NONE || all == own ? own : FrameMember.SpanLoad.OTHER;
            }
        }
        return all;
    }

    private FrameMember.SpanLoad kind(BarLoad load, int axis, double slight) {
        double length = forces.length();
        if (load instanceof BarLoad.Point point) {
            double couple = Math.abs(point.moment().get(3 - axis));
            if (Math.abs(point.force().get(axis)) * point.at() * (1 - point.at() / length) + couple > slight) {
                boolean central = couple == 0 && Math.abs(point.at() - length / 2) < SLIGHT * length;
                return central ? FrameMember.SpanLoad.AT_MIDDLE : FrameMember.SpanLoad.OTHER;
            }
        } else if (load instanceof BarLoad.Line line) {
            double first = line.first().get(axis);
            double last = line.last().get(axis);
            if (Math.max(Math.abs(first), Math.abs(last)) * length * length / 8 > slight) {
                boolean uniform = first == last && line.to() - line.from() > (1 - SLIGHT) * length;
                return uniform ? FrameMember.SpanLoad.UNIFORM : FrameMember.SpanLoad.OTHER;
            }
        }
        return FrameMember.SpanLoad.NONE;
    }
}
