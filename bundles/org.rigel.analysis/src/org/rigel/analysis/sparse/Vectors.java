package org.rigel.analysis.sparse;

import java.util.SplittableRandom;

/** Arithmetic on long arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Four sums run side by side, since the compiler may not reorder one. */
    static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < count; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static void add(double[] target, double[] source, double factor) {
        DenseCholesky.subtract(target, source, -factor, source.length);
    }

    public static void scale(double[] a, double factor) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= factor;
        }
    }

    /** The same on every run, so that results are too. */
    public static double[] random(int size) {
        return new SplittableRandom(size).doubles(size, -1, 1).toArray();
    }
}
