package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR_LOOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.S1;
import static org.rigel.code.precast.PrecastSymbols.S2;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;

/** The inputs that a slab and a girder share: their cages, each with one or two main bars. */
final class Beam {
    private static final Condition SECOND_BAR = SYMBOLS.condition(Clause.INPUT, "10[mm] <= bar2 <= bar1");
    private static final Note SUPPORTS = note("unchecked.supports");
    private static final Note DIAMETERS = note("unconfirmed.bars");

    private Beam() {}

    static void validate(Sheet sheet) {
        ConcreteClass.of(sheet);
        BarClass.of(sheet, STEEL).requireMade(sheet, BAR1, BAR2);
        BarClass.of(sheet, STEEL_W).requireMade(sheet, BAR_W, BAR_TOP);
        BarClass.A240.requireMade(sheet, BAR_LOOP);
        Inputs.requireBeside(sheet, BAR2, BAR1);
        sheet.requireInputs(H, BAR1, BAR_W, S1, S2, BAR_TOP, BAR_LOOP);
        if (sheet.acts(BAR2)) {
            sheet.requireInput(BAR2, SECOND_BAR, text("invalid.second-bar"));
        } else if (!sheet.has(BAR2)) {
            sheet.set(BAR2, 0);
        }
    }

    static void requireScope(Sheet sheet) {
        Inputs.requireGuideScope(sheet, STEEL_W);
        Inputs.noteImportance(sheet);
        sheet.note(SUPPORTS).note(DIAMETERS);
    }

    static boolean isSlab(Values values) {
        return values.is(MEMBER, Member.SLAB);
    }
}
