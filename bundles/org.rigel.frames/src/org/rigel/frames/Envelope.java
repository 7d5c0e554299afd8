package org.rigel.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.rigel.analysis.BarForces;
import org.rigel.analysis.Diagram;

/**
 * The least and the greatest of one force along a member, over some situations.
 *
 * @param places distances from the member's start; a jump has two
 */
public record Envelope(double[] places, double[] least, double[] greatest) {
    private static final int INTERVALS = 20;

    /** It has the true extremes of My and Mz, and both sides of each jump. There is at least one situation. */
    public static Envelope of(List<Situation> situations, int member, Function<BarForces, Diagram> force) {
        List<BarForces> all = situations.stream()
                .map(situation -> situation.solution().bar(member))
                .toList();
        List<Diagram> diagrams = all.stream().map(force).toList();
        double[] stations = all.stream()
                .flatMap(forces -> forces.stations(INTERVALS).stream())
                .mapToDouble(BarForces.Station::x)
                .sorted()
                .distinct()
                .toArray();
        List<double[]> rows = new ArrayList<>();
        for (double x : stations) {
            double[] before = range(x, diagrams.stream().mapToDouble(diagram -> diagram.before(x)));
            double[] after = range(x, diagrams.stream().mapToDouble(diagram -> diagram.after(x)));
            rows.addAll(Arrays.equals(before, after) ? List.of(before) : List.of(before, after));
        }
        return new Envelope(column(rows, 0), column(rows, 1), column(rows, 2));
    }

    private static double[] range(double x, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new double[] {x, range.getMin(), range.getMax()};
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
