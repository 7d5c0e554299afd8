package org.rigel.testkit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.unit.Unit;

/** Evaluates a typeset line by the usual rules of reading. It shares nothing with the formula that was printed. */
final class Calculator {
    private static final double SLACK = 1e-9;
    private static final List<List<String>> PRECEDENCE = List.of(
            List.of("or"), List.of("and"), List.of("<", "≤", ">", "≥", "=", "≠"), List.of("+", "−"), List.of("·"));
    private static final int RELATIONS = 2;

    private final Deque<Typeset> items;
    private boolean symbolic;

    private Calculator(List<Typeset> items) {
        this.items = new ArrayDeque<>(items);
    }

    /** A condition gives 1 or 0. Empty where a symbol is left, as in a part of a condition that was not read. */
    static OptionalDouble evaluate(List<Typeset> line) {
        Calculator calculator = new Calculator(line);
        double value = calculator.chain(0);
        return calculator.symbolic ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** In the base units. */
    static double figure(Typeset.Figure figure) {
        String number =
                java.text.Normalizer.normalize(figure.number().replace("·10", "e"), java.text.Normalizer.Form.NFKC);
        return number.equals("π")
                ? Math.PI
                : Unit.of(figure.unit()).toBase(Double.parseDouble(number.replace('−', '-')));
    }

    private double chain(int level) {
        if (level == PRECEDENCE.size()) {
            return operand();
        }
        double left = chain(level + 1);
        double value = left;
        boolean holds = true;
        while (next() instanceof Typeset.Sign sign && PRECEDENCE.get(level).contains(sign.sign())) {
            items.pop();
            double right = chain(level + 1);
            if (level == RELATIONS) {
                holds &= compare(left, sign.sign(), right);
                value = holds ? 1 : 0;
                left = right;
            } else {
                value = apply(value, sign.sign(), right);
            }
        }
        return value;
    }

    /** Brackets are the only grouping that a reader sees, so a row within a row is opened up. */
    private @Nullable Typeset next() {
        while (items.peek() instanceof Typeset.Row row) {
            items.pop();
            for (int i = row.items().size() - 1; i >= 0; i--) {
                items.push(row.items().get(i));
            }
        }
        return items.peek();
    }

    private static double apply(double a, String sign, double b) {
        return switch (sign) {
            case "+" -> a + b;
            case "−" -> a - b;
            case "or" -> Math.max(a, b);
            default -> a * b;
        };
    }

    private static boolean compare(double a, String sign, double b) {
        boolean equal = Math.abs(a - b) <= SLACK * Math.min(Math.abs(a), Math.abs(b));
        return equal ? "≤≥=".contains(sign) : (a < b ? "<≤≠" : ">≥≠").contains(sign);
    }

    private double operand() {
        next();
        Typeset item = items.pop();
        if (item instanceof Typeset.Figure figure) {
            return figure(figure);
        } else if (item instanceof Typeset.Sign) {
            return -operand();
        } else if (item instanceof Typeset.Fraction fraction) {
            return of(fraction.numerator()) / of(fraction.denominator());
        } else if (item instanceof Typeset.Root root) {
            return Math.sqrt(of(root.body()));
        } else if (item instanceof Typeset.Power power) {
            return Math.pow(of(power.base()), of(power.exponent()));
        } else if (item instanceof Typeset.Fence fence) {
            return function(fence.open(), all(fence.body()));
        } else if (item instanceof Typeset.Words name && next() instanceof Typeset.Fence arguments) {
            items.pop();
            return function(name.words(), all(arguments.body()));
        }
        symbolic = true;
        return Double.NaN;
    }

    private double of(Typeset part) {
        return all(part)[0];
    }

    /** The values of the items that semicolons part. */
    private double[] all(Typeset list) {
        Calculator inner = new Calculator(List.of(list));
        DoubleStream.Builder values = DoubleStream.builder();
        while (inner.next() != null) {
            values.add(inner.chain(0));
            inner.items.poll();
        }
        symbolic |= inner.symbolic;
        return values.build().toArray();
    }

    private static double function(String name, double[] arguments) {
        DoubleSummaryStatistics all = DoubleStream.of(arguments).summaryStatistics();
        double x = all.getSum();
        return switch (name) {
            case "(", "Σ" -> x;
            case "|" -> Math.abs(x);
            case "⌊" -> Math.floor(x + SLACK);
            case "⌈" -> Math.ceil(x - SLACK);
            case "min" -> all.getMin();
            case "max" -> all.getMax();
            case "mean" -> all.getAverage();
            case "count" -> all.getCount();
            case "exp" -> Math.exp(x);
            case "ln" -> Math.log(x);
            case "log10" -> Math.log10(x);
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            case "tan" -> Math.tan(x);
            case "cot" -> 1 / Math.tan(x);
            case "asin" -> Math.asin(x);
            case "acos" -> Math.acos(x);
            case "atan" -> Math.atan(x);
            default -> throw new AssertionError("No function " + name);
        };
    }
}
