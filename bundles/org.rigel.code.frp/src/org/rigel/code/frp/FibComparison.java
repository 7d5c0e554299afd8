package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.CYCLIC_LEVEL;
import static org.rigel.code.frp.FrpSymbols.L;
import static org.rigel.code.frp.FrpSymbols.M_G;
import static org.rigel.code.frp.FrpSymbols.M_N;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Crack width and deflection by fib's method, for bars of good bond. It never affects the status. */
final class FibComparison {
    private static final Symbols S = SYMBOLS.with("", "rho_r beta_2 zeta").with("mm", "s_rm w_fib f_fib");
    private static final Clause FIB = HRYMAK.clause("1.4");
    private static final Quantity BETA_2 = S.quantity("beta_2");
    private static final double LASTING_OR_REPEATED = 0.5;

    private static final Formula RATIO = S.formula(FIB, "rho_r = A_f / (b * min(2.5 * (h - h0), (h - x_cr) / 3))")
            .noting(note("unconfirmed.fib-area"), note("info.fib"));
    private static final Formula SPACING = S.formula(FIB, "s_rm = 50[mm] + 0.25 * 0.8 * 0.5 * d / rho_r");
    private static final Condition CRACKS = S.condition(FIB, "M_n > M_crc0");
    private static final Formula WIDTH =
            S.formula(FIB, "w_fib = 1.3 * s_rm * M_n * (h0 - x_cr) / (Eb * I_cr) * (1 - beta_2 * (M_crc0 / M_n)^2)");
    private static final Formula NO_WIDTH = S.formula(FIB, "w_fib = 0");
    private static final Formula SHARE =
            S.formula(FIB, "zeta = 1 - (M_crc0 / M_n)^2").noting(note("departure.fib-share"));
    private static final Formula NO_SHARE = S.formula(FIB, "zeta = 0");
    private static final Formula DEFLECTION =
            S.formula(FIB, "1.9", "f_fib = 5 / 48 * (M_n * L^2 / Eb) * (zeta / I_cr + (1 - zeta) / I_red)");

    static final Check CHECK = S.check("fib-comparison", FIB)
            .reporting("s_rm w_fib zeta f_fib")
            .when(sheet -> sheet.acts(M_N))
            .by(FibComparison::work);

    private FibComparison() {}

    private static void work(Sheet sheet) {
        boolean cracked = sheet.derive(RATIO).derive(SPACING).branch(CRACKS);
        if (cracked) {
            boolean firstLoading = !sheet.acts(M_G) && !sheet.acts(CYCLIC_LEVEL);
            sheet.take(BETA_2, firstLoading ? 1 : LASTING_OR_REPEATED, FIB, M_G, CYCLIC_LEVEL);
        }
        sheet.derive(cracked ? WIDTH : NO_WIDTH);
        if (sheet.has(L)) {
            sheet.derive(cracked ? SHARE : NO_SHARE).derive(DEFLECTION);
        }
    }
}
