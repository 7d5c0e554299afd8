package org.rigel.exchange.forces;

import java.util.stream.DoubleStream;

/**
 * Forces that act together at one section of a finite element.
 *
 * @param isCombined whether the loading is a combination, and no single load case
 * @param forces by {@link Force}, in kN and kN*m; NaN for one that could not be read
 */
record Station(
        String element, String number, String loading, boolean isCombined, double[] forces, String source, int line) {
    boolean isFaulty() {
        return DoubleStream.of(forces).anyMatch(Double::isNaN);
    }
}
