package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.engine.FrameMember;
import org.rigel.engine.FrameMember.SpanLoad;

/**
 * Stored forces at stations along a member, from its start to its end.
 *
 * @param stations each has x, N, Vy, Vz, Mx, My and Mz, in the model's axes
 */
record Run(List<double[]> stations) {
    private static final int N = 1;
    private static final int VY = 2;
    private static final int VZ = 3;
    private static final int MX = 4;
    private static final int MY = 5;
    private static final int MZ = 6;

    private static final double NEWTONS = 1e3;
    private static final double NEWTON_MM = 1e6;

    /** A diagram has a shape if it is within this part of its largest moment of it. */
    private static final double FITS = 0.005;

    private static final double NOISE = 1e-9;

    /** Whether it has stations at both ends. */
    boolean covers(double length) {
        return stations.get(0)[0] < Course.OVERRUN && last()[0] > length - Course.OVERRUN;
    }

    private double[] last() {
        return stations.get(stations.size() - 1);
    }

    /** A jump has two rows at a station. More are the values of several combinations. */
    boolean hasOneValue() {
        return IntStream.range(2, stations.size()).noneMatch(i -> stations.get(i)[0] == stations.get(i - 2)[0]);
    }

    /**
     * The extremes, in the base units.
     *
     * @param diagram whether all stations are of one combination, so that they may prove a shape
     */
    FrameMember.Actions actions(double length, boolean diagram) {
        DoubleSummaryStatistics axial =
                stations.stream().mapToDouble(at -> at[N]).summaryStatistics();
        boolean whole = diagram && covers(length) && hasOneValue();
        return new FrameMember.Actions(
                base(axial.getMin(), NEWTONS),
                base(axial.getMax(), NEWTONS),
                base(largest(MX), NEWTON_MM),
                bending(MY, VZ, length, whole),
                bending(MZ, VY, length, whole),
                false);
    }

    private static double base(double value, double unit) {
        return Math.abs(value) < NOISE ? 0 : value * unit;
    }

    private double largest(int force) {
        return stations.stream().mapToDouble(at -> at[force]).reduce(0, Run::larger);
    }

    private static double larger(double one, double other) {
        return Math.abs(other) > Math.abs(one) ? other : one;
    }

    private FrameMember.Bending bending(int moment, int shear, double length, boolean whole) {
        double start = stations.get(0)[moment];
        double end = last()[moment];
        double load = stations.get(0)[shear] - last()[shear];
        SpanLoad kind = Stream.of(SpanLoad.NONE, SpanLoad.UNIFORM, SpanLoad.AT_MIDDLE)
                .filter(each -> whole && proves(each, moment, shear, length))
                .findFirst()
                .orElse(SpanLoad.OTHER);
        double peak = largest(moment);
        if (kind == SpanLoad.UNIFORM) {
            double x = Math.max(0, Math.min(stations.get(0)[shear] / load, 1));
            peak = larger(peak, start + (end - start) * x + free(kind, load * length, x));
        } else if (kind == SpanLoad.OTHER) {
            peak = larger(peak, hiddenPeak(moment, shear));
        }
        return new FrameMember.Bending(
                kind,
                base(start, NEWTON_MM),
                base((start + end) / 2 + free(kind, load * length, 0.5), NEWTON_MM),
                base(end, NEWTON_MM),
                base(peak, NEWTON_MM),
                base(largest(shear), NEWTONS));
    }

    /** The moment in a simple span at a fraction of its length, given the whole load times that length. */
    private static double free(SpanLoad kind, double size, double x) {
        return switch (kind) {
            case UNIFORM -> size * x * (1 - x) / 2;
            case AT_MIDDLE -> size * Math.min(x, 1 - x) / 2;
            default -> 0;
        };
    }

    /** Both the moment and the shear must fit at every station, and there must be stations that tell the loads apart. */
    private boolean proves(SpanLoad kind, int moment, int shear, double length) {
        double start = stations.get(0)[moment];
        double rise = last()[moment] - start;
        double size = (stations.get(0)[shear] - last()[shear]) * length;
        double tolerance = FITS * Math.abs(largest(moment)) + NOISE;
        Set<Double> inner = new HashSet<>();
        boolean central = false;
        for (double[] at : stations) {
            double x = at[0] / length;
            boolean atMiddle = Math.abs(x - 0.5) < FITS / 2;
            double found = at[shear] * length - rise;
            double expected = switch (kind) {
                case UNIFORM -> size * (0.5 - x);
                case AT_MIDDLE -> atMiddle ? Math.copySign(size / 2, found) : Math.signum(0.5 - x) * size / 2;
                default -> 0;
            };
            if (Math.abs(at[moment] - start - rise * x - free(kind, size, x)) > tolerance
                    || Math.abs(found - expected) > 2 * tolerance) {
                return false;
            }
            central |= atMiddle;
            if (x > FITS && x < 1 - FITS) {
                inner.add(x);
            }
        }
        return kind == SpanLoad.NONE || size != 0 && (kind == SpanLoad.UNIFORM ? inner.size() > 1 : central);
    }

    /** Where the shear changes its sign between two stations, the moment may rise to where their tangents meet. */
    private double hiddenPeak(int moment, int shear) {
        double peak = 0;
        for (int i = 1; i < stations.size(); i++) {
            double[] a = stations.get(i - 1);
            double[] b = stations.get(i);
            if (a[shear] * b[shear] < 0) {
                double step = b[0] - a[0];
                double meet = (b[moment] - a[moment] - b[shear] * step) / (a[shear] - b[shear]);
                if (meet > 0 && meet < step) {
                    peak = larger(peak, a[moment] + a[shear] * meet);
                }
            }
        }
        return peak;
    }

    /** The extremes of a sum of load cases. Where their stations differ, their own extremes are added. */
    static FrameMember.Actions sum(List<Run> runs, List<Double> factors, double length) {
        Run first = runs.get(0);
        if (runs.stream().allMatch(first::hasStationsOf)) {
            List<double[]> sums = new ArrayList<>();
            for (int i = 0; i < first.stations.size(); i++) {
                double[] sum = new double[MZ + 1];
                for (int run = 0; run < runs.size(); run++) {
                    for (int force = N; force <= MZ; force++) {
                        sum[force] += factors.get(run) * runs.get(run).stations.get(i)[force];
                    }
                }
                sum[0] = first.stations.get(i)[0];
                sums.add(sum);
            }
            return new Run(sums).actions(length, true);
        }
        double[] least = new double[MZ + 1];
        double[] most = new double[MZ + 1];
        for (int run = 0; run < runs.size(); run++) {
            FrameMember.Actions own = sum(List.of(runs.get(run)), List.of(factors.get(run)), length);
            least[N] += own.leastN() / NEWTONS;
            most[N] += own.greatestN() / NEWTONS;
            most[VY] += Math.abs(own.aboutZ().shear()) / NEWTONS;
            most[VZ] += Math.abs(own.aboutY().shear()) / NEWTONS;
            most[MX] += Math.abs(own.torque()) / NEWTON_MM;
            most[MY] += Math.abs(own.aboutY().moment()) / NEWTON_MM;
            most[MZ] += Math.abs(own.aboutZ().moment()) / NEWTON_MM;
        }
        return new Run(List.of(least, most)).actions(length, false);
    }

    private boolean hasStationsOf(Run other) {
        return this == other
                || stations.size() == other.stations.size()
                        && hasOneValue()
                        && IntStream.range(0, stations.size())
                                .allMatch(i -> Math.abs(stations.get(i)[0]
                                                - other.stations.get(i)[0])
                                        < Course.SAME_PLACE / 10);
    }
}
