package org.rigel.calc;

import java.util.List;
import java.util.Map;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;

/** A comparison of a code. As a text, it reads in its symbols. */
public final class Condition extends Statement implements Text {
    Condition(Clause clause, Expression expression, List<Note> notes) {
        super(clause, expression, notes);
    }

    /** The same condition, bringing these notes to every element that uses it. */
    public Condition noting(Note... more) {
        return new Condition(clause, expression, notesAnd(more));
    }

    boolean holds(Slots slots) {
        return evaluate(expression, slots) != 0;
    }

    @Override
    public String in(Language language) {
        return new Typesetter(Style.of(language), Map.of()).of(expression).plain();
    }
}
