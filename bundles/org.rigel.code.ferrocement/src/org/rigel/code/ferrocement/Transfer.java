package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The concrete when the tendons are released. The near face is on their side of the centroid. */
final class Transfer {
    private static final Symbols S = Prestress.STRESSES.with(
            "MPa", "sigma_bp sigma_bp_lim sigma_ser sigma_btp Rbt_ser_p_table:R_bt,ser,p,tab Rbt_ser_p");
    private static final Clause COMPRESSED = SP_96.clause("4.3.4");
    private static final Clause STRETCHED = SP_96.clause("4.3.2");
    private static final Quantity RBP = S.quantity("Rbp");
    private static final Quantity RBT_SER_P_TABLE = S.quantity("Rbt_ser_p_table");

    private static final Note INITIAL_CRACKS = note("reason.initial-cracks");

    /** The formulas for one near face. */
    private record Near(Formula compression, Formula inService, Formula tension, Condition cracks) {
        Near(String near, String far, String bending) {
            this(
                    S.formula(COMPRESSED, "sigma_bp = sigma_b_" + near),
                    S.formula(COMPRESSED, "sigma_ser = N_ser / A_red " + bending + " / I_red"),
                    S.formula(STRETCHED, "sigma_btp = -sigma_b_" + far),
                    S.condition(STRETCHED, "sigma_btp > k_pl_" + far + " * Rbt_ser_p"));
        }
    }

    private static final Near BOTTOM = new Near("bot", "top", "+ M_ser * (h - y_top)");
    private static final Near TOP = new Near("top", "bot", "- M_ser * y_top");
    private static final Condition BELOW_CENTROID = S.condition(Clause.MECHANICS, "y_p >= y_top");
    private static final Condition LOADED_FURTHER = S.condition(COMPRESSED, "sigma_ser < 0");
    private static final Formula LOW_LIMIT = S.formula(COMPRESSED, "sigma_bp_lim = 0.7 * Rbp");
    private static final Formula HIGH_LIMIT = S.formula(COMPRESSED, "sigma_bp_lim = 0.9 * Rbp");
    private static final Limit VERDICT = S.limit(COMPRESSED, "sigma_bp <= sigma_bp_lim");
    private static final Formula RBT_SER_P = S.formula(STRETCHED, "Rbt_ser_p = k_t * Rbt_ser_p_table");

    static final Check COMPRESSION = S.check("transfer-compression", COMPRESSED)
            .reporting("sigma_bp sigma_bp_lim")
            .when(sheet -> sheet.has(TENDON))
            .by(Transfer::compression);

    static final Check CRACKS = S.check("transfer-cracks", STRETCHED)
            .reporting("sigma_btp")
            .when(sheet -> sheet.has(TENDON))
            .by(Transfer::cracks);

    private Transfer() {}

    static boolean hasInitialCracks(Sheet sheet) {
        return sheet.has(TENDON) && sheet.holds(near(sheet).cracks());
    }

    private static Near near(Sheet sheet) {
        return sheet.holds(BELOW_CENTROID) ? BOTTOM : TOP;
    }

    private static void compression(Sheet sheet) {
        Near near = near(sheet);
        ServiceForces.complete(sheet);
        sheet.derive(near.compression()).derive(near.inService());
        sheet.derive(sheet.branch(LOADED_FURTHER) ? LOW_LIMIT : HIGH_LIMIT).verify(VERDICT);
    }

    private static void cracks(Sheet sheet) {
        Near near = near(sheet);
        sheet.derive(near.tension())
                .take(RBT_SER_P_TABLE, Concrete.at(sheet.get(RBP), "Rbt_ser"), SP_63.clause("6.1"), RBP)
                .derive(RBT_SER_P);
        if (sheet.branch(near.cracks())) {
            sheet.notCovered(INITIAL_CRACKS);
        }
    }
}
