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
            steps(stage).add(paper -> step.accept(paper, paper.at(points)));
        }
    }

    void add(Side side, double[] places, UnaryOperator<String> wording) {
        double[] stations = Arrays.stream(places)
                .map(place -> Math.rint(place * 1e6) / 1e6 + 0.0)
                .sorted()
                .distinct()
                .toArray();
        if (stations.length > 1 && isSound(stations) && chains.size() < Stage.MARGIN.limit) {
            chains.add(new Chain.Request(side, stations, wording));
        }
    }

    /** Around all that is to scale. */
    Box extent() {
        List<Point> points = new ArrayList<>(corners);
        points.addAll(reach);
        Point middle = Box.around(points).centre();
        for (Chain.Request chain : chains) {
            for (double station : chain.stations()) {
                points.add(chain.side().point(station, chain.side().out(middle)));
            }
        }
        return Box.around(points).grown(SMALLEST_EXTENT);
    }

    Paper draw(double scale, double textSize) {
        Paper paper = new Paper(extent(), scale, textSize, decimalSign);
        play(Stage.BODY, paper);
        play(Stage.TEXT, paper);
        Box body = paper.bounds();
        List<Point> starts = paper.at(corners);
        for (Side side : Side.values()) {
            new DimensionStack(paper, side, starts, body)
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
