package org.rigel.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rigel.calc.Outcome;
import org.rigel.calc.Slots;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Working;

/** Works load cases again on a recording sheet. */
final class Explainer {
    private final ElementInput input;
    private final Map<Integer, List<Outcome>> recorded = new HashMap<>();

    Explainer(ElementInput input) {
        this.input = input;
    }

    List<CheckResult> explain(int row) {
        return outcomes(row).stream()
                .map(outcome -> new CheckResult(input, row, outcome, List.of()))
                .toList();
    }

    List<CheckResult> explain(List<CheckResult> governing) {
        List<CheckResult> explained = new ArrayList<>();
        Map<Symbol, Object> shown = new HashMap<>();
        for (CheckResult check : governing) {
            List<Step> earlier = new ArrayList<>();
            CheckResult found = check;
            for (Outcome outcome : outcomes(check.row())) {
                if (outcome.check() == check.outcome().check()) {
                    found = new CheckResult(input, check.row(), outcome, unshown(outcome, earlier, shown));
                    break;
                }
                earlier.addAll(outcome.steps());
            }
            found.steps().forEach(step -> step.symbol().ifPresent(symbol -> shown.put(symbol, step.result())));
            explained.add(found);
        }
        return explained;
    }

    /** The earlier lines of this load case that lead to the outcome, where the reader has last seen other values. */
    private static List<Step> unshown(Outcome outcome, List<Step> earlier, Map<Symbol, Object> shown) {
        Set<Symbol> needed = new HashSet<>();
        outcome.steps().forEach(step -> needed.addAll(step.operands().keySet()));
        Deque<Step> lines = new ArrayDeque<>();
        for (int i = earlier.size() - 1; i >= 0; i--) {
            Step step = earlier.get(i);
            Optional<Symbol> symbol = step.symbol();
            if (symbol.isPresent()
                    && needed.remove(symbol.get())
                    && !step.result().equals(shown.get(symbol.get()))) {
                lines.push(step);
                needed.addAll(step.operands().keySet());
            }
        }
        return List.copyOf(lines);
    }

    private List<Outcome> outcomes(int row) {
        return recorded.computeIfAbsent(row, unused -> {
            if (!input.origin.checks()) {
                return List.of();
            }
            try (CaseRunner runner = new CaseRunner(input)) {
                return runner.run(row, true).outcomes();
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                // The first run met the same, and the result says so.
                return List.of();
            }
        });
    }

    Values worked(int row) {
        Slots slots = input.values(row);
        try {
            input.type().ifPresent(type -> {
                input.peaks().putOn(slots, Slots.Origin.DERIVED);
                Working.run(slots, type.calculation()::prepare, type.checks, false);
            });
            return slots;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return slots;
        }
    }
}
