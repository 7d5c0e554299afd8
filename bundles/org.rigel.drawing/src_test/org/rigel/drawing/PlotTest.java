package org.rigel.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PlotTest {
    @Test
    void ticksAreRoundAndTheSizeIsKept() {
        Scene scene = Samples.plot().scene(160, 90);
        assertThat(scene.texts()).extracting(Shape.Text::text).contains("0,5", "1,5", "2", "12", "Згин", "межа");
        assertThat(scene.width()).isBetween(150.0, 160.0);
        assertThat(scene.height()).isBetween(80.0, 95.0);
    }

    @Test
    void aValueThatIsNotFiniteLeavesAGap() {
        Scene scene = new Plot("", "", '.')
                .line("", new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, Double.NaN, 1, 0})
                .scene(100, 60);
        assertThat(scene.shapes())
                .filteredOn(shape -> shape.pen().layer().equals("PLOT"))
                .singleElement()
                .satisfies(curve -> assertThat(((Shape.Path) curve).contours()).hasSize(2));
    }

    @Test
    void noTextOverlapsWhateverTheData() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double size = Math.pow(10, random.nextInt(-12, 14) * (seed % 10 == 0 ? 20 : 1));
            double offset = random.nextInt(3) * 1e5;
            Plot plot = new Plot("x ".repeat(random.nextInt(50)), "y ".repeat(random.nextInt(50)), ',');
            for (int count = random.nextInt(12); count > 0; count--) {
                double[] x = random.doubles(random.nextInt(9))
                        .map(value -> offset + value * size)
                        .toArray();
                double[] y =
                        random.doubles(8).map(value -> (value - 0.3) * size).toArray();
                plot.line("check " + count, x, y).scatter("", x, y);
            }
            plot.markX(offset, "now").markY(size, "limit").mark(offset, size, "case");
            if (random.nextBoolean()) {
                plot.yRange(0, 2);
            }
            Scene scene = plot.scene(random.nextInt(200), random.nextInt(120));
            assertThat(scene.overlaps()).as("seed %d", seed).isEmpty();
            assertThat(scene.width() + scene.height()).as("seed %d", seed).isLessThan(500);
        }
    }
}
