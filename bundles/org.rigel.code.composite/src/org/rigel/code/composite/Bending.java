package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1993_1_1;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.METHOD;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.composite.model.BendingMethod;
import org.rigel.code.composite.model.RowLayout;

/** The moment resistance of a beam with the connectors that it has, and the section class on which that rests. */
final class Bending {
    private static final Clause PARTIAL = EN_1994_1_1.clause("6.2.1.3");
    private static final Clause CLASSES = EN_1993_1_1.table("5.2");
    private static final Clause PLASTIC_SECTION = DRAFT.clause("4.1.13");
    private static final Clause QUARTER = DRAFT.clause("4.4.4");

    private static final Symbols OF_MOMENTS = SYMBOLS.with("kN", "N_c_quarter")
            .with("kN*m", "M_c M_c_quarter M_Rd M_Ed_quarter M_Rd_quarter")
            .with("", "n_quarter ct_f:(c/t)_f ct_w:(c/t)_w alpha_w");
    private static final StressBlocks MIDSPAN_BLOCKS = new StressBlocks(OF_MOMENTS, "a", "N_c", "M_c");
    private static final StressBlocks QUARTER_BLOCKS = new StressBlocks(OF_MOMENTS, "q", "N_c_quarter", "M_c_quarter");
    private static final Symbols S = MIDSPAN_BLOCKS.symbols;

    private static final Note CLASS_LIMITS = note("unconfirmed.class-limits");
    private static final Note SLENDER_FLANGE = note("reason.slender-flange");
    private static final Note SLENDER_WEB = note("reason.slender-web");

    private static final Formula SLAB_FORCE = S.formula(PARTIAL, "N_c = min(n * P_Rd, N_cf)");
    private static final Formula PLASTIC = S.formula(PARTIAL, "M_Rd = beta * M_c");
    private static final Formula LINEAR = interpolation("M_Rd", "N_c");
    private static final Limit CARRIED = S.limit(PARTIAL, "M_Ed <= M_Rd");

    private static final Condition FLANGE_COMPRESSED = S.condition(CLASSES, "z_a > 0");
    private static final Formula OUTSTAND =
            S.formula(CLASSES, "ct_f = ((b_f - t_w) / 2 - r) / t_f").noting(CLASS_LIMITS);
    private static final Condition STOCKY_FLANGE = S.condition(CLASSES, "ct_f <= 10 * epsilon");
    private static final Condition WEB_COMPRESSED = S.condition(CLASSES, "z_a > t_f + r");
    private static final Formula COMPRESSED_SHARE = S.formula(CLASSES, "alpha_w = min(1, (z_a - t_f - r) / c_w)");
    private static final Formula WEB = S.formula(CLASSES, "ct_w = c_w / t_w");
    private static final Condition MOSTLY_TENSION = S.condition(CLASSES, "alpha_w <= 0.5");
    private static final Condition STOCKY_IN_TENSION = S.condition(CLASSES, "ct_w <= 41.5 * epsilon / alpha_w");
    private static final Condition STOCKY_IN_COMPRESSION =
            S.condition(CLASSES, "ct_w <= 456 * epsilon / (13 * alpha_w - 1)");

    private static final Condition MOSTLY_SLAB = S.condition(QUARTER, "M_pl_Rd > 2.5 * M_pl_a_Rd");
    private static final Formula QUARTER_MOMENT =
            S.formula(Clause.MECHANICS, "M_Ed_quarter = 3 * q_Ed * L^2 / 32 + F_Ed * L / 8");
    private static final Formula QUARTER_COUNT =
            S.formula(Clause.MECHANICS, "n_quarter = floor(L / (4 * spacing)) * n_eff");
    private static final Formula QUARTER_FORCE = S.formula(PARTIAL, "N_c_quarter = min(n_quarter * P_Rd, N_cf)");
    private static final Formula QUARTER_PLASTIC = S.formula(PARTIAL, "M_Rd_quarter = beta * M_c_quarter");
    private static final Formula QUARTER_LINEAR = interpolation("M_Rd_quarter", "N_c_quarter");
    private static final Limit QUARTER_CARRIED = S.limit(QUARTER, "M_Ed_quarter <= M_Rd_quarter");

    static final Check AT_MIDSPAN =
            S.check("bending", PARTIAL).reporting("M_Ed N_c z_a M_Rd").by(Bending::atMidspan);
    static final Check AT_QUARTER_SPAN = S.check("intermediate-section", QUARTER)
            .reporting("M_Ed_quarter M_Rd_quarter")
            .when(sheet -> sheet.is(LAYOUT, RowLayout.UNIFORM) && sheet.holds(MOSTLY_SLAB))
            .by(Bending::atQuarterSpan);

    private Bending() {}

    private static Formula interpolation(String moment, String force) {
        return S.formula(PARTIAL, moment + " = beta * (M_pl_a_Rd + (M_pl_Rd - M_pl_a_Rd) * " + force + " / N_cf)");
    }

    private static void atMidspan(Sheet sheet) {
        MIDSPAN_BLOCKS.deriveDepth(sheet.derive(SLAB_FORCE));
        if (sheet.branch(FLANGE_COMPRESSED)) {
            requireStockyFlange(sheet);
            requireStockyWeb(sheet);
        }
        if (sheet.is(METHOD, BendingMethod.PLASTIC)) {
            MIDSPAN_BLOCKS.deriveMoment(sheet);
            sheet.derive(PLASTIC);
        } else {
            sheet.derive(LINEAR);
        }
        sheet.verify(CARRIED);
    }

    /** An elastic layout is widest where the flange is most compressed, so its mean spacing proves nothing. */
    private static void requireStockyFlange(Sheet sheet) {
        if (!sheet.derive(OUTSTAND).branch(STOCKY_FLANGE)
                && !(sheet.is(LAYOUT, RowLayout.UNIFORM) && Spacing.restrainsFlange(sheet))) {
            throw sheet.outOfScope(PLASTIC_SECTION, SLENDER_FLANGE.with(sheet.get(OUTSTAND.target()), STOCKY_FLANGE));
        }
    }

    private static void requireStockyWeb(Sheet sheet) {
        if (sheet.branch(WEB_COMPRESSED)) {
            Condition stocky = sheet.derive(COMPRESSED_SHARE).derive(WEB).branch(MOSTLY_TENSION)
                    ? STOCKY_IN_TENSION
                    : STOCKY_IN_COMPRESSION;
            if (!sheet.branch(stocky)) {
                throw sheet.outOfScope(PLASTIC_SECTION, SLENDER_WEB.with(sheet.get(WEB.target()), stocky));
            }
        }
    }

    private static void atQuarterSpan(Sheet sheet) {
        sheet.branch(MOSTLY_SLAB);
        sheet.derive(QUARTER_MOMENT).derive(QUARTER_COUNT).derive(QUARTER_FORCE);
        if (sheet.is(METHOD, BendingMethod.PLASTIC)) {
            QUARTER_BLOCKS.derive(sheet);
            sheet.derive(QUARTER_PLASTIC);
        } else {
            sheet.derive(QUARTER_LINEAR);
        }
        sheet.verify(QUARTER_CARRIED);
    }
}
