package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.H_HAUNCH;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.TIE;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** The resistance of a block connector: the concrete in front of it, and a share of its ties. */
final class Blocks {
    static final Symbols S = WeldedConnectors.S
            .with("mm2", "A_f1")
            .with("mm", "g g_side")
            .with("", "eta_b")
            .with("kN", "P_Rd_block");

    private static final Quantity A_F2 = S.quantity("A_f2");
    private static final Clause BEARING = DRAFT.clause("5.5.4");
    private static final Clause WITH_TIES = DRAFT.clause("5.5.7");
    private static final Clause WELDS = DRAFT.clause("5.5.8");
    private static final Note ROOT = note("unconfirmed.block");

    private static final Formula FACE = S.formula(BEARING, "A_f1 = b_con * h_con");
    private static final Formula BAR_LENGTH = S.formula(Clause.INPUT, "l_con = t_con");
    private static final Formula SPREAD = S.formula(BEARING, "g = max(0, s_close - l_con) / 5");
    private static final Formula FREE_SIDES = S.formula(BEARING, "g_side = g");
    private static final Formula NEAR_EDGE =
            S.formula(Clause.MECHANICS, "g_side = max(0, min(g, slab_edge - b_con / 2))");
    private static final Formula SPREAD_FACE =
            S.formula(BEARING, "A_f2 = (b_con + 2 * g_side) * min(h_con + g, h_slab)");
    private static final Formula BARE_FACE = S.formula(BEARING, "A_f2 = A_f1").noting(note("info.no-spread"));
    private static final Formula GAIN =
            S.formula(BEARING, "eta_b = clamp(sqrt(A_f2 / A_f1), 1, 2.5)").noting(ROOT);
    private static final Formula LIGHT_GAIN =
            S.formula(BEARING, "eta_b = clamp(sqrt(A_f2 / A_f1), 1, 2)").noting(ROOT);
    private static final Formula BLOCK = S.formula(BEARING, "5.11", "P_Rd_block = eta_b * A_f1 * fcd");
    private static final Formula ALONE = S.formula(BEARING, "P_Rd = P_Rd_block");
    private static final Formula WITH_ANCHORS = S.formula(WITH_TIES, "5.13", "P_Rd = P_Rd_block + 0.5 * P_Rd_tie");
    private static final Formula WITH_HOOP = S.formula(WITH_TIES, "5.14", "P_Rd = P_Rd_block + 0.7 * P_Rd_tie");
    private static final Formula WELD = S.formula(WELDS, "F_weld = 1.2 * P_Rd_block");
    private static final Formula TIED_WELD = S.formula(WELDS, "F_weld = 1.2 * P_Rd_block + P_Rd_tie");

    private Blocks() {}

    /** Whether the face is spread at 1:5 as far as the next block. */
    static boolean spreads(Values values) {
        return !values.given(A_F2) && values.has(SPACING) && !values.acts(H_HAUNCH);
    }

    static void derive(Sheet sheet) {
        sheet.derive(FACE);
        if (spreads(sheet)) {
            Spacing.withClosest(sheet)
                    .deriveUnlessGiven(BAR_LENGTH)
                    .derive(SPREAD)
                    .derive(sheet.has(SLAB_EDGE) ? NEAR_EDGE : FREE_SIDES)
                    .derive(SPREAD_FACE);
        } else {
            sheet.deriveUnlessGiven(BARE_FACE);
        }
        sheet.derive(Concrete.isLightweight(sheet) ? LIGHT_GAIN : GAIN).derive(BLOCK);
        switch (sheet.get(TIE)) {
            case NONE -> sheet.derive(ALONE).derive(WELD);
            case ANCHOR -> sheet.derive(WITH_ANCHORS).derive(TIED_WELD);
            case HOOP -> sheet.derive(WITH_HOOP).derive(TIED_WELD);
        }
    }
}
