package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;

import java.util.Map;
import java.util.function.Function;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** A deflection, given or worked from the loads on a simple span or a cantilever, against its limit. */
final class Deflection {
    static final Note AXIAL_ONLY = note("reason.serviceability-shape");

    private static final Symbols S = DeflectionLimits.S.with("mm", "w_Ed:w");
    private static final Note ROOT_ROTATION = note("unchecked.root-rotation");
    private static final Quantity W = S.quantity("w");
    private static final Quantity Q = S.quantity("q_sls");
    private static final Quantity P = S.quantity("P_sls");

    private static final Function<Values, Formula> OF_SPAN =
            fromLoads("5 * q_sls * L^4 / (384 * E * Iy)", "P_sls * L^3 / (48 * E * Iy)");
    private static final Function<Values, Formula> OF_CANTILEVER =
            fromLoads("q_sls * L^4 / (8 * E * Iy)", "P_sls * L^3 / (3 * E * Iy)");
    private static final Quantity MAGNITUDE = S.quantity("w_Ed");
    private static final Limit VERDICT = S.limit(DeflectionLimits.TABLES, "w_Ed <= w_lim");

    static final Check OF_MEMBER = check().when(Deflection::isAsked).by(Deflection::run);
    static final Check GIVEN = check().by(Deflection::run);

    private Deflection() {}

    private static Check.Builder check() {
        return S.check("deflection", DeflectionLimits.TABLES).reporting("w=w_Ed w_lim");
    }

    private static Function<Values, Formula> fromLoads(String uniform, String point) {
        return new Terms(Map.of(Q, uniform, P, point)).formulas(S, Clause.MECHANICS, "w_Ed = abs(#)");
    }

    static boolean isAsked(Values values) {
        return values.has(W) || values.has(Q) || values.has(P);
    }

    private static void run(Sheet sheet) {
        if (sheet.has(W)) {
            sheet.take(MAGNITUDE, Math.abs(sheet.get(W)), Clause.INPUT);
        } else if (sheet.get(CROSS_SECTION).isAxialOnly()) {
            sheet.notCovered(AXIAL_ONLY);
            return;
        } else {
            sheet.noteIf(sheet.is(CANTILEVER), ROOT_ROTATION)
                    .derive((sheet.is(CANTILEVER) ? OF_CANTILEVER : OF_SPAN).apply(sheet));
        }
        DeflectionLimits.derive(sheet);
        sheet.verify(VERDICT);
    }
}
