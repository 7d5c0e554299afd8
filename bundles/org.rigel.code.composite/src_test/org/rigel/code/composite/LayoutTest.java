package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(strings = {"L=9", "L=4; q_Ed=100", "L=1.2; q_Ed=50; section=IPE200; d=16", "q_Ed=62"})
    void aDesignHasTheFewestConnectorsThenOneInARowThenTheWidestSpacing(String changes) {
        List<Double> best = List.of();
        double fewest = Double.POSITIVE_INFINITY;
        for (double inRow = 1; inRow <= 2; inRow++) {
            for (double spacing = 800; spacing >= 50; spacing -= 10) {
                Trial beam = Elements.beam(changes + "; n_r=" + inRow + "; spacing=" + spacing);
                if (beam.status() == Status.PASS) {
                    if (beam.value("n_total") < fewest) {
                        fewest = beam.value("n_total");
                        best = List.of(inRow, spacing);
                    }
                    break;
                }
            }
        }
        Trial designed = Trial.design("composite-beam", Elements.BEAM + changes + "; spacing=");
        if (best.isEmpty()) {
            assertThat(designed.status()).isNotEqualTo(Status.PASS);
        } else {
            assertThat(List.of(designed.value("n_r"), designed.value("spacing")))
                    .isEqualTo(best);
        }
    }
}
