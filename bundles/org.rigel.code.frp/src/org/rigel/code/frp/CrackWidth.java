package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.BRIDGE_CODE;
import static org.rigel.code.frp.FrpClauses.EXTENSION;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.FIBRE;
import static org.rigel.code.frp.FrpSymbols.M_N;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.amount;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;

/** The width of cracks. It is checked even under the cracking moment, as in the dissertation's example. */
final class CrackWidth {
    private static final Symbols S = SYMBOLS.with("MPa", "sigma_f")
            .with("mm2", "A_r")
            .with("mm", "R_r psi a_cr a_cr_d a_lim")
            .with("", "psi_crc gamma_fb");
    private static final Clause CRACKS = HRYMAK.clause("4.3");
    private static final Word<Boolean> APPEARANCE = S.flag("appearance");
    private static final Quantity PSI_CRC = S.quantity("psi_crc");
    private static final Quantity GAMMA_FB = S.quantity("gamma_fb");
    private static final Quantity K_CRACK = S.quantity("k_crack");
    private static final Quantity A_LIM = S.quantity("a_lim");

    private static final Formula STRESS =
            S.formula(CRACKS, "4.4", "sigma_f = M_n / (A_f * (h0 - x_w / 2)) * ((y_1 - x_w) / (h0 - x_w))");
    private static final Formula ZONE = S.formula(BRIDGE_CODE, "A_r = b * min(h - y_last + 6 * d, h - x_w)");
    private static final Formula RADIUS = S.formula(CRACKS, "R_r = A_r / (beta_bond * n_bars * d)");
    private static final Formula OPENING = S.formula(CRACKS, "psi[cm] = 1.5 * sqrt(R_r[cm])");
    private static final Formula WIDTH =
            S.formula(CRACKS, "4.3, 4.7", "a_cr = psi_crc * gamma_fb * (sigma_f / Ef) * psi");
    private static final Formula DESIGN_WIDTH = S.formula(EXTENSION, "a_cr_d = k_crack * a_cr");
    private static final Limit VERDICT = S.limit(CRACKS, "a_cr_d <= a_lim");
    private static final Condition FAILS_BY_FACTOR = S.condition(EXTENSION, "a_cr <= a_lim < a_cr_d");
    private static final Condition LOW_FACTOR = S.condition(EXTENSION, "k_crack < 1.4");

    private static final double FIBRE_REDUCTION = 0.88;
    private static final double VISIBLE_LIMIT = 0.4;
    private static final double GENERAL_LIMIT = 0.8;

    private static final Note UNCHECKED = note("unchecked.crack-width");
    private static final Note MODEL_FACTOR = note("departure.crack-factor");
    private static final Note UNCALIBRATED = note("warning.crack-factor");
    private static final Note BY_FACTOR = note("reason.crack-factor");
    private static final Note FIBRE_FACTOR = note("departure.fibre-cracks");

    static final Check CHECK = S.check("crack-width", CRACKS)
            .reporting("sigma_f R_r psi psi_crc a_cr a_cr_d a_lim")
            .by(CrackWidth::check);

    private CrackWidth() {}

    private static void check(Sheet sheet) {
        if (!Scope.runs(sheet, sheet.acts(M_N), UNCHECKED)) {
            return;
        }
        boolean fibre = Materials.fibreCounts(sheet);
        sheet.derive(STRESS).derive(ZONE).derive(RADIUS).derive(OPENING);
        Materials.takeLowCycle(sheet, PSI_CRC, HRYMAK.table("4.1"));
        sheet.take(GAMMA_FB, fibre ? FIBRE_REDUCTION : 1, HRYMAK.clause("3.6"), FIBRE)
                .noteIf(fibre, FIBRE_FACTOR)
                .derive(WIDTH)
                .derive(DESIGN_WIDTH)
                .note(sheet.holds(LOW_FACTOR) ? UNCALIBRATED : MODEL_FACTOR)
                .take(A_LIM, sheet.is(APPEARANCE) ? VISIBLE_LIMIT : GENERAL_LIMIT, CRACKS, APPEARANCE)
                .verify(VERDICT);
        if (sheet.holds(FAILS_BY_FACTOR)) {
            sheet.note(BY_FACTOR.with(
                    amount(sheet, WIDTH.target()), sheet.get(K_CRACK), amount(sheet, DESIGN_WIDTH.target())));
        }
    }
}
