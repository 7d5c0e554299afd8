package org.rigel.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchTest {
    private static final double[] ODD = {0, -0.0, 1e-300, 1e-7, 1e11, -1e11, 1e300, Double.NaN, Double.POSITIVE_INFINITY
    };
    private static final String[] TEXTS = {
        "",
        " ",
        "A",
        "6 M20 8.8",
        Sketch.symbol("M_y,Ed = 12"),
        "two\nlines",
        "Щ".repeat(40),
        "a long label that has to be wrapped",
        "\0\ud800漢"
    };

    @Test
    void samplesFitBothWidths() {
        for (Sketch sketch : Samples.sketches()) {
            for (double width : new double[] {Sketch.NARROW, Sketch.WIDE}) {
                assertThat(sketch.scene(width).overlaps()).isEmpty();
                assertThat(sketch.scene(width).width()).isBetween(width / 2, width);
            }
        }
    }

    @Test
    void figuresAreMeasuredFromTheModel() {
        assertThat(texts(Samples.joint())).contains("40", "70", "L = 220", "t", "p", "= 12,5");
    }

    @Test
    void shapesKeepTheirProportions() {
        Sketch sketch = new Sketch('.');
        sketch.view("").rect(Fill.STEEL, -50, 7, 300, 120).dimension(Side.LEFT, 7, 127);
        Box plate = sketch.scene(Sketch.NARROW).shapes().get(0).bounds();
        assertThat(plate.width() / plate.height()).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void equalSpansMerge() {
        Sketch sketch = new Sketch('.');
        sketch.view("")
                .dimension(
                        Side.TOP,
                        IntStream.rangeClosed(0, 10).mapToDouble(i -> 150 * i).toArray());
        assertThat(texts(sketch)).containsExactly("10×150=1500");
    }

    @Test
    void usersTextStaysAsItIs() {
        Sketch sketch = new Sketch('.');
        sketch.view("B_1 <a>").label(0, 0, "my_plate");
        assertThat(texts(sketch)).containsExactly("B_1 <a>", "my_plate");
    }

    @Test
    void overlapsAreFound() {
        Shape text = new Shape.Text("word", new Point(1, 5), 3, Anchor.START, 0, Pen.TEXT);
        assertThat(new Scene(20, 20, List.of(text, text.moved(0, 4))).overlaps())
                .isEmpty();
        assertThat(new Scene(20, 20, List.of(text, text.moved(5, 1))).overlaps())
                .hasSize(1);
        assertThat(new Scene(5, 20, List.of(text)).overlaps()).hasSize(1);
    }

    @Test
    void noTextOverlapsWhateverIsDrawn() {
        for (int seed = 0; seed < 250; seed++) {
            Random random = new Random(seed);
            Sketch sketch = new Sketch('.');
            for (int views = random.nextInt(3); views >= 0; views--) {
                scribble(sketch.view(TEXTS[random.nextInt(TEXTS.length)]), random, seed % 4 == 0);
            }
            Scene scene = sketch.scene(seed % 2 == 0 ? Sketch.NARROW : Sketch.WIDE);
            assertThat(scene.overlaps()).as("seed %d", seed).isEmpty();
            assertThat(scene.width() + scene.height()).as("seed %d", seed).isBetween(1.0, 2000.0);
        }
    }

    @Test
    void aHugeViewStaysBounded() {
        Sketch sketch = new Sketch('.');
        View view = sketch.view("")
                .dimension(Side.TOP, new Random(1).doubles(50_000, 0, 1e5).toArray());
        for (int i = 0; i < 50_000; i++) {
            view.bar(i, 0, 10);
        }
        assertThat(sketch.scene(Sketch.WIDE).shapes()).hasSizeBetween(10_000, 10_100);
    }

    static void scribble(View view, Random random, boolean odd) {
        DoubleSupplier number = () -> odd && random.nextInt(10) == 0
                ? ODD[random.nextInt(ODD.length)]
                : Math.rint(Math.pow(10, 3.5 * random.nextDouble())) * (random.nextInt(5) == 0 ? -1 : 1);
        for (int count = random.nextInt(25); count > 0; count--) {
            double[] v = DoubleStream.generate(number).limit(6).toArray();
            Side side = Side.values()[random.nextInt(4)];
            Fill fill = Fill.values()[random.nextInt(Fill.values().length)];
            String text = TEXTS[random.nextInt(TEXTS.length)];
            switch (random.nextInt(14)) {
                case 0 -> view.rect(fill, v[0], v[1], v[2], v[3]).breakLine(v[0], v[1], v[4], v[5]);
                case 1 -> view.diagram(fill, true, v).centreLine(v[0], v[1], v[2], v[3]);
                case 2 -> view.ring(fill, v[0], v[1], v[2], v[3]).arc(Pen.BAR, v[0], v[1], v[2], v[4], v[5]);
                case 3 ->
                    view.bolt(v[0], v[1], v[2])
                            .boltSide(v[0], v[1], v[2], v[3], v[4])
                            .stud(v[0], v[1], v[2], v[3]);
                case 4 -> view.weld(v[0], v[1], v[2], v[3]).support(Support.ROLLER, v[4], v[5], side);
                case 5 -> view.force(v[0], v[1], v[2], text).moment(v[0], v[1], true, text);
                case 6 -> view.load(v[0], v[1], v[2], v[3], v[4], v[5], text);
                case 7 -> view.dimension(side, v);
                case 8 -> view.dimension(side, "t_f", v[0], v[1]);
                case 9 -> view.dimension(side, v[0], v[1], text);
                case 10 -> view.slopingDimension("l", v[0], v[1], v[2], v[3]);
                case 11 -> view.text(v[0], v[1], text).text(v[0], v[1], side, text);
                case 12 -> view.position(text, v);
                default -> view.label(v[0], v[1], text);
            }
        }
    }

    private static List<String> texts(Sketch sketch) {
        return sketch.scene(Sketch.WIDE).texts().stream().map(Shape.Text::text).toList();
    }
}
