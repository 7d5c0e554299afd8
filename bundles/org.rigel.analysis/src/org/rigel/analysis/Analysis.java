package org.rigel.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rigel.analysis.sparse.Vectors;

/** A structure that is known to stand, ready for any number of loads on any thread. */
public final class Analysis {
    /** Second order ends when no axial force changes by more than this part of the largest. */
    private static final double SETTLED = 1e-5;

    private static final int MOST_ROUNDS = 100;
    /** Below this α_cr, the change of the axial forces in second order may matter to stability. */
    private static final double NEAR_BUCKLING = 2;

    private final Assembly assembly;

    public Analysis(Structure structure) throws Mechanism {
        assembly = new Assembly(structure);
        Stability.require(assembly);
    }

    public Structure structure() {
        return assembly.structure;
    }

    /** The count of the numbers in the factor of the stiffness matrix. */
    public long factorEntries() {
        return assembly.factor.entries();
    }

    /** @throws Mechanism if a load acts where nothing resists it, or the loads and reactions do not balance */
    public Solution firstOrder(Loads loads) throws Mechanism {
        LoadVector load = new LoadVector(assembly, loads);
        double[] x = Arrays.copyOf(load.forces, assembly.places.length);
        assembly.factor.solve(x);
        Solution solution = new Solution(assembly, load, x, List.of());
        if (!solution.balance().isExact()) {
            double[] correction = solution.unbalanced();
            assembly.factor.solve(correction);
            Vectors.add(x, correction, 1);
            solution = new Solution(assembly, load, x, List.of());
        }
        solution.balance().require();
        return solution;
    }

    /** Empty where no factor on these forces buckles the structure. */
    public Optional<Buckling> buckling(Solution solution) {
        return Buckling.of(assembly, new Softening(assembly, solution.thrusts()));
    }

    /** The same by the sway of the joints alone, as the storey formula has it. A braced strut does not lower it. */
    public Optional<Buckling> swayBuckling(Solution solution) {
        return Buckling.of(
                assembly,
                new Softening(
                        assembly,
                        solution.thrusts().stream().map(Thrust::onChord).toList()));
    }

    /**
     * Equilibrium of the displaced structure, with the sway of its joints and the bow of its bars. Empty where there is
     * no stable one.
     *
     * @param alphaCr the {@link #buckling} factor of the first-order solution; infinite where it has none
     */
    public Optional<Solution> secondOrder(Solution firstOrder, double alphaCr) throws Mechanism {
        Solution solution = firstOrder;
        LoadVector load = firstOrder.load;
        double[] y = new double[assembly.size];
        for (int round = 0; round < MOST_ROUNDS && alphaCr > 1; round++) {
            Softening softening = new Softening(assembly, solution.thrusts());
            double[] b = softening.forces(load.imposed, new double[assembly.size]);
            Vectors.add(b, load.withInner(), 1);
            assembly.factor.forward(b);
            if (!softening.solve(b, y)) {
                break;
            }
            double[] x = y.clone();
            assembly.factor.backward(x);
            Solution earlier = solution;
            solution = new Solution(assembly, load, x, softening.thrusts);
            if (solution.changeOfThrustFrom(earlier) <= SETTLED) {
                if (alphaCr < NEAR_BUCKLING
                        && buckling(solution)
                                .filter(found -> found.factor() <= 1)
                                .isPresent()) {
                    break;
                }
                solution.balance().require();
                return Optional.of(solution);
            }
        }
        return Optional.empty();
    }
}
