package org.rigel.frames.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.rigel.model.Action;

/** The arrangements of an imposed load on a row of spans that give the worst moments. They are alternatives. */
final class Patterns {
    private Patterns() {}

    /** For each: whether it loads a span. All spans; every other; and the two at each support, with every other beyond. */
    static List<IntPredicate> of(int spans) {
        List<IntPredicate> patterns = new ArrayList<>(List.of(span -> true));
        if (spans > 1) {
            patterns.add(span -> span % 2 == 0);
            patterns.add(span -> span % 2 == 1);
        }
        for (int support = 1; support < spans && spans > 2; support++) {
            int right = support;
            patterns.add(span -> (span < right ? right - 1 - span : span - right) % 2 == 0);
        }
        return patterns;
    }

    static Erector.Case loadCase(int pattern) {
        return new Erector.Case("Q" + (pattern + 1), Action.IMPOSED, "Q");
    }
}
