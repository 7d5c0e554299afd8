package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.VY_ED;
import static org.rigel.code.steel.SteelSymbols.VZ_ED;

import java.util.Map;
import java.util.function.Function;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.sections.Shape;

/** The section under axial force, moments and shear together (6.2.8 to 6.2.10). */
final class CombinedSection {
    private static final Symbols S = SYMBOLS.with("", "rho rho_z rho_y n a_w:a a_f alpha_N:α beta_N:β")
            .with("cm2", "A0 A_V")
            .with("kN", "Nw")
            .with("kN*m", "MV_y_Rd MV_z_Rd MN_y_Rd MN_z_Rd");
    private static final Clause SHEAR = EN_1993_1_1.clause("6.2.8");
    private static final Clause PLASTIC = EN_1993_1_1.clause("6.2.9.1");
    private static final Clause ALL_THREE = EN_1993_1_1.clause("6.2.10");
    private static final Clause LINEAR = EN_1993_1_1.clause("6.2.1").equation("6.2");
    private static final Quantity RHO_Z = S.quantity("rho_z");
    private static final Quantity RHO_Y = S.quantity("rho_y");

    private static final Condition HIGH_Z = S.condition(SHEAR, "Vz_M > 0.5 * Vpl_z_Rd");
    private static final Condition HIGH_Y = S.condition(SHEAR, "Vy_Ed > 0.5 * Vpl_y_Rd");
    private static final Formula REDUCTION_Z = S.formula(SHEAR, "rho_z = min((2 * Vz_M / Vpl_z_Rd - 1)^2, 0.99)");
    private static final Formula REDUCTION_Y = S.formula(SHEAR, "rho_y = min((2 * Vy_Ed / Vpl_y_Rd - 1)^2, 0.99)");
    private static final Formula REDUCTION = S.formula(SHEAR, "rho = max(rho_z, rho_y)");
    private static final Formula NO_REDUCTION = S.formula(SHEAR, "rho = 0");
    private static final Formula PULLED_AREA = S.formula(ALL_THREE, "A0 = Nt_Rd / fd");
    private static final Formula PUSHED_AREA = S.formula(ALL_THREE, "A0 = Ac");

    private static final Formula THINNED_AREA = S.formula(ALL_THREE, "A_V = max(A0 - rho * Aw, (1 - rho) * A0)");
    private static final Formula THINNED_PLASTIC_Y =
            S.formula(SHEAR, "6.30", "MV_y_Rd = max(Wy - rho * Aw * hw / 4, (1 - rho) * Wy) * fd");
    private static final Formula THINNED_ELASTIC_Y =
            S.formula(SHEAR, "MV_y_Rd = max(Wy - rho * Aw * hw^2 / (6 * h), (1 - rho) * Wy) * fd");
    private static final Formula THINNED_Z = S.formula(SHEAR, "MV_z_Rd = (Wz - rho * Aw * tw / 4) * fd");
    private static final Formula WEAKENED_AREA = S.formula(ALL_THREE, "6.45", "A_V = (1 - rho) * A0");
    private static final Formula WEAKENED_Y = S.formula(SHEAR, "6.29", "MV_y_Rd = (1 - rho) * Wy * fd");
    private static final Formula WEAKENED_Z = S.formula(SHEAR, "6.29", "MV_z_Rd = (1 - rho) * Wz * fd");
    private static final Formula AXIAL_RATIO = S.formula(PLASTIC, "n = N_Ed / (A_V * fd)");

    private static final Condition STAYS_PLASTIC = S.condition(PLASTIC, "n < 1 and A0 == A");
    private static final Formula WEB_SHARE = S.formula(PLASTIC, "a_w = clamp((A_V - 2 * b * tf) / A_V, 0, 0.5)");
    private static final Formula FLANGE_SHARE = S.formula(PLASTIC, "a_f = min((A - 2 * h * t) / A, 0.5)");
    private static final Formula WEB_FORCE = S.formula(PLASTIC, "Nw = (1 - rho) * Aw * fd");
    private static final Condition SMALL_FOR_Y =
            S.condition(PLASTIC.equation("6.33, 6.34"), "n <= 0.25 and N_Ed <= 0.5 * Nw");
    private static final Condition SMALL_FOR_Z = S.condition(PLASTIC.equation("6.35, 6.37"), "N_Ed <= Nw or n <= a_w");
    private static final Condition CAPPED = S.condition(PLASTIC, "0 < n < 0.5 * a_w");
    private static final Note CAP = note("departure.moment-cap");
    private static final Formula WHOLE_Y = S.formula(PLASTIC, "MN_y_Rd = MV_y_Rd");
    private static final Formula WHOLE_Z = S.formula(PLASTIC, "6.37", "MN_z_Rd = MV_z_Rd");
    private static final Formula REDUCED_Y =
            S.formula(PLASTIC, "6.36", "MN_y_Rd = MV_y_Rd * min((1 - n) / (1 - 0.5 * a_w), 1)");
    private static final Formula REDUCED_Z = S.formula(
                    PLASTIC, "6.38", "MN_z_Rd = MV_z_Rd * (1 - ((n - a_w) / (1 - a_w))^2)")
            .noting(note("departure.minor-moment"));
    private static final Formula BOX_Z =
            S.formula(PLASTIC, "6.40", "MN_z_Rd = MV_z_Rd * min((1 - n) / (1 - 0.5 * a_f), 1)");
    private static final Formula I_ALPHA = S.formula(PLASTIC, "alpha_N = 2");
    private static final Formula I_BETA = S.formula(PLASTIC, "beta_N = max(5 * n, 1)");
    private static final Condition MODERATE = S.condition(PLASTIC, "n <= 0.8");
    private static final Formula BOX_ALPHA = S.formula(PLASTIC, "alpha_N = 1.66 / (1 - 1.13 * n^2)");
    private static final Formula LARGEST_ALPHA = S.formula(PLASTIC, "alpha_N = 6");
    private static final Formula BOX_BETA = S.formula(PLASTIC, "beta_N = alpha_N");

