package org.rigel.exchange.saf;

import org.rigel.calc.text.Numbers;

/** A kind of number, with the factors from SAF's metric and imperial units to those of the model. */
enum Measure {
    PLAIN(1, 1),
    LENGTH(1, Measure.FOOT),
    SIZE(1, 25.4),
    AREA(1e4, 1e4 * Math.pow(Measure.FOOT, 2)),
    MODULUS(1e6, 1e6 * Math.pow(Measure.FOOT, 3)),
    INERTIA(1e8, 1e8 * Math.pow(Measure.FOOT, 4)),
    WARPING(1e12, 1e12 * Math.pow(Measure.FOOT, 6)),
    STRESS(1, 1000 * Measure.KIP / (25.4 * 25.4)),
    DENSITY(1, 0.45359237 / Math.pow(Measure.FOOT, 3)),
    EXPANSION(1, 1.8),
    WARMING(1, 1 / 1.8),
    FORCE(1, Measure.KIP),
    MOMENT(1, Measure.KIP * Measure.FOOT),
    LINE_FORCE(1, Measure.KIP / Measure.FOOT),
    SPRING(1000, Measure.KIP / Measure.FOOT),
    TURNING_SPRING(1000, Measure.KIP * Measure.FOOT * 180 / Math.PI),
    ROTATION(0.001, Math.PI / 180);

    private static final double FOOT = 0.3048;
    private static final double KIP = 4.4482216152605;

    private final double metric;
    private final double imperial;

    Measure(double metric, double imperial) {
        this.metric = metric;
        this.imperial = imperial;
    }

    double read(double value, boolean isImperial) {
        double factor = isImperial ? imperial : metric;
        return factor == 1 ? value : Numbers.withoutNoise(value * factor);
    }

    /** In the metric unit. */
    double written(double value) {
        return Numbers.withoutNoise(value / metric);
    }
}
