package org.rigel.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Elements whose results were worked apart from the product, kept in {@code worked.txt} beside a test. Each has two
 * lines: its type and rows as {@link Trial} takes them, and what is expected of it.
 *
 * <pre>
 * check steel-member | section=IPE300; grade=S235; L=6; My=50 | case=wind; My=-20
 *   status=pass; [bending-y]=0.33858; [classification]=pass; [tension]=absent; Mc_y_Rd=147.67; curve_LT=a
 * </pre>
 *
 * <p>A check, in brackets, has a utilisation, a status, or is absent. Numbers have five digits.
 */
public final class WorkedElements {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");
    private static final double TOLERANCE = 1e-4;
    private static final double NOISE = 1e-9;

    private WorkedElements() {}

    public static Stream<DynamicTest> beside(Class<?> test) {
        try (InputStream in = Objects.requireNonNull(test.getResourceAsStream("worked.txt"))) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
            return IntStream.range(0, (lines.size() + 1) / 2)
                    .mapToObj(i -> DynamicTest.dynamicTest(
                            lines.get(2 * i), () -> compare(lines.get(2 * i), lines.get(2 * i + 1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compare(String element, String expectations) {
        List<String> parts = List.of(element.split(" \\| "));
        String[] head = parts.get(0).split(" ");
        String[] rows = parts.subList(1, parts.size()).toArray(String[]::new);
        Trial trial = head[0].equals("design") ? Trial.design(head[1], rows) : Trial.check(head[1], rows);
        List<String> differences = new ArrayList<>();
        for (String expectation : expectations.split(";")) {
            String[] sides = expectation.strip().split("=", 2);
            boolean numeric = NUMBER.matcher(sides[1]).matches();
            String found = numeric ? String.valueOf(number(trial, sides[0])) : word(trial, sides[0]);
            if (numeric ? !isClose(Double.parseDouble(found), Double.parseDouble(sides[1])) : !found.equals(sides[1])) {
                differences.add(sides[0] + " is " + found + ", not " + sides[1]);
            }
        }
        if (!differences.isEmpty()) {
            throw new AssertionError(differences + " in " + element);
        }
    }

    private static double number(Trial trial, String name) {
        return name.startsWith("[") ? trial.utilisation(check(name)) : trial.value(name);
    }

    private static String word(Trial trial, String name) {
        if (name.startsWith("[")) {
            return trial.checks().contains(check(name))
                    ? trial.status(check(name)).id()
                    : "absent";
        }
        return name.equals("status") ? trial.status().id() : trial.word(name);
    }

    private static String check(String bracketed) {
        return bracketed.substring(1, bracketed.length() - 1);
    }

    private static boolean isClose(double found, double expected) {
        return Math.abs(found - expected) <= TOLERANCE * Math.abs(expected) + NOISE;
    }
}
