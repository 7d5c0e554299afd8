package org.rigel.calc;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rigel.calc.unit.Dimension;

/** Works out the dimension of each part of one formula, and throws where two disagree. */
final class Dimensions {
    private final String formula;

    Dimensions(String formula) {
        this.formula = formula;
    }

    Dimension of(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return constant.unit().dimension();
        }
        if (expression instanceof Expression.Variable variable) {
            return variable.quantity().unit().dimension();
        }
        if (expression instanceof Expression.Bare bare) {
            require(bare.quantity().unit().dimension(), bare.unit().dimension());
            return Dimension.NONE;
        }
        if (expression instanceof Expression.Aggregate aggregate) {
            return aggregate.function().equals("count")
                    ? Dimension.NONE
                    : aggregate.series().unit().dimension();
        }
        if (expression instanceof Expression.Operation operation) {
            return of(operation);
        }
        if (expression instanceof Expression.Call call) {
            return of(call);
        }
        Dimension common = common(expression.parts());
        return expression instanceof Expression.Comparison ? Dimension.NONE : common;
    }

    /** The dimension that all these share. A plain 0 fits any. */
    Dimension common(List<Expression> parts) {
        Dimension common = null;
        for (Expression part : parts) {
            if (!isZero(part)) {
                Dimension dimension = of(part);
                common = common == null ? dimension : require(common, dimension);
            }
        }
        return common == null ? Dimension.NONE : common;
    }

    private static boolean isZero(Expression part) {
        return part instanceof Expression.Constant constant && constant.value() == 0
                || part instanceof Expression.Call call
                        && call.function() == MathFunction.ABS
                        && isZero(call.parts().get(0));
    }

    private Dimension of(Expression.Operation operation) {
        return switch (operation.sign()) {
            case '*' -> of(operation.left()).times(of(operation.right()), 1);
            case '/' -> of(operation.left()).times(of(operation.right()), -1);
            case '^' -> power(of(operation.left()), operation.right());
            default -> common(operation.parts());
        };
    }

    private Dimension power(Dimension base, Expression exponent) {
        require(Dimension.NONE, of(exponent));
        Set<Symbol> variables = new HashSet<>();
        exponent.collect(variables);
        return variables.isEmpty()
                ? Dimension.NONE.times(base, exponent.value(Slots.EMPTY))
                : require(Dimension.NONE, base);
    }

    private Dimension of(Expression.Call call) {
        Dimension argument = common(call.parts());
        return switch (call.function()) {
            case SQRT -> Dimension.NONE.times(argument, 0.5);
            case ABS, MIN, MAX, CLAMP -> argument;
            case FLOOR, CEIL, EXP, LN, LOG10 -> require(Dimension.NONE, argument);
            case SIN, COS, TAN, COT ->
                argument.matches(Dimension.ANGLE) ? Dimension.NONE : require(Dimension.NONE, argument);
            case ASIN, ACOS, ATAN -> require(Dimension.NONE, argument).times(Dimension.ANGLE, 1);
        };
    }

    private Dimension require(Dimension expected, Dimension found) {
        if (!expected.matches(found)) {
            throw new IllegalArgumentException(found + " stands where " + expected + " belongs in: " + formula);
        }
        return expected;
    }
}
