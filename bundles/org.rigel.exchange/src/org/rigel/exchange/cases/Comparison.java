package org.rigel.exchange.cases;

import java.util.List;
import org.rigel.engine.Problem;
import org.rigel.exchange.Results;

/**
 * One set of cases, worked.
 *
 * @param problems what kept a part of the set from being compared
 */
public record Comparison(CaseSet set, Results results, List<Figure> figures, List<Problem> problems) {
    public List<Figure> differences() {
        return figures.stream().filter(figure -> !figure.agrees()).toList();
    }

    public boolean agrees() {
        return problems.isEmpty() && !figures.isEmpty() && differences().isEmpty();
    }
}
