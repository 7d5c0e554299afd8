package org.rigel.calc;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.rigel.calc.unit.Unit;

/** The tree of a formula. It gives NaN where a symbol has no value; a condition gives 1 or 0. */
sealed interface Expression {
    /** The rounding error that comparisons, floor and ceil forgive. */
    double SLACK = 1e-9;

    double value(Slots slots);

    default List<Expression> parts() {
        return List.of();
    }

    default void collect(Set<Symbol> symbols) {
        parts().forEach(part -> part.collect(symbols));
    }

    /** A number as it was written, with its value in the base units. */
    record Constant(double value, String written, Unit unit) implements Expression {
        @Override
        public double value(Slots slots) {
            return value;
        }
    }

    record Variable(Quantity quantity, int slot) implements Expression {
        @Override
        public double value(Slots slots) {
            return slots.numbers[slot];
        }

        @Override
        public void collect(Set<Symbol> symbols) {
            symbols.add(quantity);
        }
    }

    /** A quantity as a bare number of some unit, in an empirical formula. */
    record Bare(Quantity quantity, Unit unit) implements Expression {
        @Override
        public double value(Slots slots) {
            return unit.fromBase(slots.numbers[quantity.slot]);
        }

        @Override
        public void collect(Set<Symbol> symbols) {
            symbols.add(quantity);
        }
    }

    record Negation(Expression operand) implements Expression {
        @Override
        public double value(Slots slots) {
            return -operand.value(slots);
        }

        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** One of {@code + - * / ^}. */
    record Operation(char sign, Expression left, Expression right) implements Expression {
        @Override
        public double value(Slots slots) {
            double a = operand(left, slots);
            double b = operand(right, slots);
            return switch (sign) {
                case '*' -> a * b;
                case '/' -> a / b;
                case '+' -> a + b;
                case '-' -> a - b;
                default -> b == 2 ? a * a : b == 3 ? a * a * a : Math.pow(a, b);
            };
        }

        /** The commonest operands are told apart here, as the JIT cannot inline a call through the interface. */
        private static double operand(Expression operand, Slots slots) {
            if (operand instanceof Variable variable) {
                return slots.numbers[variable.slot];
            }
            if (operand instanceof Operation operation) {
                return operation.value(slots);
            }
            return operand instanceof Constant constant ? constant.value : operand.value(slots);
        }

        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    record Call(MathFunction function, List<Expression> parts) implements Expression {
        @Override
        public double value(Slots slots) {
            double result = Operation.operand(parts.get(0), slots);
            if (parts.size() == 1) {
                return function.apply(result);
            }
            for (int i = 1; i < parts.size(); i++) {
                double next = Operation.operand(parts.get(i), slots);
                boolean larger = function == MathFunction.MAX || function == MathFunction.CLAMP && i == 1;
                result = larger ? Math.max(result, next) : Math.min(result, next);
            }
            return result;
        }
    }

    /** A function of all the numbers in a list. */
    record Aggregate(String function, Series<Double> series) implements Expression {
        static final Set<String> FUNCTIONS = Set.of("sum", "mean", "count", "least", "greatest");

        @Override
        public double value(Slots slots) {
            DoubleStream items = slots.get(series).stream().mapToDouble(Double::doubleValue);
            return switch (function) {
                case "sum" -> items.sum();
                case "count" -> items.count();
                case "mean" -> items.average().orElse(Double.NaN);
                case "least" -> items.min().orElse(Double.NaN);
                default -> items.max().orElse(Double.NaN);
            };
        }

        @Override
        public void collect(Set<Symbol> symbols) {
            symbols.add(series);
        }
    }

    /** A chain such as {@code a <= b < c}: one relation fewer than parts. */
    record Comparison(List<Expression> parts, List<Relation> relations) implements Expression {
        @Override
        public double value(Slots slots) {
            double left = Operation.operand(parts.get(0), slots);
            for (int i = 0; i < relations.size(); i++) {
                double right = Operation.operand(parts.get(i + 1), slots);
                if (Double.isNaN(left) || Double.isNaN(right)) {
                    return Double.NaN;
                }
                if (!relations.get(i).holds(left, right)) {
                    return 0;
                }
                left = right;
            }
            return 1;
        }
    }

    /** {@code and}, or else {@code or}. The right side is not read when the left decides. */
    record Junction(boolean both, Expression left, Expression right) implements Expression {
        @Override
        public double value(Slots slots) {
            double first = left.value(slots);
            return first == (both ? 1 : 0) ? right.value(slots) : first;
        }

        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }
}
