package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN;
import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.DSTU_3760;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.CONCRETE_KIND;
import static org.rigel.code.precast.PrecastSymbols.ECM;
import static org.rigel.code.precast.PrecastSymbols.FCD;
import static org.rigel.code.precast.PrecastSymbols.FCTD;
import static org.rigel.code.precast.PrecastSymbols.FCTK;
import static org.rigel.code.precast.PrecastSymbols.FYD;
import static org.rigel.code.precast.PrecastSymbols.FYK;
import static org.rigel.code.precast.PrecastSymbols.GAMMA_S;
import static org.rigel.code.precast.PrecastSymbols.K_E;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.precast.model.ConcreteKind;

/** The design strengths of a member. */
final class Materials {
    private static final Symbols S = SYMBOLS;
    private static final Clause STRENGTHS = GUIDE.clause("2.4, 3.3, 4.3");
    private static final Formula TENSILE =
            S.formula(DBN.whole(), "fctd = fctk / 1.5").noting(note("unconfirmed.fctd"));
    private static final Formula FC_FORMULA = S.formula(STRENGTHS, "fc = gamma_c2 * fcd");
    private static final Formula FCT_FORMULA =
            S.formula(STRENGTHS, "fct = gamma_c2 * fctd").noting(note("departure.gamma-c2"));
    private static final Formula YIELD = S.formula(DSTU.whole(), "fyd = fyk / gamma_s");
    private static final DataTable KINDS = DataTable.beside(Materials.class, "concrete-kinds.csv");
    private static final Formula FINE_MODULUS =
            S.formula(SNIP, "Ecm = k_E * Ecm").noting(note("unconfirmed.fine-concrete"));

    private Materials() {}

    /** The step for a member whose largest main bar is in this column. */
    static Check check(Quantity mainBar) {
        return S.check("materials", STRENGTHS).reporting("fcd fctd fc fct fyd").by(sheet -> {
            deriveCompressive(sheet);
            if (!sheet.keepsGiven(FCTD)) {
                ConcreteClass.of(sheet).take(sheet, FCTK).derive(TENSILE);
            }
            sheet.derive(FCT_FORMULA);
            deriveYield(sheet, sheet.get(mainBar));
        });
    }

    static void deriveCompressive(Sheet sheet) {
        if (!sheet.keepsGiven(FCD)) {
            ConcreteClass.of(sheet).take(sheet, FCD);
        }
        sheet.derive(FC_FORMULA);
    }

    static void deriveYield(Sheet sheet, double diameter) {
        if (!sheet.keepsGiven(FYD)) {
            BarClass steel = BarClass.of(sheet, STEEL);
            sheet.take(FYK, steel.number("fyk"), DSTU_3760.whole(), STEEL)
                    .take(GAMMA_S, steel.partialFactor(diameter), DSTU.whole(), STEEL)
                    .derive(YIELD);
        }
    }

    /** Takes the design strength of other bars than the main ones, which no override changes. */
    static Sheet takeYield(Sheet sheet, Quantity strength, Word<String> column, Quantity bar) {
        BarClass steel = BarClass.of(sheet, column);
        double fyk = steel.number("fyk");
        double gamma_s = steel.partialFactor(sheet.get(bar));
        return sheet.take(strength, fyk / gamma_s, DSTU.whole(), column, text("basis.yield", fyk, gamma_s));
    }

    /** Takes factors that depend on the kind of concrete. */
    static Sheet takeOfKind(Sheet sheet, Clause clause, Quantity... factors) {
        DataTable.Row kind = KINDS.row(sheet.get(CONCRETE_KIND));
        for (Quantity factor : factors) {
            sheet.take(factor, kind.number(factor.name()), clause, CONCRETE_KIND);
        }
        return sheet;
    }

    static Sheet takeModulus(Sheet sheet) {
        ConcreteClass.of(sheet).take(sheet, ECM);
        return sheet.is(CONCRETE_KIND, ConcreteKind.FINE)
                ? takeOfKind(sheet, SNIP, K_E).derive(FINE_MODULUS)
                : sheet;
    }
}
