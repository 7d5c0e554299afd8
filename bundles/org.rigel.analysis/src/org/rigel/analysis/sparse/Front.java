package org.rigel.analysis.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A supernode: the equations of one separator, with the later ones that they touch. Equations stand last first, and
 * column j has the rows 0 to j. So all columns share their indices, which lets the compiler vectorise their updates.
 */
final class Front {
    private static final double[][] NONE = {};

    final List<Block> blocks = new ArrayList<>();
    final int[] rows;
    private final List<Front> children;
    /** The rows below this one are those of later fronts. */
    private final int border;

    private double[][] columns = NONE;

    Front(int[] rows, int border, List<Front> children) {
        this.rows = rows;
        this.border = border;
        this.children = children;
    }

    void factorise(Pivots pivots) {
        (rows.length > DenseCholesky.PANEL ? children.parallelStream() : children.stream())
                .forEach(child -> child.factorise(pivots));
        columns = new double[rows.length][];
        Arrays.setAll(columns, j -> new double[j + 1]);
        int[] place = pivots.scratch();
        for (int j = 0; j < rows.length; j++) {
            place[rows[j]] = j;
        }
        blocks.forEach(block -> add(block, place));
        blocks.clear();
        children.forEach(child -> child.handOver(columns, place));
        DenseCholesky.eliminate(columns, border, (j, pivot) -> pivots.usable(rows[j], pivot));
    }

    private void add(Block block, int[] place) {
        int[] equations = block.equations();
        for (int a = 0; a < equations.length; a++) {
            for (int b = 0; b < equations.length && equations[a] >= 0; b++) {
                if (equations[b] >= 0 && place[equations[b]] <= place[equations[a]]) {
                    columns[place[equations[a]]][place[equations[b]]] += block.values()[a * equations.length + b];
                }
            }
        }
    }

    private void handOver(double[][] parent, int[] place) {
        int[] there = new int[border];
        Arrays.setAll(there, j -> place[rows[j]]);
        double[] freed = {};
        for (int j = 0; j < border; j++) {
            double[] from = columns[j];
            double[] to = parent[there[j]];
            for (int i = 0; i < from.length; i++) {
                to[there[i]] += from[i];
            }
            columns[j] = freed;
        }
    }

    void forward(double[] x, double[] work) {
        gather(x, work);
        for (int j = rows.length - 1; j >= border; j--) {
            double[] column = columns[j];
            work[j] /= column[j];
            DenseCholesky.subtract(work, column, work[j], j);
        }
        scatter(work, 0, x);
    }

    void backward(double[] x, double[] work) {
        gather(x, work);
        for (int j = border; j < rows.length; j++) {
            double[] column = columns[j];
            work[j] = (work[j] - Vectors.dot(column, work, j)) / column[j];
        }
        scatter(work, border, x);
    }

    private void gather(double[] x, double[] work) {
        for (int j = 0; j < rows.length; j++) {
            work[j] = x[rows[j]];
        }
    }

    private void scatter(double[] work, int from, double[] x) {
        for (int j = from; j < rows.length; j++) {
            x[rows[j]] = work[j];
        }
    }

    long entries() {
        return ((long) rows.length * (rows.length + 1) - (long) border * (border + 1)) / 2;
    }
}
