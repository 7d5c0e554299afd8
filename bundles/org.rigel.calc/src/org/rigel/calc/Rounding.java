package org.rigel.calc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.unit.Unit;

/** Finds how many digits a line needs, so that a calculator gives its result again. */
final class Rounding {
    private static final double TOLERANCE = 1e-3;
    private static final int MOST_DIGITS = 14;

    private Rounding() {}

    /** The tolerance is a share of the result, or of {@code scale} if that is more. */
    static Style sufficient(Expression expression, Map<Symbol, Object> operands, Style style, double scale) {
        double exact = value(expression, operands, (symbol, number) -> number);
        for (int digits = style.digits(); digits <= MOST_DIGITS; digits++) {
            Style tried = new Style(style.language(), style.units(), digits);
            double worked = value(
                    expression,
                    operands,
                    (symbol, number) -> printed(
                            number,
                            unitOf(symbol, expression).orElse(style.units().shown(symbol.unit())),
                            tried));
            if (Math.abs(worked - exact) <= TOLERANCE * Math.max(scale, Math.abs(exact))) {
                return tried;
            }
        }
        // What is left is the noise of a difference that is nil.
        return style;
    }

    /** The unit in which an empirical formula takes a symbol. */
    private static Optional<Unit> unitOf(Symbol symbol, Expression expression) {
        return expression instanceof Expression.Bare bare && bare.quantity() == symbol
                ? Optional.of(bare.unit())
                : expression.parts().stream()
                        .flatMap(part -> unitOf(symbol, part).stream())
                        .findFirst();
    }

    private static double printed(double number, Unit unit, Style style) {
        return unit.toBase(Numbers.asPrinted(unit.fromBase(number), style.digits()));
    }

    private static double value(
            Expression expression, Map<Symbol, Object> operands, BiFunction<Symbol, Double, Double> rounding) {
        Slots slots = new Slots();
        slots.fit(0);
        operands.forEach((symbol, value) ->
                slots.put(symbol, rounded(value, number -> rounding.apply(symbol, number)), Slots.Origin.DERIVED));
        return expression.value(slots);
    }

    private static Object rounded(Object value, UnaryOperator<Double> rounding) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> rounded(Objects.requireNonNull(item), rounding))
                    .toList();
        }
        return value instanceof Double number && Double.isFinite(number) ? rounding.apply(number) : value;
    }
}
