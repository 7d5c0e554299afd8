package org.rigel.ui.imports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Reading;

/** Finds the headings of a sheet, also where no column of it is known yet. */
final class Headings {
    private Headings() {}

    /** The early row with the most words. */
    static Optional<Line> guess(Grid grid) {
        return grid.head().stream().reduce((best, next) -> words(next) > words(best) ? next : best);
    }

    /** The name of each column by its place. Under a heading that spans several forces, each has its own. */
    static Map<Integer, String> of(Reading sheet) {
        List<Line> head = sheet.grid().head();
        Optional<Line> upper = head.stream()
                .filter(line -> line.number == sheet.headerLine())
                .findFirst()
                .or(() -> guess(sheet.grid()));
        Optional<Line> lower = upper.flatMap(
                        line -> head.stream().skip(head.indexOf(line) + 1).findFirst())
                .filter(line -> sheet.kind() == Reading.Kind.FORCES && words(line) == line.filled());
        Map<Integer, String> names = new TreeMap<>();
        Stream.concat(upper.stream(), lower.stream()).forEach(line -> {
            for (int i = 0; i < line.filled(); i++) {
                if (!line.text(i).matches("(?s)[\\[(].*")) {
                    names.put(line.place(i), Heading.of(line.text(i)).name());
                }
            }
        });
        return names;
    }

    private static long words(Line line) {
        return line.texts().stream()
                .filter(text -> !text.matches("[-+−]?[\\d\\s.,]+([eE][-+]?\\d+)?"))
                .count();
    }
}
