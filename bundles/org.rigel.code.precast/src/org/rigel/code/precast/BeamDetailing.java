package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Symbols;

/** The least steel of a slab or a girder, and the width that its bars need. */
final class BeamDetailing {
    private static final Symbols S = SYMBOLS.with("mm", "b_min");
    private static final Condition LEAST_STEEL =
            S.condition(SNIP, "As1 >= 0.0005 * b * d").noting(note("unconfirmed.beam-detailing"));
    private static final Formula RIB = S.formula(SNIP, "b_min = bar1 + 2 * max(c_bar, bar_w + 15[mm])");
    private static final Formula WEB = S.formula(
            SNIP, "b_min = cages * bar1 + (cages - 1) * (max(25[mm], bar1) + bar_w) + 2 * max(c_bar, bar_w + 15[mm])");
    private static final Condition RIB_HOLDS = S.condition(SNIP, "b_min <= b_bot");
    private static final Condition WEB_HOLDS = S.condition(SNIP, "b_min <= b");

    static final Check CHECK = S.check("bar-detailing", SNIP)
            .reporting("b_min")
            .by(sheet -> sheet.require(LEAST_STEEL)
                    .derive(Beam.isSlab(sheet) ? RIB : WEB)
                    .require(Beam.isSlab(sheet) ? RIB_HOLDS : WEB_HOLDS));

    private BeamDetailing() {}
}
