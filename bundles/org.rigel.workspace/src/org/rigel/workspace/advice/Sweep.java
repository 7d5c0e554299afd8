package org.rigel.workspace.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Slots;
import org.rigel.calc.Status;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Checker;
import org.rigel.engine.Choice;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.column.Column;

/**
 * The checks of an element as one of its inputs varies.
 *
 * @param values the input at each point, in the base units
 * @param curves the utilisation of each check, by its id; NaN where it has none
 * @param statuses the element's status at each point
 */
public record Sweep(double[] values, Map<String, double[]> curves, List<Status> statuses) {
    private static final int STEPS = 80;

    /** The inputs that can be varied: the single numbers that have a value, and that a form offers. Forces come first. */
    public static List<Column> inputs(ElementInput input, int row) {
        Slots slots = input.values(row);
        return input.type().stream()
                .flatMap(type -> type.columns().stream()
                        .filter(column -> column.isNumeric()
                                && !column.isList()
                                && slots.has(column.symbol())
                                && (slots.given(column.symbol())
                                        || type.calculation().applies(column.symbol(), slots))))
                .sorted(Comparator.comparingInt(
                        column -> !slots.given(column.symbol()) ? 2 : column.isPerCase() ? 0 : 1))
                .toList();
    }

    /** Values that the column does not take are left out. */
    public static Sweep of(ElementInput input, Column column, double from, double to) {
        double[] values = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> from + (to - from) * step / STEPS)
                .map(value -> column.kind() == Column.Kind.COUNT ? Math.rint(value) : value)
                .filter(value -> column.range().contains(column.unit().fromBase(value)))
                .distinct()
                .sorted()
                .toArray();
        Map<String, double[]> curves = new LinkedHashMap<>();
        List<Status> statuses = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            ElementResult result = Checker.check(input.with(Choice.NONE.with((Quantity) column.symbol(), values[i])));
            statuses.add(result.status());
            for (CheckResult check : result.checks()) {
                if (check.utilisation().isPresent()) {
                    curves.computeIfAbsent(check.id(), unused -> gaps(values.length))[i] =
                            check.utilisation().getAsDouble();
                }
            }
        }
        return new Sweep(values, curves, statuses);
    }

    /** The first and the last value of each run of points that pass. */
    public List<double[]> passing() {
        List<double[]> runs = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (statuses.get(i) == Status.PASS) {
                if (i == 0 || statuses.get(i - 1) != Status.PASS) {
                    runs.add(new double[] {values[i], 0});
                }
                runs.get(runs.size() - 1)[1] = values[i];
            }
        }
        return runs;
    }

    private static double[] gaps(int count) {
        double[] gaps = new double[count];
        Arrays.fill(gaps, Double.NaN);
        return gaps;
    }
}
