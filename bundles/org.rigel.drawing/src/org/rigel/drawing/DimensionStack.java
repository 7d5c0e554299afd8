package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The dimensions on one side of a view, in rows with the shortest innermost. */
final class DimensionStack {
    private static final double OVERSHOOT = 1.2;
    private static final double LIFT = 1.8;

    private final Paper paper;
    private final Side side;

    private final Box body;

    /** Rows start outside the body. */
    DimensionStack(Paper paper, Side side, Box body) {
        this.paper = paper;
        this.side = side;

        this.body = body;
    }

    void draw(List<Chain> chains) {
        double edge = side.edge(body) + (figuresOutside() ? 3 : 1);
        Map<Double, Double> extensions = new TreeMap<>();
        for (List<Chain> row : rows(chains)) {
            List<Chain.Figure> figures =
                    row.stream().flatMap(chain -> chain.figures.stream()).toList();
            double height = figures.stream()
                    .mapToDouble(figure -> figure.lettering().height())
                    .max()
                    .orElse(0);
            double line = edge + 1.5 + (figuresOutside() ? 0 : height);
            while (isTaken(figures, line, height)) {
                line += height / 2 + 1;
            }
            edge = line + OVERSHOOT / 2;
            for (Chain chain : row) {
                drawLine(chain, line);
                for (double tick : chain.ticks) {
                    extensions.put(tick, line + OVERSHOOT);
                }
            }
            for (Chain.Figure figure : figures) {
                edge = Math.max(edge, side.edge(write(figure, line, height)));
            }
        }
        extensions.forEach((place, end) ->
                paper.line(Pen.DIMENSION, side.point(place, paper.cornerOn(side, place)), side.point(place, end)));
    }

    static void tick(Paper paper, Point point, double direction) {
        paper.line(Pen.TICK, point.towards(direction + 45, -0.9), point.towards(direction + 45, 0.9));
    }

    private static List<List<Chain>> rows(List<Chain> chains) {
        List<List<Chain>> rows = new ArrayList<>();
        Comparator<Chain> byLength = Comparator.comparingLong(chain -> Math.round(chain.length() * 100));
        for (Chain chain : chains.stream()
                .sorted(byLength.thenComparingInt(each -> -each.ticks.size()))
                .toList()) {
            int row = rows.size();
            while (row > 0
                    && rows.get(row - 1).stream()
                            .allMatch(
                                    other -> other.to() <= chain.from() + 1e-6 || chain.to() <= other.from() + 1e-6)) {
                row--;
            }
            if (row == rows.size()) {
                rows.add(new ArrayList<>());
            }
            rows.get(row).add(chain);
        }
        return rows;
    }

    private void drawLine(Chain chain, double line) {
        double from = chain.ticks.get(0) - OVERSHOOT;
        double to = chain.ticks.get(chain.ticks.size() - 1) + OVERSHOOT;
        for (Chain.Figure figure : chain.figures) {
            if (!figure.lifted()) {
                from = Math.min(from, figure.from());
                to = Math.max(to, figure.to());
            }
        }
        paper.line(Pen.DIMENSION, side.point(from, line), side.point(to, line));
        chain.ticks.forEach(place -> tick(paper, side.point(place, line), angle()));
    }

    private Box write(Chain.Figure figure, double line, double rowHeight) {
        Box box = box(figure, line, rowHeight);
        if (figure.lifted()) {
            Point foot = side.point(figure.place(), -side.opposite().edge(box));
            paper.line(Pen.DIMENSION, side.point(figure.middle(), line), foot);
        }
        paper.write(box, figure.lettering().set(box.centre(), Anchor.MIDDLE, angle(), Pen.DIMENSION));
        return box;
    }

    private boolean isTaken(List<Chain.Figure> figures, double line, double rowHeight) {
        return figures.stream()
                .anyMatch(figure -> paper.hasText(box(figure, line, rowHeight).grown(0.3)));
    }

    private Box box(Chain.Figure figure, double line, double rowHeight) {
        double width = figure.lettering().width();
        double height = figure.lettering().height();
        double out = (figuresOutside() ? 1 : -1) * (height / 2 + 0.15);
        if (figure.lifted()) {
            out = (figuresOutside() ? rowHeight + 0.5 : LIFT) + height / 2;
        }
        Point centre = side.point(figure.place(), line + out);
        return side.isHorizontal() ? Box.centred(centre, width, height) : Box.centred(centre, height, width);
    }

    /** Figures stand above a level line, and left of an upright one. */
    private boolean figuresOutside() {
        return side == Side.TOP || side == Side.LEFT;
    }

    private double angle() {
        return side.isHorizontal() ? 0 : 90;
    }
}
