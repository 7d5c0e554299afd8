package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.EXTENSION;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpSymbols.B;
import static org.rigel.code.frp.FrpSymbols.B_F;
import static org.rigel.code.frp.FrpSymbols.COVER;
import static org.rigel.code.frp.FrpSymbols.H;
import static org.rigel.code.frp.FrpSymbols.H_F;
import static org.rigel.code.frp.FrpSymbols.N_BARS;
import static org.rigel.code.frp.FrpSymbols.ROWS;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.Y_1;
import static org.rigel.code.frp.FrpSymbols.amount;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.concrete.LayeredSection;

/** The outline and the rows of bars. Depths run from the compressed face, and row 1 is the farthest from it. */
final class Geometry {
    static final double LEAST_GAP = 25;

    private static final Quantity Y_LAST = SYMBOLS.quantity("y_last");

    private static final Formula NO_OVERHANG = SYMBOLS.formula(Clause.INPUT, "b_f = b");
    private static final Formula NO_FLANGE = SYMBOLS.formula(Clause.INPUT, "h_f = 0");
    private static final Formula GAP = SYMBOLS.formula(EXTENSION, "gap = max(d, " + (int) LEAST_GAP + "[mm])");
    private static final Formula SIDES = SYMBOLS.formula(Clause.INPUT, "side_cover = cover");
    private static final Formula PITCH = SYMBOLS.formula(Clause.INPUT, "row_pitch = d + gap");
    private static final Formula OUTER_ROW = SYMBOLS.formula(Clause.MECHANICS, "y_1 = h - cover - d / 2");
    private static final Formula INNER_ROW = SYMBOLS.formula(Clause.MECHANICS, "y_last = y_1 - (rows - 1) * row_pitch");
    private static final Formula ONLY_ROW = SYMBOLS.formula(Clause.MECHANICS, "y_last = y_1");

    private static final Condition WIDER_FLANGE = SYMBOLS.condition(Clause.INPUT, "b_f >= b");
    private static final Condition IN_LOWER_HALF = SYMBOLS.condition(Clause.INPUT, "y_last > h / 2");
    private static final Condition BELOW_FLANGE = SYMBOLS.condition(Clause.INPUT, "y_last > h_f");

    private Geometry() {}

    static boolean isTee(Values values) {
        return values.given(B_F);
    }

    static boolean hasSeveralRows(Values values) {
        return values.get(ROWS) > 1;
    }

    static LayeredSection outline(Values values) {
        return LayeredSection.tee(values.get(B), values.get(H), values.get(B_F), values.get(H_F));
    }

    static void prepare(Sheet sheet) {
        if (sheet.has(B_F) || sheet.has(H_F)) {
            sheet.requireInputs(B_F, H_F).requireInput(B_F, WIDER_FLANGE);
        } else {
            sheet.derive(NO_OVERHANG).derive(NO_FLANGE);
        }
        sheet.derive(GAP).deriveUnlessGiven(SIDES).derive(OUTER_ROW);
        if (hasSeveralRows(sheet)) {
            sheet.deriveUnlessGiven(PITCH).derive(INNER_ROW);
        } else {
            sheet.derive(ONLY_ROW);
        }
        if (sheet.count(N_BARS) % sheet.count(ROWS) != 0) {
            throw sheet.invalid(N_BARS, MESSAGES.text("invalid.unequal-rows", sheet.count(ROWS)));
        }
        if (!sheet.holds(IN_LOWER_HALF)) {
            boolean byRows = sheet.get(Y_1) > sheet.get(H) / 2 && hasSeveralRows(sheet);
            throw sheet.invalid(
                    byRows ? ROWS : COVER,
                    MESSAGES.text("invalid.bars-too-high", amount(sheet, Y_LAST), amount(sheet, H)));
        }
        if (!sheet.holds(BELOW_FLANGE)) {
            throw sheet.invalid(H_F, MESSAGES.text("invalid.bars-in-flange", amount(sheet, Y_LAST)));
        }
    }
}
