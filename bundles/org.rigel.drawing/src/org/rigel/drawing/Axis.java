package org.rigel.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** The range of a plot's axis, widened to round ticks. */
record Axis(BigDecimal step, long first, long last) {
    /** An axis that holds the range, with at most about so many steps of 1, 2 or 5 times a power of ten. */
    static Axis over(double low, double high, int steps) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (!(high - low > Math.max(1e-9 * size, 1e-100))) {
            double margin = size > 1e-90 ? size / 10 : 1;
            return low > high ? over(0, 1, steps) : over(low - margin, high + margin, steps);
        }
        double rough = (high - low) / Math.max(2, steps);
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        BigDecimal step =
                BigDecimal.valueOf(mantissa < 1.2 ? 1 : mantissa < 2.6 ? 2 : mantissa < 6 ? 5 : 10, -exponent);
        return new Axis(step, (long) Math.floor(low / step.doubleValue() + 1e-9), (long)
                Math.ceil(high / step.doubleValue() - 1e-9));
    }

    int steps() {
        return (int) (last - first);
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (value / step.doubleValue() - first) / steps();
    }

    List<Lettering> figures(char decimalSign, double size) {
        return LongStream.rangeClosed(first, last)
                .mapToObj(tick -> {
                    BigDecimal value = step.multiply(BigDecimal.valueOf(tick)).stripTrailingZeros();
                    String figure = Math.abs(step.scale()) > 6
                            ? value.toString().replace('.', decimalSign)
                            : Figures.plain(value, decimalSign);
                    return new Lettering(figure.replace('-', '−'), size);
                })
                .toList();
    }
}
