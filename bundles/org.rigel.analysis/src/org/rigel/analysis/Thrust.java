package org.rigel.analysis;

import org.rigel.analysis.sparse.Vectors;

/** The axial force of a bar, tension positive, as it resists or feeds the bar's slope: ∫ N P_j P_k dx. */
final class Thrust {
    private static final double[][] UNIFORM = {};

    final Diagram force;
    private final double integral;
    private final double[][] products;

    Thrust(Diagram force) {
        this.force = force;
        boolean constant = force.isConstant();
        products = constant ? UNIFORM : Legendre.products(force);
        integral = constant ? force.after(0) * force.length() : products[0][0];
    }

    /** The work that it adds to that of the loads, on each term of this slope. */
    double[] work(Flexure flexure, double[] slope) {
        double[] work = new double[Legendre.TERMS];
        int terms = flexure.innerCount > 0 ? Legendre.TERMS : 1;
        for (int k = 0; k < terms; k++) {
            work[k] = products == UNIFORM ? -integral * slope[k] / (2 * k + 1) : -Vectors.dot(products[k], slope);
        }
        return work;
    }
}
