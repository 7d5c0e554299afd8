package org.rigel.analysis;

import java.util.List;
import java.util.Optional;

/** The lowest factor on the axial forces at which a structure buckles by bending. */
public final class Buckling {
    private final Assembly assembly;
    private final Lanczos lanczos;
    private final double factor;

    private Buckling(Assembly assembly, Lanczos lanczos, double factor) {
        this.assembly = assembly;
        this.lanczos = lanczos;
        this.factor = factor;
    }

    static Optional<Buckling> of(Assembly assembly, Softening softening) {
        if (assembly.size == 0
                || softening.thrusts.stream()
                        .allMatch(thrust -> thrust.force.extremes().least() >= 0)) {
            return Optional.empty();
        }
        Lanczos lanczos = new Lanczos(softening::times, assembly.size);
        return lanczos.largest().stream()
                .mapToObj(value -> new Buckling(assembly, lanczos, 1 / value))
                .findFirst();
    }

    /** α_cr. */
    public double factor() {
        return factor;
    }

    /** Its size means nothing. Finding it takes as long as finding the factor did. */
    public Shape shape() {
        double[] inner = lanczos.eigenvector();
        assembly.factor.backward(inner);
        double[] ofJoints = assembly.scatter(inner);
        return new Shape() {
            @Override
            public Vector movement(int joint) {
                return Vector.at(ofJoints, Structure.FREEDOMS * joint);
            }

            @Override
            public List<Vector> along(int bar, int intervals) {
                Member member = assembly.members.get(bar);
                double[] local = member.local(ofJoints);
                return member.movements(local, intervals, flexure -> {
                    int first = member.firstInner(flexure);
                    double[] ends = flexure.ends(local, inner, first);
                    return Legendre.series(flexure.slope(ends, inner, first), member.length)
                            .integral(ends[0]);
                });
            }
        };
    }
}
