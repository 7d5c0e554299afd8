package org.rigel.analysis;

import org.rigel.analysis.sparse.Vectors;

/** The axial force of a bar, tension positive, as it resists or feeds the bar's slope: ∫ N P_j P_k dx. */
final class Thrust {
    private static final double[][] UNIFORM = {};

    final Diagram force;
    private final double integral;
    private final double[][] products;
    private final boolean bends;

    Thrust(Diagram force) {
        this(force, true);
    }

    private Thrust(Diagram force, boolean bends) {
        this.force = force;
        this.bends = bends;
        boolean constant = force.isConstant();
        products = constant ? UNIFORM : Legendre.products(force);
        integral = constant ? force.after(0) * force.length() : products[0][0];
    }

    /** Its mean, acting on the sway of the bar's ends alone. */
    Thrust onChord() {
        double[] mean = {integral / force.length()};
        return new Thrust(new Diagram(new double[] {0, force.length()}, piece -> mean), false);
    }

    /** The work that it adds to that of the loads, on each term of this slope. */
    double[] work(Flexure flexure, double[] slope) {
        double[] work = new double[Legendre.TERMS];
        int terms = bends && flexure.innerCount > 0 ? Legendre.TERMS : 1;
        for (int k = 0; k < terms; k++) {
            work[k] = products == UNIFORM ? -integral * slope[k] / (2 * k + 1) : -Vectors.dot(products[k], slope);
        }
        return work;
    }
}
