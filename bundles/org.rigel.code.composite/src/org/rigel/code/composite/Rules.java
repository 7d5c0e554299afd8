package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Halt;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;

/** Ways to test inputs and the conditions of rules. */
final class Rules {
    private Rules() {}

    /** Requires a condition whose input is optional, or lists it as skipped. True if it was tested. */
    static boolean requireIf(Sheet sheet, boolean known, Condition condition, Note skipped) {
        if (known) {
            sheet.require(condition);
        } else {
            sheet.note(skipped);
        }
        return known;
    }

    /** Derives the bars that are needed, and verifies them or, where none are given, lists them for the engineer. */
    static void verifyBars(Sheet sheet, Formula needed, Quantity provided, Limit enough, Note missing) {
        sheet.derive(needed);
        if (sheet.has(provided)) {
            sheet.verify(enough);
        } else {
            sheet.note(missing);
        }
    }

    /** A rule with no condition left is no result. */
    static void omitUnless(Sheet sheet, boolean tested) {
        if (!tested) {
            sheet.omit();
        }
    }

    /** Makes the element invalid, with the remedy under this message key, if the input is wrong. */
    static void refuseIf(boolean wrong, Symbol input, String remedy) {
        if (wrong) {
            throw Halt.invalid(input, MESSAGES.text(remedy));
        }
    }

    static void excludeIf(Sheet sheet, boolean outside, Clause clause, Note reason) {
        if (outside) {
            throw sheet.outOfScope(clause, reason);
        }
    }
}
