package org.rigel.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Status;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;

/** What a design works with: the element's inputs, and trials of candidates under all its load cases. */
public final class Search {
    private final ElementInput input;
    private @Nullable Choice firstTried;
    private boolean anyWorked;

    Search(ElementInput input) {
        this.input = input;
    }

    /** The inputs of the first load case, with their defaults. */
    public Values inputs() {
        return input.values(0);
    }

    public Stream<Values> cases() {
        return IntStream.range(0, input.caseCount()).mapToObj(input::values);
    }

    /** Whether no load case gives this input. */
    public boolean isOpen(Symbol symbol) {
        return !inputs().given(symbol)
                && IntStream.range(0, input.caseCount()).noneMatch(row -> input.variesIn(row, symbol));
    }

    /** Whether the element passes in every load case. A candidate that is invalid or not covered does not. */
    public boolean passes(Choice candidate) {
        return noted(candidate, new Tally(input.with(candidate)).checkWhilePassing())
                        .status()
                == Status.PASS;
    }

    /** The first candidate that passes. */
    public Optional<Choice> first(Stream<Choice> candidates) {
        Iterator<Choice> each = candidates.iterator();
        while (each.hasNext()) {
            Choice candidate = each.next();
            if (passes(candidate)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** The whole result of a candidate, for a search that goes check by check. */
    public ElementResult result(Choice candidate) {
        return noted(candidate, Checker.check(input.with(candidate)));
    }

    /** The titles of the checks that a candidate does not pass. */
    public List<Text> obstacles(Choice candidate) {
        return result(candidate).checks().stream()
                .filter(check -> check.status() != Status.PASS)
                .map(CheckResult::title)
                .toList();
    }

    private ElementResult noted(Choice candidate, ElementResult result) {
        if (firstTried == null) {
            firstTried = candidate;
        }
        anyWorked |= result.status() != Status.INVALID
                && result.fault().isEmpty()
                && result.checks().stream()
                        .noneMatch(check -> check.id().equals("scope") && check.status() == Status.NOT_COVERED);
        return result;
    }

    /** Where every candidate was invalid or out of scope, the cause is the input: the first one's result names it. */
    Optional<ElementResult> commonObstacle() {
        Choice first = firstTried;
        return first == null || anyWorked ? Optional.empty() : Optional.of(Checker.check(input.with(first)));
    }
}
