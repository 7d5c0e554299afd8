package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.VY_ED;
import static org.rigel.code.steel.SteelSymbols.VZ_ED;

import java.util.Map;
import java.util.Objects;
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

/** Plastic resistance to shear. */
final class Shear {
    private static final Symbols S =
            SYMBOLS.with("cm2", "Av_z Av_y").with("MPa", "tau_w").with("", "hw_tw:(h/t)_w");
    private static final Clause SHEAR = EN_1993_1_1.clause("6.2.6");
    private static final Note ETA = note("departure.eta");
    private static final Note SLENDER_FLANGE = note("reason.flange-shear-buckling");

    private static final Map<Shape, Formula> AREA_Z = Map.of(
            Shape.ROLLED_I, S.formula(SHEAR, "Av_z = max(A - 2 * b * tf + (tw + 2 * r) * tf, eta * hw * tw)"),
            Shape.WELDED_I, S.formula(SHEAR, "Av_z = eta * hw * tw"),
            Shape.CHANNEL, S.formula(SHEAR, "Av_z = A - 2 * b * tf + (tw + r) * tf"),
            Shape.TEE, S.formula(SHEAR, "Av_z = 0.9 * (A - b * tf)"),
            Shape.ANGLE, S.formula(SHEAR, "Av_z = 0.9 * (A - 2 * b * t)"),
            Shape.RECT_HOLLOW, S.formula(SHEAR, "Av_z = A * h / (b + h)"),
            Shape.ROUND_HOLLOW, S.formula(SHEAR, "Av_z = 2 * A / pi"),
            Shape.PLATE, S.formula(Clause.MECHANICS, "Av_z = 2 * A / 3"));
    private static final Formula FLANGES_Y = S.formula(Clause.MECHANICS, "Av_y = 2 * b * tf");
    private static final Formula BOX_Y = S.formula(SHEAR, "Av_y = A * b / (b + h)");
    private static final Formula PLATE_Y = S.formula(Clause.MECHANICS, "Av_y = 2 * A / 3");
    private static final Condition ETA_GOVERNS = S.condition(SHEAR, "eta > 1 and Av_z == eta * hw * tw");

    private static final Formula RESULTANT = S.formula(Clause.MECHANICS, "Vz_Ed = sqrt(Vz^2 + Vy^2)");
    private static final Formula RESULTANT_AT_M = S.formula(Clause.MECHANICS, "Vz_M = sqrt(Vz_M^2 + Vy^2)");
    private static final Formula WEB_STRESS = S.formula(SHEAR, "6.21", "tau_w = Vz_Ed / (hw * tw)");
    private static final Formula WEB_SLENDERNESS = S.formula(SHEAR, "6.22", "hw_tw = hw / tw");
    private static final Condition STOCKY_FLANGE =
            S.condition(SHEAR.equation("6.22"), "(b - 2 * t) / t <= 72 * epsilon / eta");
    private static final Formula VPL_Z = S.formula(SHEAR, "6.18", "Vpl_z_Rd = Av_z * fy / (sqrt(3) * gamma_M0)");
    private static final Formula VPL_Y = S.formula(SHEAR, "6.18", "Vpl_y_Rd = Av_y * fy / (sqrt(3) * gamma_M0)");
    private static final Clause TWISTED = EN_1993_1_1.clause("6.2.7").equation("6.28");
    private static final Formula TWISTED_Z =
            S.formula(TWISTED, "Vpl_z_Rd = max(fy_0 / (sqrt(3) * gamma_M0) - tau_t, 0.01 * fy_0) * Av_z");
    private static final Formula TWISTED_Y =
            S.formula(TWISTED, "Vpl_y_Rd = max(fy_0 / (sqrt(3) * gamma_M0) - tau_t, 0.01 * fy_0) * Av_y");
    private static final Limit VERDICT_Z = S.limit(SHEAR, "6.17", "Vz_Ed <= Vpl_z_Rd");
    private static final Limit VERDICT_Y = S.limit(SHEAR, "6.17", "Vy_Ed <= Vpl_y_Rd");

    static final Check ALONG_Z = S.check("shear-z", SHEAR)
            .reporting("Av_z Vpl_z_Rd tau_w hw_tw")
            .when(sheet -> sheet.acts(VZ_ED) || takesResultant(sheet))
            .by(Shear::alongZ);
    static final Check ALONG_Y = S.check("shear-y", SHEAR)
            .reporting("Av_y Vpl_y_Rd")
            .when(sheet -> sheet.acts(VY_ED))
            .by(Shear::alongY);

    private Shear() {}

    private static boolean takesResultant(Values values) {
        return values.acts(VY_ED) && values.get(CROSS_SECTION).is(Shape.ROUND_HOLLOW);
    }

    private static void alongZ(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        if (takesResultant(sheet)) {
            sheet.derive(RESULTANT).derive(RESULTANT_AT_M).set(VY_ED, 0);
        }
        sheet.derive(Objects.requireNonNull(AREA_Z.get(section.shape())))
                .derive(Torsion.weakens(sheet) ? TWISTED_Z : VPL_Z);
        if (section.isI()) {
            sheet.noteIf(sheet.holds(ETA_GOVERNS), ETA).derive(WEB_STRESS).derive(WEB_SLENDERNESS);
        }
        sheet.verify(VERDICT_Z);
    }

    private static void alongY(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        boolean box = section.is(Shape.RECT_HOLLOW);
        sheet.derive(box ? BOX_Y : section.is(Shape.PLATE) ? PLATE_Y : FLANGES_Y)
                .derive(Torsion.weakens(sheet) ? TWISTED_Y : VPL_Y);
        if (box && !sheet.branch(STOCKY_FLANGE)) {
            sheet.notCovered(SLENDER_FLANGE);
        } else {
            sheet.verify(VERDICT_Y);
        }
    }
}
