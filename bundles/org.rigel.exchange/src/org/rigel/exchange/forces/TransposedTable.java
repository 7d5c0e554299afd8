package org.rigel.exchange.forces;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;

/** LIRA's printed table: a column for each station, such as {@code 127-1}, and rows of forces under each load case. */
final class TransposedTable {
    private static final Pattern STATION = Pattern.compile("(\\d{1,9})\\s*-\\s*(\\d{1,2})");
    private static final Pattern LOAD_CASE =
            Pattern.compile("(?siu)(\\d{1,9})\\s*-\\s*\\D.*|(?:за\\S+|load case)\\s*№?\\s*(\\d{1,9}).*");

    private final ForceCells cells;
    private final Mapping mapping;
    private final ForceTables tables;
    private final Map<Integer, MatchResult> stations = new TreeMap<>();
    private final Map<Integer, double[]> forces = new TreeMap<>();
    private final Set<Force> seen = EnumSet.noneOf(Force.class);
    private String loading = "";
    private int firstLine;

    TransposedTable(ForceCells cells, Mapping mapping, ForceTables tables) {
        this.cells = cells;
        this.mapping = mapping;
        this.tables = tables;
    }

    static boolean isOne(Grid grid, Mapping mapping) {
        return grid.head().stream().anyMatch(line -> !stationsOf(line).isEmpty())
                && grid.head().stream()
                        .anyMatch(line -> Force.named(ForceCells.meaning(line.text(0), mapping))
                                .isPresent());
    }

    /** All its cells are stations, but for a label in the first. */
    private static Map<Integer, MatchResult> stationsOf(Line line) {
        Map<Integer, MatchResult> found = new TreeMap<>();
        for (int i = 0; i < line.filled(); i++) {
            Matcher station = STATION.matcher(line.text(i));
            if (station.matches()) {
                found.put(line.place(i), station.toMatchResult());
            } else if (i > 0) {
                return Map.of();
            }
        }
        return found;
    }

    Reading read() {
        int header = 0;
        for (Line line : cells.grid.lines()) {
            Optional<Force> force = Force.named(ForceCells.meaning(line.text(0), mapping));
            Matcher loadCase = LOAD_CASE.matcher(String.join(" ", line.texts()));
            if (force.isPresent()) {
                readForce(force.get(), line);
            } else if (!stationsOf(line).isEmpty()) {
                flush();
                stations.clear();
                stations.putAll(stationsOf(line));
                header = header == 0 ? line.number : header;
            } else if (loadCase.matches()) {
                flush();
                loading = Objects.requireNonNullElse(loadCase.group(1), loadCase.group(2));
            } else if (!cells.takeUnits(line) && !stations.isEmpty() && isUnknownForce(line)) {
                tables.lose(cells.grid, line, line.text(0));
            }
        }
        flush();
        return new Reading(cells.grid, Reading.Kind.FORCES, header, Map.of());
    }

    private boolean isUnknownForce(Line line) {
        return line.filled() > 1
                && line.text(0).chars().anyMatch(Character::isLetter)
                && line.text(1).matches("[-+]?\\d*[.,]\\d+")
                && ForceCells.meaning(line.text(0), mapping).isEmpty();
    }

    private void readForce(Force force, Line line) {
        if (seen.contains(force)) {
            flush();
        }
        firstLine = seen.isEmpty() ? line.number : firstLine;
        seen.add(force);
        if (IntStream.range(1, line.filled()).anyMatch(i -> !stations.containsKey(line.place(i)))) {
            tables.lose(cells.grid, line, line.text(0));
        }
        stations.forEach((place, station) ->
                forces.computeIfAbsent(place, unused -> new double[Force.ALL.size()])[force.ordinal()] =
                        cells.read(force, line.text(0), line, place, station.group(1)));
    }

    private void flush() {
        forces.forEach((place, values) -> {
            MatchResult station = Objects.requireNonNull(stations.get(place));
            tables.add(
                    new Station(
                            station.group(1), station.group(2), loading, false, values, cells.grid.source(), firstLine),
                    false);
        });
        forces.clear();
        seen.clear();
    }
}
