package org.rigel.analysis.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * K = L Lᵀ, by the multifrontal method on all cores. Where K is singular, each pivot that is lost is replaced, as if a
 * spring held its equation. It never changes, so any thread may solve with it.
 */
public final class SparseCholesky {
    /** Each after its children. */
    private final List<Front> fronts = new ArrayList<>();

    private final Pivots pivots;
    private final int widest;

    /** @param firstEquation that of each vertex, and then the count of all equations */
    public SparseCholesky(int[] firstEquation, List<Block> blocks) {
        Graph graph = new Graph(firstEquation, blocks);
        pivots = new Pivots(firstEquation[firstEquation.length - 1], blocks);
        new Planner(graph, fronts)
                .plan(Dissection.of(graph), blocks).parallelStream().forEach(root -> root.factorise(pivots));
        widest = fronts.stream().mapToInt(front -> front.rows.length).max().orElse(0);
    }

    public int size() {
        return pivots.diagonal.length;
    }

    /** The diagonal term of K; 1 where it has none. */
    public double diagonal(int equation) {
        return pivots.diagonal[equation];
    }

    public int[] lostEquations() {
        return IntStream.range(0, size())
                .filter(equation -> pivots.lost[equation])
                .toArray();
    }

    public long entries() {
        return fronts.stream().mapToLong(Front::entries).sum();
    }

    /** Replaces x by L⁻¹ x. Any items past the last equation stay as they are. */
    public void forward(double[] x) {
        double[] work = new double[widest];
        fronts.forEach(front -> front.forward(x, work));
    }

    /** Replaces x by L⁻ᵀ x. */
    public void backward(double[] x) {
        double[] work = new double[widest];
        for (int i = fronts.size() - 1; i >= 0; i--) {
            fronts.get(i).backward(x, work);
        }
    }

    /** Replaces x by K⁻¹ x. */
    public void solve(double[] x) {
        forward(x);
        backward(x);
    }
}
