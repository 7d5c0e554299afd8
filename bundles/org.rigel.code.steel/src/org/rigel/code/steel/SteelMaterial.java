package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelSymbols.ANNEX;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.T_MAX;

import java.util.Optional;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.steel.PartialFactors;
import org.rigel.steel.Product;
import org.rigel.steel.Strengths;

/** The strengths of the steel, taken at the greatest thickness, and the partial factors. */
final class SteelMaterial {
    static final Strengths STRENGTHS = new Strengths(GRADE, T_MAX, SYMBOLS.quantity("fy"), SYMBOLS.quantity("fu"));

    static final double E = 210_000;
    static final double G = 81_000;

    private static final Clause MODULI = EN_1993_1_1.clause("3.2.6");
    private static final Clause FACTORS = EN_1993_1_1.clause("6.1");
    private static final Quantity GAMMA_M0 = SYMBOLS.quantity("gamma_M0");
    private static final Quantity GAMMA_M1 = SYMBOLS.quantity("gamma_M1");
    private static final Quantity GAMMA_M2 = SYMBOLS.quantity("gamma_M2");

    private static final Formula ELASTIC = SYMBOLS.formula(MODULI, "E = " + (int) E + "[MPa]");
    private static final Formula SHEAR = SYMBOLS.formula(MODULI, "G = " + (int) G + "[MPa]");
    private static final Formula EPSILON = SYMBOLS.formula(EN_1993_1_1.table("5.2"), "epsilon = sqrt(235[MPa] / fy)");
    private static final Formula DESIGN_STRENGTH = SYMBOLS.formula(FACTORS, "fd = fy / gamma_M0");
    private static final Formula LAMBDA_1 =
            SYMBOLS.formula(EN_1993_1_1.clause("6.3.1.3"), "lambda_1 = pi * sqrt(E / fy)");

    static final Check OF_MEMBER = check().by(SteelMaterial::ofMember);
    static final Check OF_PLATE = check().by(sheet -> isCovered(sheet, Product.OPEN));

    private SteelMaterial() {}

    private static Check.Builder check() {
        return SYMBOLS.check("material", EN_1993_1_1.clause("3.2")).reporting("fy fu epsilon");
    }

    /** The reference slenderness, for the few checks that use it. */
    static Sheet withLambda1(Sheet sheet) {
        return sheet.has(LAMBDA_1.target()) ? sheet : sheet.derive(LAMBDA_1);
    }

    private static void ofMember(Sheet sheet) {
        if (isCovered(sheet, sheet.get(CROSS_SECTION).product())) {
            PartialFactors national = PartialFactors.of(sheet.get(ANNEX));
            sheet.take(GAMMA_M0, national.gamma_M0(), FACTORS, ANNEX)
                    .take(GAMMA_M1, national.gamma_M1(), FACTORS, ANNEX)
                    .take(GAMMA_M2, national.gamma_M2(), FACTORS, ANNEX)
                    .derive(DESIGN_STRENGTH)
                    .derive(ELASTIC)
                    .derive(SHEAR);
        }
    }

    private static boolean isCovered(Sheet sheet, Product product) {
        Optional<Note> refusal = STRENGTHS.take(sheet, product, sheet.get(ANNEX));
        if (refusal.isPresent()) {
            sheet.notCovered(refusal.get()).stop();
        } else {
            sheet.derive(EPSILON);
        }
        return refusal.isEmpty();
    }
}
