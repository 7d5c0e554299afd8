package org.rigel.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.unit.Unit;

/** Reads the text of one formula, limit or condition, by recursive descent. */
final class Parser {
    private final Symbols symbols;
    private final String text;
    private final Dimensions dimensions;
    private int at;

    Parser(Symbols symbols, String text) {
        this.symbols = symbols;
        this.text = text;
        this.dimensions = new Dimensions(text);
    }

    Formula formula(Clause clause) {
        Quantity target = quantity(token());
        Expression left = quantityIn(target);
        expect("=");
        Expression right = whole(sum());
        dimensions.common(List.of(left, right));
        return new Formula(clause, target, left, right, List.of());
    }

    Limit limit(Clause clause) {
        Expression.Comparison comparison = whole(comparison());
        dimensions.of(comparison);
        List<Expression> sides = comparison.parts();
        if (comparison.relations().equals(List.of(Relation.AT_MOST))) {
            return new Limit(clause, sides.get(0), sides.get(1), List.of());
        }
        if (comparison.relations().equals(List.of(Relation.AT_LEAST))) {
            return new Limit(clause, sides.get(1), sides.get(0), List.of());
        }
        throw slip("one <= or >=");
    }

    Condition condition(Clause clause) {
        Expression expression = all();
        while (acceptWord("or")) {
            expression = new Expression.Junction(false, expression, all());
        }
        dimensions.of(whole(expression));
        return new Condition(clause, expression, List.of());
    }

    private Expression all() {
        Expression expression = comparison();
        while (acceptWord("and")) {
            expression = new Expression.Junction(true, expression, comparison());
        }
        return expression;
    }

    private Expression.Comparison comparison() {
        List<Expression> parts = new ArrayList<>(List.of(sum()));
        List<Relation> relations = new ArrayList<>();
        for (Relation relation = relation(); relation != null; relation = relation()) {
            relations.add(relation);
            parts.add(sum());
        }
        if (relations.isEmpty()) {
            throw slip("a comparison");
        }
        return new Expression.Comparison(List.copyOf(parts), List.copyOf(relations));
    }

    private @Nullable Relation relation() {
        for (Relation relation : Relation.values()) {
            if (accept(relation.written)) {
                return relation;
            }
        }
        return null;
    }

    private Expression sum() {
        Expression sum = accept("-") ? new Expression.Negation(product()) : product();
        while (peek() == '+' || peek() == '-') {
            sum = new Expression.Operation(text.charAt(at++), sum, product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = power();
        while (peek() == '*' || peek() == '/') {
            product = new Expression.Operation(text.charAt(at++), product, power());
        }
        return product;
    }

    private Expression power() {
        Expression base = operand();
        return accept("^") ? new Expression.Operation('^', base, power()) : base;
    }

    private Expression operand() {
        if (accept("(")) {
            Expression inner = sum();
            expect(")");
            return inner;
        }
        String token = token();
        if (Character.isDigit(token.charAt(0))) {
            Unit unit = peek() == '[' ? unit() : Unit.NONE;
            return new Expression.Constant(unit.toBase(Double.parseDouble(token)), token, unit);
        }
        if (token.equals("pi")) {
            return new Expression.Constant(Math.PI, "π", Unit.NONE);
        }
        return accept("(") ? call(token) : quantityIn(quantity(token));
    }

    private Expression call(String name) {
        if (Expression.Aggregate.FUNCTIONS.contains(name)) {
            Expression aggregate = new Expression.Aggregate(name, symbols.series(token(), Double.class));
            expect(")");
            return aggregate;
        }
        MathFunction function = MathFunction.valueOf(name.toUpperCase(Locale.ROOT));
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        expect(")");
        if (!function.takes(arguments.size())) {
            throw slip("another count of arguments to " + name);
        }
        return new Expression.Call(function, List.copyOf(arguments));
    }

    private Quantity quantity(String name) {
        try {
            return symbols.quantity(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + " in: " + text, e);
        }
    }

    private Expression quantityIn(Quantity quantity) {
        return peek() == '[' ? new Expression.Bare(quantity, unit()) : new Expression.Variable(quantity, quantity.slot);
    }

    private Unit unit() {
        int start = at + 1;
        at = text.indexOf(']', start) + 1;
        return Unit.of(text.substring(start, at - 1));
    }

    private String token() {
        peek();
        int start = at;
        while (at < text.length() && (Character.isJavaIdentifierPart(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        if (at == start) {
            throw slip("a number or a symbol");
        }
        return text.substring(start, at);
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private boolean accept(String sign) {
        peek();
        boolean found = text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private boolean acceptWord(String word) {
        return accept(word + " ");
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw slip(sign);
        }
    }

    private <T> T whole(T parsed) {
        if (peek() != '\0') {
            throw slip("the end");
        }
        return parsed;
    }

    private IllegalArgumentException slip(String expected) {
        return new IllegalArgumentException("Expected " + expected + " at position " + at + " of: " + text);
    }
}
