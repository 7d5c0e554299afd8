package org.rigel.analysis.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the fronts of one factorisation share. */
final class Pivots {
    /** A pivot that has lost all but this part of its diagonal is rounding error. */
    private static final double LOST = 1e-11;

    final double[] diagonal;
    final boolean[] lost;
    private final Map<Thread, int[]> scratch = new ConcurrentHashMap<>();

    Pivots(int size, List<Block> blocks) {
        diagonal = new double[size];
        lost = new boolean[size];
        for (Block block : blocks) {
            int[] equations = block.equations();
            for (int i = 0; i < equations.length; i++) {
                if (equations[i] >= 0) {
                    diagonal[equations[i]] += block.values()[i * equations.length + i];
                }
            }
        }
        Arrays.setAll(diagonal, i -> diagonal[i] > 0 ? diagonal[i] : 1);
    }

    double usable(int equation, double pivot) {
        lost[equation] = !(pivot > LOST * diagonal[equation]);
        return lost[equation] ? diagonal[equation] : pivot;
    }

    /** A number for each equation, for this thread alone. */
    int[] scratch() {
        return scratch.computeIfAbsent(Thread.currentThread(), unused -> new int[diagonal.length]);
    }
}
