package org.rigel.frames.template;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The values of a template's parameters, in the base units. */
record Answers(Map<String, Object> values) {
    double number(String id) {
        return (Double) get(id);
    }

    int count(String id) {
        return (int) number(id);
    }

    boolean is(String id) {
        return (Boolean) get(id);
    }

    String word(String id) {
        return (String) get(id);
    }

    /** The places of the lines that some lengths part, from 0. */
    double[] lines(String id) {
        List<?> lengths = (List<?>) get(id);
        double[] lines = new double[lengths.size() + 1];
        for (int i = 0; i < lengths.size(); i++) {
            lines[i + 1] = lines[i] + (Double) Objects.requireNonNull(lengths.get(i));
        }
        return lines;
    }

    private Object get(String id) {
        return Objects.requireNonNull(values.get(id), id);
    }
}
