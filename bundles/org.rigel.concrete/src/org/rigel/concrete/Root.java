package org.rigel.concrete;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds where a function changes sign, by Chandrupatla's method: as sure as bisection, and mostly far quicker. */
public final class Root {
    private static final int MOST_STEPS = 200;

    /** Of the first interval. */
    private static final double PRECISION = 1e-14;

    private Root() {}

    /**
     * A zero of the function, or a jump across zero, between two ends in either order. There is none if the ends have
     * one sign, if the function gives no number, or if the search does not converge.
     */
    public static OptionalDouble between(double from, double to, DoubleUnaryOperator function) {
        return between(from, to, function, MOST_STEPS);
    }

    static OptionalDouble between(double from, double to, DoubleUnaryOperator function, int steps) {
        double a = from;
        double b = to;
        double fa = function.applyAsDouble(a);
        double fb = function.applyAsDouble(b);
        if (!Double.isFinite(fa) || !Double.isFinite(fb) || Math.signum(fa) * Math.signum(fb) > 0) {
            return OptionalDouble.empty();
        }
        double tolerance = PRECISION * Math.abs(to - from) + 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        double share = 0.5;
        for (int step = 0; step < steps; step++) {
            double least = tolerance / Math.abs(b - a);
            if (fa == 0 || fb == 0 || least > 0.5) {
                return OptionalDouble.of(Math.abs(fa) <= Math.abs(fb) ? a : b);
            }
            double x = a + Math.max(least, Math.min(1 - least, share)) * (b - a);
            double fx = function.applyAsDouble(x);
            if (!Double.isFinite(fx)) {
                break;
            }
            // The root stays between a, the newest point, and b; c is the point dropped.
            boolean sameSide = (fx > 0) == (fa > 0);
            double c = sameSide ? a : b;
            double fc = sameSide ? fa : fb;
            if (!sameSide) {
                b = a;
                fb = fa;
            }
            a = x;
            fa = fx;
            double xi = (a - b) / (c - b);
            double phi = (fa - fb) / (fc - fb);
            boolean smooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
            share = smooth
                    ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
                    : 0.5;
        }
        return OptionalDouble.empty();
    }
}
