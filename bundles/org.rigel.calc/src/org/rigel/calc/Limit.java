package org.rigel.calc;

import java.util.List;
import org.rigel.calc.unit.Unit;

/** An effect that must not exceed a resistance. Their ratio is a utilisation. */
public final class Limit extends Statement {
    final Expression effect;
    final Expression resistance;

    Limit(Clause clause, Expression effect, Expression resistance, List<Note> notes) {
        super(clause, isOne(resistance) ? effect : new Expression.Operation('/', effect, resistance), notes);
        this.effect = effect;
        this.resistance = resistance;
    }

    private static boolean isOne(Expression expression) {
        return expression instanceof Expression.Constant constant
                && constant.value() == 1
                && constant.unit() == Unit.NONE;
    }

    /** The same limit, bringing these notes to every element that uses it. */
    public Limit noting(Note... more) {
        return new Limit(clause, effect, resistance, notesAnd(more));
    }

    /** Infinite where there is an effect and no resistance, and never below 0. */
    double utilisation(Slots slots) {
        double E_d = evaluate(effect, slots);
        double R_d = evaluate(resistance, slots);
        if (R_d <= 0) {
            return E_d <= R_d ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.max(0, E_d / R_d);
    }
}
