package org.rigel.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Parallel lines across an area. */
final class Hatch {
    private static final int MAX_LINES = 600;

    private Hatch() {}

    static Shape.Path of(Shape.Path area, double angle, double spacing, Pen pen) {
        Point along = new Point(0, 0).towards(angle, 1);
        ToDoubleFunction<Point> offset = point -> point.y() * along.x() - point.x() * along.y();
        List<Segment> edges = area.segments();
        DoubleSummaryStatistics range =
                edges.stream().map(Segment::from).mapToDouble(offset).summaryStatistics();
        double step = Math.max(spacing, (range.getMax() - range.getMin()) / MAX_LINES);
        List<Segment> lines = new ArrayList<>();
        for (int i = 0; i <= MAX_LINES; i++) {
            double level = (Math.ceil(range.getMin() / step) + i) * step;
            if (!(level < range.getMax())) {
                break;
            }
            List<Point> cuts = new ArrayList<>();
            for (Segment edge : edges) {
                double from = offset.applyAsDouble(edge.from()) - level;
                double to = offset.applyAsDouble(edge.to()) - level;
                if (from < 0 != to < 0) {
                    cuts.add(edge.from().between(edge.to(), from / (from - to)));
                }
            }
            cuts.sort(Comparator.comparingDouble(point -> point.x() * along.x() + point.y() * along.y()));
            for (int k = 1; k < cuts.size(); k += 2) {
                lines.add(new Segment(cuts.get(k - 1), cuts.get(k)));
            }
        }
        return Shape.Path.of(pen, lines);
    }
}
