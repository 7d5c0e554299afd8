package org.rigel.steel;

import java.util.Locale;

/** The buckling curves of EN 1993-1-1, with the imperfection factors of its table 6.1. */
public enum BucklingCurve {
    A0(0.13),
    A(0.21),
    B(0.34),
    C(0.49),
    D(0.76);

    private final double alpha;

    BucklingCurve(double alpha) {
        this.alpha = alpha;
    }

    public double alpha() {
        return alpha;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
