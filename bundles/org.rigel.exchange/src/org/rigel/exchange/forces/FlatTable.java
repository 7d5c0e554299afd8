package org.rigel.exchange.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rigel.calc.text.Spelling;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;

/** A table with a row for each station: by load case, by combination, or of design combinations (РСУ). */
final class FlatTable {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern WHOLE = Pattern.compile("^(\\d+)[.,]0+$");
    private static final Pattern SINGLE_MODE = Pattern.compile("m?\\d+");
    private static final Set<String> ROLES =
            Set.of("element station case combination mode criterion variant cases other".split(" "));

    private final Map<Integer, String> headings = new TreeMap<>();
    private final Map<Integer, String> meanings = new TreeMap<>();
    private final Map<String, List<Integer>> places = new HashMap<>();
    private final List<Line> header;

    /** Of two rows of headings, the lower names the forces, or gives their units. */
    private FlatTable(List<Line> header, Mapping mapping) {
        this.header = header;
        for (Line line : header) {
            for (int i = 0; i < line.filled(); i++) {
                String text = line.text(i);
                boolean isName = !ForceCells.meaning(text, mapping).isEmpty();
                headings.merge(line.place(i), text, (upper, lower) -> isName ? lower : withUnit(upper, lower));
            }
        }
        headings.forEach((place, heading) -> {
            String meaning = ForceCells.meaning(heading, mapping);
            meanings.put(place, Force.named(meaning).map(Force::name).orElse(meaning));
            places.computeIfAbsent(Objects.requireNonNull(meanings.get(place)), unused -> new ArrayList<>())
                    .add(place);
        });
    }

    private static String withUnit(String heading, String cell) {
        String unit = cell.replaceAll("^[\\[(]|[])]$", "");
        return unit.matches("[-–—]") || unit.equals(Heading.of(heading).unit()) ? heading : heading + "(" + unit + ")";
    }

