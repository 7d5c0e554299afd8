package org.rigel.analysis;

import java.util.Arrays;
import org.rigel.analysis.sparse.SparseCholesky;
import org.rigel.analysis.sparse.Vectors;

/** Finds mechanisms, whether or not any load would move them. */
final class Stability {
    /** A mode with less stiffness, as a part of the diagonal, is lost in rounding errors. */
    private static final double SINGULAR = 1e-14;

    private static final double STILL = 1e-7;
    private static final int ITERATIONS = 2;

    private Stability() {}

    static void require(Assembly assembly) throws Mechanism {
        SparseCholesky factor = assembly.factor;
        int[] lost = factor.lostEquations();
        if (lost.length > 0) {
            // Pushing on the springs that stand for the lost pivots gives a blend of all the free modes.
            double[] weights = Vectors.random(lost.length);
            double[] mode = new double[factor.size()];
            for (int i = 0; i < lost.length; i++) {
                double lever = assembly.places[lost[i]] % Structure.FREEDOMS < 3 ? assembly.scale : 1;
                mode[lost[i]] = (2 + weights[i]) * lever * factor.diagonal(lost[i]);
            }
            factor.solve(mode);
            requireHarmless(assembly, assembly.scatter(mode));
        }
        // Rounding errors of stiff bars can hide a lost pivot. Inverse iteration finds the softest mode all the same.
        double[] mode = Vectors.random(factor.size());
        for (int i = 0; i < ITERATIONS && mode.length > 0; i++) {
            Vectors.scale(mode, 1 / Vectors.norm(mode));
            Arrays.setAll(mode, j -> mode[j] * Math.sqrt(factor.diagonal(j)));
            factor.solve(mode);
            double[] moved = assembly.scatter(mode);
            Arrays.setAll(mode, j -> mode[j] * Math.sqrt(factor.diagonal(j)));
            if (!(Vectors.norm(mode) * SINGULAR < 1)) {
                throw named(assembly, moved);
            }
        }
    }

    /** The joints of a truss may turn, and its bars may spin about their axes: nothing moves by that. */
    private static void requireHarmless(Assembly assembly, double[] mode) throws Mechanism {
        double still = STILL * Math.abs(mode[largest(mode, 3)]);
        if (Math.abs(mode[largest(mode, 0)]) > still * assembly.scale) {
            throw named(assembly, mode);
        }
        for (Member member : assembly.members) {
            double[] local = member.local(mode);
            boolean atStart = member.bar.atStart().rx() > 0 && Math.abs(local[3]) > still;
            if (!member.bar.isPinEnded() && (atStart || member.bar.atEnd().rx() > 0 && Math.abs(local[9]) > still)) {
                Vector axis = member.axes.x();
                int first = member.place(atStart ? 3 : 9);
                throw Mechanism.at(first + largest(new double[] {axis.x(), axis.y(), axis.z()}, 0));
            }
        }
    }

    /** Names the largest movement, or else the largest rotation. */
    static Mechanism named(Assembly assembly, double[] mode) {
        int moving = largest(mode, 0);
        int turning = largest(mode, 3);
        return Mechanism.at(
                Math.abs(mode[moving]) > STILL * assembly.scale * Math.abs(mode[turning]) ? moving : turning);
    }

    /** The place of the largest of the three freedoms from this one on, over all joints. */
    private static int largest(double[] mode, int firstFreedom) {
        int largest = firstFreedom;
        for (int place = 0; place < mode.length; place++) {
            if (place % Structure.FREEDOMS / 3 == firstFreedom / 3 && Math.abs(mode[place]) > Math.abs(mode[largest])) {
                largest = place;
            }
        }
        return largest;
    }
}
