package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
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
import org.rigel.calc.Word;
import org.rigel.code.composite.model.ColumnShape;

/** Longitudinal shear on a column's interface outside the introduction length. */
final class ColumnShear {
    private static final Symbols S = SYMBOLS.with("kN/m", "v_bond v_studs v_long_Rd");
    private static final Quantity V_LONG = S.quantity("v_long");
    private static final Word<Boolean> WEAK_AXIS_SHEAR = S.flag("weak_axis_shear");
    private static final Clause OUTSIDE = DRAFT.clause("7.3.1");
    private static final Clause WEAK = DRAFT.clause("7.3.5");
    private static final Note NO_SHEAR = note("unchecked.column-shear");
    private static final Note NO_CONNECTORS = note("reason.weak-axis");

    private static final Formula BOND = S.formula(OUTSIDE, "v_bond = tau_Rd * u");
    private static final Formula NO_BOND = S.formula(WEAK, "v_bond = 0");
    private static final Formula STUDS = S.formula(OUTSIDE, "v_studs = P_level / spacing");
    private static final Formula BOND_ALONE = S.formula(OUTSIDE, "v_long_Rd = v_bond");
    private static final Formula GREATER = S.formula(OUTSIDE, "v_long_Rd = max(v_bond, v_studs)");
    private static final Limit CARRIED = S.limit(OUTSIDE, "v_long <= v_long_Rd");

    static final Check CHECK =
            S.check("longitudinal-shear", OUTSIDE).reporting("v_long_Rd").by(ColumnShear::verify);
    static final Check WEAK_AXIS = S.check("weak-axis-connectors", WEAK)
            .when(ColumnShear::isShearedAlongFlanges)
            .by(sheet -> {
                if (!sheet.keepsGiven(SPACING)) {
                    sheet.fail(NO_CONNECTORS);
                }
            });

    private ColumnShear() {}

    private static boolean isShearedAlongFlanges(Values values) {
        return values.is(SHAPE, ColumnShape.PARTLY_ENCASED) && values.is(WEAK_AXIS_SHEAR);
    }

    private static void verify(Sheet sheet) {
        if (!sheet.acts(V_LONG)) {
            sheet.note(NO_SHEAR).omit();
            return;
        }
        sheet.derive(isShearedAlongFlanges(sheet) ? NO_BOND : BOND).withdraw(NO_SHEAR);
        if (sheet.has(SPACING)) {
            sheet.derive(STUDS).derive(GREATER);
        } else {
            sheet.derive(BOND_ALONE);
        }
        sheet.verify(CARRIED);
    }
}
