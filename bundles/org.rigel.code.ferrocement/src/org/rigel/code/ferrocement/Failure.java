package org.rigel.code.ferrocement;

/** The state of a plate or beam at its resistance, for the sketch; {@code x} is from the compressed face. */
record Failure(StressBlock block, double x) {}
