package org.rigel.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static final LayeredSection TEE = LayeredSection.tee(200, 500, 600, 100);

    @Test
    void aTeeAndItsMirror() {
        double centroid = (60000 * 50 + 80000 * 300) / 140000.0;
        double aboutTop = 400 * 1e6 / 3 + 200 * 125e6 / 3;
        assertProperties(TEE.whole(), 140000, centroid, aboutTop - 140000 * centroid * centroid);
        assertProperties(TEE.above(60), 36000, 30, 600 * 216000 / 12.0);
        assertThat(TEE.between(300, 200).area()).isZero();
    }

    @Test
    void aRingAndItsHalf() {
        var ring = new Ring(420, 20);
        double area = 2 * Math.PI * 200 * 20;
        double arm = 400 / Math.PI;
        assertProperties(ring.whole(), area, 210, area * 200 * 200 / 2);
        assertProperties(ring.above(210), area / 2, 210 - arm, area / 2 * (200 * 200 / 2 - arm * arm));
    }

    @Test
    void partsAddUpToTheWhole() {
        var random = new Random(1);
        for (Region region : List.of(TEE, new Ring(500, 25))) {
            for (int i = 0; i < 200; i++) {
                double cut = random.nextDouble(-50, 550);
                AreaProperties whole = region.whole();
                AreaProperties sum = region.above(cut).plus(region.between(cut, Double.POSITIVE_INFINITY));
                assertProperties(sum, whole.area(), whole.centroid(), whole.secondMoment());
            }
        }
    }

    @Test
    void barsAddToATransformedSection() {
        assertThat(Bars.of(4, 20, 450).area()).isCloseTo(1256.637, within(1e-3));
        AreaProperties sum = LayeredSection.rectangle(100, 200).whole().plus(new Bars(180, 500).transformed(10));
        assertProperties(sum, 25000, 116, 100 * 8e6 / 12 + 20000 * 16 * 16 + 5000 * 64 * 64);
    }

    @Test
    void anImpossibleShapeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> LayeredSection.tee(200, 100, 600, 150));
        assertThatIllegalArgumentException().isThrownBy(() -> new LayeredSection(List.of(new Layer(5, 9, 1))));
        assertThatIllegalArgumentException().isThrownBy(() -> new Ring(30, 20));
    }

    private static void assertProperties(AreaProperties actual, double area, double centroid, double secondMoment) {
        assertThat(actual.area()).isCloseTo(area, within(1e-9 * area));
        assertThat(actual.centroid()).isCloseTo(centroid, within(1e-9 * centroid));
        assertThat(actual.secondMoment()).isCloseTo(secondMoment, within(1e-9 * secondMoment));
    }
}
