package org.rigel.code.steel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** A sum with one term for each force, written so that a force that is absent leaves no term and needs no resistance. */
final class Terms {
    private final List<Quantity> forces;
    private final Map<Quantity, String> terms;

    Terms(Map<Quantity, String> terms) {
        this.terms = terms;
        this.forces = terms.keySet().stream()
                .sorted(Comparator.comparing((Quantity force) -> !force.name().startsWith("N"))
                        .thenComparing(Quantity::name))
                .toList();
    }

    /** The limit for the forces that act. {@code #} stands for the sum. */
    Function<Values, Limit> limits(Symbols symbols, Clause clause, String text) {
        return variants(sum -> symbols.limit(clause, text.replace("#", sum)));
    }

    Function<Values, Formula> formulas(Symbols symbols, Clause clause, String text) {
        return variants(sum -> symbols.formula(clause, text.replace("#", sum)));
    }

    private <T> Function<Values, T> variants(Function<String, T> parse) {
        List<T> variants = new ArrayList<>();
        for (int acting = 0; acting < 1 << forces.size(); acting++) {
            StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
            for (int i = 0; i < forces.size(); i++) {
                if ((acting & 1 << i) != 0) {
                    sum.add(terms.get(forces.get(i)));
                }
            }
            variants.add(parse.apply(sum.toString()));
        }
        return values -> {
            int acting = 0;
            for (int i = 0; i < forces.size(); i++) {
                acting |= values.acts(forces.get(i)) ? 1 << i : 0;
            }
            return variants.get(acting);
        };
    }
}
