package org.rigel.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CrackedSectionTest {
    private static final LayeredSection BEAM = LayeredSection.rectangle(300, 500);

    @Test
    void aBeamAgreesWithTheClosedForm() {
        double ratio = 10 * 1500 / (300 * 450.0);
        double x = 450 * (Math.sqrt(2 * ratio + ratio * ratio) - ratio);
        AreaProperties cracked = CrackedSection.inBending(BEAM, new Bars(450, 1500).transformed(10))
                .orElseThrow()
                .properties();
        assertThat(cracked.centroid()).isCloseTo(x, within(1e-9));
        assertThat(cracked.secondMoment()).isCloseTo(100 * x * x * x + 15000 * (450 - x) * (450 - x), within(1e-2));
    }

    @Test
    void everySolvedPlaneIsInEquilibrium() {
        var random = new Random(3);
        for (int i = 0; i < 600; i++) {
            Specimen specimen = Specimen.random(random);
            AreaProperties bars = specimen.rows().stream()
                    .map(row -> row.transformed(7))
                    .reduce(AreaProperties.NONE, AreaProperties::plus);
            double h = specimen.depth();
            var forces = new Forces(random.nextDouble(-1e5, 1e5), h * random.nextDouble(-5e4, 5e4));
            StrainPlane stresses = CrackedSection.under(
                            forces, specimen.outline().whole().centroid(), specimen.outline(), bars)
                    .orElseThrow()
                    .stresses();
            Forces sliced = specimen.sliced(stresses, stress -> Math.min(0, stress), stress -> 7 * stress);
            double barForce = bars.area() * Math.abs(stresses.at(bars.centroid()));
            double tolerance = 2e-3 * (1e5 + barForce);
            assertThat(sliced.axial()).isCloseTo(forces.axial(), within(tolerance));
            assertThat(sliced.moment()).isCloseTo(forces.moment(), within(tolerance * h));
        }
    }

    @Test
    void aStretchedRingHasOnlyItsMeshes() {
        var ring = new Ring(400, 20);
        AreaProperties meshes = ring.whole().times(0.05);
        CrackedSection cracked =
                CrackedSection.under(new Forces(1000, 0), 200, ring, meshes).orElseThrow();
        assertThat(cracked.properties().area()).isCloseTo(meshes.area(), within(1e-9));
        assertThat(cracked.stresses().at(0)).isCloseTo(1000 / meshes.area(), within(1e-9));
    }

    @Test
    void plainConcreteHasNoStateInBendingOrTension() {
        assertThat(CrackedSection.inBending(BEAM, AreaProperties.NONE)).isEmpty();
        assertThat(CrackedSection.under(new Forces(1, 0), 250, BEAM, AreaProperties.NONE))
                .isEmpty();
    }
}
