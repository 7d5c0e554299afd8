package org.rigel.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rigel.analysis.sparse.Vectors;

/**
 * The ends of a bar in one mode of deformation, some of which slip against their joints on springs or freely. The
 * ends move by d = T u + Z z, where u is the joints' movement. The inner freedoms z have unit stiffness, and none in
 * common with u, so they stay out of the structure's matrix.
 */
final class Releases {
    private static final double NOISE = 1e-12;

    /** Between the joints. */
    final double[][] stiffness;
    /** The end that is loose, or −1 where the releases leave the bar held. */
    final int loose;

    private final double[][] transfer;
    private final List<double[]> modes = new ArrayList<>();

    /** Releases one end after the other, which is Gaussian elimination of the slips. */
    Releases(double[][] own, double... springs) {
        int size = springs.length;
        stiffness = Stream.of(own).map(double[]::clone).toArray(double[][]::new);
        transfer = new double[size][size];
        for (int i = 0; i < size; i++) {
            transfer[i][i] = 1;
        }
        int unheld = -1;
        for (int end = 0; end < size; end++) {
            if (springs[end] == Fixity.RIGID) {
                continue;
            }
            if (stiffness[end][end] + springs[end] > 0) {
                release(end, springs[end]);
                clean(own);
            } else {
                unheld = end;
            }
        }
        loose = unheld;
    }

    private void release(int end, double spring) {
        double[] coupling = stiffness[end].clone();
        double pivot = coupling[end] + spring;
        double[] mode = new double[coupling.length];
        for (int i = 0; i < coupling.length; i++) {
            double moved = transfer[i][end];
            mode[i] = moved / Math.sqrt(pivot);
            Vectors.add(transfer[i], coupling, -moved / pivot);
            Vectors.add(stiffness[i], coupling, -coupling[i] / pivot);
        }
        modes.add(mode);
    }

    /** A freedom that nothing holds must have no stiffness at all, or it would not be recognised. */
    private void clean(double[][] own) {
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; j < own.length; j++) {
                if (Math.abs(stiffness[i][j]) < NOISE * Math.abs(own[i][j])) {
                    stiffness[i][j] = 0;
                }
                if (Math.abs(transfer[i][j]) < NOISE * Math.sqrt(own[j][j] / own[i][i])) {
                    transfer[i][j] = 0;
                }
            }
        }
    }

    int count() {
        return modes.size();
    }

    /** T u. */
    double[] ends(double[] u) {
        return modes.isEmpty() ? u : product(transfer, u);
    }

    /** A column of Z. */
    double[] mode(int index) {
        return modes.get(index);
    }

    /** Tᵀ f: what the joints take of forces on the ends. */
    double[] toJoints(double[] f) {
        if (modes.isEmpty()) {
            return f;
        }
        double[] taken = new double[f.length];
        for (int i = 0; i < f.length; i++) {
            Vectors.add(taken, transfer[i], f[i]);
        }
        return taken;
    }

    /** The forces of the joints on the bar, where its loads are equivalent to f on its ends. */
    double[] forces(double[] u, double[] f) {
        double[] forces = product(stiffness, u);
        Vectors.add(forces, toJoints(f), -1);
        return forces;
    }

    /** The movement of the ends under the same. */
    double[] movement(double[] u, double[] f) {
        double[] d = product(transfer, u);
        modes.forEach(mode -> Vectors.add(d, mode, Vectors.dot(mode, f)));
        return d;
    }

    private static double[] product(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector);
        }
        return product;
    }
}
