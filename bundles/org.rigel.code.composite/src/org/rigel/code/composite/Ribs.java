package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;

/** The ribs of a profiled deck, which lessen the resistance of studs and of nailed connectors alike. */
final class Ribs {
    static final Clause PARALLEL = DRAFT.clause("5.2");
    static final Clause TRANSVERSE = DRAFT.clause("5.3");

    static final Condition ABOVE_RIBS = SYMBOLS.condition(DRAFT.clause("6.8"), "H > h_p");
    static final Formula K_L =
            SYMBOLS.formula(PARALLEL, "5.5", "k_l = min(1, 0.6 * (b_0 / h_p) * (min(H, h_p + 75[mm]) / h_p - 1))");
    static final Formula ALONG = SYMBOLS.formula(PARALLEL, "P_Rd = k_l * P_Rd_solid");
    static final Formula NO_RIBS = SYMBOLS.formula(DRAFT.clause("5.1"), "P_Rd = P_Rd_solid");

    private static final Formula LEAST_WIDTH = SYMBOLS.formula(Clause.INPUT, "b_rib = b_0");

    private Ribs() {}

    /** The factor for transverse ribs, up to a limit. */
    static Formula transverseFactor(String limit) {
        return SYMBOLS.formula(
                TRANSVERSE, "5.6", "k_t = min(" + limit + ", 0.7 / sqrt(n_eff) * (b_0 / h_p) * (H / h_p - 1))");
    }

    static Sheet withLeastWidth(Sheet sheet) {
        return sheet.deriveUnlessGiven(LEAST_WIDTH);
    }
}
