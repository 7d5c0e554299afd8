package org.rigel.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.column.Column;

/** Makes random elements of one type by changing a few cells of known ones, within the ranges of their columns. */
final class Variations {
    private static final int MOST_CHANGES = 4;
    private static final double LARGEST_FACTOR = 4;

    private final List<Sample> seeds;
    private final Random random;

    Variations(List<Sample> seeds, long seed) {
        this.seeds = seeds;
        this.random = new Random(seed);
    }

    Stream<Sample> of(boolean designed, int count) {
        List<Sample> starts =
                seeds.stream().filter(seed -> seed.designed() == designed).toList();
        return Stream.generate(() -> varied(any(starts))).limit(starts.isEmpty() ? 0 : count);
    }

    private Sample varied(Sample start) {
        Sample sample = start;
        for (int left = random.nextInt(MOST_CHANGES); left >= 0; left--) {
            boolean anyColumn = random.nextInt(4) == 0 || start.filledColumns().isEmpty();
            sample = changed(sample, any(anyColumn ? start.elementType().columns() : start.filledColumns()));
        }
        return sample;
    }

    private Sample changed(Sample sample, Column column) {
        int luck = random.nextInt(10);
        if (luck == 0) {
            return sample.with(column, cell -> "");
        }
        if (column.isNumeric() && luck > 2 && sample.cells(column).findAny().isPresent()) {
            double factor = Math.pow(LARGEST_FACTOR, random.nextDouble(-1, 1)) * (luck == 3 ? -1 : 1);
            return sample.withNumbers(column, number -> scaled(column, number, factor));
        }
        List<String> choices = choices(column);
        String choice = choices.isEmpty() ? "" : any(choices);
        return sample.with(column, cell -> choice);
    }

    private static String scaled(Column column, double number, double factor) {
        double changed = column.kind() == Column.Kind.COUNT
                ? Math.rint(number * factor)
                : new BigDecimal(number * factor, new MathContext(3)).doubleValue();
        return Numbers.exact(column.range().contains(changed) ? changed : number, Language.EN);
    }

    private List<String> choices(Column column) {
        return switch (column.kind()) {
            case FLAG -> List.of("true", "false");
            case WORD -> column.words().stream().map(Object::toString).toList();
            default ->
                seeds.stream().flatMap(seed -> seed.cells(column)).distinct().toList();
        };
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
