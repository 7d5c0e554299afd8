package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_5;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.SECTION_CLASS;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.sections.Shape;

/** The effective area and moduli of a class 4 section, in one round (EN 1993-1-5 4.3, 4.4). */
final class EffectiveWidths {
    private static final Symbols S = SYMBOLS.with(
                    "", "ct_p:(c/t)_p psi_p:ψ k_sigma:k_σ lambda_p rho_p:ρ hw_tw_max:(h/t)_w,max")
            .with("mm", "e_1 e_2 b_c l_out:l_o z_out:z_o")
            .with("cm2", "dAw:ΔA_w dA_out:ΔA_o")
            .with("cm4", "I_eff");
    private static final Clause SECTIONS = EN_1993_1_5.clause("4.3");
    private static final Clause PLATES = EN_1993_1_5.clause("4.4");
    private static final Clause INTERNAL = EN_1993_1_5.table("4.1");
    private static final Clause OUTSTANDS = EN_1993_1_5.table("4.2");
    private static final Clause FLANGE_INDUCED = EN_1993_1_5.clause("8");
    private static final Note EXTENSION = note("extension.class-4");

    private static final Formula UNIFORM = S.formula(PLATES, "psi_p = 1");
    private static final Condition ALL_COMPRESSED = S.condition(INTERNAL, "psi_p > 0");
    private static final Formula K_COMPRESSED = S.formula(INTERNAL, "k_sigma = 8.2 / (1.05 + psi_p)");
    private static final Formula K_BENT = S.formula(INTERNAL, "k_sigma = 7.81 - 6.29 * psi_p + 9.78 * psi_p^2");
    private static final Formula K_OUTSTAND = S.formula(OUTSTANDS, "k_sigma = 0.57 - 0.21 * psi_p + 0.07 * psi_p^2");
    private static final Formula SLENDERNESS = S.formula(PLATES, "lambda_p = ct_p / (28.4 * epsilon * sqrt(k_sigma))");
    private static final Condition INTERNAL_WHOLE =
            S.condition(PLATES, "lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi_p)");
    private static final Condition OUTSTAND_WHOLE = S.condition(PLATES, "lambda_p <= 0.748");
    private static final Formula RHO_WHOLE = S.formula(PLATES, "rho_p = 1");
    private static final Formula RHO_INTERNAL =
            S.formula(PLATES, "4.2", "rho_p = min((lambda_p - 0.055 * (3 + psi_p)) / lambda_p^2, 1)");
    private static final Formula RHO_OUTSTAND =
            S.formula(PLATES, "4.3", "rho_p = min((lambda_p - 0.188) / lambda_p^2, 1)");

    private static final Formula FLANGE = S.formula(PLATES, "ct_p = ct_f");
    private static final Formula WEB = S.formula(PLATES, "ct_p = ct_w");
    private static final Formula I_FLANGE_LOSS = S.formula(SECTIONS, "dAf = 2 * (1 - rho_p) * c_f * tf");
    private static final Formula BOX_FLANGE_LOSS = S.formula(SECTIONS, "dAf = (1 - rho_p) * c_f * tf");
    private static final Formula WEB_LOSS = S.formula(SECTIONS, "dAw = (1 - rho_p) * c_w * tw");
    private static final Formula I_AREA = S.formula(SECTIONS, "A_eff = A - 2 * dAf - dAw");
    private static final Formula BOX_AREA = S.formula(SECTIONS, "A_eff = A - 2 * dAf - 2 * dAw");

    private static final Formula LEG_H = S.formula(PLATES, "ct_p = h / t").noting(note("unconfirmed.effective-angle"));
    private static final Formula LEG_B = S.formula(PLATES, "ct_p = b / t");
    private static final Formula LEG_H_LOSS = S.formula(SECTIONS, "dAw = (1 - rho_p) * h * t");
    private static final Formula LEG_B_LOSS = S.formula(SECTIONS, "dAf = (1 - rho_p) * b * t");
    private static final Formula ANGLE_AREA = S.formula(SECTIONS, "A_eff = A - dAw - dAf");

    private static final Formula TIP_GRADIENT = S.formula(OUTSTANDS, "psi_p = 1 - 2 * c_f / b");
    private static final List<Formula> I_ABOUT_Z = formulas(
            "l_out = (1 - rho_p) * c_f",
            "z_out = (b - l_out) / 2",
            "dA_out = 2 * l_out * tf",
            "e_2 = dA_out * z_out / (A - dA_out)",
            "I_eff = Iz - dA_out * (z_out^2 + l_out^2 / 12) - (A - dA_out) * e_2^2",
            "Weff_z = I_eff / (b / 2 + e_2)");
    private static final Bending I_ABOUT_Y = Bending.of("y", "h", "f", "w", "");
    private static final Bending BOX_ABOUT_Y = Bending.of("y", "h", "f", "w", "2 * ");
    private static final Bending BOX_ABOUT_Z = Bending.of("z", "b", "w", "f", "2 * ");

