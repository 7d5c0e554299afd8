package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1992_1_1;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.HEAD_D;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.composite.model.RowLayout;

/** Longitudinal shear in the slab: through its depth beside the beam, and on a surface round the connectors. */
final class SlabShear {
    private static final Symbols S = SYMBOLS.with("kN/m", "v_b_Ed v_L_Ed v_Rd_max v_b_Rd_max")
            .with("", "nu s_f s_b cot_theta:cotθ_f cot_b:cotθ_b")
            .with("mm", "u_b w_b")
            .with("mm2/m", "A_sf_req A_b_req");
    private static final Quantity A_SF = S.quantity("A_sf");
    private static final Quantity A_B = S.quantity("A_b");
    private static final Clause SLAB = EN_1994_1_1.clause("6.6.6");
    private static final Clause SURFACE = EN_1994_1_1.clause("6.6.6.1");
    private static final Clause TRUSS = EN_1992_1_1.clause("6.2.4");
    private static final Note BEYOND_DRAFT = note("extension.slab-shear");
    private static final Note TRUSS_MODEL = note("unconfirmed.slab-shear");
    private static final Note NO_BARS = note("unchecked.transverse-bars");
    private static final Note NO_BOTTOM_BARS = note("unchecked.bottom-bars");
    private static final Note OTHER_SURFACES = note("unchecked.shear-surfaces");

    private static final Formula MEAN_FLOW = S.formula(SURFACE, "v_b_Ed = N_c / (L / 2)");
    private static final Formula PEAK_FLOW = S.formula(Clause.MECHANICS, "v_b_Ed = k_peak * N_c / (L / 2)");
    private static final Formula ONE_SIDE = S.formula(SURFACE, "v_L_Ed = v_b_Ed * max(b_1, b_2) / b_eff");
    private static final Formula CRACKED = S.formula(EN_1992_1_1.clause("6.2.2"), "nu = 0.6 * (1 - fck / 250[MPa])");
    private static final Formula CRACKED_LIGHT = S.formula(
            EN_1992_1_1.clause("11.6.2"), "nu = 0.5 * (0.4 + 0.6 * density / 2200[kg/m3]) * (1 - fck / 250[MPa])");

    private static final Formula STRUTS = S.formula(TRUSS, "v_Rd_max = 0.5 * nu * fcd * h_c");
    private static final Struts BESIDE = new Struts("s_f", "v_L_Ed", "v_Rd_max", "cot_theta");
    private static final Formula BARS_NEEDED =
            S.formula(SLAB, "A_sf_req = max(v_L_Ed / (fsd * cot_theta), 0.08 * sqrt(fck[MPa]) / fsk[MPa] * h_c)");
    private static final Limit ENOUGH_BARS = S.limit(SLAB, "A_sf_req <= A_sf");

    private static final Formula OF_PROFILE = S.formula(SURFACE, "w_b = b_con");
    private static final Formula OF_HEAD = S.formula(SURFACE, "w_b = head_d");
    private static final Formula OF_LEAST_HEAD = S.formula(DRAFT.clause("6.7.2"), "w_b = 1.5 * d");
    private static final Formula PERIMETER = S.formula(SURFACE, "u_b = 2 * H + (n_r - 1) * s_t + w_b");
    private static final Formula LOCAL_STRUTS = S.formula(TRUSS, "v_b_Rd_max = 0.5 * nu * fcd * u_b");
    private static final Struts AROUND = new Struts("s_b", "v_b_Ed", "v_b_Rd_max", "cot_b");
    private static final Formula BOTTOM_BARS_NEEDED = S.formula(SLAB, "A_b_req = v_b_Ed / (2 * fsd * cot_b)");
    private static final Limit ENOUGH_BOTTOM_BARS = S.limit(SLAB, "A_b_req <= A_b");

    static final Check BESIDE_BEAM = S.check("slab-shear", SLAB)
            .reporting("v_L_Ed v_Rd_max cot_theta A_sf_req")
            .by(SlabShear::besideBeam);
    static final Check ROUND_CONNECTORS = S.check("local-shear", SURFACE)
            .reporting("u_b v_b_Ed v_b_Rd_max A_b_req")
            .when(SlabShear::passesRoundConnectors)
            .by(SlabShear::roundConnectors);

    /** The concrete struts of one shear surface, as flat as their strength allows. */
    private record Struts(Formula usage, Limit uncrushed, Formula flattest) {
        Struts(String usage, String shear, String resistance, String cotangent) {
            this(
                    S.formula(TRUSS, usage + " = min(1, " + shear + " / " + resistance + ")"),
                    S.limit(TRUSS, shear + " <= " + resistance),
                    S.formula(TRUSS, cotangent + " = min(2, (1 + sqrt(1 - " + usage + "^2)) / " + usage + ")"));
        }

        void verify(Sheet sheet) {
            sheet.verify(uncrushed).derive(usage).derive(flattest);
        }
    }

    private SlabShear() {}

    static boolean passesRoundConnectors(Values values) {
        return Connectors.isSolidSlab(values) && (Connectors.isStud(values) || Connectors.isProfile(values));
    }

    private static void besideBeam(Sheet sheet) {
        boolean even = DegreeOfConnection.redistributes(sheet) && sheet.is(LAYOUT, RowLayout.UNIFORM);
        sheet.note(BEYOND_DRAFT)
                .note(TRUSS_MODEL)
                .noteIf(!passesRoundConnectors(sheet) && !Connectors.isAcrossRibs(sheet), OTHER_SURFACES)
                .derive(even ? MEAN_FLOW : PEAK_FLOW)
                .derive(ONE_SIDE)
                .derive(Concrete.isLightweight(sheet) ? CRACKED_LIGHT : CRACKED)
                .derive(STRUTS);
        BESIDE.verify(sheet);
        Rules.verifyBars(sheet, BARS_NEEDED, A_SF, ENOUGH_BARS, NO_BARS);
    }

    private static void roundConnectors(Sheet sheet) {
        sheet.derive(Connectors.isProfile(sheet) ? OF_PROFILE : sheet.has(HEAD_D) ? OF_HEAD : OF_LEAST_HEAD)
                .derive(PERIMETER)
                .derive(LOCAL_STRUTS);
        AROUND.verify(sheet);
        Rules.verifyBars(sheet, BOTTOM_BARS_NEEDED, A_B, ENOUGH_BOTTOM_BARS, NO_BOTTOM_BARS);
    }
}
