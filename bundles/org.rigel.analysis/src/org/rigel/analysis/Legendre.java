package org.rigel.analysis;

import java.util.function.ObjDoubleConsumer;
import org.rigel.analysis.sparse.Vectors;

/** The Legendre polynomials over the length of a bar, in which its slope is expanded. */
final class Legendre {
    /** Enough for the buckling load of a bar with fixed ends to five digits. */
    static final int TERMS = 9;

    private static final int POINTS = 10;
    private static final double[] ABSCISSAE = new double[POINTS];
    private static final double[] WEIGHTS = new double[POINTS];
    /** In powers of x/L. */
    private static final double[][] MONOMIALS = new double[TERMS][];

    static {
        for (int i = 0; i < POINTS; i++) {
            double t = Math.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
            double slope = 1;
            for (int step = 0; step < POINTS; step++) {
                double[] p = values(t, POINTS + 1);
                slope = POINTS * (t * p[POINTS] - p[POINTS - 1]) / (t * t - 1);
                t -= p[POINTS] / slope;
            }
            ABSCISSAE[i] = (t + 1) / 2;
            WEIGHTS[i] = 1 / ((1 - t * t) * slope * slope);
        }
        for (int k = 0; k < TERMS; k++) {
            MONOMIALS[k] = new double[k + 1];
            MONOMIALS[k][0] = k % 2 == 0 ? 1 : -1;
            for (int j = 1; j <= k; j++) {
                MONOMIALS[k][j] = -MONOMIALS[k][j - 1] * (k + j) * (k - j + 1) / (j * j);
            }
        }
    }

    private Legendre() {}

    /** The value of each at this part of the length. */
    static double[] at(double ratio) {
        return values(2 * ratio - 1, TERMS);
    }

    private static double[] values(double t, int count) {
        double[] p = new double[count];
        p[0] = 1;
        p[1] = t;
        for (int k = 2; k < count; k++) {
            p[k] = ((2 * k - 1) * t * p[k - 1] - (k - 1) * p[k - 2]) / k;
        }
        return p;
    }

    /** ∫ f P_k dx, for each k. */
    static double[] moments(Diagram f) {
        double[] moments = new double[TERMS];
        double length = f.length();
        if (f.pieces.length == 1 && Polynomials.degree(f.pieces[0]) < 2) {
            moments[0] = f.after(length / 2) * length;
            moments[1] = (f.before(length) - f.after(0)) * length / 6;
        } else {
            integrate(f, (p, weight) -> Vectors.add(moments, p, weight));
        }
        return moments;
    }

    /** ∫ f P_j P_k dx. */
    static double[][] products(Diagram f) {
        double[][] products = new double[TERMS][TERMS];
        integrate(f, (p, weight) -> {
            for (int j = 0; j < TERMS; j++) {
                Vectors.add(products[j], p, weight * p[j]);
            }
        });
        return products;
    }

    private static void integrate(Diagram f, ObjDoubleConsumer<double[]> sum) {
        for (int piece = 0; piece < f.pieces.length; piece++) {
            double width = f.breaks[piece + 1] - f.breaks[piece];
            for (int i = 0; i < POINTS; i++) {
                double x = f.breaks[piece] + width * ABSCISSAE[i];
                sum.accept(at(x / f.length()), width * WEIGHTS[i] * Polynomials.value(f.pieces[piece], x));
            }
        }
    }

    /** Σ s_k P_k. */
    static Diagram series(double[] s, double length) {
        double[] p = new double[TERMS];
        for (int k = 0; k < TERMS; k++) {
            Vectors.add(p, MONOMIALS[k], s[k]);
        }
        double scale = 1;
        for (int j = 1; j < TERMS; j++) {
            scale /= length;
            p[j] *= scale;
        }
        return new Diagram(new double[] {0, length}, piece -> p);
    }
}
