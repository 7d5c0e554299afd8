package org.rigel.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rigel.analysis.sparse.Vectors;

/** The loads of one case or combination. Those on joints have the global axes. */
public final class Loads {
    final double[] onJoints;
    final double[] settlements;
    private final Map<Integer, List<BarLoad>> onBars = new HashMap<>();

    public Loads(int jointCount) {
        onJoints = new double[Structure.FREEDOMS * jointCount];
        settlements = new double[onJoints.length];
    }

    public Loads onJoint(int joint, Vector force, Vector moment) {
        force.addTo(onJoints, Structure.FREEDOMS * joint);
        moment.addTo(onJoints, Structure.FREEDOMS * joint + 3);
        return this;
    }

    /** Moves a support, or the foot of its spring. It does nothing in a freedom that is not held. */
    public Loads settle(int joint, Vector movement, Vector rotation) {
        movement.addTo(settlements, Structure.FREEDOMS * joint);
        rotation.addTo(settlements, Structure.FREEDOMS * joint + 3);
        return this;
    }

    public Loads onBar(int bar, BarLoad load) {
        onBars.computeIfAbsent(bar, unused -> new ArrayList<>(2)).add(load);
        return this;
    }

    public Loads add(Loads others, double factor) {
        if (factor != 0) {
            Vectors.add(onJoints, others.onJoints, factor);
            Vectors.add(settlements, others.settlements, factor);
            others.onBars.forEach((bar, loads) -> loads.forEach(load -> onBar(bar, load.times(factor))));
        }
        return this;
    }

    public Vector force(int joint) {
        return Vector.at(onJoints, Structure.FREEDOMS * joint);
    }

    public Vector moment(int joint) {
        return Vector.at(onJoints, Structure.FREEDOMS * joint + 3);
    }

    public Vector settlement(int joint) {
        return Vector.at(settlements, Structure.FREEDOMS * joint);
    }

    public Vector settlementRotation(int joint) {
        return Vector.at(settlements, Structure.FREEDOMS * joint + 3);
    }

    public List<BarLoad> onBar(int bar) {
        return onBars.getOrDefault(bar, List.of());
    }
}
