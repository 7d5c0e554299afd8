package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.BEAM_SPACING;
import static org.rigel.code.composite.CompositeSymbols.B_EFF;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The effective section of a composite beam, and its plastic moments with no connection and with a full one. */
final class BeamSection {
    private static final StressBlocks STEEL_ALONE = new StressBlocks(SYMBOLS, "0", "", "M_pl_a_Rd");
    private static final StressBlocks FULLY_CONNECTED = new StressBlocks(SYMBOLS, "f", "N_cf", "M_pl_Rd");
    private static final Symbols S = FULLY_CONNECTED.symbols.with("", "rho");
    private static final Clause WIDTH = EN_1994_1_1.clause("5.4.1.2");
    private static final Clause PLASTIC = EN_1994_1_1.clause("6.2.1.2");
    private static final Note BEYOND_DRAFT = note("extension.beam");
    private static final Note WIDER = note("warning.wide-slab");

    private static final Condition STEEL_GRADE = S.condition(EN_1994_1_1.clause("3.3"), "fy <= 460[MPa]");
    private static final Formula CENTROID = S.formula(
            Clause.MECHANICS,
            "y_a = (b_f * t_f^2 / 2 + (t_w * c_w + 2 * w_r * r) * (t_f + h_w / 2) + b_fb * t_fb * (h - t_fb / 2)) / A_a");

    private static final Formula INNER_SIDE =
            S.formula(WIDTH, "b_1 = min(L / 8, beam_spacing / 2)").noting(note("unconfirmed.effective-width"));
    private static final Formula LIKE_SIDE = S.formula(WIDTH, "b_2 = b_1");
    private static final Formula EDGE_SIDE = S.formula(WIDTH, "b_2 = min(L / 8, slab_edge)");
    private static final Formula BOTH_SIDES = S.formula(WIDTH, "b_eff = b_1 + b_2");
    private static final Formula GIVEN_HALF = S.formula(WIDTH, "b_2 = b_eff / 2");
    private static final Formula GIVEN_TO_EDGE = S.formula(WIDTH, "b_2 = min(b_eff / 2, slab_edge)");
    private static final Formula GIVEN_REST = S.formula(WIDTH, "b_1 = b_eff - b_2");
    private static final Condition WITHIN_SPAN_LIMIT = S.condition(WIDTH, "b_1 <= L / 8");
    private static final Condition WITHIN_BAY = S.condition(WIDTH, "b_1 <= beam_spacing / 2");

    private static final Formula SOLID = S.formula(Clause.MECHANICS, "h_c = h_slab");
    private static final Formula ABOVE_RIBS = S.formula(Clause.MECHANICS, "h_c = h_slab - h_p");
    private static final Formula TOP = S.formula(Clause.MECHANICS, "h_top = h_slab + h_haunch");
    private static final Formula BLOCK =
            S.formula(PLASTIC, "p_c = 0.85 * fcd * b_eff").noting(note("unconfirmed.stress-block"));
    private static final Formula STEEL_FORCE = S.formula(PLASTIC, "N_pl_a = A_a * fyd");
    private static final Formula SLAB_FORCE = S.formula(PLASTIC, "N_cf = min(N_pl_a, p_c * h_c)");
    private static final Condition AXIS_IN_STEEL = S.condition(PLASTIC, "N_cf < N_pl_a");
    private static final Formula IN_STEEL = S.formula(PLASTIC, "x_pl = h_top + z_f");
    private static final Formula IN_SLAB = S.formula(PLASTIC, "x_pl = N_cf / p_c");

    private static final Condition STRONG_STEEL = S.condition(PLASTIC, "fy > 355[MPa]");
    private static final Formula RELATIVE_DEPTH = S.formula(PLASTIC, "rho = x_pl / (h_top + h)");
    private static final Condition SHALLOW_AXIS = S.condition(PLASTIC, "rho <= 0.4");
    private static final Formula REDUCED =
            S.formula(PLASTIC, "beta = min(1, 1 - 0.6 * (rho - 0.15))").noting(note("unconfirmed.beta"));
    private static final Formula UNREDUCED = S.formula(PLASTIC, "beta = 1");

    static final Check CHECK = S.check("section", EN_1994_1_1.clause("5.4.1.2, 6.2.1.2"))
            .reporting("A_a b_eff N_pl_a N_cf x_pl beta M_pl_a_Rd M_pl_Rd")
            .by(BeamSection::derive);

    private BeamSection() {}

    private static void derive(Sheet sheet) {
        ISection.deriveArea(sheet.requireScope(STEEL_GRADE).note(BEYOND_DRAFT));
        sheet.derive(CENTROID);
        width(sheet);
        sheet.derive(Connectors.hasDeck(sheet) ? ABOVE_RIBS : SOLID)
                .derive(TOP)
                .derive(BLOCK)
                .derive(STEEL_FORCE)
                .derive(SLAB_FORCE);
        STEEL_ALONE.derive(sheet);
        FULLY_CONNECTED.derive(sheet);
        sheet.derive(sheet.branch(AXIS_IN_STEEL) ? IN_STEEL : IN_SLAB);
        if (sheet.branch(STRONG_STEEL)) {
            sheet.derive(RELATIVE_DEPTH).requireScope(SHALLOW_AXIS).derive(REDUCED);
        } else {
            sheet.derive(UNREDUCED);
        }
    }

    private static void width(Sheet sheet) {
        boolean atEdge = sheet.has(SLAB_EDGE);
        if (sheet.keepsGiven(B_EFF)) {
            sheet.derive(atEdge ? GIVEN_TO_EDGE : GIVEN_HALF).derive(GIVEN_REST);
            sheet.noteIf(!sheet.holds(WITHIN_SPAN_LIMIT) || sheet.has(BEAM_SPACING) && !sheet.holds(WITHIN_BAY), WIDER);
        } else {
            sheet.derive(INNER_SIDE).derive(atEdge ? EDGE_SIDE : LIKE_SIDE).derive(BOTH_SIDES);
        }
    }
}
