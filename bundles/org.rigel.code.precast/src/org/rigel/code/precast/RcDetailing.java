package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.DSTU_3760;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.FYK;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The least and the most steel of an rc-section. */
final class RcDetailing {
    private static final Symbols S =
            SYMBOLS.with("mm2", "As_min As_tot_min").with("mm", "bt").with("MPa", "fctm:f_ctm");
    private static final Clause RULES = DSTU.clause("8.2.1");
    private static final Quantity FCTM = S.quantity("fctm");

    private static final Formula WEB = S.formula(RULES, "bt = b");
    private static final Formula WITH_FLANGE = S.formula(RULES, "bt = b + (bf - b) * min(1, hf / y_c)");
    private static final Formula IN_BENDING = S.formula(RULES, "As_min = max(0.26 * fctm / fyk, 0.0013) * bt * d");
    private static final Formula NO_BENDING = S.formula(RULES, "As_min = 0");
    private static final Formula IN_COMPRESSION = S.formula(RULES, "As_tot_min = max(0.1 * Nc / fyd, 0.002 * Ac)")
            .noting(note("unconfirmed.least-column-steel"));
    private static final Formula NO_COMPRESSION = S.formula(RULES, "As_tot_min = 0");
    private static final Condition ENOUGH_IN_TENSION = S.condition(RULES, "Asl >= As_min");
    private static final Condition ENOUGH = S.condition(RULES, "As_tot >= As_tot_min");
    private static final Condition NOT_CROWDED = S.condition(RULES, "As_tot <= 0.04 * Ac");

    static final Check CHECK =
            S.check("bar-detailing", RULES).reporting("As_min As_tot_min").by(RcDetailing::check);

    private RcDetailing() {}

    private static void check(Sheet sheet) {
        if (sheet.acts(M)) {
            ConcreteClass.of(sheet)
                    .take(sheet, FCTM)
                    .take(FYK, BarClass.of(sheet, STEEL).number("fyk"), DSTU_3760.whole(), STEEL)
                    .derive(sheet.get(M) < 0 && sheet.has(BF) ? WITH_FLANGE : WEB)
                    .derive(IN_BENDING);
        } else {
            sheet.derive(NO_BENDING);
        }
        sheet.derive(sheet.get(N) < 0 ? IN_COMPRESSION : NO_COMPRESSION)
                .require(ENOUGH_IN_TENSION)
                .require(ENOUGH)
                .require(NOT_CROWDED);
    }
}
