package org.rigel.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;

/** The ways in which an expression could be mistyped, by one sign, number or function. */
final class Slips {
    private static final double FACTOR = 1.1;
    private static final Map<Character, Character> SIGNS = Map.of('+', '-', '-', '+', '*', '/', '/', '*');
    private static final Map<MathFunction, MathFunction> FUNCTIONS = Map.of(
            MathFunction.MIN, MathFunction.MAX,
            MathFunction.MAX, MathFunction.MIN,
            MathFunction.FLOOR, MathFunction.CEIL,
            MathFunction.CEIL, MathFunction.FLOOR,
            MathFunction.SIN, MathFunction.COS,
            MathFunction.COS, MathFunction.SIN);

    private Slips() {}

    /** A whole expression in which one part has changed. */
    record Slip(Expression whole, Expression before, Expression after) {}

    static List<Slip> of(Expression expression) {
        List<Slip> slips = new ArrayList<>();
        atRoot(expression).forEach(changed -> slips.add(new Slip(changed, expression, changed)));
        List<Expression> parts = expression.parts();
        for (int i = 0; i < parts.size(); i++) {
            for (Slip slip : of(parts.get(i))) {
                List<Expression> changed = new ArrayList<>(parts);
                changed.set(i, slip.whole());
                slips.add(new Slip(with(expression, changed), slip.before(), slip.after()));
            }
        }
        return slips;
    }

    private static List<Expression> atRoot(Expression expression) {
        if (expression instanceof Expression.Constant number && number.value() != 0) {
            double value = FACTOR * number.value();
            return List.of(new Expression.Constant(
                    value, Numbers.rounded(number.unit().fromBase(value), Language.EN), number.unit()));
        } else if (expression instanceof Expression.Operation operation && SIGNS.containsKey(operation.sign())) {
            return List.of(new Expression.Operation(SIGNS.get(operation.sign()), operation.left(), operation.right()));
        } else if (expression instanceof Expression.Negation negation) {
            return List.of(negation.operand());
        } else if (expression instanceof Expression.Junction junction) {
            return List.of(new Expression.Junction(!junction.both(), junction.left(), junction.right()));
        } else if (expression instanceof Expression.Comparison comparison) {
            return reversals(comparison);
        } else if (expression instanceof Expression.Call call && FUNCTIONS.containsKey(call.function())) {
            return List.of(new Expression.Call(FUNCTIONS.get(call.function()), call.parts()));
        } else if (expression instanceof Expression.Call call && call.parts().size() == 1) {
            return call.parts();
        }
        return List.of();
    }

    private static List<Expression> reversals(Expression.Comparison comparison) {
        List<Expression> slips = new ArrayList<>();
        for (int i = 0; i < comparison.relations().size(); i++) {
            List<Relation> relations = new ArrayList<>(comparison.relations());
            relations.set(i, relations.get(i).opposite());
            slips.add(new Expression.Comparison(comparison.parts(), relations));
        }
        return slips;
    }

    private static Expression with(Expression expression, List<Expression> parts) {
        if (expression instanceof Expression.Operation operation) {
            return new Expression.Operation(operation.sign(), parts.get(0), parts.get(1));
        } else if (expression instanceof Expression.Call call) {
            return new Expression.Call(call.function(), parts);
        } else if (expression instanceof Expression.Comparison comparison) {
            return new Expression.Comparison(parts, comparison.relations());
        } else if (expression instanceof Expression.Junction junction) {
            return new Expression.Junction(junction.both(), parts.get(0), parts.get(1));
        }
        return new Expression.Negation(parts.get(0));
    }
}
