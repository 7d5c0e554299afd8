package org.rigel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rigel.analysis.Rig.down;
import static org.rigel.analysis.Vector.ZERO;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MechanismTest {
    private static Mechanism mechanismOf(Rig rig) {
        return assertThrows(Mechanism.class, () -> new Analysis(rig.structure()));
    }

    @Test
    void aPortalWithFourHingesSwaysAtAnySlopeAndStiffness() {
        Random random = new Random(7);
        for (int run = 0; run < 200; run++) {
            Rig portal = new Rig(true, run % 2 == 0 ? Rig.USUAL : Rig.INEXTENSIBLE)
                    .joint(0, 0, Fixity.PINNED)
                    .joint(random.nextDouble(), 4 + random.nextDouble(), Fixity.FREE)
                    .joint(6 + random.nextDouble(), 4, Fixity.FREE)
                    .joint(6, 0, Fixity.PINNED)
                    .bar(0, 1)
                    .bar(1, 2, Rig.HINGE, Rig.HINGE)
                    .bar(2, 3);
            Mechanism found = mechanismOf(portal);
            assertThat(found.joint()).isIn(1, 2);
            assertThat(found.freedom()).isZero();
        }
    }

    @Test
    void aBeamThatCanSpinIsOne() {
        Rig beam = new Rig(false, Rig.USUAL)
                .joint(0, 0, Fixity.PINNED)
                .joint(6, 0, Fixity.PINNED)
                .chained();
        assertThat(mechanismOf(beam).freedom()).isEqualTo(3);
    }

    @Test
    void twoBarsInLineDoNotHoldTheirJoint() {
        Rig bars = new Rig(true, Rig.USUAL)
                .joint(0, 0, Fixity.PINNED)
                .joint(3, 1, Fixity.FREE)
                .joint(6, 2, Fixity.PINNED)
                .truss(0, 1)
                .truss(1, 2);
        assertThat(mechanismOf(bars))
                .extracting(Mechanism::joint, Mechanism::freedom)
                .containsExactly(1, 2);
    }

    @Test
    void aBarReleasedAlongItselfIsNamed() {
        Fixity sliding = Rig.held("yzXYZ");
        Rig beam = new Rig(true, Rig.USUAL).joint(0, 0, Fixity.FIXED).joint(6, 0, Fixity.FIXED);
        assertThat(mechanismOf(beam.bar(0, 1, sliding, sliding)).bar()).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xyz", "xyzX"})
    void aTripodOfPinnedBarsStandsButTakesNoMoment(String ends) throws Mechanism {
        Rig tripod = new Rig(false, Rig.USUAL).joint(new Vector(0, 0, 4), Fixity.FREE);
        for (int leg = 1; leg <= 3; leg++) {
            double angle = 0.3 + leg * 2 * Math.PI / 3;
            tripod.joint(new Vector(3 * Math.cos(angle), 3 * Math.sin(angle), 0), Fixity.PINNED);
            tripod.bar(leg, 0, Rig.held(ends), Rig.held(ends));
        }
        Solution solved = tripod.solve(tripod.loads().onJoint(0, down(24), ZERO));
        assertThat(solved.bar(1).n().after(0)).isCloseTo(-10, withinPercentage(1e-8));
        assertThatExceptionOfType(Mechanism.class)
                .isThrownBy(() -> tripod.solve(tripod.loads().onJoint(0, down(24), Vector.X)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLongTrussOfReleasedBarsStandsUntilItLosesADiagonal(boolean whole) throws Mechanism {
        Rig truss = new Rig(false, Rig.USUAL);
        int joints = 201;
        for (int i = 0; i < joints; i++) {
            truss.joint(i, i % 2 * 1.7, Rig.held(i == 0 ? "xyz" : i == joints - 1 ? "yz" : "y"));
            for (int back = 1; back <= Math.min(i, 2); back++) {
                if (whole || i != 77 || back != 1) {
                    truss.bar(i - back, i, Rig.HINGE, Rig.HINGE);
                }
            }
        }
        if (whole) {
            Solution solved = truss.solve(truss.loads().onJoint(100, down(2), ZERO));
            assertThat(solved.reaction(0).z()).isCloseTo(1, withinPercentage(1e-6));
        } else {
            assertThat(mechanismOf(truss).freedom()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "100, 0.6", "400, 0"})
    void aCantileverInManyPiecesStands(int pieces, double slope) throws Mechanism {
        Vector along = new Vector(Math.cos(slope), 0, Math.sin(slope));
        Rig cantilever = new Rig(false, Rig.INEXTENSIBLE);
        for (int i = 0; i <= pieces; i++) {
            cantilever.joint(along.times(5.0 * i / pieces), i == 0 ? Fixity.FIXED : Fixity.FREE);
        }
        Vector across = along.cross(Vector.Y);
        Solution solved = cantilever.chained().solve(cantilever.loads().onJoint(pieces, across, ZERO));
        assertThat(solved.movement(pieces).dot(across)).isCloseTo(125 / (3 * Rig.EI), withinPercentage(0.01));
    }

    @Test
    void aboveTheBucklingLoadThereIsNoSecondOrderAnswer() throws Mechanism {
        Rig column = Rig.strut("xzY", "");
        for (double share : new double[] {0.99, 1.01, 5, 9.5}) {
            Loads loads = column.loads().onJoint(1, new Vector(-2072.617 * share, 0, share < 2 ? 1 : 0), ZERO);
            assertThat(column.secondOrder(loads).isPresent()).isEqualTo(share < 1);
        }
    }

    @Test
    void aTieNeverBuckles() throws Mechanism {
        Rig tie = Rig.strut("xz", "z");
        assertThat(tie.alphaCr(tie.loads().onJoint(1, Vector.X, ZERO))).isInfinite();
        assertThat(tie.alphaCr(tie.loads().onBar(0, Rig.uniform(5, down(1))))).isInfinite();
    }
}
