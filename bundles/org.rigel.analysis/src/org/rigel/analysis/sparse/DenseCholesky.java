package org.rigel.analysis.sparse;

import java.util.stream.IntStream;

/** Eliminates the last columns of a {@link Front}, panel by panel. */
final class DenseCholesky {
    static final int PANEL = 48;
    private static final int STRIP = 6;
    private static final int SOURCES = 3;
    private static final int PARALLEL_FROM = 600;
    private static final int COLUMNS_PER_TASK = 32;

    @FunctionalInterface
    interface PivotRule {
        double usable(int column, double pivot);
    }

    private DenseCholesky() {}

    static void eliminate(double[][] columns, int border, PivotRule rule) {
        for (int end = columns.length; end > border; end -= PANEL) {
            int start = Math.max(border, end - PANEL);
            factorisePanel(columns, start, end, rule);
            updateBelow(columns, start, end);
        }
    }

    private static void factorisePanel(double[][] columns, int start, int end, PivotRule rule) {
        for (int top = end; top > start; top -= STRIP) {
            int bottom = Math.max(start, top - STRIP);
            update(columns, bottom, top, top, end);
            for (int j = top - 1; j >= bottom; j--) {
                update(columns, j, j + 1, j + 1, top);
                double[] column = columns[j];
                double root = Math.sqrt(rule.usable(j, column[j]));
                Vectors.scale(column, 1 / root);
                column[j] = root;
            }
        }
    }

    private static void updateBelow(double[][] columns, int start, int end) {
        if (start < PARALLEL_FROM) {
            update(columns, 0, start, start, end);
            return;
        }
        int tasks = (start + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK;
        IntStream.range(0, tasks).parallel().forEach(turn -> {
            // Long and short columns alternate, so that the threads' shares are even.
            int first = COLUMNS_PER_TASK * (turn % 2 == 0 ? turn / 2 : tasks - 1 - turn / 2);
            update(columns, first, Math.min(start, first + COLUMNS_PER_TASK), start, end);
        });
    }

    /** Takes from each target column its products with the finished source columns. */
    private static void update(
            double[][] columns, int firstTarget, int endOfTargets, int firstSource, int endOfSources) {
        int j = firstTarget;
        for (; j + 1 < endOfTargets; j += 2) {
            int k = firstSource;
            for (; k + SOURCES <= endOfSources; k += SOURCES) {
                subtractAtOnce(columns, j, k);
            }
            subtractEach(columns, j, k, endOfSources);
            subtractEach(columns, j + 1, k, endOfSources);
        }
        if (j < endOfTargets) {
            subtractEach(columns, j, firstSource, endOfSources);
        }
    }

    private static void subtractEach(double[][] columns, int j, int firstSource, int endOfSources) {
        for (int k = firstSource; k < endOfSources; k++) {
            subtract(columns[j], columns[k], columns[k][j], j + 1);
        }
    }

    /** Two targets and three sources: Java 17 does not vectorise a longer loop. Nearly all the time goes here. */
    private static void subtractAtOnce(double[][] columns, int j, int k) {
        double[] p = columns[j];
        double[] q = columns[j + 1];
        double[] a = columns[k];
        double[] b = columns[k + 1];
        double[] c = columns[k + 2];
        double pa = a[j];
        double pb = b[j];
        double pc = c[j];
        double qa = a[j + 1];
        double qb = b[j + 1];
        double qc = c[j + 1];
        // The test stands first, since the JIT does not vectorise the loop that ecj makes of a plain "for".
        for (int i = 0; ; i++) {
            if (i >= p.length) {
                break;
            }
            double ai = a[i];
            double bi = b[i];
            double ci = c[i];
            p[i] -= ai * pa + bi * pb + ci * pc;
            q[i] -= ai * qa + bi * qb + ci * qc;
        }
        q[j + 1] -= qa * qa + qb * qb + qc * qc;
    }

    static void subtract(double[] target, double[] source, double factor, int count) {
        for (int i = 0; i < count; i++) {
            target[i] -= factor * source[i];
        }
    }
}
