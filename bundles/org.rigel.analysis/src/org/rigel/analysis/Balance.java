package org.rigel.analysis;

import java.util.List;
import java.util.OptionalInt;

/** The six sums of loads and reactions, which must vanish. The loads are taken as given, not as the solver has them. */
public final class Balance {
    private static final double EXACT = 1e-10;
    private static final double UNLOADED = 1e-8;
    private static final double TOLERATED = 1e-5;

    private final Assembly assembly;
    private final Solution solution;
    private final Vector origin;
    private Vector load = Vector.ZERO;
    private Vector force = Vector.ZERO;
    private Vector moment = Vector.ZERO;
    private double size;
    private double reach;

    Balance(Assembly assembly, Solution solution) {
        this.assembly = assembly;
        this.solution = solution;
        List<Structure.Joint> joints = assembly.structure.joints();
        origin = joints.isEmpty() ? Vector.ZERO : joints.get(0).at();
        reach = assembly.scale;
        Loads loads = solution.load.loads;
        for (int joint = 0; joint < joints.size(); joint++) {
            add(joints.get(joint).at(), loads.force(joint), loads.moment(joint));
        }
        for (int bar = 0; bar < assembly.members.size(); bar++) {
            Member member = assembly.members.get(bar);
            loads.onBar(bar).forEach(onBar -> add(member, onBar));
        }
        load = force;
        for (int joint = 0; joint < joints.size(); joint++) {
            add(joints.get(joint).at(), solution.reaction(joint), solution.reactionMoment(joint));
        }
        moment = moment.plus(solution.swayMoment());
        // Strains and settlements may give no load and no reaction.
        size += 1e-6 * solution.load.largestRestraint;
    }

    private void add(Member member, BarLoad onBar) {
        if (onBar instanceof BarLoad.Point point) {
            add(member, point.at(), point.force(), point.moment());
        } else if (onBar instanceof BarLoad.Line line) {
            double width = line.to() - line.from();
            add(member, line.from() + width / 3, line.first().times(width / 2), Vector.ZERO);
            add(member, line.to() - width / 3, line.last().times(width / 2), Vector.ZERO);
        }
    }

    private void add(Member member, double x, Vector push, Vector turn) {
        Vector start = assembly.structure.joints().get(member.bar.start()).at();
        add(start.plus(member.axes.x().times(x)), member.axes.toGlobal(push), member.axes.toGlobal(turn));
    }

    private void add(Vector at, Vector push, Vector turn) {
        Vector arm = at.minus(origin);
        force = force.plus(push);
        moment = moment.plus(turn).plus(arm.cross(push));
        size += push.length() + turn.length() / assembly.scale;
        reach = Math.max(reach, arm.length());
    }

    /** The sum of the loads. */
    public Vector load() {
        return load;
    }

    /** The sum of the reactions. */
    public Vector reaction() {
        return force.minus(load);
    }

    /** The worst of the six sums, as a part of the magnitudes that went into them. */
    public double error() {
        return size == 0 ? 0 : Math.max(force.length(), moment.length() / reach) / size;
    }

    boolean isExact() {
        return error() <= EXACT;
    }

    void require() throws Mechanism {
        double[] left = solution.residuals();
        OptionalInt loaded = assembly.idlePlaces()
                .filter(place -> Math.abs(left[place]) > UNLOADED * size * assembly.scale)
                .findFirst();
        if (loaded.isPresent()) {
            throw Mechanism.at(loaded.getAsInt());
        }
        if (!(error() <= TOLERATED)) {
            throw Stability.named(assembly, solution.movements);
        }
    }

    /** The largest of some forces and moments, in threes, with the moments divided by a length. */
    static double largest(double[] actions, double length) {
        double largest = 0;
        for (int i = 0; i < actions.length; i++) {
            largest = Math.max(largest, Math.abs(actions[i]) / (i / 3 % 2 == 0 ? 1 : length));
        }
        return largest;
    }
}
