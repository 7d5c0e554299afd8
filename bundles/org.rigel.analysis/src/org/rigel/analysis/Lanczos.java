package org.rigel.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.rigel.analysis.sparse.Vectors;

/** The largest eigenvalue of a symmetric operator. It keeps no vectors, and runs again to give the eigenvector. */
final class Lanczos {
    /** Of the residual, as a part of the eigenvalue, whose own error is then about its square. */
    private static final double TOLERANCE = 1e-4;
    /** An eigenvalue below this part of the operator's size is 0. */
    private static final double NOTHING = 1e-11;

    private static final int MOST_STEPS = 1500;
    private static final int BISECTIONS = 100;

    private final UnaryOperator<double[]> operator;
    private final int size;
    private final double[] alphas = new double[MOST_STEPS];
    private final double[] betas = new double[MOST_STEPS];
    private int steps;
    private double bound;
    private double value;
    private double error;
    private double[] weights = {};

    Lanczos(UnaryOperator<double[]> operator, int size) {
        this.operator = operator;
        this.size = size;
        run((vector, step) -> {
            steps = step + 1;
            bound = Math.max(bound, Math.abs(alphas[step]) + 2 * betas[step]);
            solveTridiagonal();
            return error > TOLERANCE * Math.max(value, 0) + NOTHING * bound && steps < MOST_STEPS;
        });
    }

    /** Empty where none is above 0. One that has not converged is raised by its error, to the safe side. */
    OptionalDouble largest() {
        return value > NOTHING * bound
                ? OptionalDouble.of(steps < MOST_STEPS ? value : value + error)
                : OptionalDouble.empty();
    }

    synchronized double[] eigenvector() {
        double[] sum = new double[size];
        run((vector, step) -> {
            Vectors.add(sum, vector, weights[step]);
            return step + 1 < steps;
        });
        return sum;
    }

    private void run(BiPredicate<double[], Integer> goOn) {
        double[] earlier = new double[size];
        double[] vector = Vectors.random(size);
        Vectors.scale(vector, 1 / Vectors.norm(vector));
        for (int step = 0; ; step++) {
            double[] next = operator.apply(vector);
            Vectors.add(next, earlier, step == 0 ? 0 : -betas[step - 1]);
            alphas[step] = Vectors.dot(next, vector);
            Vectors.add(next, vector, -alphas[step]);
            betas[step] = Vectors.norm(next);
            if (!goOn.test(vector, step)) {
                return;
            }
            Vectors.scale(next, 1 / betas[step]);
            earlier = vector;
            vector = next;
        }
    }

    /** Bisects to just above the top of the spectrum, and then takes two steps of inverse iteration there. */
    private void solveTridiagonal() {
        double[] pivots = new double[steps];
        double low = -2 * bound;
        value = 2 * bound;
        for (int i = 0; i < BISECTIONS && value - low > 1e-14 * Math.abs(value); i++) {
            double middle = (low + value) / 2;
            if (isAboveAll(middle, pivots)) {
                value = middle;
            } else {
                low = middle;
            }
        }
        weights = new double[steps];
        Arrays.fill(weights, 1);
        boolean solvable = isAboveAll(value, pivots);
        for (int round = 0; round < 2 && solvable; round++) {
            for (int i = 1; i < steps; i++) {
                weights[i] += betas[i - 1] * weights[i - 1] / pivots[i - 1];
            }
            for (int i = steps - 1; i >= 0; i--) {
                weights[i] = (weights[i] + (i + 1 < steps ? betas[i] * weights[i + 1] : 0)) / pivots[i];
            }
            Vectors.scale(weights, 1 / DoubleStream.of(weights).max().orElseThrow());
            Vectors.scale(weights, 1 / Vectors.norm(weights));
        }
        error = betas[steps - 1] * weights[steps - 1];
    }

    private boolean isAboveAll(double shift, double[] pivots) {
        for (int i = 0; i < steps; i++) {
            pivots[i] = shift - alphas[i] - (i == 0 ? 0 : betas[i - 1] * betas[i - 1] / pivots[i - 1]);
            if (!(pivots[i] > 0)) {
                return false;
            }
        }
        return true;
    }
}
