package org.rigel.analysis.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseCholeskyTest {
    private final Random random = new Random(6);

    /** From scattered pairs of vertices to a graph so dense that its last front is updated in parallel. */
    @ParameterizedTest
    @CsvSource({"1, 1", "12, 4", "40, 45", "60, 200", "9, 200", "260, 3500"})
    void solvesAsCommonsMathDoes(int vertices, int edges) {
        int[] first = new int[vertices + 1];
        for (int vertex = 0; vertex < vertices; vertex++) {
            first[vertex + 1] = first[vertex] + (vertex == 0 ? 2 : random.nextInt(7));
        }
        List<Block> blocks = new ArrayList<>();
        IntStream.range(0, vertices).forEach(vertex -> blocks.add(block(first, vertex, vertex)));
        IntStream.range(0, edges)
                .forEach(edge -> blocks.add(block(first, random.nextInt(vertices), random.nextInt(vertices))));
        double[] x = Vectors.random(first[vertices]);
        double[] expected = new CholeskyDecomposition(dense(x.length, blocks))
                .getSolver()
                .solve(new ArrayRealVector(x))
                .toArray();
        SparseCholesky factor = new SparseCholesky(first, blocks);
        factor.solve(x);
        assertThat(x).containsExactly(expected, within(1e-10));
        assertThat(factor.lostEquations()).isEmpty();
    }

    @Test
    void aCubeFillsFarLessThanItsBand() {
        int side = 12;
        int[] first = IntStream.rangeClosed(0, side * side * side).toArray();
        List<Block> blocks = new ArrayList<>();
        for (int vertex = 0; vertex < first.length - 1; vertex++) {
            for (int stride : new int[] {1, side, side * side}) {
                if (vertex / stride % side > 0) {
                    blocks.add(block(first, vertex - stride, vertex));
                }
            }
        }
        assertThat(new SparseCholesky(first, blocks).entries()).isLessThan((long) Math.pow(side, 5) / 3);
    }

    private Block block(int[] first, int a, int b) {
        int[] equations = IntStream.concat(
                        IntStream.range(first[a], first[a + 1]), IntStream.range(first[b], first[b + 1]))
                .distinct()
                .toArray();
        int size = equations.length;
        double[] root = random.doubles(size, -1, 1).toArray();
        double[] values = new double[size * size];
        Arrays.setAll(values, i -> root[i / size] * root[i % size] + (i / size == i % size ? 0.1 : 0));
        return new Block(a, b, equations, values);
    }

    private static RealMatrix dense(int size, List<Block> blocks) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (Block block : blocks) {
            int[] equations = block.equations();
            for (int i = 0; i < block.values().length; i++) {
                matrix.addToEntry(equations[i / equations.length], equations[i % equations.length], block.values()[i]);
            }
        }
        return matrix;
    }
}
