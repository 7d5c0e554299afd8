package org.rigel.testkit;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;

/**
 * Compares the JSON results of a table {@code SET.csv} with {@code SET.expected.csv}, whose columns are name, symbol,
 * expected, tolerance and origin. A set whose name ends in {@code -design} is designed, the others are checked.
 */
final class ReferenceCases {
    private static final String EXPECTED = ".expected.csv";
    private static final List<String> VERDICTS = List.of("status", "utilisation");
    private static final double SLACK = 1e-9;

    private ReferenceCases() {}

    static List<Path> sets() {
        return Sources.under(Path.of("src_test"), EXPECTED).stream()
                .map(file -> Path.of(file.toString().replace(EXPECTED, ".csv")))
                .toList();
    }

    static boolean isDesign(Path set) {
        return set.toString().endsWith("-design.csv");
    }

    static void compare(Path set, Findings findings) throws IOException {
        OpenedFile file =
                OpenedFile.read(Files.readAllBytes(set), set.getFileName().toString());
        Results results = isDesign(set) ? Results.design(file) : Results.check(file);
        if (file.hasErrors() && results.elements().stream().noneMatch(result -> result.status() == Status.INVALID)) {
            file.problems().forEach(problem -> findings.add(problem.message().in(Language.EN)));
        }
        Map<Object, Map<?, ?>> elements = new HashMap<>();
        JsonReader.elementsOf(results).forEach(element -> elements.put(String.valueOf(element.get("name")), element));
        Map<String, List<String>> differences = new LinkedHashMap<>();
        String expectations = Sources.text(Path.of(set.toString().replaceFirst("\\.csv$", EXPECTED)));
        for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(expectations))) {
            List<Object> found = reported(elements.getOrDefault(row.get("name"), Map.of()), row.get("symbol"));
            String expected = row.get("expected");
            if (found.isEmpty() || !found.stream().allMatch(value -> agrees(value, expected, row.get("tolerance")))) {
                differences
                        .computeIfAbsent(row.get("name"), unused -> new ArrayList<>())
                        .add(row.get("symbol") + ": expected " + expected + ", got " + shown(found));
            }
        }
        differences.forEach((name, lines) -> findings.add(name + ": " + summary(name, lines, results)));
    }

    /** An element that was not worked at all differs in every figure, for one cause. */
    private static String summary(String name, List<String> lines, Results results) {
        Optional<String> obstacle = results.elements().stream()
                .filter(result -> result.input().name().equals(name))
                .flatMap(result -> Stream.concat(
                        result.problems().stream()
                                .map(problem -> problem.message().in(Language.EN)),
                        result.fault().stream().map(Invariants::describe)))
                .findFirst();
        return obstacle.map(cause -> lines.size() + " figures differ, as: " + cause)
                .orElse(String.join("\n    ", lines));
    }

    private static String shown(List<Object> found) {
        return found.isEmpty()
                ? "nothing"
                : found.stream()
                        .map(value -> value instanceof Double number
                                ? Numbers.rounded(number, 6, Language.EN)
                                : value.toString())
                        .collect(Collectors.joining(" and "));
    }

    /** Every value that the element reports under this symbol. */
    private static List<Object> reported(Map<?, ?> element, String symbol) {
        List<Object> found = new ArrayList<>();
        int point = symbol.lastIndexOf('.');
        String field = symbol.substring(point + 1);
        if (VERDICTS.contains(symbol)) {
            addFrom(element, symbol, found);
            return found;
        }
        for (Map<?, ?> check : JsonReader.objects(element, "checks")) {
            if (VERDICTS.contains(field)) {
                addFrom(symbol.substring(0, point).equals(check.get("id")) ? check : Map.of(), field, found);
            } else if (check.get("values") instanceof Map<?, ?> values
                    && values.get(symbol) instanceof Map<?, ?> value) {
                addFrom(value, "value", found);
            }
        }
        return found;
    }

    private static void addFrom(Map<?, ?> owner, String key, List<Object> found) {
        Object value = owner.get(key);
        if (value != null) {
            found.add(value);
        }
    }

    private static boolean agrees(Object actual, String expected, String tolerance) {
        OptionalDouble want = number(expected);
        OptionalDouble got = actual instanceof Boolean yes ? OptionalDouble.of(yes ? 1 : 0) : number(actual.toString());
        if (want.isEmpty() || got.isEmpty()) {
            return actual.toString().strip().equalsIgnoreCase(expected.strip());
        }
        double allowed = number(tolerance.replace("%", "")).orElse(0);
        if (tolerance.contains("%")) {
            allowed *= Math.abs(want.getAsDouble()) / 100;
        }
        return Math.abs(got.getAsDouble() - want.getAsDouble()) <= allowed + SLACK;
    }

    private static OptionalDouble number(String text) {
        return text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }
}
