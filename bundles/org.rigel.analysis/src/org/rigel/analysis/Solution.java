package org.rigel.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rigel.analysis.sparse.Vectors;

/** The movements and forces of a structure under one set of loads. */
public final class Solution implements Shape {
    /** A force below this part of the largest is rounding error. */
    private static final double NOISE = 1e-9;

    final LoadVector load;
    /** Of joints. */
    final double[] movements;

    private final Assembly assembly;
    private final double[] inner;
    /** Those that it was solved with; none in first order. */
    private final List<Thrust> acting;
    /** For each bar, the six forces of the joint on its start. */
    private final double[] startForces;
    /** Of joints: what the bars and the loads leave to the supports. */
    private final double[] residuals;

    private final double noise;
    private final Vector swayMoment;
    private final Balance balance;

    Solution(Assembly assembly, LoadVector load, double[] ofEquations, List<Thrust> acting) {
        this.assembly = assembly;
        this.load = load;
        this.acting = acting;
        inner = ofEquations;
        movements = assembly.scatter(ofEquations);
        Vectors.add(movements, load.imposed, 1);
        residuals = new double[movements.length];
        Vectors.add(residuals, load.loads.onJoints, -1);
        startForces = new double[Structure.FREEDOMS * assembly.members.size()];
        double[] unused = new double[ofEquations.length];
        double largest = 1e-3 * load.largestRestraint;
        Vector couples = Vector.ZERO;
        for (int bar = 0; bar < assembly.members.size(); bar++) {
            Member member = assembly.members.get(bar);
            double[] local = member.local(movements);
            double[] forces = member.endForces(local, load.spans.get(bar));
            if (isSecondOrder()) {
                double[] sway = member.swayForces(acting.get(bar), local, inner, unused);
                Vectors.add(forces, sway, -1);
                Vector couple = Vector.X.times(member.length).cross(Vector.at(sway, 6));
                couples = couples.plus(
                        member.axes.toGlobal(couple.plus(Vector.at(sway, 3)).plus(Vector.at(sway, 9))));
            }
            member.addTo(residuals, forces);
            System.arraycopy(forces, 0, startForces, Structure.FREEDOMS * bar, Structure.FREEDOMS);
            largest = Math.max(largest, Balance.largest(forces, assembly.scale));
        }
        noise = NOISE * largest;
        swayMoment = couples;
        balance = new Balance(assembly, this);
    }

    public boolean isSecondOrder() {
        return !acting.isEmpty();
    }

    public Loads loads() {
        return load.loads;
    }

    @Override
    public Vector movement(int joint) {
        return Vector.at(movements, Structure.FREEDOMS * joint);
    }

    public Vector rotation(int joint) {
        return Vector.at(movements, Structure.FREEDOMS * joint + 3);
    }

    /** The force of its support on the structure. */
    public Vector reaction(int joint) {
        return held(Structure.FREEDOMS * joint);
    }

    public Vector reactionMoment(int joint) {
        return held(Structure.FREEDOMS * joint + 3);
    }

    private Vector held(int first) {
        double[] reaction = new double[3];
        Arrays.setAll(reaction, i -> assembly.restraints[first + i] > 0 ? residuals[first + i] : 0);
        return Vector.at(reaction, 0);
    }

    public Balance balance() {
        return balance;
    }

    /** A force below this is rounding error; so is a moment below this times the length of its bar. */
    public double noise() {
        return noise;
    }

    /** Worked out anew on each call. */
    public BarForces bar(int bar) {
        Member member = assembly.members.get(bar);
        double[] atStart = Arrays.copyOfRange(startForces, Structure.FREEDOMS * bar, Structure.FREEDOMS * (bar + 1));
        double[] local = member.local(movements);
        Span span = load.spans.get(bar);
        List<Bending> planes = new ArrayList<>(2);
        for (Flexure flexure : member.flexures) {
            Bending bending = Bending.firstOrder(flexure, span, local, atStart);
            planes.add(isSecondOrder() ? bending.under(acting.get(bar), inner, member.firstInner(flexure)) : bending);
        }
        return new BarForces(axialForce(bar), span.sum(3).scaled(-1, -atStart[3]), planes, span.loads);
    }

    @Override
    public List<Vector> along(int bar, int intervals) {
        Member member = assembly.members.get(bar);
        BarForces forces = bar(bar);
        return member.movements(member.local(movements), intervals, flexure -> forces.deflection(flexure.axis));
    }

    private Diagram axialForce(int bar) {
        return load.spans.get(bar).sum(0).scaled(-1, -startForces[Structure.FREEDOMS * bar]);
    }

    List<Thrust> thrusts() {
        List<Thrust> thrusts = new ArrayList<>();
        for (int bar = 0; bar < assembly.members.size(); bar++) {
            Diagram force = axialForce(bar);
            thrusts.add(new Thrust(Math.abs(force.extremes().largest()) > noise ? force : force.scaled(0, 0)));
        }
        return thrusts;
    }

    /** As a part of the largest force in any bar. */
    double changeOfThrustFrom(Solution earlier) {
        double change = 0;
        for (int i = 0; i < startForces.length; i += Structure.FREEDOMS) {
            change = Math.max(change, Math.abs(startForces[i] - earlier.startForces[i]));
        }
        return change == 0 ? 0 : change * NOISE / noise;
    }

    /** The moment of the axial forces on the displaced bars. */
    Vector swayMoment() {
        return swayMoment;
    }

    double[] residuals() {
        return residuals;
    }

    /** Of equations: the loads that rounding errors have left unresisted. */
    double[] unbalanced() {
        double[] left = new double[assembly.places.length];
        Arrays.setAll(left, equation -> {
            int place = assembly.places[equation];
            return -residuals[place] - assembly.restraints[place] * (movements[place] - load.loads.settlements[place]);
        });
        return left;
    }
}
