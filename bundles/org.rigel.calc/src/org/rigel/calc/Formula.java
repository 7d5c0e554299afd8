package org.rigel.calc;

import java.util.List;
import org.rigel.calc.unit.Unit;

/** One formula of a code, written once: it gives the number, the printed line and the clause. */
public final class Formula extends Statement {
    final Expression left;
    private final Quantity target;
    private final Unit unit;

    Formula(Clause clause, Quantity target, Expression left, Expression right, List<Note> notes) {
        super(clause, right, notes);
        this.target = target;
        this.left = left;
        this.unit = left instanceof Expression.Bare bare ? bare.unit() : Unit.NONE;
    }

    /** The quantity on its left side. */
    public Quantity target() {
        return target;
    }

    /** The same formula, bringing these notes to every element that uses it. */
    public Formula noting(Note... more) {
        return new Formula(clause, target, left, expression, notesAnd(more));
    }

    double value(Slots slots) {
        return unit.toBase(evaluate(expression, slots));
    }
}
