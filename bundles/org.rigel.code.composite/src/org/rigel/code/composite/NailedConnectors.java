package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.B_0;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.HEIGHT;
import static org.rigel.code.composite.CompositeSymbols.HVB_SIZE;
import static org.rigel.code.composite.CompositeSymbols.H_P;
import static org.rigel.code.composite.CompositeSymbols.LOADING;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_F;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.code.composite.model.HvbSize;
import org.rigel.code.composite.model.LoadNature;

/** The X-HVB connector, which is nailed to the flange: its resistance and its rules. */
final class NailedConnectors {
    private static final Symbols S = SYMBOLS.with("mm", "h_slab_min h_p_max");
    private static final DataTable SIZES = DataTable.beside(NailedConnectors.class, "hvb.csv");
    private static final Quantity SOLID = S.quantity("P_Rd_solid");
    private static final Quantity LEAST_SLAB = S.quantity("h_slab_min");
    private static final Quantity HIGHEST_RIB = S.quantity("h_p_max");
    private static final Quantity FLANGE_FU = S.quantity("flange_fu");
    private static final Quantity RIB_CLEAR = S.quantity("rib_clear");
    private static final Clause CONNECTOR_DATA = DRAFT.clause("4.5");
    private static final Clause DETAILS = DRAFT.clause("6.9");
    private static final Clause TABLE = DRAFT.table("6.1");

    private static final Note SIZE_50 = note("departure.hvb-50");
    private static final Note SIZE_125 = note("departure.hvb-125");
    private static final Note NO_FLOOR = note("departure.hvb-factor");
    private static final Note WEAK_IN_RIB = note("reason.hvb-factor");
    private static final Note MAKERS_DATA = note("info.hvb");
    private static final Note REVERSING = note("reason.hvb-reversing");
    private static final Note MIDDLE_COLUMN = note("unconfirmed.hvb-rib");
    private static final Note NO_FLANGE = note("unchecked.flange-thickness");
    private static final Note NO_FLANGE_WIDTH = note("unchecked.flange-edge");
    private static final Note NO_FLANGE_FU = note("unchecked.flange-strength");
    private static final Note NO_RIB_CLEAR = note("unchecked.rib-clear");

    private static final Condition CONCRETE_CLASS = S.condition(CONNECTOR_DATA, "fck <= 50[MPa]");
    private static final Condition WIDE_RIB = S.condition(DRAFT.clause("5.2.1.2"), "b_0 / h_p >= 1.8");
    private static final Condition NARROW_RIB = S.condition(TABLE, "b_0 / h_p <= 1");
    private static final Formula UNREDUCED = S.formula(DRAFT.clause("5.2.1.2"), "k_l = 1");
    private static final Formula K_T = Ribs.transverseFactor("1");
    private static final Formula ACROSS = S.formula(Ribs.TRANSVERSE, "P_Rd = k_t * P_Rd_solid");
    private static final Condition HALF_LEFT = S.condition(Ribs.TRANSVERSE, "P_Rd >= 0.5 * P_Rd_solid");

    private static final Condition DEEP_SLAB = S.condition(TABLE, "h_slab + h_haunch >= h_slab_min");
    private static final Condition FLANGE =
            S.condition(DRAFT.clause("6.9.1"), "8[mm] <= t_f <= 30[mm]").noting(note("departure.hvb-flange"));
    private static final Condition SOFT_FLANGE = S.condition(DRAFT.clause("4.5.5"), "flange_fu <= 700[MPa]");
    private static final Condition ON_FLANGE =
            S.condition(Clause.MECHANICS, "(n_r - 1) * s_t < b_f").noting(note("extension.fit"));
    private static final Condition IN_RIB =
            S.condition(Clause.MECHANICS, "(n_r - 1) * s_t < b_rib").noting(note("extension.fit"));
    private static final Condition LOW_RIB = S.condition(TABLE, "h_p <= h_p_max");
    private static final Condition THIN_SHEET = S.condition(DETAILS, "t_deck <= 1.25[mm]");
    private static final Condition RIB_WIDTH = S.condition(DETAILS, "b_rib >= 50[mm]");
    private static final Condition CLEAR_ACROSS = S.condition(DETAILS, "rib_clear >= 40[mm]");
    private static final Condition CLEAR_ALONG = S.condition(DETAILS, "rib_clear >= 20[mm]");

