package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What a view was told to draw, kept so that it can be drawn at any scale. */
final class Recording {
    private static final double LARGEST = 1e12;
    private static final double SMALLEST_EXTENT = 1e-6;

    private final char decimalSign;
    private final List<Point> corners = new ArrayList<>();
    private final List<Point> reach = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();
    private final List<Chain.Request> chains = new ArrayList<>();
    private final Map<Stage, List<Consumer<Paper>>> steps = new EnumMap<>(Stage.class);

    /** The order of drawing; each stage keeps clear of those before it. Steps beyond a limit are left out. */
    enum Stage {
        BODY(10_000),
        TEXT(200),
        MARGIN(200),
        LEADER(200);

        private final int limit;

        Stage(int limit) {
            this.limit = limit;
        }
    }

    private record Station(Side side, double place) {}

    Recording(char decimalSign) {
        this.decimalSign = decimalSign;
    }

    static boolean isSound(double... values) {
        return Arrays.stream(values).allMatch(value -> Math.abs(value) <= LARGEST);
    }

    /** Records a step that gets the given points of the model on paper. It is left out if one is not sound. */
    void add(Stage stage, double[] xy, BiConsumer<Paper, List<Point>> step) {
        if (xy.length >= 2 && isSound(xy) && steps(stage).size() < stage.limit) {
            List<Point> points = Point.pairs(xy);
            (stage == Stage.BODY ? corners : reach).addAll(points);
            add(stage, paper -> step.accept(paper, paper.at(points)));
        }
    }

    void add(Side side, double[] places, UnaryOperator<String> wording) {
        double[] sorted = Arrays.stream(places)
                .map(place -> Math.rint(place * 1e6) / 1e6 + 0.0)
                .sorted()
                .distinct()
                .toArray();
        if (sorted.length > 1 && isSound(sorted) && chains.size() < Stage.MARGIN.limit) {
            chains.add(new Chain.Request(side, sorted, wording));
            reach(side, sorted[0]);
            reach(side, sorted[sorted.length - 1]);
        }
    }

    void add(Stage stage, Consumer<Paper> step) {
        steps(stage).add(step);
    }

    /** Widens the extent to a place along a side. */
    void reach(Side side, double place) {
        stations.add(new Station(side, place));
    }

    /** Around all that is to scale. */
    Box extent() {
        List<Point> points = new ArrayList<>(corners);
        points.addAll(reach);
        Point middle = Box.around(points).centre();
        stations.forEach(
                each -> points.add(each.side().point(each.place(), each.side().out(middle))));
        return Box.around(points).grown(SMALLEST_EXTENT);
    }

    Paper draw(double scale, double textSize) {
        Paper paper = new Paper(extent(), corners, scale, textSize, decimalSign);
        play(Stage.BODY, paper);
        play(Stage.TEXT, paper);
        Box body = paper.bounds();

        for (Side side : Side.values()) {
            new DimensionStack(paper, side, body)
                    .draw(chains.stream()
                            .filter(chain -> chain.side() == side)
                            .map(chain -> new Chain(chain, paper))
                            .toList());
        }
        play(Stage.MARGIN, paper);
        play(Stage.LEADER, paper);
        return paper;
    }

    private void play(Stage stage, Paper paper) {
        steps(stage).forEach(step -> step.accept(paper));
    }

    private List<Consumer<Paper>> steps(Stage stage) {
        return steps.computeIfAbsent(stage, unused -> new ArrayList<>());
    }
}
