package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_5;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.A_STIFF;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.END_POST;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.VZ_ED;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.EndPost;
import org.rigel.sections.Shape;

/** Shear buckling of a web with no longitudinal stiffeners, alone and with bending (EN 1993-1-5 5, 7.1). */
final class ShearBuckling {
    private static final Symbols S = SYMBOLS.with("", "k_tau:k_τ lambda_w chi_w eta_3 n_pl")
            .with("MPa", "tau_cr")
            .with("mm", "b_f c_hinge:c")
            .with("kN", "Vbw_Rd Vbf_Rd Vb_Rd")
            .with("kN*m", "Mf_Rd Mpl_Rd");
    private static final Clause BASIS = EN_1993_1_5.clause("5.1");
    private static final Clause RESISTANCE = EN_1993_1_5.clause("5.2");
    private static final Clause WEB = EN_1993_1_5.clause("5.3");
    private static final Clause FLANGES = EN_1993_1_5.clause("5.4");
    private static final Clause COEFFICIENTS = EN_1993_1_5.annex("A.3");
    private static final Clause INTERACTION = EN_1993_1_5.clause("7.1");
    private static final Note NO_END_POST = note("reason.no-end-post");
    private static final Note FREE_EDGE = note("reason.shear-buckling-shape");
    private static final Note COMPRESSED_WEB = note("reason.compressed-web");

    private static final Condition SLENDER_WEB =
            S.condition(BASIS, "hw / tw > 72 * epsilon / eta").noting(note("departure.eta"));
    private static final Condition SLENDER_STEM = S.condition(BASIS, "h / tw > 72 * epsilon / eta");
    private static final Condition SLENDER_FLAT = S.condition(BASIS, "h / t > 72 * epsilon / eta");
    private static final Condition LONG_PANEL = S.condition(COEFFICIENTS, "a_stiff >= hw");
    private static final Formula K_UNSTIFFENED = S.formula(COEFFICIENTS, "k_tau = 5.34");
    private static final Formula K_LONG = S.formula(COEFFICIENTS, "A.5", "k_tau = 5.34 + 4 * (hw / a_stiff)^2");
    private static final Formula K_SHORT = S.formula(COEFFICIENTS, "A.5", "k_tau = 4 + 5.34 * (hw / a_stiff)^2");
    private static final Formula CRITICAL = S.formula(WEB, "5.4", "tau_cr = 190000[MPa] * k_tau * (tw / hw)^2");
    private static final Formula SLENDERNESS = S.formula(WEB, "5.3", "lambda_w = 0.76 * sqrt(fy / tau_cr)");
    private static final Condition TENSION_FIELD = S.condition(EN_1993_1_5.table("5.1"), "lambda_w >= 1.08");
    private static final Formula CHI_RIGID = S.formula(EN_1993_1_5.table("5.1"), "chi_w = 1.37 / (0.7 + lambda_w)");
    private static final Formula CHI = S.formula(EN_1993_1_5.table("5.1"), "chi_w = min(0.83 / lambda_w, eta)");
    private static final Formula OF_WEB =
            S.formula(RESISTANCE, "5.2", "Vbw_Rd = chi_w * fy * Aw / (sqrt(3) * gamma_M1)");

    private static final Formula FLANGE_MOMENT =
            S.formula(FLANGES, "5.9", "Mf_Rd = (b * tf - dAf) * (h - tf) * fd * max(1 - N_Ed / (2 * b * tf * fd), 0)");
    private static final Formula NO_FLANGE_MOMENT = S.formula(FLANGES, "Mf_Rd = 0");
    private static final Condition FLANGES_SPARE = S.condition(FLANGES, "My_Ed < Mf_Rd");
    private static final Formula FLANGE_WIDTH = S.formula(FLANGES, "b_f = min(b, tw + 30 * epsilon * tf)");
    private static final Formula HINGES =
            S.formula(FLANGES, "c_hinge = a_stiff * (0.25 + 1.6 * b_f * tf^2 / (tw * hw^2))");
    private static final Formula OF_FLANGES =
            S.formula(FLANGES, "5.8", "Vbf_Rd = b_f * tf^2 * fy / (c_hinge * gamma_M1) * (1 - (My_Ed / Mf_Rd)^2)");
    private static final Formula NONE_OF_FLANGES = S.formula(FLANGES, "Vbf_Rd = 0");
    private static final Formula TOTAL =
            S.formula(RESISTANCE, "5.1", "Vb_Rd = min(Vbw_Rd + Vbf_Rd, eta * fy * Aw / (sqrt(3) * gamma_M1))");
    private static final Limit VERDICT = S.limit(EN_1993_1_5.clause("5.5"), "5.10", "Vz_Ed <= Vb_Rd");

