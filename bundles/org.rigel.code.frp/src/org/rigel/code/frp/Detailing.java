package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.EXTENSION;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Rules for the main bars, of which the method has none. */
final class Detailing {
    private static final Symbols S = SYMBOLS.with("", "m");

    private static final Condition OUTLASTS_CRACKING = S.condition(EXTENSION, "M_Rd >= 1.2 * M_crc")
            .noting(note("extension.minimum-reinforcement"), note("unconfirmed.minimum-reinforcement"));
    private static final Formula IN_A_ROW = S.formula(EXTENSION, "m = n_bars / rows");
    private static final Condition FIT_THE_WIDTH = S.condition(EXTENSION, "m * d + (m - 1) * gap <= b - 2 * side_cover")
            .noting(note("extension.bar-spacing"), note("unconfirmed.bar-spacing"));
    private static final Condition ROWS_APART = S.condition(EXTENSION, "row_pitch >= d + gap");

    static final Check MINIMUM_REINFORCEMENT =
            S.check("minimum-reinforcement", EXTENSION).by(sheet -> sheet.require(OUTLASTS_CRACKING));
    static final Check BAR_SPACING = S.check("bar-spacing", EXTENSION).by(Detailing::spacing);

    private Detailing() {}

    private static void spacing(Sheet sheet) {
        sheet.derive(IN_A_ROW).require(FIT_THE_WIDTH);
        if (Geometry.hasSeveralRows(sheet)) {
            sheet.require(ROWS_APART);
        }
    }
}
