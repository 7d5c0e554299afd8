package org.rigel.analysis;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.rigel.analysis.sparse.Vectors;

/** Polynomials as their coefficients, from the constant up. */
final class Polynomials {
    private static final int SAMPLES = 16;
    private static final int BISECTIONS = 44;

    private Polynomials() {}

    static double value(double[] p, double x) {
        double sum = 0;
        for (int i = p.length - 1; i >= 0; i--) {
            sum = sum * x + p[i];
        }
        return sum;
    }

    /** p + factor q. */
    static double[] sum(double[] p, double[] q, double factor) {
        double[] sum = Arrays.copyOf(p, Math.max(p.length, q.length));
        Vectors.add(sum, q, factor);
        return sum;
    }

    static double[] product(double[] p, double[] q) {
        double[] product = new double[Math.max(0, p.length + q.length - 1)];
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < q.length; j++) {
                product[i + j] += p[i] * q[j];
            }
        }
        return product;
    }

    static double[] derivative(double[] p) {
        double[] derivative = new double[Math.max(0, p.length - 1)];
        for (int i = 1; i < p.length; i++) {
            derivative[i - 1] = i * p[i];
        }
        return derivative;
    }

    /** The integral that has this value at x. */
    static double[] integral(double[] p, double x, double value) {
        double[] integral = new double[degree(p) + 2];
        for (int i = 1; i < integral.length; i++) {
            integral[i] = p[i - 1] / i;
        }
        integral[0] = value - value(integral, x);
        return integral;
    }

    /** −1 for zero. */
    static int degree(double[] p) {
        int degree = p.length - 1;
        while (degree >= 0 && p[degree] == 0) {
            degree--;
        }
        return degree;
    }

    /** Gives each x between the ends at which p has a maximum or a minimum. */
    static void turns(double[] p, double from, double to, DoubleConsumer found) {
        int degree = degree(p);
        if (degree > 3) {
            sampledRoots(derivative(p), from, to, found);
        } else if (degree > 1) {
            double a = degree == 3 ? 3 * p[3] : 0;
            double b = 2 * p[2];
            // This form keeps its digits when a is small. A root that does not exist is NaN or infinite.
            double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * p[1]), b)) / 2;
            for (double root : new double[] {q / a, p[1] / q}) {
                if (root > from && root < to) {
                    found.accept(root);
                }
            }
        }
    }

    private static void sampledRoots(double[] p, double from, double to, DoubleConsumer found) {
        double left = from;
        boolean wasNegative = value(p, left) < 0;
        for (int i = 1; i <= SAMPLES; i++) {
            double right = from + (to - from) * i / SAMPLES;
            boolean negative = value(p, right) < 0;
            if (negative != wasNegative) {
                found.accept(root(p, left, right, wasNegative));
            }
            left = right;
            wasNegative = negative;
        }
    }

    private static double root(double[] p, double from, double to, boolean startsNegative) {
        double left = from;
        double step = to - from;
        for (int i = 0; i < BISECTIONS; i++) {
            step /= 2;
            left += value(p, left + step) < 0 == startsNegative ? step : 0;
        }
        return left + step / 2;
    }
}
