package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.RENUMBERED;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.DECK;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_DECK;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.composite.model.DeckFixing;
import org.rigel.code.composite.model.Mesh;

/** The resistance of a headed stud. */
final class Studs {
    static final Clause CLAUSE = DRAFT.clause("5.1.1");

    private static final Symbols S = SYMBOLS.with("MPa", "fu_eff");
    private static final DataTable KT_LIMITS = DataTable.beside(Studs.class, "kt-max.csv");
    private static final Word<DeckFixing> FIXING = S.word("deck_fixing", DeckFixing.class);
    private static final Word<Mesh> MESH = S.word("mesh", Mesh.class);
    private static final Word<Boolean> USE_KMOD = S.flag("use_kmod");
    private static final Quantity N_EFF = S.quantity("n_eff");
    private static final Quantity KT_MAX = S.quantity("kt_max");
    private static final Quantity K_MOD = S.quantity("k_mod");
    private static final Clause KT_TABLE = DRAFT.table("4.1");
    private static final Clause KMOD_TABLE = DRAFT.table("6.2");

    private static final Note HOLDS_DOWN = note("info.stud-uplift");
    private static final Note MISPRINT = note("departure.kt-max");
    private static final Note KMOD_READING = note("departure.k-mod");
    private static final Note KMOD_VALUES = note("unconfirmed.k-mod");
    private static final Note KMOD_OFF = note("warning.k-mod-off");

    private static final Condition SHANK = S.condition(CLAUSE, "16[mm] <= d <= 25[mm]");
    private static final Condition TALL_ENOUGH = S.condition(DRAFT.clause("6.7.1"), "h_sc >= 3 * d");
    private static final Condition SLENDER = S.condition(DRAFT.clause("4.3.1"), "h_sc >= 4 * d");
    private static final Formula STRENGTH = S.formula(CLAUSE, "fu_eff = min(fu, 500[MPa])");
    private static final Formula STRENGTH_IN_RIB = S.formula(DRAFT.clause("5.3.2"), "fu_eff = min(fu, 450[MPa])");
    private static final Formula ALPHA = S.formula(CLAUSE, "alpha = min(1, 0.2 * (h_sc / d + 1))");
    private static final Formula OF_SHANK =
            S.formula(CLAUSE, "5.1", "P_Rd_steel = 0.8 * fu_eff * (pi * d^2 / 4) / gamma_V");
    private static final Formula OF_CONCRETE =
            S.formula(CLAUSE, "5.2", "P_Rd_concrete = 0.29 * alpha * d^2 * sqrt(fck * Ecm) / gamma_V");
    private static final Formula SOLID = S.formula(CLAUSE, "P_Rd_solid = min(P_Rd_steel, P_Rd_concrete)");

    private static final Condition LOW_RIB = S.condition(DRAFT.clause("5.3.4"), "h_p <= 85[mm]");
    private static final Condition WIDE_RIB = S.condition(DRAFT.clause("5.3.4"), "b_0 >= h_p");
    private static final Condition WELDED_THROUGH = S.condition(KT_TABLE, "d <= 20[mm]");
    private static final Condition IN_HOLES = S.condition(KT_TABLE, "19[mm] <= d <= 22[mm]");
    private static final Condition THIN_SHEET = S.condition(KT_TABLE, "t_deck <= 1[mm]");
    private static final Formula K_T = Ribs.transverseFactor("kt_max");
    private static final Formula ACROSS = S.formula(Ribs.TRANSVERSE, "P_Rd = k_t * k_mod * P_Rd_solid");

    private Studs() {}

    static void inSolidConcrete(Sheet sheet) {
        solid(sheet, STRENGTH).derive(Ribs.NO_RIBS);
    }

    static void inSlab(Sheet sheet) {
        switch (sheet.get(DECK)) {
            case NONE -> inSolidConcrete(sheet);
            case PARALLEL ->
                solid(sheet, STRENGTH)
                        .requireScope(Ribs.ABOVE_RIBS)
                        .derive(Ribs.K_L)
                        .derive(Ribs.ALONG);
            case TRANSVERSE -> acrossRibs(solid(sheet, STRENGTH_IN_RIB));
        }
        sheet.take(DUCTILE, sheet.branch(SLENDER), DRAFT.clause("4.3.1"))
                .note(HOLDS_DOWN)
                .noteIf(Connectors.hasDeck(sheet), RENUMBERED);
    }

    private static Sheet solid(Sheet sheet, Formula strength) {
        return sheet.requireScope(SHANK)
                .requireScope(TALL_ENOUGH)
                .derive(strength)
                .derive(ALPHA)
                .derive(OF_SHANK)
                .derive(OF_CONCRETE)
                .derive(SOLID);
    }

    private static void acrossRibs(Sheet sheet) {
        boolean through = sheet.is(FIXING, DeckFixing.THROUGH);
        sheet.requireScope(Ribs.ABOVE_RIBS)
                .requireScope(LOW_RIB)
                .requireScope(WIDE_RIB)
                .requireScope(through ? WELDED_THROUGH : IN_HOLES);
        boolean thin = sheet.holds(THIN_SHEET);
        boolean several = sheet.count(N_R) > 1;
        double limit = KT_LIMITS.row(sheet.count(N_EFF), sheet.get(FIXING)).number(thin ? "thin" : "thick");
        sheet.take(KT_MAX, limit, KT_TABLE, N_EFF, FIXING, T_DECK)
                .noteIf(several && through && thin, MISPRINT)
                .derive(K_T);
        if (several && sheet.is(USE_KMOD)) {
            sheet.take(K_MOD, sheet.is(MESH, Mesh.ABOVE) ? 0.7 : 0.8, KMOD_TABLE, N_R, MESH)
                    .note(KMOD_READING)
                    .note(KMOD_VALUES);
        } else if (several) {
            sheet.take(K_MOD, 1, Clause.INPUT).note(KMOD_OFF);
        } else {
            sheet.take(K_MOD, 1, KMOD_TABLE, N_R);
        }
        sheet.derive(ACROSS);
    }
}
