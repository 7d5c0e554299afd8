package org.rigel.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;

/**
 * One line of a calculation, as it was worked.
 *
 * @noreference It is no part of the API.
 */
public final class Step {
    /** What the line does. */
    public enum Kind {
        /** Works a formula. */
        FORMULA,
        /** Takes a value from a table, a solver or the standard's text. */
        TAKEN,
        /** Keeps the user's value, where the code would have derived one. */
        GIVEN,
        /** Says which way the code branches, and why. */
        BRANCH,
        /** Gives a utilisation. */
        LIMIT,
        /** Tests a rule that has no utilisation. */
        RULE
    }

    private final Kind kind;
    private final Clause clause;
    private final @Nullable Symbol symbol;
    private final @Nullable Expression expression;
    private final Map<Symbol, Object> operands;
    private final Object result;
    private final List<Text> remarks;

    private Step(
            Kind kind,
            Clause clause,
            @Nullable Symbol symbol,
            @Nullable Expression expression,
            Map<Symbol, Object> operands,
            Object result,
            List<Text> remarks) {
        this.kind = kind;
        this.clause = clause;
        this.symbol = symbol;
        this.expression = expression;
        this.operands = operands;
        this.result = result;
        this.remarks = remarks;
    }

    static Step of(Kind kind, Statement statement, Slots slots, Object result) {
        Symbol symbol = null;
        List<Text> remarks = List.of();
        if (statement instanceof Formula formula) {
            symbol = formula.target();
            if (formula.left instanceof Expression.Bare bare) {
                remarks = List.of(Wordings.MESSAGES.text("empirical", bare.unit()));
            }
        }
        Map<Symbol, Object> operands = slots.snapshot(statement.uses);
        return new Step(kind, statement.clause, symbol, statement.expression, operands, result, remarks);
    }

    static Step taken(Kind kind, Symbol symbol, Object value, Clause clause, Slots slots, Object[] basis) {
        List<Symbol> keys = new ArrayList<>();
        List<Text> remarks = new ArrayList<>();
        for (Object item : basis) {
            if (item instanceof Symbol key) {
                keys.add(key);
            } else {
                remarks.add(Text.of(item));
            }
        }
        return new Step(kind, clause, symbol, null, slots.snapshot(keys), value, remarks);
    }

    public Kind kind() {
        return kind;
    }

    public Clause clause() {
        return clause;
    }

    /** The symbol that it gives a value, if any. */
    public Optional<Symbol> symbol() {
        return Optional.ofNullable(symbol);
    }

    /** The values that it reads: a formula's operands, or what selects the row of a table. */
    public Map<Symbol, Object> operands() {
        return Collections.unmodifiableMap(operands);
    }

    /** The symbol's value in the base units, a limit's utilisation, or whether a condition holds. */
    public Object result() {
        return result;
    }

    /** Words on how the value was found, beside the operands. */
    public List<Text> remarks() {
        return remarks;
    }

    /** False for a limit or rule that fails, and for a branch whose printed condition does not hold. */
    public boolean holds() {
        return switch (kind) {
            case LIMIT -> Outcome.withinLimit((Double) result);
            case RULE -> (Boolean) result;
            case BRANCH -> (Boolean) result || isSingleComparison();
            default -> true;
        };
    }

    /**
     * The line in its pieces: the statement in symbols; the same with numbers, where that says more; and the result,
     * where there is one. Each piece after the first starts with its own sign, so a writer may break between them.
     */
    public List<Typeset> print(Style style) {
        Symbol target = symbol;
        Expression shown = shownExpression();
        List<Typeset> pieces = new ArrayList<>();
        Typeset equals = Typesetter.sign("=");
        if (shown == null || shown instanceof Expression.Constant) {
            pieces.add(Objects.requireNonNull(target).printed());
        } else {
            Typeset symbolic = new Typesetter(style, Map.of()).of(shown);
            pieces.add(target == null ? symbolic : Typesetter.flat(target.printed(), equals, symbolic));
            if (!operands.isEmpty() && !(shown instanceof Expression.Variable)) {
                Typeset lead = result instanceof Boolean ? Typesetter.sign(":") : equals;
                pieces.add(Typesetter.flat(lead, new Typesetter(style, operands).of(shown)));
            }
        }
        if (target != null) {
            pieces.add(Typesetter.flat(equals, target.print(result, style)));
        } else if (result instanceof Double utilisation) {
            String number = Double.isFinite(utilisation)
                    ? Numbers.utilisation(utilisation, style.digits() - 1, style.language())
                    : "∞";
            Typeset verdict = Typesetter.sign(holds() ? "≤" : ">");
            pieces.add(Typeset.row(equals, new Typeset.Figure(number, ""), verdict, new Typeset.Figure("1", "")));
        }
        return pieces;
    }

    /**
     * As {@link #print}, but the numbers that are put in get more digits where the style's own would not give the result
     * again: in a small difference, or a close comparison.
     */
    public List<Typeset> printToBeChecked(Style style) {
        List<Typeset> pieces = print(style);
        Expression worked = expression;
        boolean substituted = pieces.size() == (result instanceof Boolean ? 2 : 3);
        if (worked != null && substituted) {
            Style finer = Rounding.sufficient(worked, operands, style, smallResult(style));
            if (!finer.equals(style)) {
                pieces.set(1, print(finer).get(1));
            }
        }
        return pieces;
    }

    /** A result below this is judged by its error alone. An empirical formula, which has a remark, has its own unit. */
    private double smallResult(Style style) {
        Symbol target = symbol;
        if (target == null) {
            return kind == Kind.LIMIT ? 1 : 0;
        }
        return remarks.isEmpty() ? style.units().shown(target.unit()).toBase(1e-3) : 0;
    }

    /** The whole line as plain text. */
    public Text plain() {
        return language -> new Typeset.Row(print(Style.of(language))).plain().replace(" : ", ": ");
    }

    /** A branch that is not taken prints the comparison that does hold. */
    private @Nullable Expression shownExpression() {
        if (kind == Kind.BRANCH && !(Boolean) result && isSingleComparison()) {
            Expression.Comparison comparison = (Expression.Comparison) Objects.requireNonNull(expression);
            return new Expression.Comparison(
                    comparison.parts(), List.of(comparison.relations().get(0).opposite()));
        }
        return expression;
    }

    private boolean isSingleComparison() {
        return expression instanceof Expression.Comparison comparison
                && comparison.relations().size() == 1;
    }
}
