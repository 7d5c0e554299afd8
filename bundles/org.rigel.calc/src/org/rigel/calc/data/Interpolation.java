package org.rigel.calc.data;

/** Reading between the entries of a table. */
public final class Interpolation {
    private Interpolation() {}

    /** Linear between the points, and constant beyond the ends. {@code xs} ascends. */
    public static double linear(double[] xs, double[] ys, double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        for (int i = 1; i < xs.length; i++) {
            if (x < xs[i]) {
                return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return Double.isNaN(x) ? x : ys[ys.length - 1];
    }
}
