package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.H_CON;
import static org.rigel.code.composite.CompositeSymbols.H_P;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;

/** The design resistance of one connector of any kind in its slab, and whether it is ductile. */
final class Resistance {
    private static final Quantity F_TEN = SYMBOLS.quantity("F_ten");
    private static final Clause TESTS = DRAFT.clause("5.5.9");
    private static final Note THIRD_CONNECTOR = note("departure.third-connector");
    private static final Note REDUCED_TENSION = note("departure.tension-limit");
    private static final Note TESTED_UPLIFT = note("unchecked.tested");
    private static final Note NO_DECK = note("warning.no-deck");
    private static final Note CONSTRUCTION = note("info.construction");

    private static final Formula ALL_COUNT = SYMBOLS.formula(Clause.MECHANICS, "n_eff = n_r");
    private static final Formula TWO_COUNT = SYMBOLS.formula(DRAFT.clause("5.3.1"), "n_eff = min(n_r, 2)");
    private static final Formula STUD_HEIGHT = SYMBOLS.formula(Clause.INPUT, "H = h_sc");
    private static final Formula OWN_HEIGHT = SYMBOLS.formula(Clause.INPUT, "H = h_con");
    private static final Formula TESTED = SYMBOLS.formula(TESTS, "P_Rd = P_Rd_test");
    private static final Condition SLIPS = SYMBOLS.condition(DRAFT.clause("4.1.5"), "delta_uk >= 6[mm]");
    private static final Condition LITTLE_TENSION = SYMBOLS.condition(DRAFT.clause("5.1.2"), "F_ten <= 0.1 * P_Rd");

    static final Check CHECK = Blocks.S
            .check("resistance", DRAFT.clause("5"))
            .reporting("P_Rd ductile alpha P_Rd_steel P_Rd_concrete P_Rd_solid k_l k_t kt_max k_mod")
            .reporting("A_f1 A_f2 eta_b P_Rd_block P_Rd_tie F_weld M_weld")
            .by(Resistance::derive);

    private Resistance() {}

    static void takeDuctilityFromSlip(Sheet sheet) {
        sheet.take(DUCTILE, sheet.branch(SLIPS), DRAFT.clause("4.1.5"));
    }

    private static void derive(Sheet sheet) {
        boolean acrossRibs = Connectors.isAcrossRibs(sheet);
        sheet.derive(acrossRibs ? TWO_COUNT : ALL_COUNT)
                .noteIf(acrossRibs && sheet.get(N_R) > 2, THIRD_CONNECTOR)
                .noteIf(!Connectors.hasDeck(sheet) && sheet.has(H_P), NO_DECK)
                .note(CONSTRUCTION);
        if (Connectors.isStud(sheet)) {
            sheet.derive(STUD_HEIGHT);
        } else if (sheet.has(H_CON) && !Connectors.isNailed(sheet)) {
            sheet.derive(OWN_HEIGHT);
        }
        switch (sheet.get(CONNECTOR)) {
            case STUD -> Studs.inSlab(sheet);
            case HVB -> NailedConnectors.derive(sheet);
            case TESTED -> takeDuctilityFromSlip(sheet.derive(TESTED).note(TESTED_UPLIFT));
            case CHANNEL, ANGLE, BLOCK, ANCHOR, HOOP -> WeldedConnectors.derive(sheet);
        }
        if (sheet.acts(F_TEN)) {
            sheet.requireScope(LITTLE_TENSION).branch(LITTLE_TENSION);
            sheet.noteIf(Connectors.hasDeck(sheet), REDUCED_TENSION);
        }
    }
}
