package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.ACI_440;
import static org.rigel.code.frp.FrpClauses.BRIDGE_CODE;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.CYCLIC_LEVEL;
import static org.rigel.code.frp.FrpSymbols.EF;
import static org.rigel.code.frp.FrpSymbols.FIBRE;
import static org.rigel.code.frp.FrpSymbols.RB;
import static org.rigel.code.frp.FrpSymbols.R_F;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;

/** The classes of concrete and bars, what overrides them, and the factors for fibre and low-cycle loading. */
final class Materials {
    private static final DataTable CONCRETES = DataTable.beside(Materials.class, "concrete.csv");
    private static final DataTable BARS = DataTable.beside(Materials.class, "bars.csv");
    private static final DataTable LOW_CYCLE = DataTable.beside(Materials.class, "low-cycle.csv");
    private static final Map<String, DataTable.Row> CONCRETE_BY_NAME = byName(CONCRETES);
    private static final Map<String, DataTable.Row> BAR_BY_NAME = byName(BARS);

    private static final Word<String> CONCRETE = SYMBOLS.word("concrete", String.class);
    private static final Word<String> BAR = SYMBOLS.word("bar", String.class);
    private static final Quantity RFN = SYMBOLS.quantity("Rfn");
    private static final Quantity GAMMA_F = SYMBOLS.quantity("gamma_f");
    private static final Quantity C_E = SYMBOLS.quantity("C_E");
    private static final List<Quantity> OF_CONCRETE =
            Stream.of("Rb", "Rbn", "Rbt_ser", "Eb").map(SYMBOLS::quantity).toList();

    private static final Clause BAR_CLASS = HRYMAK.table("4.10");
    private static final Clause BAR_STANDARD = new Standard(MESSAGES.text("standard.bars")).whole();
    private static final Formula DESIGN_STRENGTH = SYMBOLS.formula(HRYMAK.whole(), "4.1", "R_f = Rfn / gamma_f");
    private static final Formula AGED_STRENGTH = SYMBOLS.formula(ACI_440, "f_fu = C_E * Rfn");
    private static final Condition LOW_FACTOR = SYMBOLS.condition(Clause.INPUT, "gamma_f < 1.5");
    private static final Condition ENOUGH_FIBRE = SYMBOLS.condition(HRYMAK.clause("4.3"), "fibre >= 4[%]");

    private static final Note CONCRETE_TABLE = note("unconfirmed.concrete");
    private static final Note BAR_MODULUS = note("unconfirmed.bar-modulus");
    private static final Note ENVIRONMENT = note("unconfirmed.environment");
    private static final Note ESTIMATE = note("warning.estimate");
    private static final Note STRONGER_BARS = note("warning.stronger-bars");
    private static final Note LITTLE_FIBRE = note("info.little-fibre");
    private static final Note COUNTED_TWICE = note("info.high-cycles");

    private static final double ROUNDING = 1e-9;

    private Materials() {}

    static List<String> suggestions(Symbol input) {
        return input == CONCRETE ? names(CONCRETES) : input == BAR ? names(BARS) : List.of();
    }

    static void prepare(Sheet sheet) {
        DataTable.Row concrete = concrete(sheet);
        DataTable.Row bar = find(sheet, BAR, BAR_BY_NAME);
        for (Quantity quantity : OF_CONCRETE) {
            takeUnlessGiven(sheet, quantity, concrete, BRIDGE_CODE, CONCRETE);
        }
        takeUnlessGiven(sheet, RFN, bar, BAR_CLASS, BAR);
        takeUnlessGiven(sheet, EF, bar, BAR_STANDARD, BAR);
        if (sheet.given(RFN) || sheet.given(GAMMA_F)) {
            sheet.derive(DESIGN_STRENGTH);
        } else {
            sheet.take(R_F, bar.number("R_f"), BAR_CLASS, BAR);
        }
        sheet.derive(AGED_STRENGTH);
    }

    /** What the user must know of these values, once the element is in scope. */
    static void addNotes(Sheet sheet) {
        boolean strongerConcrete = exceedsClass(sheet, RB, concrete(sheet));
        sheet.note(CONCRETE_TABLE)
                .noteIf(!sheet.given(EF), BAR_MODULUS)
                .noteIf(!sheet.given(C_E), ENVIRONMENT)
                .noteIf(strongerConcrete || sheet.holds(LOW_FACTOR), ESTIMATE)
                .noteIf(exceedsClass(sheet, RFN, find(sheet, BAR, BAR_BY_NAME)), STRONGER_BARS)
                .noteIf(sheet.acts(FIBRE) && !fibreCounts(sheet), LITTLE_FIBRE);
    }

    static boolean fibreCounts(Sheet sheet) {
        return sheet.holds(ENOUGH_FIBRE);
    }

    /** Takes a value of the concrete's class that no column overrides. */
    static void takeOfConcrete(Sheet sheet, Quantity quantity) {
        sheet.take(quantity, concrete(sheet).number(quantity.name()), BRIDGE_CODE, CONCRETE);
    }

    static String concreteClass(Sheet sheet) {
        return concrete(sheet).text("class");
    }

    /** The scope keeps the level within the table. */
    static void takeLowCycle(Sheet sheet, Quantity factor, Clause table) {
        double level = sheet.get(CYCLIC_LEVEL);
        List<DataTable.Row> rows = LOW_CYCLE.rows();
        int row = 0;
        while (row < rows.size() - 1 && level > rows.get(row).number("level") * (1 + ROUNDING)) {
            row++;
        }
        sheet.take(factor, rows.get(row).number(factor.name()), table, CYCLIC_LEVEL)
                .noteIf(row == rows.size() - 1, COUNTED_TWICE);
    }

    private static boolean exceedsClass(Values values, Quantity quantity, DataTable.Row row) {
        return values.get(quantity) > row.number(quantity.name()) * (1 + ROUNDING);
    }

    private static void takeUnlessGiven(Sheet sheet, Quantity quantity, DataTable.Row row, Clause clause, Symbol key) {
        if (!sheet.keepsGiven(quantity)) {
            sheet.take(quantity, row.number(quantity.name()), clause, key);
        }
    }

    private static DataTable.Row concrete(Sheet sheet) {
        return find(sheet, CONCRETE, CONCRETE_BY_NAME);
    }

    private static DataTable.Row find(Sheet sheet, Word<String> column, Map<String, DataTable.Row> byName) {
        DataTable.Row row = byName.get(folded(sheet.get(column)));
        if (row == null) {
            throw sheet.invalid(column, MESSAGES.text("invalid.class", String.join(", ", suggestions(column))));
        }
        return row;
    }

    /** Takes В22,5 and АКБ800 as well. */
    private static String folded(String name) {
        return Spelling.folded(name).replace(',', '.').replace('б', 'b');
    }

    private static Map<String, DataTable.Row> byName(DataTable table) {
        return table.rows().stream().collect(Collectors.toMap(row -> folded(row.text("class")), row -> row));
    }

    private static List<String> names(DataTable table) {
        return table.rows().stream().map(row -> row.text("class")).toList();
    }
}
