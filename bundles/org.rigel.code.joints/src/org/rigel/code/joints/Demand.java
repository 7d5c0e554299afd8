package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.MESSAGES;

import java.util.List;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;

/** A condition that sound input meets, with the column to blame and the words for its breach. */
record Demand(Symbol input, Condition condition, Text fault) {
    Demand(Symbols symbols, String input, String condition, String key) {
        this(symbols.symbol(input), symbols.condition(Clause.INPUT, condition), MESSAGES.text(key));
    }

    static void enforceAll(Sheet sheet, List<Demand> demands) {
        demands.forEach(demand -> demand.enforce(sheet));
    }

    void enforce(Sheet sheet) {
        sheet.requireInput(input, condition, fault);
    }
}
