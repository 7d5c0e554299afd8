package org.rigel.sections;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Reads the names that state a hollow section's dimensions: SHS100x5, RHS200x100x8, CHS168.3x5. */
final class HollowNames {
    private static final Pattern NAME = Pattern.compile("(?:[sc]hs|rhsNx)NxN".replace("N", "\\d+(?:\\.\\d+)?"));
    private static final int PREFIX = 3;

    private HollowNames() {}

    static Optional<Entry> entry(String key) {
        if (!NAME.matcher(key).matches()) {
            return Optional.empty();
        }
        String prefix = key.substring(0, PREFIX).toUpperCase(Locale.ROOT);
        String[] numbers = key.substring(PREFIX).split("x");
        StringJoiner name = new StringJoiner("x", prefix, "");
        for (String number : numbers) {
            name.add(new BigDecimal(number).toPlainString());
        }
        double depth = Double.parseDouble(numbers[0]);
        double width = Double.parseDouble(numbers[numbers.length - 2]);
        double t = Double.parseDouble(numbers[numbers.length - 1]);
        boolean round = prefix.equals("CHS");
        Shape shape = round ? Shape.ROUND_HOLLOW : Shape.RECT_HOLLOW;
        Map<Size, Double> sizes =
                round ? Map.of(Size.D, depth, Size.T, t) : Map.of(Size.H, depth, Size.B, width, Size.T, t);
        return Optional.of(new Entry(name.toString(), shape, sizes, OptionalDouble.empty(), true));
    }
}