    private static final Limit AXIAL = S.limit(PLASTIC, "n <= 1");
    private static final Limit ABOUT_Y = S.limit(PLASTIC, "6.31", "My_Ed <= MN_y_Rd");
    private static final Limit ABOUT_Z = S.limit(PLASTIC, "6.31", "Mz_Ed <= MN_z_Rd");
    private static final Limit BIAXIAL =
            S.limit(PLASTIC, "6.41", "(My_Ed / MN_y_Rd)^alpha_N + (Mz_Ed / MN_z_Rd)^beta_N <= 1");
    private static final Limit ROUND = S.limit(LINEAR, "n + sqrt(My_Ed^2 + Mz_Ed^2) / MV_y_Rd <= 1");
    private static final Function<Values, Limit> SUM =
            new Terms(Map.of(N, "n", MY_ED, "My_Ed / MV_y_Rd", MZ_ED, "Mz_Ed / MV_z_Rd")).limits(S, LINEAR, "# <= 1");

    static final Check CHECK = S.check("combined-section", EN_1993_1_1.clause("6.2.8–6.2.10"))
            .reporting("rho n MV_y_Rd MV_z_Rd MN_y_Rd MN_z_Rd")
            .when(CombinedSection::applies)
            .by(CombinedSection::run);

    private CombinedSection() {}

    private static boolean applies(Sheet sheet) {
        int forces = (sheet.acts(N) ? 1 : 0) + (sheet.acts(MY_ED) ? 1 : 0) + (sheet.acts(MZ_ED) ? 1 : 0);
        return forces > 1
                || forces == 1
                        && (sheet.acts(VZ_ED) && sheet.holds(HIGH_Z) || sheet.acts(VY_ED) && sheet.holds(HIGH_Y));
    }

    private static void run(Sheet sheet) {
        if (Tension.refuses(sheet)) {
            return;
        }
        CrossSection section = sheet.get(CROSS_SECTION);
        reduceForShear(sheet, section);
        boolean plasticShape = section.isI() || section.is(Shape.RECT_HOLLOW);
        if (plasticShape && Classification.isPlastic(sheet) && !sheet.acts(RHO_Y) && sheet.branch(STAYS_PLASTIC)) {
            plasticRule(sheet, section.isI());
        } else if (section.is(Shape.ROUND_HOLLOW) && sheet.acts(MY_ED) && sheet.acts(MZ_ED)) {
            sheet.verify(ROUND);
        } else {
            sheet.verify(SUM.apply(sheet));
        }
    }

    private static void reduceForShear(Sheet sheet, CrossSection section) {
        sheet.set(RHO_Z, 0).set(RHO_Y, 0);
        if (sheet.acts(VZ_ED) && sheet.branch(HIGH_Z)) {
            sheet.derive(REDUCTION_Z);
        }
        if (sheet.acts(VY_ED) && sheet.branch(HIGH_Y)) {
            sheet.derive(REDUCTION_Y);
        }
        sheet.derive(sheet.acts(RHO_Z) || sheet.acts(RHO_Y) ? REDUCTION : NO_REDUCTION);
        // Shear along z alone thins only the web. Any other weakens the whole section, on the safe side.
        boolean thinned = section.hasWeb() && sheet.acts(RHO_Z) && !sheet.acts(RHO_Y);
        sheet.derive(Forces.inTension(sheet) ? PULLED_AREA : PUSHED_AREA)
                .derive(thinned ? THINNED_AREA : WEAKENED_AREA);
        if (sheet.acts(MY_ED)) {
            sheet.derive(
                    !thinned ? WEAKENED_Y : Classification.isPlastic(sheet) ? THINNED_PLASTIC_Y : THINNED_ELASTIC_Y);
        }
        if (sheet.acts(MZ_ED)) {
            sheet.derive(thinned && section.isI() ? THINNED_Z : WEAKENED_Z);
        }
        sheet.derive(AXIAL_RATIO);
    }

    private static void plasticRule(Sheet sheet, boolean isI) {
        sheet.verify(AXIAL).derive(WEB_SHARE);
        if (isI) {
            sheet.derive(WEB_FORCE);
        }
        if (sheet.acts(MY_ED)) {
            sheet.noteIf(sheet.holds(CAPPED), CAP)
                    .derive(isI && sheet.branch(SMALL_FOR_Y) ? WHOLE_Y : REDUCED_Y)
                    .verify(ABOUT_Y);
        }
        if (sheet.acts(MZ_ED)) {
            if (isI) {
                sheet.derive(sheet.branch(SMALL_FOR_Z) ? WHOLE_Z : REDUCED_Z);
            } else {
                sheet.derive(FLANGE_SHARE).derive(BOX_Z);
            }
            sheet.verify(ABOUT_Z);
        }
        if (sheet.acts(MY_ED) && sheet.acts(MZ_ED)) {
            sheet.derive(isI ? I_ALPHA : sheet.branch(MODERATE) ? BOX_ALPHA : LARGEST_ALPHA)
                    .derive(isI ? I_BETA : BOX_BETA)
                    .verify(BIAXIAL);
        }
    }
}
