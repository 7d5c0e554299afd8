package org.rigel.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** Lays out a formula's tree, either in its symbols or with their values put in. */
final class Typesetter {
    private final Style style;
    private final Map<Symbol, Object> values;

    /** A symbol that has no value in {@code values} is printed by name. */
    Typesetter(Style style, Map<Symbol, Object> values) {
        this.style = style;
        this.values = values;
    }

    static Typeset sign(String sign) {
        return new Typeset.Sign(sign, true);
    }

    /** Semicolons part the items, since a comma may be the decimal sign. */
    static Typeset listed(List<Typeset> items) {
        return joined(items, new Typeset.Sign(";", false));
    }

    Typeset of(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            String number = constant.written().replace('.', style.language().decimalSign());
            return new Typeset.Figure(number, constant.unit().in(style.language()));
        }
        if (expression instanceof Expression.Variable variable) {
            Object value = values.get(variable.quantity());
            return value == null
                    ? variable.quantity().printed()
                    : variable.quantity().print(value, style);
        }
        if (expression instanceof Expression.Bare bare) {
            return values.get(bare.quantity()) instanceof Double value
                    ? style.figure(bare.unit().fromBase(value), Unit.NONE)
                    : Typeset.row(bare.quantity().printed(), inBrackets(bare.unit()));
        }
        if (expression instanceof Expression.Negation negation) {
            return Typeset.row(new Typeset.Sign("−", false), factor(negation.operand()));
        }
        if (expression instanceof Expression.Operation operation) {
            return of(operation);
        }
        if (expression instanceof Expression.Call call) {
            return of(call);
        }
        if (expression instanceof Expression.Aggregate aggregate) {
            return of(aggregate);
        }
        if (expression instanceof Expression.Junction junction) {
            Text word = Wordings.MESSAGES.text(junction.both() ? "and" : "or");
            return flat(of(junction.left()), sign(word.in(style.language())), of(junction.right()));
        }
        return of((Expression.Comparison) expression);
    }

    private Typeset inBrackets(Unit unit) {
        return new Typeset.Words(" [" + unit.in(style.language()) + "]");
    }

    private Typeset of(Expression.Comparison comparison) {
        Typeset chain = of(comparison.parts().get(0));
        for (int i = 0; i < comparison.relations().size(); i++) {
            chain = flat(
                    chain,
                    sign(comparison.relations().get(i).printed),
                    of(comparison.parts().get(i + 1)));
        }
        return chain;
    }

    private Typeset of(Expression.Operation operation) {
        Expression left = operation.left();
        Expression right = operation.right();
        return switch (operation.sign()) {
            case '+' -> flat(of(left), sign("+"), factor(right));
            case '-' -> flat(of(left), sign("−"), factor(right));
            case '*' -> flat(factor(left), sign("·"), factor(right));
            case '/' -> new Typeset.Fraction(of(left), of(right));
            default -> new Typeset.Power(base(left), of(right));
        };
    }

    /** A sum or a negative number needs brackets after a sign, and in a product. */
    private Typeset factor(Expression expression) {
        Typeset printed = of(expression);
        boolean sum = expression instanceof Expression.Negation
                || expression instanceof Expression.Operation operation && "+-".indexOf(operation.sign()) >= 0;
        boolean negative =
                printed instanceof Typeset.Figure figure && figure.number().startsWith("−");
        return sum || negative ? bracketed(printed) : printed;
    }

    private Typeset base(Expression expression) {
        Typeset printed = of(expression);
        boolean whole = printed instanceof Typeset.Name
                || printed instanceof Typeset.Fence
                || printed instanceof Typeset.Figure figure
                        && figure.unit().isEmpty()
                        && !figure.number().startsWith("−")
                        && !figure.number().contains("·");
        return whole ? printed : bracketed(printed);
    }

    private Typeset of(Expression.Call call) {
        List<Typeset> arguments = call.parts().stream().map(this::of).toList();
        Typeset first = arguments.get(0);
        return switch (call.function()) {
            case SQRT -> new Typeset.Root(first);
            case ABS -> new Typeset.Fence("|", first, "|");
            case FLOOR -> new Typeset.Fence("⌊", first, "⌋");
            case CEIL -> new Typeset.Fence("⌈", first, "⌉");
            case CLAMP -> applied("min", List.of(applied("max", arguments.subList(0, 2)), arguments.get(2)));
            default -> applied(call.function().name().toLowerCase(Locale.ROOT), arguments);
        };
    }

    private Typeset of(Expression.Aggregate aggregate) {
        Series<Double> series = aggregate.series();
        Object items = values.get(series);
        String name = switch (aggregate.function()) {
            case "sum" -> "Σ";
            case "least" -> "min";
            case "greatest" -> "max";
            default -> Wordings.MESSAGES.text(aggregate.function()).in(style.language());
        };
        return applied(name, List.of(items == null ? series.printed() : series.print(items, style)));
    }

    private static Typeset applied(String function, List<Typeset> arguments) {
        return Typeset.row(new Typeset.Words(function), bracketed(listed(arguments)));
    }

    private static Typeset bracketed(Typeset body) {
        return new Typeset.Fence("(", body, ")");
    }

    private static Typeset joined(List<Typeset> items, Typeset separator) {
        List<Typeset> row = new ArrayList<>();
        for (Typeset item : items) {
            if (!row.isEmpty()) {
                row.add(separator);
            }
            row.add(item);
        }
        return row.size() == 1 ? row.get(0) : new Typeset.Row(List.copyOf(row));
    }

    /** One row with no rows inside it, so that a writer can break it at any sign. */
    static Typeset flat(Typeset... items) {
        return new Typeset.Row(Stream.of(items)
                .flatMap(item -> item instanceof Typeset.Row row ? row.items().stream() : Stream.of(item))
                .toList());
    }
}
