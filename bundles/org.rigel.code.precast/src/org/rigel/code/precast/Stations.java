package org.rigel.code.precast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places of bars along a member. */
final class Stations {
    private Stations() {}

    /** A count of places at one spacing, about a middle. */
    static double[] centred(double middle, int count, double spacing) {
        return IntStream.range(0, count)
                .mapToDouble(i -> middle + (i - (count - 1) / 2.0) * spacing)
                .toArray();
    }

    /** A count of places from one to another. They keep the spacing, but for the two end spaces, which share the rest. */
    static double[] between(double from, double to, int count, double spacing) {
        return joined(
                new double[] {from}, centred((from + to) / 2, Math.max(0, count - 2), spacing), new double[] {to});
    }

    /** A count of places that divide a length equally. */
    static double[] even(double from, double to, int count) {
        return centred((from + to) / 2, count, count > 1 ? (to - from) / (count - 1) : 0);
    }

    static double[] joined(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The places with the two ends of what they stand on, for a chain of dimensions. */
    static double[] within(double from, double to, double[] places) {
        return whole(joined(new double[] {from, to}, places));
    }

    /** To whole millimetres, as a shop measures. */
    static double[] whole(double... places) {
        return Arrays.stream(places).map(Math::round).toArray();
    }

    static double nearest(double[] places, double wanted) {
        return Arrays.stream(places)
                .boxed()
                .min(Comparator.comparingDouble(place -> Math.abs(place - wanted)))
                .orElseThrow();
    }
}
