package org.rigel.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.exchange.Results;
import org.rigel.exchange.cases.CaseSet;
import org.rigel.exchange.cases.Comparison;
import org.rigel.exchange.cases.Figure;

/** Words what {@code rigel verify} would find in a set of cases. */
final class ReferenceCases {
    private ReferenceCases() {}

    static void compare(CaseSet set, Findings findings) {
        Comparison comparison = set.compare();
        comparison.problems().forEach(problem -> findings.add(problem.message().in(Language.EN)));
        if (comparison.figures().isEmpty()) {
            findings.add("No figure is expected");
        }
        Map<String, List<String>> differences = new LinkedHashMap<>();
        for (Figure figure : comparison.differences()) {
            differences
                    .computeIfAbsent(figure.element(), unused -> new ArrayList<>())
                    .add(figure.symbol() + ": expected " + figure.expected() + ", got "
                            + figure.ours().in(Language.EN));
        }
        differences.forEach((name, lines) -> findings.add(name + ": " + summary(name, lines, comparison.results())));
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
}
