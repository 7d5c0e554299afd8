package org.rigel.report.layout;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** Shares the width of a page among the columns of a table. */
public final class ColumnWidths {
    /** The room that the tint of a verdict and the bar of a utilisation take, as text. */
    private static final String TINT = "00";

    private static final String BAR = "0000000";

    private final ToDoubleFunction<String> measure;
    private final double padding;

    public ColumnWidths(ToDoubleFunction<String> measure, double padding) {
        this.measure = measure;
        this.padding = padding;
    }

    public double[] of(Block.Table table, double room) {
        return switch (table.purpose()) {
            case STEPS -> new double[] {0.22 * room, 0.59 * room, 0.19 * room};
            case INPUTS -> new double[] {0.50 * room, 0.12 * room, 0.38 * room};
            case LIST, FIGURES -> fitted(table, room);
        };
    }

    /** Each column gets its longest word, and then a share of the rest by how much more it could use. */
    private double[] fitted(Block.Table table, double room) {
        int count = table.width();
        double[] least = new double[count];
        double[] most = new double[count];
        Stream.concat(Stream.of(table.head()), table.rows().stream())
                .filter(row -> row.size() == count)
                .forEach(row -> {
                    for (int i = 0; i < count; i++) {
                        double[] words = words(row.get(i));
                        double longest = DoubleStream.of(words).max().orElse(0);
                        least[i] = Math.max(least[i], Math.min(longest + padding, room / 4));
                        most[i] = Math.max(
                                most[i], Math.min(DoubleStream.of(words).sum() + padding, room / 2));
                    }
                });
        double needed = DoubleStream.of(least).sum();
        double wanted = DoubleStream.of(most).sum();
        double[] widths = new double[count];
        if (wanted <= room) {
            double spare = table.purpose() == Block.Purpose.LIST ? room / wanted : Math.min(1.5, room / wanted);
            Arrays.setAll(widths, i -> most[i] * spare);
        } else if (needed >= room) {
            Arrays.setAll(widths, i -> least[i] * room / needed);
        } else {
            Arrays.setAll(widths, i -> least[i] + (most[i] - least[i]) * (room - needed) / (wanted - needed));
        }
        return widths;
    }

    private double[] words(Inline cell) {
        return cell.leaves().stream()
                .flatMap(ColumnWidths::unbroken)
                .mapToDouble(word -> measure.applyAsDouble(word + " "))
                .toArray();
    }

    private static Stream<String> unbroken(Inline leaf) {
        if (leaf instanceof Inline.Verdict verdict) {
            return Stream.of(verdict.marked() + TINT);
        }
        if (leaf instanceof Inline.Utilisation) {
            return Stream.of(BAR + leaf.text());
        }
        return leaf instanceof Inline.Formula
                ? Stream.of(leaf.text())
                : Stream.of(leaf.text().split(" "));
    }
}
