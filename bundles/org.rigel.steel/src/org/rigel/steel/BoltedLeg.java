package org.rigel.steel;

import org.rigel.calc.data.Interpolation;

/** An angle in tension with one line of bolts in one leg: EN 1993-1-8 3.10.3. */
public final class BoltedLeg {
    private BoltedLeg() {}

    /** The reduction of the net section by table 3.8, for two bolts or more. */
    public static double beta(int bolts, double p1, double d0) {
        return Interpolation.linear(new double[] {2.5, 5}, new double[] {bolts == 2 ? 0.4 : 0.5, 0.7}, p1 / d0);
    }
}
