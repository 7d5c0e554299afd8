package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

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

/** Uniform torsion of hollow sections (6.2.7). An open section is covered only while its torque is negligible. */
final class Torsion {
    static final Quantity MX = SYMBOLS.quantity("Mx");

    private static final Symbols S = SYMBOLS.with("cm2", "Am").with("mm", "r_m").with("kN*m", "Mx_Ed Mx_Rd");
    private static final Clause TORSION = EN_1993_1_1.clause("6.2.7");
    private static final Clause YIELD = EN_1993_1_1.clause("6.2.1").equation("6.1");
    private static final Note EXTENSION = note("extension.torsion");
    private static final Note NEGLECTED = note("unchecked.torsion");
    private static final Note THIN_WALLS = note("reason.torsion-thin-walls");

    private static final Condition NEGLIGIBLE = S.condition(TORSION, "abs(Mx) * t_max / It <= 0.05 * fd / sqrt(3)");
    private static final Formula TORQUE = S.formula(Clause.INPUT, "Mx_Ed = abs(Mx)");
    private static final Quantity CORNER = S.quantity("r_m");
    private static final Formula BOX_AREA = S.formula(Clause.MECHANICS, "Am = (h - t) * (b - t) - (4 - pi) * r_m^2");
    private static final Formula RING_AREA = S.formula(Clause.MECHANICS, "Am = pi * (d - t)^2 / 4");
    private static final Condition STOCKY_BOX = S.condition(TORSION, "(h - 2 * t) / t <= 72 * epsilon / eta");
    private static final Condition STOCKY_RING = S.condition(TORSION, "d / t <= 90 * epsilon^2");
    private static final Formula STRESS = S.formula(Clause.MECHANICS, "tau_t = Mx_Ed / (2 * Am * t)");
    private static final Formula RESISTANCE = S.formula(TORSION, "Mx_Rd = 2 * Am * t * fd / sqrt(3)");
    private static final Limit VERDICT = S.limit(TORSION, "6.23", "Mx_Ed <= Mx_Rd");
    private static final Formula WHOLE_STRENGTH = S.formula(Clause.INPUT, "fy_0 = fy");
    private static final Formula STRENGTH_LEFT = S.formula(YIELD, "fy = fy_0 * sqrt(max(1 - (Mx_Ed / Mx_Rd)^2, 0.01))");
    private static final Formula DESIGN_STRENGTH_LEFT = S.formula(YIELD, "fd = fy / gamma_M0");

    static final Check CHECK = S.check("torsion", TORSION)
            .reporting("tau_t Mx_Rd")
            .when(sheet -> sheet.acts(MX))
            .by(Torsion::run);

    private Torsion() {}

    static boolean isBeyondScope(Sheet sheet) {
        return sheet.acts(MX) && !sheet.get(CROSS_SECTION).shape().isHollow() && !sheet.holds(NEGLIGIBLE);
    }

    /** Whether the torque has taken its share of the strength. */
    static boolean weakens(Values values) {
        return values.has(WHOLE_STRENGTH.target());
    }

    private static void run(Sheet sheet) {
        Shape shape = sheet.get(CROSS_SECTION).shape();
        if (!shape.isHollow()) {
            sheet.note(NEGLECTED).omit();
            return;
        }
        boolean box = shape == Shape.RECT_HOLLOW;
        if (!sheet.note(EXTENSION).branch(box ? STOCKY_BOX : STOCKY_RING)) {
            sheet.notCovered(THIN_WALLS);
            return;
        }
        if (box) {
            sheet.take(
                    CORNER,
                    sheet.get(CROSS_SECTION).part().meanCornerRadius(),
                    Clause.MECHANICS,
                    CrossSections.FORMING);
        }
        sheet.derive(TORQUE)
                .derive(box ? BOX_AREA : RING_AREA)
                .derive(STRESS)
                .derive(RESISTANCE)
                .verify(VERDICT);
        sheet.derive(WHOLE_STRENGTH).derive(STRENGTH_LEFT).derive(DESIGN_STRENGTH_LEFT);
    }
}
