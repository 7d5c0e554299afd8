package org.rigel.calc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rigel.calc.print.Style;

/** What a formula, a limit and a condition share: a clause, and the notes that their use brings. */
abstract sealed class Statement permits Formula, Limit, Condition {
    final Clause clause;
    final Expression expression;
    final List<Note> notes;
    final List<Symbol> uses;
    final int lastSlot;

    Statement(Clause clause, Expression expression, List<Note> notes) {
        this.clause = clause;
        this.expression = expression;
        this.notes = notes;
        Set<Symbol> symbols = new LinkedHashSet<>();
        expression.collect(symbols);
        uses = List.copyOf(symbols);
        int last = 0;
        for (Symbol symbol : uses) {
            last = Math.max(last, symbol.slot);
        }
        lastSlot = last;
    }

    final List<Note> notesAnd(Note... more) {
        return Stream.concat(notes.stream(), Stream.of(more)).toList();
    }

    /** The value of a part of this statement. NaN never gets out. */
    final double evaluate(Expression part, Slots slots) {
        slots.fit(lastSlot);
        double value = part.value(slots);
        if (Double.isFinite(value)) {
            return value;
        }
        for (Symbol symbol : uses) {
            if (!slots.has(symbol)) {
                throw new Halt.Missing(symbol);
            }
        }
        throw new Halt.NoNumber(language ->
                new Typesetter(Style.of(language), Map.of()).of(expression).plain() + ", " + clause.in(language));
    }
}
