package org.rigel.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.rigel.analysis.sparse.Vectors;

/** The loads on one bar, summed from its start. Components 0 to 2 are forces, 3 to 5 moments. */
final class Span {
    /** Places this close, as a part of the length, are one. */
    private static final double SAME_PLACE = 1e-9;

    final List<BarLoad> loads;
    final double[] breaks;
    final Vector strain;
    private final double length;
    private final Diagram[] sums = new Diagram[Structure.FREEDOMS];
    private final double[] totals = new double[Structure.FREEDOMS];

    Span(double length, List<BarLoad> loads) {
        this.length = length;
        this.loads = loads;
        breaks = breaksOf(length, loads);
        Vector free = Vector.ZERO;
        for (BarLoad load : loads) {
            free = load instanceof BarLoad.Strain imposed ? free.plus(imposed.free()) : free;
        }
        strain = free;
        double[] nothing = {};
        Arrays.fill(sums, new Diagram(breaks, piece -> nothing));
        for (BarLoad load : loads) {
            for (int axis = 0; axis < 3; axis++) {
                if (load instanceof BarLoad.Point point) {
                    addStep(axis, point.at(), point.force().get(axis));
                    addStep(axis + 3, point.at(), point.moment().get(axis));
                } else if (load instanceof BarLoad.Line line) {
                    addRamp(axis, line);
                }
            }
        }
    }

    private static double[] breaksOf(double length, List<BarLoad> loads) {
        double[] places = new double[2 * loads.size() + 2];
        int count = 1;
        for (BarLoad load : loads) {
            if (load instanceof BarLoad.Point point) {
                places[count++] = point.at();
            } else if (load instanceof BarLoad.Line line) {
                places[count++] = line.from();
                places[count++] = line.to();
            }
        }
        Arrays.sort(places, 1, count);
        int kept = 1;
        for (int i = 1; i < count; i++) {
            if (places[i] > places[kept - 1] + SAME_PLACE * length && places[i] < (1 - SAME_PLACE) * length) {
                places[kept++] = places[i];
            }
        }
        places[kept++] = length;
        return Arrays.copyOf(places, kept);
    }

    private boolean isPast(int piece, double x) {
        return (breaks[piece] + breaks[piece + 1]) / 2 > x;
    }

    private void addStep(int component, double at, double value) {
        if (value != 0) {
            add(component, value, piece -> new double[] {isPast(piece, at) ? value : 0});
        }
    }

    private void addRamp(int axis, BarLoad.Line line) {
        double first = line.first().get(axis);
        double last = line.last().get(axis);
        double width = line.to() - line.from();
        if (width > 0 && (first != 0 || last != 0)) {
            double slope = (last - first) / width;
            double total = (first + last) / 2 * width;
            double[] within = Polynomials.integral(new double[] {first - slope * line.from(), slope}, line.from(), 0);
            add(
                    axis,
                    total,
                    piece -> isPast(piece, line.to())
                            ? new double[] {total}
                            : isPast(piece, line.from()) ? within : new double[0]);
        }
    }

    private void add(int component, double total, IntFunction<double[]> pieces) {
        sums[component] = sums[component].plus(new Diagram(breaks, pieces), 1);
        totals[component] += total;
    }

    /** All that acts between the start and each place. */
    Diagram sum(int component) {
        return sums[component];
    }

    /** It includes a load at the very end, which no {@link #sum} shows. */
    double total(int component) {
        return totals[component];
    }

    /** The work of the forces or torques of one component on each term of the slope or the strain. */
    double[] work(int component) {
        return loads.isEmpty()
                ? new double[Legendre.TERMS]
                : Legendre.moments(sums[component].scaled(-1, totals[component]));
    }

    /** Adds the work of the moments about an axis, times a sign, on each term of the slope. */
    void addWorkOfMoments(int axis, double sign, double[] work) {
        for (BarLoad load : loads) {
            if (load instanceof BarLoad.Point point && point.moment().get(axis) != 0) {
                Vectors.add(
                        work,
                        Legendre.at(point.at() / length),
                        sign * point.moment().get(axis));
            }
        }
    }
}
