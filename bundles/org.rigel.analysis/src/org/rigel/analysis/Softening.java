package org.rigel.analysis;

import java.util.List;
import org.rigel.analysis.sparse.Vectors;

/**
 * How axial forces lessen the stiffness K = L Lᵀ: the symmetric operator C = −L⁻¹ K_G L⁻ᵀ. Its largest eigenvalue is
 * 1/α_cr, and I − C is the second-order stiffness. So one factor serves every combination.
 */
final class Softening {
    private static final double SOLVED = 1e-8;
    private static final int MOST_STEPS = 5000;

    final List<Thrust> thrusts;
    private final Assembly assembly;

    Softening(Assembly assembly, List<Thrust> thrusts) {
        this.assembly = assembly;
        this.thrusts = thrusts;
    }

    double[] times(double[] y) {
        double[] x = y.clone();
        assembly.factor.backward(x);
        double[] forces = forces(assembly.scatter(x), x);
        assembly.factor.forward(forces);
        return forces;
    }

    /** −K_G times these movements, as a vector of equations. */
    double[] forces(double[] ofJoints, double[] inner) {
        double[] forces = new double[assembly.size];
        double[] onJoints = new double[ofJoints.length];
        for (int bar = 0; bar < thrusts.size(); bar++) {
            Member member = assembly.members.get(bar);
            member.addTo(onJoints, member.swayForces(thrusts.get(bar), member.local(ofJoints), inner, forces));
        }
        assembly.gather(onJoints, forces);
        return forces;
    }

    /** Improves y until (I − C) y = b, by conjugate gradients. False where that has no stable solution. */
    boolean solve(double[] b, double[] y) {
        double[] residual = times(y);
        Vectors.add(residual, b, 1);
        Vectors.add(residual, y, -1);
        double[] direction = residual.clone();
        double square = Vectors.dot(residual, residual);
        double enough = SOLVED * SOLVED * Vectors.dot(b, b);
        for (int step = 0; square > enough; step++) {
            double[] response = times(direction);
            Vectors.scale(response, -1);
            Vectors.add(response, direction, 1);
            double stiffness = Vectors.dot(direction, response);
            if (!(stiffness > 0) || step == MOST_STEPS) {
                return false;
            }
            Vectors.add(y, direction, square / stiffness);
            Vectors.add(residual, response, -square / stiffness);
            double next = Vectors.dot(residual, residual);
            Vectors.scale(direction, next / square);
            Vectors.add(direction, residual, 1);
            square = next;
        }
        return true;
    }
}
