package org.rigel.code.ferrocement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;

/**
 * A rule whose conditions each test an optional column; it is left out where all of them are empty. It is declared by a
 * chain of calls as its class loads, and never changes after that.
 */
final class OptionalRule {
    private static final class Demand {
        final Quantity column;
        final Condition condition;
        Predicate<Values> applies = values -> true;
        Predicate<Values> expected = values -> true;
        Predicate<Values> met = values -> false;

        Demand(Quantity column, Condition condition) {
            this.column = column;
            this.condition = condition;
        }

        boolean isTested(Values values) {
            return values.has(column) && applies.test(values);
        }
    }

    final String id;

    private final Symbols symbols;
    private final Clause clause;
    private final List<Demand> demands = new ArrayList<>();
    private String results = "";
    private Consumer<Sheet> minima = sheet -> {};

    OptionalRule(Symbols symbols, String id, Clause clause) {
        this.symbols = symbols;
        this.id = id;
        this.clause = clause;
    }

    /** The least values that its conditions compare with, and the work that derives them. */
    OptionalRule giving(String names, Consumer<Sheet> work) {
        results = names;
        minima = work;
        return this;
    }

    OptionalRule demanding(String column, String condition) {
        demands.add(new Demand(symbols.quantity(column), symbols.condition(clause, condition)));
        return this;
    }

    /** The last condition is for these elements alone. */
    OptionalRule onlyWhere(Predicate<Values> test) {
        last().applies = test;
        return expectedWhere(test);
    }

    /** Only for these elements is the last condition listed as not checked when its column is empty. */
    OptionalRule expectedWhere(Predicate<Values> test) {
        last().expected = test;
        return this;
    }

    /** This flag satisfies the last condition. */
    OptionalRule metWhere(Word<Boolean> flag) {
        last().met = values -> values.is(flag);
        return this;
    }

    private Demand last() {
        return demands.get(demands.size() - 1);
    }

    List<Quantity> columns() {
        return demands.stream().map(demand -> demand.column).toList();
    }

    void addSkipped(Values values, List<Quantity> columns) {
        for (Demand demand : demands) {
            if (!values.has(demand.column) && demand.expected.test(values)) {
                columns.add(demand.column);
            }
        }
    }

    Check check() {
        return symbols.check(id, clause).reporting(results).when(this::appears).by(this::test);
    }

    private boolean appears(Values values) {
        for (Demand demand : demands) {
            if (demand.isTested(values)) {
                return true;
            }
        }
        return false;
    }

    private void test(Sheet sheet) {
        minima.accept(sheet);
        for (Demand demand : demands) {
            if (demand.isTested(sheet) && !demand.met.test(sheet)) {
                sheet.require(demand.condition);
            }
        }
    }
}
