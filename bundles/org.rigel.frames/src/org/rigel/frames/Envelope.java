package org.rigel.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
        double[] stations = governing(diagrams)
                .mapToObj(all::get)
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

    /** Those with an extreme, or that bound the rest somewhere. The stations of hundreds more would add only work. */
    private static IntStream governing(List<Diagram> diagrams) {
        List<Diagram.Extremes> extremes =
                diagrams.stream().map(Diagram::extremes).toList();
        List<IntToDoubleFunction> measures = new ArrayList<>(
                List.of(i -> extremes.get(i).least(), i -> extremes.get(i).greatest()));
        for (int step = 0; step <= INTERVALS; step++) {
            double x = diagrams.get(0).length() * step / INTERVALS;
            measures.add(i -> diagrams.get(i).before(x));
        }
        return measures.stream()
                .flatMapToInt(measure -> {
                    double[] values = IntStream.range(0, diagrams.size())
                            .mapToDouble(measure)
                            .toArray();
                    int least = 0;
                    int greatest = 0;
                    for (int i = 1; i < values.length; i++) {
                        least = values[i] < values[least] ? i : least;
                        greatest = values[i] > values[greatest] ? i : greatest;
                    }
                    return IntStream.of(least, greatest);
                })
                .distinct();
    }

    private static double[] range(double x, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new double[] {x, range.getMin(), range.getMax()};
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
