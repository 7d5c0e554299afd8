package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.EN_1993_1_1;
import static org.rigel.code.composite.CompositeSymbols.STEEL;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.steel.SteelGrade;

/** The yield strength of the steel section: the number in its grade, or the user's own. */
final class StructuralSteel {
    static final List<String> GRADES = List.of("S235", "S275", "S355", "S420", "S460");

    private static final Quantity FY = SYMBOLS.quantity("fy");
    private static final double THICKEST = 40;
    private static final Formula DESIGN_STRENGTH = SYMBOLS.formula(EN_1993_1_1.clause("6.1"), "fyd = fy / gamma_M0");
    private static final Formula EPSILON = SYMBOLS.formula(EN_1993_1_1.table("5.2"), "epsilon = sqrt(235[MPa] / fy)");

    private StructuralSteel() {}

    /** Any other grade, such as C245, may name a steel whose strength is given. */
    static void validateGrade(Values values) {
        if (values.has(STEEL)) {
            boolean known = SteelGrade.of(values.get(STEEL))
                    .filter(grade -> values.has(FY) || grade.isEuropean() && GRADES.contains("S" + grade.number()))
                    .isPresent();
            Rules.refuseIf(!known, STEEL, "invalid.steel");
        }
    }

    static void requireStrength(Values values, double thickest) {
        if (!values.has(FY)) {
            Rules.refuseIf(!values.has(STEEL), STEEL, "invalid.no-steel");
            Rules.refuseIf(thickest > THICKEST + 1e-9, FY, "invalid.thick-plate");
        }
    }

    static void derive(Sheet sheet) {
        if (!sheet.keepsGiven(FY)) {
            sheet.take(FY, SteelGrade.of(sheet.get(STEEL)).orElseThrow().number(), EN_1993_1_1.table("3.1"), STEEL);
        }
        sheet.derive(DESIGN_STRENGTH).derive(EPSILON);
    }
}