    private static final Condition HIGH_SHEAR = S.condition(INTERACTION, "Vz_M / Vbw_Rd > 0.5");
    private static final Condition WEB_COMPRESSED = S.condition(INTERACTION, "Nc_Ed >= Aw * fd");
    private static final Condition WEB_BENDS = S.condition(INTERACTION, "My_Ed > Mf_Rd");
    private static final Formula SHEAR_RATIO = S.formula(INTERACTION, "eta_3 = Vz_M / Vbw_Rd");
    private static final Formula AXIAL_RATIO = S.formula(INTERACTION, "n_pl = min(N_Ed / (A * fd), 0.99)");
    private static final Formula PLASTIC_I = S.formula(
            INTERACTION,
            "Mpl_Rd = (Wpl_y - dAf * (h - tf)) * fd * min((1 - n_pl) / (1 - 0.5 * min(1 - 2 * b * tf / A, 0.5)), 1)");
    private static final Formula PLASTIC_OTHER = S.formula(INTERACTION, "Mpl_Rd = Wy * fd * (1 - n_pl)");
    private static final Limit TOGETHER =
            S.limit(INTERACTION, "7.1", "My_Ed / Mpl_Rd + max(1 - Mf_Rd / Mpl_Rd, 0) * (2 * eta_3 - 1)^2 <= 1");

    static final Check CHECK = S.check("shear-buckling", EN_1993_1_5.clause("5"))
            .reporting("k_tau lambda_w chi_w Vbw_Rd Vbf_Rd Vb_Rd")
            .when(sheet -> sheet.acts(VZ_ED)
                    && !sheet.get(CROSS_SECTION).is(Shape.ROUND_HOLLOW)
                    && sheet.holds(slender(sheet)))
            .by(ShearBuckling::run);
    static final Check WITH_BENDING = S.check("shear-buckling-bending", INTERACTION)
            .reporting("Mf_Rd Mpl_Rd")
            .when(sheet -> sheet.has(OF_WEB.target())
                    && sheet.holds(HIGH_SHEAR)
                    && (sheet.holds(WEB_COMPRESSED) || sheet.holds(WEB_BENDS)))
            .by(ShearBuckling::withBending);

    private ShearBuckling() {}

    private static Condition slender(Values values) {
        CrossSection section = values.get(CROSS_SECTION);
        return section.hasWeb() ? SLENDER_WEB : section.is(Shape.TEE) ? SLENDER_STEM : SLENDER_FLAT;
    }

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.branch(slender(sheet));
        if (!section.hasWeb() || sheet.is(END_POST, EndPost.NONE)) {
            sheet.notCovered(section.hasWeb() ? NO_END_POST : FREE_EDGE);
            return;
        }
        sheet.derive(!sheet.has(A_STIFF) ? K_UNSTIFFENED : sheet.branch(LONG_PANEL) ? K_LONG : K_SHORT)
                .derive(CRITICAL)
                .derive(SLENDERNESS)
                .derive(sheet.is(END_POST, EndPost.RIGID) && sheet.branch(TENSION_FIELD) ? CHI_RIGID : CHI)
                .derive(OF_WEB)
                .derive(section.isI() ? FLANGE_MOMENT : NO_FLANGE_MOMENT);
        if (sheet.has(A_STIFF) && sheet.branch(FLANGES_SPARE)) {
            sheet.derive(FLANGE_WIDTH).derive(HINGES).derive(OF_FLANGES);
        } else {
            sheet.derive(NONE_OF_FLANGES);
        }
        sheet.derive(TOTAL).verify(VERDICT);
    }

    private static void withBending(Sheet sheet) {
        if (sheet.derive(SHEAR_RATIO).branch(WEB_COMPRESSED)) {
            sheet.notCovered(COMPRESSED_WEB);
        } else {
            sheet.derive(AXIAL_RATIO)
                    .derive(sheet.get(CROSS_SECTION).isI() ? PLASTIC_I : PLASTIC_OTHER)
                    .verify(TOGETHER);
        }
    }
}
