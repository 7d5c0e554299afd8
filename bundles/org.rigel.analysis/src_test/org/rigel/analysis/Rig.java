package org.rigel.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds small structures, in kN and m. */
final class Rig {
    static final double EI = 21000;
    static final Structure.Rigidity USUAL = new Structure.Rigidity(1.05e6, EI, EI, 8100);
    static final Structure.Rigidity INEXTENSIBLE = new Structure.Rigidity(2.1e10, EI, EI, 8100);
    static final Fixity ROLLER = held("z");
    static final Fixity HINGE = held("xyzX");

    final List<Structure.Joint> joints = new ArrayList<>();
    final List<Structure.Bar> bars = new ArrayList<>();
    private final boolean plane;
    private final Structure.Rigidity rigidity;

    Rig(boolean plane, Structure.Rigidity rigidity) {
        this.plane = plane;
        this.rigidity = rigidity;
    }

    /** Small letters hold movements, capitals rotations. */
    static Fixity held(String freedoms) {
        return Fixity.of(i -> freedoms.indexOf("xyzXYZ".charAt(i)) < 0 ? 0 : Fixity.RIGID);
    }

    static Vector down(double size) {
        return new Vector(0, 0, -size);
    }

    static BarLoad uniform(double length, Vector local) {
        return new BarLoad.Line(0, length, local, local);
    }

    Rig joint(double x, double z, Fixity support) {
        return joint(new Vector(x, 0, z), support);
    }

    Rig joint(Vector at, Fixity support) {
        joints.add(new Structure.Joint(at, support));
        return this;
    }

    Rig bar(int start, int end) {
        return bar(start, end, Fixity.FIXED, Fixity.FIXED);
    }

    Rig bar(int start, int end, Fixity atStart, Fixity atEnd) {
        bars.add(new Structure.Bar(start, end, 0, rigidity, atStart, atEnd, false));
        return this;
    }

    Rig truss(int start, int end) {
        bars.add(new Structure.Bar(start, end, 0, rigidity, Fixity.FIXED, Fixity.FIXED, true));
        return this;
    }

    /** Joins each joint to the next. */
    Rig chained() {
        IntStream.range(1, joints.size()).forEach(end -> bar(end - 1, end));
        return this;
    }

    Structure structure() {
        return new Structure(joints, bars, plane);
    }

    Loads loads() {
        return new Loads(joints.size());
    }

    Solution solve(Loads loads) throws Mechanism {
        return new Analysis(structure()).firstOrder(loads);
    }

    double alphaCr(Loads loads) throws Mechanism {
        Analysis analysis = new Analysis(structure());
        return analysis.buckling(analysis.firstOrder(loads))
                .map(Buckling::factor)
                .orElse(Double.POSITIVE_INFINITY);
    }

    Optional<Solution> secondOrder(Loads loads) throws Mechanism {
        Analysis analysis = new Analysis(structure());
        return analysis.secondOrder(analysis.firstOrder(loads), alphaCr(loads));
    }

    static Rig portal(Fixity feet) {
        return new Rig(true, INEXTENSIBLE)
                .joint(0, 0, feet)
                .joint(0, 4, Fixity.FREE)
                .joint(6, 4, Fixity.FREE)
                .joint(6, 0, feet)
                .chained();
    }

    static Rig spans(int count) {
        Rig rig = new Rig(true, USUAL).joint(0, 0, Fixity.PINNED);
        IntStream.rangeClosed(1, count).forEach(i -> rig.joint(6 * i, 0, ROLLER));
        return rig.chained();
    }

    /** Along X, 5 m long. */
    static Rig strut(String start, String end) {
        return new Rig(true, INEXTENSIBLE)
                .joint(0, 0, held(start))
                .joint(5, 0, held(end))
                .chained();
    }
}
