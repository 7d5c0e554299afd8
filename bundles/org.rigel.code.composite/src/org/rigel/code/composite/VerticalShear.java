package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.EN_1993_1_1;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.ROOT_RADIUS;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The vertical shear of a composite beam, which the steel web carries alone. */
final class VerticalShear {
    private static final Symbols S = SYMBOLS.with("mm2", "A_v").with("kN", "V_pl_Rd");
    private static final Clause SHEAR = EN_1994_1_1.clause("6.2.2.2");
    private static final Clause AREA = EN_1993_1_1.clause("6.2.6");
    private static final Clause WITH_BENDING = EN_1994_1_1.clause("6.2.2.4");
    private static final Note INTERACTION = note("unchecked.shear-with-bending");

    private static final Condition STOCKY_WEB = S.condition(EN_1994_1_1.clause("6.2.2.3"), "h_w / t_w <= 72 * epsilon");
    private static final Formula WELDED = S.formula(AREA, "A_v = h_w * t_w");
    private static final Formula ROLLED =
            S.formula(AREA, "A_v = A_a - b_f * t_f - b_fb * t_fb + (t_w + 2 * r) * (t_f + t_fb) / 2");
    private static final Formula PLASTIC =
            S.formula(SHEAR, "V_pl_Rd = A_v * fyd / sqrt(3)").noting(note("unconfirmed.vertical-shear"));
    private static final Condition LOW_AT_MIDSPAN = S.condition(WITH_BENDING, "F_Ed / 2 <= 0.5 * V_pl_Rd");
    private static final Condition LOW_AT_QUARTER_SPAN =
            S.condition(WITH_BENDING, "q_Ed * L / 4 + F_Ed / 2 <= 0.5 * V_pl_Rd");
    private static final Limit CARRIED = S.limit(SHEAR, "V_Ed <= V_pl_Rd");

    static final Check CHECK =
            S.check("vertical-shear", SHEAR).reporting("V_Ed V_pl_Rd").by(VerticalShear::verify);

    private VerticalShear() {}

    private static void verify(Sheet sheet) {
        sheet.requireScope(STOCKY_WEB).branch(STOCKY_WEB);
        sheet.derive(sheet.acts(ROOT_RADIUS) ? ROLLED : WELDED)
                .derive(PLASTIC)
                .requireScope(LOW_AT_MIDSPAN)
                .noteIf(!sheet.holds(LOW_AT_QUARTER_SPAN), INTERACTION)
                .verify(CARRIED);
    }
}
