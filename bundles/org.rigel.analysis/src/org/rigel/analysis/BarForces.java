package org.rigel.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The forces along one bar, in its own axes. N is positive in tension; a positive My stretches the −z side and a
 * positive Mz the −y side; Vz = dMy/dx and Vy = dMz/dx.
 */
public final class BarForces {
    private static final double SAME_PLACE = 1e-7;

    private final Diagram n;
    private final Diagram mx;
    private final List<Bending> planes;
    private final List<BarLoad> loads;

    /** The forces at one place. */
    public record Station(double x, double n, double vy, double vz, double mx, double my, double mz) {}

    BarForces(Diagram n, Diagram mx, List<Bending> planes, List<BarLoad> loads) {
        this.n = n;
        this.mx = mx;
        this.planes = planes;
        this.loads = loads;
    }

    public double length() {
        return n.length();
    }

    public List<BarLoad> loads() {
        return loads;
    }

    public Diagram n() {
        return n;
    }

    public Diagram vy() {
        return mz().derivative();
    }

    public Diagram vz() {
        return my().derivative();
    }

    public Diagram mx() {
        return mx;
    }

    public Diagram my() {
        return planes.get(1).moment;
    }

    public Diagram mz() {
        return planes.get(0).moment;
    }

    /** The movement along the bar's axis 1 (y) or 2 (z), that of its joints included. */
    public Diagram deflection(int axis) {
        return planes.get(axis - 1).deflection();
    }

    /** Both ends, the ends of so many equal intervals, both sides of each jump, and the extremes of My and Mz. */
    public List<Station> stations(int intervals) {
        List<Double> places = new ArrayList<>();
        DoubleStream.of(n.breaks).forEach(places::add);
        DoubleConsumer another = x -> {
            if (places.stream().noneMatch(known -> Math.abs(known - x) < SAME_PLACE * length())) {
                places.add(x);
            }
        };
        IntStream.range(1, intervals).forEach(i -> another.accept(length() * i / intervals));
        my().turns(another);
        mz().turns(another);
        Collections.sort(places);
        Diagram vy = vy();
        Diagram vz = vz();
        List<Station> stations = new ArrayList<>();
        for (double x : places) {
            stations.add(new Station(
                    x, n.before(x), vy.before(x), vz.before(x), mx.before(x), my().before(x), mz().before(x)));
            if (jumpsAt(x)) {
                stations.add(new Station(
                        x, n.after(x), vy.after(x), vz.after(x), mx.after(x), my().after(x), mz().after(x)));
            }
        }
        return stations;
    }

    private boolean jumpsAt(double x) {
        return x > 0
                && x < length()
                && loads.stream()
                        .anyMatch(load -> load instanceof BarLoad.Point point
                                && Math.abs(point.at() - x) < SAME_PLACE * length());
    }
}