    private static final Formula SLENDEREST_WEB =
            S.formula(FLANGE_INDUCED, "8.1", "hw_tw_max = 0.55 * E / fy * sqrt(hw * tw / (b * tf - dAf))");
    private static final Limit WEB_HOLDS_FLANGE = S.limit(FLANGE_INDUCED, "8.1", "hw / tw <= hw_tw_max");

    static final Check FLANGE_INDUCED_BUCKLING = S.check("flange-induced-buckling", FLANGE_INDUCED)
            .reporting("hw_tw_max")
            .when(sheet ->
                    sheet.count(SECTION_CLASS) == 4 && sheet.get(CROSS_SECTION).isI() && sheet.acts(MY_ED))
            .by(sheet -> sheet.derive(SLENDEREST_WEB).verify(WEB_HOLDS_FLANGE));

    /** Bending that compresses one whole wall (@), and part of the one or two walls that join it (%). */
    private record Bending(
            List<Formula> gradient,
            List<Formula> allCompressed,
            List<Formula> partlyCompressed,
            List<Formula> modulus) {
        static Bending of(String axis, String depth, String flange, String web, String webs) {
            Function<List<String>, List<Formula>> named = texts -> formulas(texts.stream()
                    .map(text -> text.replace("#", axis)
                            .replace("$", depth)
                            .replace("@", flange)
                            .replace("%", web))
                    .toArray(String[]::new));
            return new Bending(
                    named.apply(List.of(
                            "e_1 = dA@ * ($ - t@) / (2 * (A - dA@))",
                            "ct_p = ct_%",
                            "psi_p = (e_1 - c_% / 2) / (e_1 + c_% / 2)")),
                    named.apply(List.of(
                            "b_c = c_%",
                            "l_out = (1 - rho_p) * b_c", "z_out = (c_% - l_out) / 2 - 2 * rho_p * b_c / (5 - psi_p)")),
                    named.apply(List.of(
                            "b_c = c_% / (1 - psi_p)",
                            "l_out = (1 - rho_p) * b_c", "z_out = (c_% - l_out) / 2 - 0.4 * rho_p * b_c")),
                    named.apply(List.of(
                            "dA_out = " + webs + "l_out * t%",
                            "e_2 = (dA@ * ($ - t@) / 2 + dA_out * z_out) / (A - dA@ - dA_out)",
                            "I_eff = I# - dA@ * (($ - t@)^2 / 4 + t@^2 / 12) - dA_out * (z_out^2 + l_out^2 / 12) - (A - dA@ - dA_out) * e_2^2",
                            "Weff_# = I_eff / ($ / 2 + e_2)")));
        }

        void derive(Sheet sheet) {
            gradient.forEach(sheet::derive);
            internal(sheet);
            (sheet.holds(ALL_COMPRESSED) ? allCompressed : partlyCompressed).forEach(sheet::derive);
            modulus.forEach(sheet::derive);
        }
    }

    private EffectiveWidths() {}

    private static List<Formula> formulas(String... texts) {
        return Stream.of(texts).map(text -> S.formula(SECTIONS, text)).toList();
    }

    static boolean covers(Values values) {
        CrossSection section = values.get(CROSS_SECTION);
        return section.isI() || section.is(Shape.RECT_HOLLOW) || section.is(Shape.ANGLE) && !values.acts(MY_ED);
    }

    /** Every part is reduced, whatever its own class. */
    static void derive(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.note(EXTENSION).derive(UNIFORM);
        if (section.is(Shape.ANGLE)) {
            outstand(sheet.derive(LEG_H)).derive(LEG_H_LOSS);
            outstand(sheet.derive(LEG_B)).derive(LEG_B_LOSS).derive(section.isPair() ? BOX_AREA : ANGLE_AREA);
        } else if (section.isI()) {
            outstand(sheet.derive(FLANGE)).derive(I_FLANGE_LOSS);
            internal(sheet.derive(WEB)).derive(WEB_LOSS).derive(I_AREA);
            I_ABOUT_Y.derive(sheet);
            outstand(sheet.derive(FLANGE).derive(TIP_GRADIENT));
            I_ABOUT_Z.forEach(sheet::derive);
        } else {
            internal(sheet.derive(FLANGE)).derive(BOX_FLANGE_LOSS);
            internal(sheet.derive(WEB)).derive(WEB_LOSS).derive(BOX_AREA);
            BOX_ABOUT_Y.derive(sheet);
            BOX_ABOUT_Z.derive(sheet);
        }
    }

    private static Sheet internal(Sheet sheet) {
        sheet.derive(sheet.holds(ALL_COMPRESSED) ? K_COMPRESSED : K_BENT).derive(SLENDERNESS);
        return sheet.derive(sheet.branch(INTERNAL_WHOLE) ? RHO_WHOLE : RHO_INTERNAL);
    }

    private static Sheet outstand(Sheet sheet) {
        sheet.derive(K_OUTSTAND).derive(SLENDERNESS);
        return sheet.derive(sheet.branch(OUTSTAND_WHOLE) ? RHO_WHOLE : RHO_OUTSTAND);
    }
}
