package org.rigel.code.frp;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Test over prediction, for some beams. */
record Ratios(List<TestedBeam> beams, ToDoubleFunction<TestedBeam> ratio) {
    Ratios of(String... series) {
        return where(beam -> beam.isOf(series));
    }

    Ratios where(Predicate<TestedBeam> condition) {
        return new Ratios(beams.stream().filter(condition).toList(), ratio);
    }

    Ratios inverse() {
        return new Ratios(beams, beam -> 1 / ratio.applyAsDouble(beam));
    }

    DoubleSummaryStatistics summary() {
        return beams.stream().mapToDouble(ratio).summaryStatistics();
    }

    double mean() {
        return summary().getAverage();
    }

    /** The sample's standard deviation over its mean. */
    double variation() {
        double mean = mean();
        double squares = beams.stream()
                .mapToDouble(beam -> Math.pow(ratio.applyAsDouble(beam) - mean, 2))
                .sum();
        return Math.sqrt(squares / (beams.size() - 1)) / mean;
    }

    String least() {
        return String.format(Locale.ROOT, "%.2f", summary().getMin());
    }

    String range() {
        return least() + String.format(Locale.ROOT, "–%.2f", summary().getMax());
    }

    /** The mean, and the coefficient of variation in brackets. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f (%.2f)", mean(), variation());
    }
}
