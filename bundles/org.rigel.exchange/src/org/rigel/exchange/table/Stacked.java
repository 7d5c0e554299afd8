package org.rigel.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rigel.engine.Codes;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;

/** Parts the tables that stand one under another. Read under the first header, their forces would be in wrong units. */
final class Stacked {
    private static final Predicate<String> NUMBER =
            Pattern.compile("[-+−]?[\\d.,]+").asMatchPredicate();

    private final Grid grid;
    private final Mapping mapping;
    private final List<Grid> parts = new ArrayList<>();
    private final Set<String> types = Set.copyOf(Codes.installed().typeIds());

    private Stacked(Grid grid, Mapping mapping) {
        this.grid = grid;
        this.mapping = mapping;
    }

    /** The grid itself, if it is one table or none. */
    static List<Grid> parts(Grid grid, Mapping mapping) {
        Stacked stacked = new Stacked(grid, mapping);
        Header.find(grid, mapping).ifPresent(stacked::split);
        return stacked.parts.size() > 1 ? stacked.parts : List.of(grid);
    }

    /** The rows of units of a header: the one under it, or under a row of descriptions, and the one above it. */
    static List<Line> unitsOf(Header header, List<Line> lines) {
        return unitsAround(lines.indexOf(header.line), header, lines);
    }

    private static List<Line> unitsAround(int at, Header header, List<Line> lines) {
        List<Line> units = new ArrayList<>();
        if (at > 0 && header.namesUnits(lines.get(at - 1))) {
            units.add(lines.get(at - 1));
        }
        if (at + 2 < lines.size() && isWords(lines.get(at + 1)) && header.namesUnits(lines.get(at + 2))) {
            units.add(lines.get(at + 2));
            if (header.namesUnits(lines.get(at + 1))) {
                units.add(lines.get(at + 1));
            }
        } else if (at + 1 < lines.size() && header.isUnits(lines.get(at + 1))) {
            units.add(lines.get(at + 1));
        }
        return units;
    }

    private static boolean isWords(Line line) {
        return line.texts().stream().allMatch(text -> Character.isLetter(text.charAt(0)));
    }

    private void split(Header first) {
        List<Line> lines = grid.lines();
        Header header = first;
        int start = 0;
        int at = lines.indexOf(header.line);
        List<Line> units = unitsAround(at, header, lines);
        List<Line> carried = List.of();
        for (at++; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (isElement(line, header)
                    || line.repeats(header.line)
                    || units.stream().anyMatch(line::repeats)) {
                continue;
            }
            Header next = new Header(line, mapping);
            if (next.isOne()) {
                List<Line> own = unitsAround(at, next, lines);
                int from = own.contains(lines.get(at - 1)) && !units.contains(lines.get(at - 1)) ? at - 1 : at;
                while (from > start && isTitle(lines.get(from - 1))) {
                    from--;
                }
                add(carried, start, from);
                start = from;
                carried = List.of();
                header = next;
                units = own;
            } else if (header.namesUnits(line) && !standsOnHeader(at, header)) {
                add(carried, start, at);
                start = at;
                carried = List.of(header.line);
                units = List.of(line);
            }
        }
        if (!parts.isEmpty()) {
            add(carried, start, lines.size());
        }
    }

    /** Nearly every row is told by its type, or by its numbers, without being tried as a header. */
    private boolean isElement(Line line, Header header) {
        return header.hasType(line, types)
                || line.texts().stream().filter(NUMBER).limit(2).count() > 1;
    }

    /** An element's row that is parted by another delimiter is one cell too. */
    private boolean isTitle(Line line) {
        return line.filled() == 1 && types.stream().noneMatch(line.text(0)::contains);
    }

    private boolean standsOnHeader(int at, Header header) {
        List<Line> lines = grid.lines();
        return at + 1 < lines.size()
                && !lines.get(at + 1).repeats(header.line)
                && new Header(lines.get(at + 1), mapping).isOne();
    }

    private void add(List<Line> carried, int from, int to) {
        List<Line> lines = new ArrayList<>(carried);
        lines.addAll(grid.lines().subList(from, to));
        parts.add(new Grid(grid.source(), grid.sheet(), grid.isHidden(), lines, grid.delimiter()));
    }
}
