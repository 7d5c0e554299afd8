package org.rigel.code.frp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rigel.testkit.Trial;

/** The sheet sums equal rows in closed form. These tests sum them one by one. */
class BendingTest {
    private static final double RB = 15.5;

    private final Random random = new Random(4);

    @Test
    void everyStateAtFailureIsInEquilibrium() {
        Set<String> met = new HashSet<>();
        for (int i = 0; i < 150; i++) {
            int rows = random.nextInt(1, 5);
            int d = random.nextInt(6, 33);
            int Ef = i % 3 == 0 ? 200_000 : 43_000;
            int hf = i % 2 == 0 ? 0 : random.nextInt(30, 150);
            Trial beam = Trial.check(
                    "frp-beam",
                    "b=300; h=800; cover=30; row_pitch=110; concrete=B30; M_Ed=1; d=" + d + "; Ef=" + Ef + "; rows="
                            + rows + "; n_bars=" + rows * random.nextInt(1, 8)
                            + (hf > 0 ? "; b_f=600; h_f=" + hf : ""));
            double c = beam.value("c_u");
            double a = beam.value("a");
            double y1 = 770 - d / 2.0;
            double force = 0;
            double moment = 0;
            for (int row = 0; row < rows; row++) {
                double y = y1 - 110 * row;
                double stress = 0.003 * Ef * (y - c) / c;
                assertThat(stress).isLessThan(530 + 1e-6);
                force += Math.max(0, stress) * beam.value("A_f") / rows;
                moment += Math.max(0, stress) * beam.value("A_f") / rows * y;
                met.add(stress < 0 ? "compressed row" : beam.word("mode"));
            }
            double overhang = Math.min(a, hf);
            assertThat(RB * 300 * (a + overhang)).isCloseTo(force, withinPercentage(1e-7));
            assertThat(beam.value("M_strain") * 1e6)
                    .isCloseTo(moment - RB * 300 * (a * a + overhang * overhang) / 2, withinPercentage(1e-7));
            if (beam.word("mode").equals("crushing")) {
                assertThat(a).isCloseTo(0.8 * c, within(1e-7));
            } else {
                assertThat(a).isLessThan(0.8 * c);
            }
        }
        assertThat(met).containsExactlyInAnyOrder("rupture", "crushing", "compressed row");
    }

    @Test
    void resistancesGrowWithTheBarsTheDepthAndTheConcrete() {
        for (int i = 0; i < 40; i++) {
            int rows = random.nextInt(1, 4);
            int bars = rows * random.nextInt(1, 7);
            String beam = "b=300; h=600; cover=30; concrete=B30; M_Ed=1; V_Ed=1; rows=" + rows + "; n_bars=" + bars
                    + "; d=" + random.nextInt(6, 26) + (i % 2 == 0 ? "; b_f=700; h_f=50; " : "; ");
            Trial weaker = Trial.check("frp-beam", beam);
            for (String gain : List.of("n_bars=" + (bars + rows), "h=620", "Rb=17")) {
                Trial stronger = Trial.check("frp-beam", beam + gain);
                assertThat(stronger.value("M_Rd")).isGreaterThanOrEqualTo(weaker.value("M_Rd"));
                assertThat(stronger.value("V_Rd")).isGreaterThanOrEqualTo(weaker.value("V_Rd"));
            }
        }
    }
}
