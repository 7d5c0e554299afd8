package org.rigel.drawing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Typical sketches and a plot. Run it with a folder to get them as files to look at. */
public final class Samples {
    private Samples() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<Sketch> sketches = sketches();
        for (int i = 0; i < sketches.size(); i++) {
            Files.writeString(
                    folder.resolve("narrow" + i + ".svg"),
                    Svg.file(sketches.get(i).scene(Sketch.NARROW)));
            Files.writeString(
                    folder.resolve("wide" + i + ".svg"),
                    Svg.file(sketches.get(i).scene(Sketch.WIDE)));
        }
        Files.writeString(folder.resolve("wide-plot.svg"), Svg.file(plot().scene(160, 90)));
    }

    static List<Sketch> sketches() {
        return List.of(joint(), girder(), beam(), roof(), crowded());
    }

    static Sketch joint() {
        Sketch sketch = new Sketch(',');
        View plan = sketch.view("План").rect(Fill.STEEL, 0, 0, 220, 140);
        for (double x : new double[] {40, 110, 180}) {
            plan.bolt(x, 35, 22).bolt(x, 105, 22);
        }
        plan.weld(0, 0, 0, 140)
                .pull(220, 70, 0, Sketch.symbol("N_Ed"))
                .dimension(Side.BOTTOM, 0, 40, 110, 180, 220)
                .dimension(Side.BOTTOM, "L", 0, 220)
                .dimension(Side.LEFT, 0, 35, 105, 140)
                .label(110, 105, "6 M20");
        sketch.view("Переріз")
                .rect(Fill.STEEL_CUT, 0, 0, 12.5, 140)
                .boltSide(0, 35, 12.5, 35, 20)
                .boltSide(0, 105, 12.5, 105, 20)
                .dimension(Side.TOP, "t_p", 0, 12.5);
        return sketch;
    }

    private static Sketch girder() {
        Sketch sketch = new Sketch('.');
        sketch.view("Section")
                .rect(Fill.CONCRETE, -900, 2000, 1800, 200)
                .rect(Fill.STEEL_CUT, -1, 20, 2, 1960)
                .rect(Fill.STEEL_CUT, -250, 0, 500, 20)
                .rect(Fill.STEEL_CUT, -200, 1980, 400, 20)
                .stud(-100, 2000, 19, 125)
                .stud(100, 2000, 19, 125)
                .centreLine(0, 0, 0, 2200)
                .dimension(Side.BOTTOM, "t_w", -1, 1)
                .dimension(Side.BOTTOM, "b", -250, 250)
                .dimension(Side.LEFT, 0, 20, 1980, 2000, 2200)
                .dimension(Side.TOP, -900, -200, -100, 100, 200, 900)
                .label(100, 2100, "2 Ø19")
                .label(0, 900, "S355");
        View span = sketch.view("Span")
                .line(Pen.OUTLINE, 0, 0, 12000, 0)
                .support(Support.PIN, 0, 0, Side.BOTTOM)
                .support(Support.ROLLER, 12000, 0, Side.BOTTOM)
                .load(0, 0, 8000, 0, 500, 1000, "q = 12 kN/m")
                .force(9500, 0, -90, "F")
                .moment(12000, 0, true, "M");
        span.dimension(
                Side.BOTTOM,
                IntStream.rangeClosed(0, 50).mapToDouble(i -> 240 * i).toArray());
        return sketch;
    }

    private static Sketch beam() {
        Sketch sketch = new Sketch('.');
        sketch.view("At failure")
                .rect(Fill.CONCRETE, 0, 0, 250, 500)
                .bar(45, 45, 20)
                .bar(125, 45, 20)
                .bar(205, 45, 20)
                .diagram(Fill.TINT, false, 450, 500, 530, 500, 450, 370)
                .diagram(Fill.WARM_TINT, false, 450, 370, 300, 45, 450, 45)
                .diagram(Fill.TINT, false, 650, 500, 760, 500, 760, 396, 650, 396)
                .line(Pen.THIN, 650, 0, 650, 500)
                .pull(650, 45, 0, Sketch.symbol("F_f"))
                .text(530, 500, Side.TOP, "3.5 ‰")
                .text(380, 45, Side.BOTTOM, "8.7 ‰")
                .text(705, 500, Side.TOP, Sketch.symbol("f_cd"))
                .line(Pen.CENTRE, 0, 370, 760, 370)
                .dimension(Side.LEFT, 0, 45, 500)
                .dimension(Side.BOTTOM, "b", 0, 250)
                .dimension(Side.RIGHT, "x", 370, 500)
                .label(125, 45, "3 Ø20");
        return sketch;
    }

    private static Sketch roof() {
        Sketch sketch = new Sketch('.');
        sketch.view("Snow")
                .polygon(Fill.NONE, 0, 0, 12000, 0, 12000, 4000, 6000, 6500, 0, 4000)
                .rect(Fill.SOIL, -1000, -600, 14000, 600)
                .diagram(Fill.TINT, true, 0, 8500, 0, 9200, 6000, 9200, 6000, 9900, 12000, 9900, 12000, 8500)
                .text(3000, 9200, Side.TOP, "0.4")
                .text(9000, 9900, Side.TOP, "0.8")
                .text(6000, 2000, "A")
                .slopingDimension("", 0, 4000, 6000, 6500)
                .load(6000, 6500, 12000, 4000, -900, -900, "w")
                .dimension(Side.BOTTOM, 0, 12000, "12 m");
        sketch.view("Tube")
                .ring(Fill.STEEL_CUT, 0, 0, 219, 203)
                .dimension(Side.BOTTOM, "d", -109.5, 109.5)
                .dimension(Side.RIGHT, "t", 101.5, 109.5);
        return sketch;
    }

    /** Fifty bolts, of which some miss their plate. */
    private static Sketch crowded() {
        Sketch sketch = new Sketch('.');
        View plan = sketch.view("Plan").rect(Fill.STEEL, 0, 0, 1600, 160);
        for (int i = 0; i < 25; i++) {
            plan.bolt(40 + 70 * i, 40, 22).bolt(40 + 70 * i, 120, 22);
        }
        plan.dimension(
                        Side.BOTTOM,
                        IntStream.range(-1, 25)
                                .mapToDouble(i -> Math.max(0, 40 + 70 * i))
                                .toArray())
                .dimension(Side.TOP, "L", 0, 1600)
                .dimension(Side.LEFT, 0, 40, 120, 160)
                .label(740, 120, "50 M20")
                .pull(1720, 80, 0, "N");
        return sketch;
    }

    static Plot plot() {
        double[] x = IntStream.rangeClosed(4, 24).mapToDouble(i -> i / 2.0).toArray();
        return new Plot("Проліт L, м", "Коефіцієнт використання", ',')
                .line("Згин", x, Arrays.stream(x).map(span -> span * span / 70).toArray())
                .line("Зріз", x, Arrays.stream(x).map(span -> span / 20).toArray())
                .scatter("Досліди", new double[] {3, 5, 8, 9}, new double[] {0.2, 0.5, 0.8, 1.3})
                .markX(6, "L = 6 м")
                .markY(1, "межа")
                .mark(8.37, 1, "8,37");
    }
}
