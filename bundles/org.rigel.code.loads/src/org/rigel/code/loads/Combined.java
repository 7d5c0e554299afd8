package org.rigel.code.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.CombinationRule;
import org.rigel.model.Action;

/** One combination: its expression, its leading action if it has one, and the parts that act. */
record Combined(Factoring factoring, Optional<Action> leader, List<Part.Factored> terms) {
    double value(double[] effects) {
        double sum = 0;
        for (Part.Factored term : terms) {
            sum += term.effect(effects);
        }
        return sum;
    }

    /** The same with only some of its terms. */
    Combined only(Predicate<Part.Factored> kept) {
        return new Combined(factoring, leader, terms.stream().filter(kept).toList());
    }

    CombinationRule.Factors factors(int loadCount) {
        List<Double> factors = new ArrayList<>(Collections.nCopies(loadCount, 0.0));
        for (Part.Factored term : terms) {
            Double factor = Numbers.withoutNoise(term.factor());
            term.part().loads().forEach(load -> factors.set(load, factor));
        }
        return new CombinationRule.Factors(factoring.clause().equation(), List.copyOf(factors));
    }
}
