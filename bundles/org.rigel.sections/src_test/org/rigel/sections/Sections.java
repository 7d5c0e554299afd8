package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Short ways to write a section in a test. */
final class Sections {
    private Sections() {}

    /** A part written as "angle h=80 b=80 t=8", or as a catalogue name; "hot " may come first. */
    static Profile profile(String text) {
        boolean hot = text.startsWith("hot ");
        String[] words = text.substring(hot ? 4 : 0).split(" ");
        Optional<Shape> shape = Shape.of(words[0]);
        if (shape.isEmpty()) {
            return named(words[0]).profile(hot);
        }
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            for (String word : words) {
                if (word.startsWith(size.symbol() + "=")) {
                    sizes.put(size, Double.parseDouble(word.split("=")[1]));
                }
            }
        }
        return Profile.of(shape.get(), sizes, hot);
    }

    static Entry named(String name) {
        return Catalogue.find(name).orElseThrow();
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7 * Math.abs(expected) + 1e-9));
    }
}
