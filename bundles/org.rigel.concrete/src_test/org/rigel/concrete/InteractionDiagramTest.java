package org.rigel.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InteractionDiagramTest {
    private static final StressDiagram CONCRETE = StressDiagram.bilinear(20, 0.0007);
    private static final StressDiagram STEEL = StressDiagram.elasticPlastic(200000, 400);
    private static final Specimen BEAM = new Specimen(LayeredSection.rectangle(300, 500), List.of(new Bars(450, 1500)));

    private final Random random = new Random(2);

    private static InteractionDiagram diagram(Specimen specimen) {
        return new InteractionDiagram(
                new ReinforcedSection(specimen.outline(), CONCRETE, specimen.rows(), STEEL), 0.0035, 0.02);
    }

    @Test
    void aBeamAgreesWithTheClosedForm() {
        // The stress is full over 0.8 x and falls to nothing over the rest.
        double x = 1500 * 400 / (0.9 * 20 * 300);
        double arm = 450 - x * (0.8 * 0.4 + 0.1 * (0.8 + 0.2 / 3)) / 0.9;
        UltimateState state = diagram(BEAM).at(0, Sense.SAGGING).orElseThrow();
        assertThat(state.plane().depthOf(0)).isCloseTo(x, within(1e-8));
        assertThat(state.forces().moment()).isCloseTo(600e3 * arm, within(1e-2));
        assertThat(state.faceStrain()).isEqualTo(-0.0035);
        assertThat(diagram(BEAM).squashLoad()).isCloseTo(3.6e6, within(1e-6));
        assertThat(diagram(BEAM).tensileLoad()).isCloseTo(600e3, within(1e-6));
        assertThat(diagram(BEAM).utilisation(Forces.NONE)).hasValue(0);
        for (double axial : new double[] {0, 1e-12, -1e-12}) {
            assertThat(diagram(BEAM).utilisation(new Forces(axial, 300e3 * arm)))
                    .hasValueCloseTo(0.5, within(1e-9));
        }
    }

    @Test
    void everySolvedPlaneIsInEquilibriumAndAtALimit() {
        for (int i = 0; i < 400; i++) {
            Specimen specimen = Specimen.random(random);
            InteractionDiagram diagram = diagram(specimen);
            double axial = random.nextDouble(-diagram.squashLoad(), diagram.tensileLoad());
            UltimateState state = diagram.at(axial, Sense.values()[i % 2]).orElseThrow();
            Forces sliced = specimen.sliced(state.plane(), CONCRETE::stress, STEEL::stress);
            double tolerance = 1e-4 * diagram.squashLoad();
            assertThat(state.forces().axial()).isCloseTo(axial, within(1e-5 * tolerance));
            assertThat(sliced.axial()).isCloseTo(axial, within(tolerance));
            assertThat(sliced.moment()).isCloseTo(state.forces().moment(), within(tolerance * specimen.depth()));
            assertThat(Math.max(state.faceStrain() / -0.0035, state.barStrain() / 0.02))
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void aShareOfAnUltimateStateHasThatUtilisationOrMoreBehindADent() {
        int behindADent = 0;
        for (int i = 0; i < 300; i++) {
            InteractionDiagram diagram = diagram(Specimen.random(random));
            for (Forces forces : diagram.boundary(Sense.values()[i % 2], 25)) {
                double share = random.nextDouble(0.1, 2);
                double ratio = diagram.utilisation(forces.times(share)).orElseThrow() / share;
                assertThat(ratio).isGreaterThan(1 - 1e-6);
                assertThat(diagram.towards(forces.times(share))
                                .orElseThrow()
                                .forces()
                                .times(ratio))
                        .matches(reached -> forces.balances(reached, 500));
                behindADent += ratio > 1 + 1e-6 ? 1 : 0;
            }
        }
        assertThat(behindADent).isLessThan(78);
    }

    @Test
    void beyondTheLimitingLoadsThereIsNoPlaneAndNoPass() {
        for (int i = 0; i < 1000; i++) {
            Specimen specimen = Specimen.random(random);
            InteractionDiagram diagram = diagram(specimen);
            double axial = random.nextDouble(1.0001, 2) * (i % 2 == 0 ? -diagram.squashLoad() : diagram.tensileLoad());
            double moment = axial * specimen.depth() * random.nextDouble(-0.5, 0.5);
            assertThat(diagram.at(axial, Sense.of(moment))).isEmpty();
            assertThat(diagram.utilisation(new Forces(axial, moment)).orElseThrow())
                    .isGreaterThan(1);
        }
    }

    @Test
    void aSearchThatFailsGivesNoResistance() {
        assertThat(diagram(BEAM).utilisation(new Forces(Double.NaN, 1))).isEmpty();
        assertThat(diagram(BEAM).utilisation(new Forces(0, Double.NaN))).isEmpty();
        assertThat(diagram(BEAM).utilisation(new Forces(-1, Double.POSITIVE_INFINITY)))
                .isEmpty();
        var endless = new Specimen(LayeredSection.rectangle(Double.POSITIVE_INFINITY, 500), BEAM.rows());
        assertThat(diagram(endless).at(0, Sense.SAGGING)).isEmpty();
        assertThat(diagram(endless).utilisation(new Forces(-1, 1))).isEmpty();
    }
}
