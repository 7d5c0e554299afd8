package org.rigel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rigel.analysis.Rig.down;
import static org.rigel.analysis.Vector.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two models of one structure give one answer. The loads are random, from a fixed seed. */
class InvarianceTest {
    private static final Vector FAR = new Vector(2, 3, 6);
    private static final double LENGTH = 7;
    private static final Structure.Rigidity UNEVEN = new Structure.Rigidity(1e6, 21000, 6000, 900);

    private final Random random = new Random(1990);

    private Vector any() {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(10);
    }

    private static void same(Vector actual, Vector expected, double tolerance) {
        assertThat(actual.minus(expected).length())
                .as("%s against %s", actual, expected)
                .isLessThan(tolerance);
    }

    /** The loads act within one bar in the first model, and on joints between three bars in the second. */
    @Test
    void everyLoadUnderEveryPatternOfReleasesMatchesADividedBarAndStatics() throws Mechanism {
        int solved = 0;
        for (int pattern = 0; pattern < 1 << Member.FREEDOMS; pattern++) {
            Fixity atStart = released(pattern);
            Fixity atEnd = released(pattern >> Structure.FREEDOMS);
            Rig whole = ends().bar(0, 1, atStart, atEnd);
            Rig divided = ends().joint(FAR.times(2 / LENGTH), Fixity.FREE)
                    .joint(FAR.times(5 / LENGTH), Fixity.FREE)
                    .bar(0, 2, atStart, Fixity.FIXED)
                    .bar(2, 3)
                    .bar(3, 1, Fixity.FIXED, atEnd);
            try {
                new Analysis(divided.structure());
            } catch (Mechanism loose) {
                Loads torque = whole.loads().onBar(0, new BarLoad.Point(2, ZERO, Vector.X));
                assertThrows(Mechanism.class, () -> whole.solve(torque));
                continue;
            }
            compare(whole, divided);
            solved++;
        }
        assertThat(solved).isGreaterThan(800);
    }

    private Fixity released(int bits) {
        return Fixity.of(i -> (bits >> i & 1) == 1 ? 0 : random.nextInt(4) == 0 ? 5000 : Fixity.RIGID);
    }

    private static Rig ends() {
        return new Rig(false, UNEVEN).joint(ZERO, Fixity.FIXED).joint(FAR, Fixity.FIXED);
    }

    private void compare(Rig whole, Rig divided) throws Mechanism {
        Axes axes = Axes.along(FAR, 0);
        Vector force = any();
        Vector moment = any();
        Vector first = any();
        Vector last = any();
        BarLoad strain = new BarLoad.Strain(any().times(1e-5));
        Loads within = whole.loads()
                .onBar(0, new BarLoad.Point(2, force, moment))
                .onBar(0, new BarLoad.Line(2, 5, first, last))
                .onBar(0, strain);
        Loads between = divided.loads()
                .onJoint(2, axes.toGlobal(force), axes.toGlobal(moment))
                .onBar(1, new BarLoad.Line(0, 3, first, last));
        IntStream.range(0, 3).forEach(bar -> between.onBar(bar, strain));
        Solution one = whole.solve(within);
        Solution three = divided.solve(between);
        same(one.reaction(0), three.reaction(0), 1e-7);
        same(one.reactionMoment(1), three.reactionMoment(1), 1e-7);
        BarForces bar = one.bar(0);
        same(
                new Vector(0, bar.deflection(1).after(5), bar.deflection(2).after(5)),
                across(axes.toLocal(three.movement(3))),
                1e-9);
        same(
                new Vector(
                        bar.n().before(LENGTH),
                        -bar.vy().before(LENGTH),
                        -bar.vz().before(LENGTH)),
                axes.toLocal(one.reaction(1)),
                1e-7);
        same(
                new Vector(
                        bar.mx().before(LENGTH),
                        -bar.my().before(LENGTH),
                        bar.mz().before(LENGTH)),
                axes.toLocal(one.reactionMoment(1)),
                1e-7);
        assertThat(bar.my().after(2)).isCloseTo(three.bar(1).my().after(0), within(1e-7));
        assertThat(one.balance().error()).isLessThan(1e-10);
    }

    private static Vector across(Vector local) {
        return new Vector(0, local.y(), local.z());
    }

