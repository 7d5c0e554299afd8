package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1990;
import static org.rigel.code.loads.LoadsSymbols.ANNEX;
import static org.rigel.code.loads.LoadsSymbols.BASIS;
import static org.rigel.code.loads.LoadsSymbols.EXPRESSION;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.data.DataTable;
import org.rigel.code.loads.model.Expression;

/** Puts the partial factors on a sheet, with K_FI in them. {@link Factoring} reads them from there. */
final class PartialFactors {
    static final Symbols S = BASIS.with("", "gamma_G_sup gamma_G_inf gamma_Q xi gamma_G_d gamma_G_xi:γ_G,ξ gamma_Q_d")
            .with("", "gamma_G_C gamma_Q_C gamma_G_geo gamma_Q_geo gamma_G_acc")
            .with("", "gamma_G_sup_A gamma_G_inf_A gamma_Q_A gamma_Qi_A gamma_G_dst gamma_Q_dst gamma_Qi_dst");

    static final Clause SET_A = EN_1990.table("A1.2(A)");
    static final Clause SET_B = EN_1990.table("A1.2(B)");
    static final Clause SET_C = EN_1990.table("A1.2(C)");

    // An unfavourable permanent action never takes less than a favourable one.
    static final Formula G_D = S.formula(SET_B, "gamma_G_d = max(K_FI * gamma_G_sup, gamma_G_inf)");
    static final Formula G_XI = S.formula(SET_B, "gamma_G_xi = max(K_FI * xi * gamma_G_sup, gamma_G_inf)");
    static final Formula Q_D = S.formula(SET_B, "gamma_Q_d = K_FI * gamma_Q");
    static final Formula G_GEO = S.formula(SET_C, "gamma_G_geo = max(K_FI, 1) * gamma_G_C");
    static final Formula Q_GEO = S.formula(SET_C, "gamma_Q_geo = K_FI * gamma_Q_C");
    static final Formula G_DST = S.formula(SET_A, "gamma_G_dst = K_FI * gamma_G_sup_A");
    static final Formula Q_DST = S.formula(SET_A, "gamma_Q_dst = K_FI * gamma_Q_A");
    static final Formula QI_DST = S.formula(SET_A, "gamma_Qi_dst = K_FI * gamma_Qi_A");
    static final Formula G_ACC = S.formula(EN_1990.table("A1.3"), "gamma_G_acc = max(K_FI_acc, 1)");

    private static final DataTable TABLE = DataTable.beside(PartialFactors.class, "annexes.csv");

    private PartialFactors() {}

    static void ofStrength(Sheet sheet) {
        Reliability.take(sheet);
        if (!sheet.keepsGiven(EXPRESSION)) {
            sheet.take(EXPRESSION, Expression.get(TABLE.row(sheet.get(ANNEX)).text("expression")), SET_B, ANNEX);
        }
        take(sheet, SET_B, "gamma_G_sup", "gamma_G_inf", "gamma_Q", "xi");
        sheet.derive(G_D).derive(G_XI).derive(Q_D);
    }

    static void ofGround(Sheet sheet) {
        take(sheet, SET_C, "gamma_G_C", "gamma_Q_C");
        sheet.derive(G_GEO).derive(Q_GEO);
    }

    static void ofEquilibrium(Sheet sheet) {
        take(sheet, SET_A, "gamma_G_sup_A", "gamma_G_inf_A", "gamma_Q_A", "gamma_Qi_A");
        sheet.derive(G_DST).derive(Q_DST).derive(QI_DST);
    }

    static void ofAccident(Sheet sheet) {
        Reliability.takeAccidental(sheet);
        sheet.derive(G_ACC);
    }

    static void take(Sheet sheet, Clause clause, String... names) {
        DataTable.Row row = TABLE.row(sheet.get(ANNEX));
        for (String name : names) {
            sheet.take(S.quantity(name), row.number(name), clause, ANNEX);
        }
    }
}
