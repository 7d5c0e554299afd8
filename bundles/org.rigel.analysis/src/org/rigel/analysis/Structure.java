package org.rigel.analysis;

import java.util.List;

/**
 * Joints and the bars between them.
 *
 * @param plane whether every joint is held in the plane XZ
 */
public record Structure(List<Joint> joints, List<Bar> bars, boolean plane) {
    /** Those of a joint: along X, Y and Z, then about them. */
    public static final int FREEDOMS = 6;

    /** The support has the global axes. */
    public record Joint(Vector at, Fixity support) {}

    /** Each is above 0. */
    public record Rigidity(double ea, double eiy, double eiz, double git) {}

    /**
     * A straight, uniform bar between two joints, given by their indices. Its ends have its own axes.
     *
     * @param rotation see {@link Axes#along}
     * @param truss pinned at both ends, whatever they say, and never buckling by itself
     */
    public record Bar(
            int start, int end, double rotation, Rigidity rigidity, Fixity atStart, Fixity atEnd, boolean truss) {
        public Bar {
            atStart = truss ? Fixity.PINNED : atStart;
            atEnd = truss ? Fixity.PINNED : atEnd;
        }

        /** Such a bar may be free to spin about its axis, which is no mechanism. */
        boolean isPinEnded() {
            return atStart.isHinge() && atEnd.isHinge();
        }
    }

    public Structure {
        joints = List.copyOf(joints);
        bars = List.copyOf(bars);
    }

    /** From its start to its end. */
    public Vector reach(Bar bar) {
        return joints.get(bar.end()).at().minus(joints.get(bar.start()).at());
    }

    public Axes axes(Bar bar) {
        return Axes.along(reach(bar), bar.rotation());
    }

    /** The stiffness with which its support, or the plane, holds a joint. */
    public double restraint(int joint, int freedom) {
        return plane && freedom % 2 == 1
                ? Fixity.RIGID
                : joints.get(joint).support().get(freedom);
    }
}
