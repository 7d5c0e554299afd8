package org.rigel.code.precast;

import java.util.stream.DoubleStream;

/** Rounding to the modules of sizes. It forgives a billionth of a step. */
final class Modules {
    private static final double SLACK = 1e-9;

    private Modules() {}

    static double up(double size, double step) {
        return step * Math.ceil(size / step - SLACK);
    }

    static double down(double size, double step) {
        return step * Math.floor(size / step + SLACK);
    }

    static boolean isMultiple(double size, double step) {
        return up(size, step) == down(size, step);
    }

    /** From one size to another, both included; a negative step goes down. */
    static double[] series(double from, double to, double step) {
        return DoubleStream.iterate(from, size -> (to - size) * step >= 0, size -> size + step)
                .toArray();
    }
}
