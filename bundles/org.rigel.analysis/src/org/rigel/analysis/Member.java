package org.rigel.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A bar, ready for analysis. Its twelve freedoms are those of its start, then those of its end. */
final class Member {
    static final int FREEDOMS = 2 * Structure.FREEDOMS;
    private static final int TWIST = 3;

    final Structure.Bar bar;
    final Axes axes;
    final double length;
    final List<Flexure> flexures;
    /** The place of its first inner freedom, among those of the structure. */
    final int firstInner;

    private final int index;
    private final Releases stretch;
    private final Releases twist;

    Member(Structure structure, int index, int firstInner) throws Mechanism {
        this.index = index;
        this.firstInner = firstInner;
        bar = structure.bars().get(index);
        axes = structure.axes(bar);
        length = structure.reach(bar).length();
        flexures = List.of(flexure(1, structure.plane()), flexure(2, structure.plane()));
        stretch = rod(bar.rigidity().ea(), 0);
        twist = rod(bar.rigidity().git(), TWIST);
        if (stretch.loose >= 0) {
            throw loose(0);
        }
        if (twist.loose >= 0 && !bar.isPinEnded()) {
            throw loose(TWIST);
        }
        for (Flexure flexure : flexures) {
            if (flexure.releases.loose >= 0) {
                throw loose(flexure.axis);
            }
        }
    }

    private Flexure flexure(int axis, boolean plane) {
        boolean held = plane && Math.abs(axes.get(axis).y()) > 1 - 1e-9;
        return new Flexure(bar, axis, length, !bar.truss() && !held);
    }

    private Releases rod(double rigidity, int freedom) {
        double k = rigidity / length;
        return new Releases(
                new double[][] {{k, -k}, {-k, k}},
                bar.atStart().get(freedom),
                bar.atEnd().get(freedom));
    }

    private Mechanism loose(int freedom) {
        return new Mechanism(bar.atStart().get(freedom) == 0 ? bar.start() : bar.end(), freedom, index);
    }

    /** A bar that is free to spin cannot take a torque. */
    void requireHeld(Span span) throws Mechanism {
        if (twist.loose >= 0 && span.total(TWIST) != 0) {
            throw loose(TWIST);
        }
    }

    int innerCount() {
        return flexures.get(0).innerCount + flexures.get(1).innerCount;
    }

    int firstInner(Flexure flexure) {
        return flexure.axis == 1 ? firstInner : firstInner + flexures.get(0).innerCount;
    }

    /** The place of one of its freedoms among those of all joints. */
    int place(int freedom) {
        return Structure.FREEDOMS * (freedom < Structure.FREEDOMS ? bar.start() : bar.end())
                + freedom % Structure.FREEDOMS;
    }

    /** Its own part of the movements of all joints, in its own axes. */
    double[] local(double[] ofJoints) {
        double[] local = new double[FREEDOMS];
        for (int i = 0; i < FREEDOMS; i += 3) {
            axes.toLocal(Vector.at(ofJoints, place(i))).addTo(local, i);
        }
        return local;
    }

    void addTo(double[] ofJoints, double[] local) {
        for (int i = 0; i < FREEDOMS; i += 3) {
            axes.toGlobal(Vector.at(local, i)).addTo(ofJoints, place(i));
        }
    }

    /** Row by row, in the global axes. */
    double[] stiffness() {
        double[] matrix = new double[FREEDOMS * FREEDOMS];
        addStiffness(matrix, stretch, new int[] {0, 6}, axes.x(), axes.x());
        addStiffness(matrix, twist, new int[] {3, 9}, axes.x(), axes.x());
        for (Flexure flexure : flexures) {
            Vector along = axes.get(flexure.axis);
            Vector about = axes.get(flexure.about).times(flexure.sign);
            addStiffness(matrix, flexure.releases, new int[] {0, 3, 6, 9}, along, about, along, about);
        }
        return matrix;
    }

    private static void addStiffness(double[] matrix, Releases ends, int[] firsts, Vector... directions) {
        for (int a = 0; a < firsts.length; a++) {
            for (int b = 0; b < firsts.length; b++) {
                for (int i = 0; i < 3; i++) {
                    directions[b]
                            .times(ends.stiffness[a][b] * directions[a].get(i))
                            .addTo(matrix, (firsts[a] + i) * FREEDOMS + firsts[b]);
                }
            }
        }
    }

    /** The forces of the joints on its ends, in its own axes, by first-order theory. */
    double[] endForces(double[] local, Span span) {
        double[] forces = new double[FREEDOMS];
        putRod(stretch, 0, bar.rigidity().ea() * span.strain.x(), local, span, forces);
        putRod(twist, TWIST, 0, local, span, forces);
        for (Flexure flexure : flexures) {
            double[] f = flexure.onEnds(flexure.work(span), span);
            flexure.put(flexure.releases.forces(flexure.pick(local), f), forces);
        }
        return forces;
    }

    private void putRod(Releases rod, int freedom, double imposed, double[] local, Span span, double[] forces) {
        double onEnd = span.work(freedom)[0] / length + imposed;
        double[] own = rod.forces(
                new double[] {local[freedom], local[freedom + Structure.FREEDOMS]},
                new double[] {span.total(freedom) - onEnd, onEnd});
        forces[freedom] = own[0];
        forces[freedom + Structure.FREEDOMS] = own[1];
    }

    /**
     * The forces that the axial force exerts on the joints through the bar's slope, in the bar's axes. Those on the
     * inner freedoms are added to {@code onInner}.
     */
    double[] swayForces(Thrust thrust, double[] local, double[] inner, double[] onInner) {
        double[] forces = new double[FREEDOMS];
        for (Flexure flexure : flexures) {
            int first = firstInner(flexure);
            double[] work = thrust.work(flexure, flexure.slope(flexure.ends(local, inner, first), inner, first));
            double[] onEnds = flexure.onEnds(work);
            flexure.addInner(work, onEnds, onInner, first);
            flexure.put(flexure.releases.toJoints(onEnds), forces);
        }
        return forces;
    }

    /** The global movements of evenly spaced places, from the deflection in each plane. */
    List<Vector> movements(double[] local, int intervals, Function<Flexure, Diagram> deflection) {
        Diagram v = deflection.apply(flexures.get(0));
        Diagram w = deflection.apply(flexures.get(1));
        double[] u = stretch.ends(new double[] {local[0], local[Structure.FREEDOMS]});
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> (double) i / intervals)
                .mapToObj(
                        part -> new Vector(u[0] + part * (u[1] - u[0]), v.after(part * length), w.after(part * length)))
                .map(axes::toGlobal)
                .toList();
    }

    void addInnerLoads(Span span, double[] onInner) {
        for (Flexure flexure : flexures) {
            double[] work = flexure.work(span);
            flexure.addInner(work, flexure.onEnds(work, span), onInner, firstInner(flexure));
        }
    }
}
