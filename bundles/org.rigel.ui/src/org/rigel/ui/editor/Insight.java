package org.rigel.ui.editor;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Quantity;
import org.rigel.calc.Step;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.engine.column.Column;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** What the working of an element says of its inputs: the defaults that formulas give, and the clauses that read them. */
record Insight(ElementResult result, int row, Values worked, Map<Symbol, Set<String>> clauses) {
    private static final int MOST_CLAUSES = 3;

    static Insight of(ElementResult result, int row) {
        Map<Symbol, Set<String>> clauses = new HashMap<>();
        for (CheckResult check : result.explain(row)) {
            for (Step step : check.steps()) {
                boolean cites = !List.of(Clause.INPUT.standard(), Clause.MECHANICS.standard())
                        .contains(step.clause().standard());
                String clause = Wordings.shown(cites ? step.clause() : check.clause());
                Stream.concat(step.symbol().stream(), step.operands().keySet().stream())
                        .forEach(symbol -> clauses.computeIfAbsent(symbol, unused -> new LinkedHashSet<>())
                                .add(clause));
            }
        }
        return new Insight(result, row, result.worked(row), clauses);
    }

    String derived(Column column) {
        return column.symbol() instanceof Quantity quantity && worked.has(quantity)
                ? Settings.style().figure(worked.get(quantity), column.unit()).number()
                : "";
    }

    List<String> clausesOf(Column column) {
        return clauses.getOrDefault(column.symbol(), Set.of()).stream()
                .limit(MOST_CLAUSES)
                .toList();
    }
}