    @Test
    void secondOrderOfOneBarMatchesThatOfMany() throws Mechanism {
        for (int run = 0; run < 20; run++) {
            Fixity base = run % 2 == 0 ? Fixity.FIXED : Fixity.of(i -> i > 3 ? 20000 : Fixity.RIGID);
            Rig whole = new Rig(false, UNEVEN).joint(ZERO, Fixity.FIXED).joint(FAR, Fixity.FREE);
            whole.bar(0, 1, base, Fixity.FIXED);
            Rig divided = new Rig(false, UNEVEN).joint(ZERO, Fixity.FIXED);
            for (int i = 1; i <= 7; i++) {
                divided.joint(FAR.times(i / LENGTH), Fixity.FREE)
                        .bar(i - 1, i, i == 1 ? base : Fixity.FIXED, Fixity.FIXED);
            }
            Vector line = any().plus(Vector.X.times(-40)).times(0.5);
            BarLoad.Point point = new BarLoad.Point(3, any().plus(Vector.X.times(-100)), any());
            Loads within = whole.loads().onBar(0, Rig.uniform(LENGTH, line)).onBar(0, point);
            Loads between = divided.loads().onBar(3, new BarLoad.Point(0, point.force(), point.moment()));
            IntStream.range(0, 7).forEach(bar -> between.onBar(bar, Rig.uniform(1, line)));
            assertThat(whole.alphaCr(within)).isCloseTo(divided.alphaCr(between), withinPercentage(0.1));
            Solution one = whole.secondOrder(within).orElseThrow();
            Solution many = divided.secondOrder(between).orElseThrow();
            same(one.movement(1), many.movement(7), 1e-3 * many.movement(7).length());
            double largest = Math.abs(one.bar(0).mz().extremes().largest());
            assertThat(one.bar(0).mz().after(4)).isCloseTo(many.bar(4).mz().after(0), within(1e-3 * largest));
        }
    }

    @Test
    void reversingABarOrMovingItsHingeChangesNothing() throws Mechanism {
        Vector push = new Vector(30, 0, -900);
        List<Solution> solutions = new ArrayList<>();
        for (int variant = 0; variant < 4; variant++) {
            Rig portal = Rig.portal(Fixity.FIXED);
            portal.bars.clear();
            portal.bar(0, 1, Fixity.FIXED, variant == 1 || variant == 2 ? Rig.HINGE : Fixity.FIXED);
            if (variant == 3) {
                portal.bar(2, 1, Fixity.FIXED, Rig.HINGE);
            } else {
                portal.bar(1, 2, variant == 1 ? Fixity.FIXED : Rig.HINGE, Fixity.FIXED);
            }
            Loads loads = portal.bar(2, 3).loads().onJoint(1, push, ZERO);
            loads.onBar(1, new BarLoad.Point(variant == 3 ? 4 : 2, down(50), ZERO));
            solutions.add(portal.secondOrder(loads).orElseThrow());
        }
        for (Solution solution : solutions) {
            same(solution.reactionMoment(0), solutions.get(0).reactionMoment(0), 1e-4);
            same(solution.movement(2), solutions.get(0).movement(2), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 6})
    void aLoadAtTheVeryEndOfABarCountsOnce(double at) throws Mechanism {
        Rig portal = Rig.portal(Fixity.FIXED);
        Vector force = new Vector(5, 0, -20);
        Solution onBar = portal.solve(portal.loads().onBar(1, new BarLoad.Point(at, force, Vector.Y)));
        Solution onJoint = portal.solve(portal.loads().onJoint(at == 0 ? 1 : 2, force, Vector.Y));
        same(onBar.reaction(0), onJoint.reaction(0), 1e-7);
        assertThat(onBar.bar(1).stations(1)).hasSize(2);
        assertThat(onBar.bar(1).vz().after(0)).isCloseTo(onJoint.bar(1).vz().after(0), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.3, 40, 1e3})
    void scalingTheLoadsDividesTheBucklingFactor(double k) throws Mechanism {
        Rig portal = Rig.portal(Fixity.PINNED);
        Loads loads = portal.loads().onJoint(1, new Vector(200, 0, 500), ZERO).onBar(1, Rig.uniform(6, down(100)));
        assertThat(k * portal.alphaCr(portal.loads().add(loads, k)))
                .isCloseTo(portal.alphaCr(loads), withinPercentage(1e-4));
    }

    @Test
    void aBuckledStrutIsHalfASineWave() throws Mechanism {
        Rig strut = Rig.strut("xz", "z");
        Analysis analysis = new Analysis(strut.structure());
        Solution solution = analysis.firstOrder(strut.loads().onJoint(1, Vector.X.times(-1), ZERO));
        List<Vector> wave = analysis.buckling(solution).orElseThrow().shape().along(0, 6);
        assertThat(wave.get(1).z() / wave.get(3).z()).isCloseTo(0.5, within(1e-3));
    }
}