    static Optional<FlatTable> find(Grid grid, Mapping mapping) {
        List<Line> lines = grid.lines();
        for (int i = 0; i < grid.head().size(); i++) {
            FlatTable table = new FlatTable(List.of(lines.get(i)), mapping);
            if (table.has("element") && table.has("station")) {
                if (i + 1 < lines.size()
                        && lines.get(i + 1).texts().stream().noneMatch(text -> text.matches("[-+]?[\\d.,]+"))) {
                    table = new FlatTable(List.of(lines.get(i), lines.get(i + 1)), mapping);
                }
                boolean hasForces = table.has("plate")
                        || table.places.keySet().stream()
                                .anyMatch(word -> Force.named(word).isPresent());
                return hasForces && table.hasStations(lines, i + table.header.size())
                        ? Optional.of(table)
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** In an element table the same headings stand over names and profiles. */
    private boolean hasStations(List<Line> lines, int first) {
        return has("plate")
                || lines.stream()
                        .skip(first)
                        .limit(Grid.LATEST_HEADER)
                        .anyMatch(line -> NUMBER.matcher(cell(line, "element")).matches()
                                && cell(line, "station").matches("\\d{1,2}"));
    }

    private boolean has(String meaning) {
        return places.containsKey(meaning);
    }

    /** A cell that is no force. A spreadsheet's format may show the number 7 as 7,00. */
    private String cell(Line line, String meaning) {
        String text =
                has(meaning) ? line.at(places.getOrDefault(meaning, List.of()).get(0)) : "";
        return text.endsWith("0") ? WHOLE.matcher(text).replaceFirst("$1") : text;
    }

    Reading read(ForceCells cells, ForceTables tables) {
        Grid grid = cells.grid;
        Line top = header.get(0);
        if (has("plate")) {
            tables.warn(grid, top, "plates");
            return new Reading(grid, Reading.Kind.OTHER, top.number, Map.of());
        }
        boolean isSound = judgeHeadings(grid, tables);
        Map<String, String> above = new HashMap<>();
        for (Line line : grid.lines()) {
            if (cells.takeUnits(line)
                    || line.number <= top.number
                    || header.stream().anyMatch(line::repeats)) {
                continue;
            }
            if (line.filled() == 1 && !NUMBER.matcher(line.text(0)).matches() && !isForce(line.place(0))) {
                tables.warn(grid, line, "caption", line.text(0));
                continue;
            }
            for (String meaning : List.of("element", "station", "case", "combination")) {
                above.merge(meaning, cell(line, meaning), (earlier, own) -> own.isEmpty() ? earlier : own);
            }
            readRow(line, above, isSound, cells, tables);
        }
        meanings.values().removeIf(meaning -> meaning.equals("other") || !isKnown(meaning));
        return new Reading(grid, Reading.Kind.FORCES, top.number, meanings);
    }

    private boolean isForce(int place) {
        return Force.named(meanings.getOrDefault(place, "")).isPresent();
    }

    private static boolean isKnown(String meaning) {
        return ROLES.contains(meaning) || Force.named(meaning).isPresent();
    }

    /** An unknown column may be one of the forces, unless all six are there. */
    private boolean judgeHeadings(Grid grid, ForceTables tables) {
        Line top = header.get(0);
        List<String> absent =
                Force.ALL.stream().map(Force::name).filter(force -> !has(force)).toList();
        List<String> unknown = headings.keySet().stream()
                .filter(place -> !isKnown(meanings.getOrDefault(place, "")))
                .map(place -> headings.getOrDefault(place, ""))
                .toList();
        List<String> repeated = Force.ALL.stream()
                .map(Force::name)
                .filter(force -> places.getOrDefault(force, List.of()).size() > 1)
                .toList();
        if (!repeated.isEmpty()) {
            tables.error(grid, top, "columns.repeated", Wordings.few(repeated));
        } else if (!unknown.isEmpty() && !absent.isEmpty()) {
            tables.error(grid, top, "columns.doubtful", Wordings.few(unknown), Wordings.few(absent));
        } else if (!unknown.isEmpty()) {
            tables.warn(grid, top, "columns.unknown", Wordings.few(unknown));
        } else if (!absent.isEmpty()) {
            tables.assume("assumed.zero", Wordings.few(absent));
        }
        return repeated.isEmpty() && (unknown.isEmpty() || absent.isEmpty());
    }

    private void readRow(Line line, Map<String, String> keys, boolean isSound, ForceCells cells, ForceTables tables) {
        Grid grid = cells.grid;
        String element = keys.getOrDefault("element", "");
        String station = keys.getOrDefault("station", "");
        if (!NUMBER.matcher(element).matches()) {
            tables.lose(grid, line, element);
            return;
        }
        int width = Collections.max(headings.keySet()) + 1;
        boolean isWhole = !grid.isDelimited()
                || !line.misquoted
                        && line.width >= width
                        && line.place(line.filled() - 1) < width
                        && (grid.delimiter() != ',' || line.width <= header.get(0).width);
        double[] forces = new double[Force.ALL.size()];
        for (Force force : Force.ALL) {
            for (int place : isWhole ? places.getOrDefault(force.name(), List.of()) : List.<Integer>of()) {
                forces[force.ordinal()] = cells.read(force, headings.getOrDefault(place, ""), line, place, element);
            }
        }
        if (!isWhole) {
            tables.error(grid, line, "row", element, line.width, width);
        }
        if (!isWhole || !isSound) {
            forces[0] = Double.NaN;
        }
        String mode = Spelling.folded(cell(line, "mode"));
        String loading = loadingOf(line, keys, grid, tables);
        boolean isSingleMode = SINGLE_MODE.matcher(mode).matches();
        if (!isSingleMode && !mode.isEmpty() && !mode.equals("ls+sd")) {
            loading += " " + cell(line, "mode");
        }
        boolean isCombined = has("combination") || has("criterion") || has("cases");
        tables.add(
                new Station(element, station, loading, isCombined, forces, grid.source(), line.number), isSingleMode);
    }

    /** The rows of design combinations that list the same load cases act together; any other stands alone. */
    private String loadingOf(Line line, Map<String, String> keys, Grid grid, ForceTables tables) {
        if (has("criterion") || has("cases")) {
            tables.assume("assumed.design");
            String variant = places.getOrDefault("variant", List.of()).stream()
                    .map(line::at)
                    .collect(Collectors.joining(" "));
            String cases = cell(line, "cases").isEmpty()
                    ? keys.get("element") + "-" + keys.get("station") + " "
                            + (has("criterion") ? cell(line, "criterion") : line.number)
                    : cell(line, "cases");
            return (variant + " (" + cases + ")").strip().replaceAll("\\s+", " ");
        }
        if (has("combination")) {
            return "C" + keys.get("combination");
        }
        return has("case") ? keys.getOrDefault("case", "") : grid.sheet().strip();
    }
}
