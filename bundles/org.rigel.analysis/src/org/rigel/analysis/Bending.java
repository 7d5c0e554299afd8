package org.rigel.analysis;

import org.rigel.analysis.sparse.Vectors;

/** The moment and the deflection of a bar in one plane. Both come from statics, so they are exact between the ends. */
final class Bending {
    /** From this N L²/EI on, a bar is more a string than a beam, and a second round would magnify the errors. */
    private static final double STRING = 200;

    /** Positive where it stretches the side opposite to the positive deflection. */
    final Diagram moment;

    private final Flexure flexure;
    private final Span span;
    private final double[] local;
    /** What the axial force adds to the work of the loads. */
    private final double[] swayWork;

    private Bending(Flexure flexure, Span span, double[] local, Diagram moment, double[] swayWork) {
        this.flexure = flexure;
        this.span = span;
        this.local = local;
        this.moment = moment;
        this.swayWork = swayWork;
    }

    static Bending firstOrder(Flexure flexure, Span span, double[] local, double[] startForces) {
        Diagram moment = span.sum(flexure.axis)
                .scaled(1, startForces[flexure.axis])
                .integral(-flexure.sign * startForces[3 + flexure.about])
                .plus(span.sum(3 + flexure.about), -flexure.sign);
        return new Bending(flexure, span, local, moment, new double[0]);
    }

    /** Adds ∫ N w′ dx. */
    Bending under(Thrust thrust, double[] inner, int firstInner) {
        double[] slope = flexure.slope(flexure.ends(local, inner, firstInner), inner, firstInner);
        double[] work = thrust.work(flexure, slope);
        if (flexure.innerCount == 0) {
            return new Bending(flexure, span, local, moment.plusLine(0, -work[0]), work);
        }
        Bending bowed = with(thrust.force.times(Legendre.series(slope, moment.length())), work);
        // The series rounds off the kinks under point loads. The slope of the moment just found has them.
        double tautness = thrust.force.extremes().greatest() * Math.pow(moment.length(), 2) / flexure.ei;
        return span.breaks.length > 2 && tautness < STRING
                ? with(thrust.force.times(bowed.deflection().derivative()), work)
                : bowed;
    }

    private Bending with(Diagram swayShear, double[] work) {
        Diagram added = swayShear.integral(0);
        // The sum must leave the end moment as the joints have it.
        double missing = -work[0] - added.before(moment.length());
        return new Bending(flexure, span, local, moment.plus(added.plusLine(0, missing), 1), work);
    }

    Diagram deflection() {
        double[] work = flexure.work(span);
        Vectors.add(work, swayWork, 1);
        double[] ends = flexure.releases.movement(flexure.pick(local), flexure.onEnds(work, span));
        Diagram bow = moment.scaled(1 / flexure.ei, span.strain.get(flexure.axis))
                .integral(0)
                .integral(0);
        return bow.plusLine(ends[0], ends[2] - bow.before(bow.length()));
    }
}
