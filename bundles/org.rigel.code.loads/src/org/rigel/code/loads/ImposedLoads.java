package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_1;
import static org.rigel.code.loads.LoadsClauses.GUIDE;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.ANNEX;
import static org.rigel.code.loads.LoadsSymbols.inOwnUnit;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.loads.model.Category;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.engine.column.Columns;

/** The table of imposed loads, by the use of a floor or roof. */
final class ImposedLoads {
    /** Which of a category's two loads. */
    enum Kind {
        SPREAD,
        POINT
    }

    private static final DataTable TABLE = DataTable.beside(ImposedLoads.class, "imposed.csv");
    private static final Symbols S = Columns.symbols(LoadsPackage.Literals.LOAD_TAKEDOWN);

    static final Word<Category> CATEGORY = S.word("category", Category.class);
    static final Quantity Q_K = S.quantity("q_k");

    private static final Note RECOMMENDED = note("unconfirmed.imposed-en");
    private static final Note ILLEGIBLE = note("unconfirmed.imposed-illegible");
    private static final Note AS_RECOMMENDED = note("departure.imposed-illegible");
    private static final Note LEAST = note("info.least-load");
    private static final Note LOW = note("warning.low-imposed");

    private ImposedLoads() {}

    static boolean has(Object category) {
        return !TABLE.rows(category).isEmpty();
    }

    static void take(Sheet sheet, Quantity target, Kind kind, Word<?> category) {
        String name = String.valueOf(sheet.get(category));
        boolean ukrainian = isUkrainian(sheet);
        boolean illegible = ukrainian && (name.equals("G") || name.equals("C5") && kind == Kind.POINT);
        sheet.take(target, target.unit().toBase(tabulated(sheet, name, kind)), source(sheet, name), category)
                .noteIf(!ukrainian, RECOMMENDED)
                .noteIf(illegible, ILLEGIBLE)
                .noteIf(illegible, AS_RECOMMENDED)
                .noteIf(ukrainian && (name.equals("B2") || name.equals("B3")), LEAST);
    }

    /** For the types that use q_k as it is given. */
    static void validate(Sheet sheet) {
        if (!has(sheet.get(CATEGORY))) {
            sheet.requireInputs(Q_K);
        }
    }

    static void takeUnlessGiven(Sheet sheet) {
        Category category = sheet.get(CATEGORY);
        if (!sheet.keepsGiven(Q_K)) {
            take(sheet, Q_K, Kind.SPREAD, CATEGORY);
        } else if (has(category)) {
            double tabulated = tabulated(sheet, category, Kind.SPREAD);
            sheet.noteIf(
                    inOwnUnit(sheet, Q_K) < tabulated,
                    LOW.with(Q_K.unit().amount(Q_K.unit().toBase(tabulated)), category));
        }
    }

    private static double tabulated(Values values, Object category, Kind kind) {
        return TABLE.row(category).numbers(values.get(ANNEX).getLiteral())[kind.ordinal()];
    }

    private static Clause source(Values values, String category) {
        if (isUkrainian(values)) {
            return GUIDE.clause("3.5");
        }
        return EN_1991_1_1.table(
                switch (category.charAt(0)) {
                    case 'E' -> "6.4";
                    case 'F', 'G' -> "6.8";
                    case 'H' -> "6.10";
                    default -> "6.2";
                });
    }
}
