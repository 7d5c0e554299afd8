package org.rigel.ui.imports;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Spelling;
import org.rigel.exchange.grid.Grid;
import org.rigel.exchange.grid.Heading;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.saf.Input;
import org.rigel.workspace.Settings;

/**
 * Keeps the choices of an import for the next. Names of sections hold for all tables, and columns for those with the
 * same headings. Units, signs, combinations, members and answers would misread another structure, so they stay with the model.
 */
final class Memory {
    private static final String NAMES = "import.names";
    private static final String RULE = "rule";
    private static final String MEMBER = "member";
    private static final String ANSWER = "answer";
    private static final String ANALYSES = "analyses";

    private Memory() {}

    static boolean knows(Path model) {
        return !Settings.get(key(model)).isEmpty();
    }

    static void recall(Tables tables, Choices choices) {
        Stream.concat(Stream.of(NAMES), tables.grids().stream().map(Memory::key))
                .distinct()
                .forEach(key -> read(key, choices));
    }

    /** Takes the model's own choices in place of any others. */
    static void recall(Path model, Choices choices) {
        choices.mapping = new Mapping(choices.mapping.rules().stream()
                .filter(rule -> !isOfModel(rule))
                .toList());
        choices.members.clear();
        choices.answers.clear();
        read(key(model), choices);
    }

    static void keep(Tables tables, Path model, Choices choices) {
        write(NAMES, rules(choices, rule -> !isOfModel(rule) && !isOfLayout(rule)));
        for (Grid grid : tables.grids()) {
            Set<String> headings = grid.head().stream()
                    .flatMap(line -> line.texts().stream())
                    .map(text -> Heading.of(text).key())
                    .collect(Collectors.toSet());
            write(
                    key(grid),
                    rules(
                            choices,
                            rule -> isOfLayout(rule)
                                    && (rule.from().isEmpty() || headings.contains(Spelling.folded(rule.from())))));
        }
        List<List<String>> own = new ArrayList<>(rules(choices, Memory::isOfModel));
        choices.members.forEach(member ->
                own.add(Stream.concat(Stream.of(MEMBER), member.cells.stream()).toList()));
        choices.answers.forEach(
                (input, answer) -> own.add(List.of(ANSWER, input.kind().name(), input.owner(), input.name(), answer)));
        own.add(List.of(ANALYSES, String.valueOf(choices.analyses)));
        write(key(model), own);
    }

    private static boolean isOfModel(Mapping.Rule rule) {
        return Set.of(Mapping.Kind.UNIT, Mapping.Kind.SIGN, Mapping.Kind.COMBINATION)
                .contains(rule.kind());
    }

    private static boolean isOfLayout(Mapping.Rule rule) {
        return rule.kind() == Mapping.Kind.COLUMN
                || rule.kind() == Mapping.Kind.TYPE && rule.from().isEmpty();
    }

    private static List<List<String>> rules(Choices choices, Predicate<Mapping.Rule> wanted) {
        return choices.mapping.rules().stream()
                .filter(wanted)
                .map(rule -> List.of(RULE, rule.kind().name(), rule.from(), rule.to()))
                .toList();
    }

    private static void write(String key, List<List<String>> rows) {
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> URLEncoder.encode(cell, StandardCharsets.UTF_8))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        if (!text.equals(Settings.get(key))) {
            Settings.put(key, text);
        }
    }

    private static void read(String key, Choices choices) {
        for (String line : Settings.get(key).lines().toList()) {
            List<String> row = Stream.of(line.split(",", -1))
                    .map(cell -> URLDecoder.decode(cell, StandardCharsets.UTF_8))
                    .toList();
            switch (row.get(0)) {
                case RULE ->
                    choices.mapping = choices.mapping.with(Mapping.Kind.valueOf(row.get(1)), row.get(2), row.get(3));
                case MEMBER -> choices.members.add(new Member(row.subList(1, row.size())));
                case ANSWER ->
                    choices.answers.put(new Input(Input.Kind.valueOf(row.get(1)), row.get(2), row.get(3)), row.get(4));
                default -> choices.analyses = Boolean.parseBoolean(row.get(1));
            }
        }
    }

    private static String key(Path model) {
        return key("import.model.", model.toString());
    }

    private static String key(Grid grid) {
        return key("import.layout.", Headings.guess(grid).map(Line::joined).orElse(""));
    }

    private static String key(String prefix, String text) {
        return prefix + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    }
}
