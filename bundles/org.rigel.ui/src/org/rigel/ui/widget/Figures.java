package org.rigel.ui.widget;

import java.util.Optional;

/** Reads a bare number as people type it. */
public final class Figures {
    private Figures() {}

    public static Optional<Double> read(String text) {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        return plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? Optional.of(Double.valueOf(plain)).filter(Double::isFinite)
                : Optional.empty();
    }
}