    static final Check DETAILING = S.check("hvb-detailing", DRAFT.clause("4.5.5, 4.5.7, 6.9"))
            .when(Connectors::isNailed)
            .by(NailedConnectors::detailing);

    private NailedConnectors() {}

    static double height(Values values) {
        return size(values).number("H");
    }

    static void derive(Sheet sheet) {
        sheet.requireScope(CONCRETE_CLASS)
                .take(HEIGHT, height(sheet), DRAFT.clause("4.5.2"), HVB_SIZE)
                .take(SOLID, SOLID.unit().toBase(size(sheet).number("P_Rd")), DRAFT.clause("4.5.6"), HVB_SIZE)
                .noteIf(sheet.is(HVB_SIZE, HvbSize.SIZE_50), SIZE_50)
                .noteIf(sheet.is(HVB_SIZE, HvbSize.SIZE_125), SIZE_125)
                .note(MAKERS_DATA);
        if (Connectors.hasDeck(sheet)) {
            inRib(sheet.requireScope(Ribs.ABOVE_RIBS));
        } else {
            sheet.derive(Ribs.NO_RIBS);
        }
        sheet.take(DUCTILE, true, CONNECTOR_DATA, MESSAGES.text("basis.maker"));
    }

    private static void inRib(Sheet sheet) {
        boolean across = Connectors.isAcrossRibs(sheet);
        Formula factor = across ? K_T : sheet.branch(WIDE_RIB) ? UNREDUCED : Ribs.K_L;
        sheet.derive(factor).derive(across ? ACROSS : Ribs.ALONG);
        double k = sheet.get(factor.target());
        if (!sheet.holds(HALF_LEFT)) {
            throw sheet.outOfScope(across ? Ribs.TRANSVERSE : Ribs.PARALLEL, WEAK_IN_RIB.with(k));
        }
        sheet.noteIf(k < 1, NO_FLOOR);
    }

    private static void detailing(Sheet sheet) {
        if (sheet.is(LOADING, LoadNature.REVERSING)) {
            sheet.fail(REVERSING);
        }
        sheet.take(LEAST_SLAB, size(sheet).number("slab"), TABLE, HVB_SIZE).require(DEEP_SLAB);
        Rules.requireIf(sheet, sheet.has(T_F), FLANGE, NO_FLANGE);
        Rules.requireIf(sheet, sheet.has(FLANGE_FU), SOFT_FLANGE, NO_FLANGE_FU);
        if (sheet.get(N_R) > 1) {
            Rules.requireIf(sheet, sheet.has(B_F), ON_FLANGE, NO_FLANGE_WIDTH);
        }
        if (Connectors.hasDeck(sheet)) {
            deckDetailing(sheet);
        }
    }

    private static void deckDetailing(Sheet sheet) {
        boolean across = Connectors.isAcrossRibs(sheet);
        String column = sheet.holds(WIDE_RIB) ? "wide" : sheet.holds(NARROW_RIB) ? "narrow" : "between";
        Ribs.withLeastWidth(sheet)
                .take(HIGHEST_RIB, size(sheet).number(column), TABLE, HVB_SIZE, B_0, H_P)
                .noteIf(column.equals("between"), MIDDLE_COLUMN)
                .require(LOW_RIB)
                .require(THIN_SHEET)
                .require(RIB_WIDTH);
        if (!across && sheet.get(N_R) > 1) {
            sheet.require(IN_RIB);
        }
        Rules.requireIf(sheet, sheet.has(RIB_CLEAR), across ? CLEAR_ACROSS : CLEAR_ALONG, NO_RIB_CLEAR);
    }

    private static DataTable.Row size(Values values) {
        return SIZES.row(values.get(HVB_SIZE));
    }
}
