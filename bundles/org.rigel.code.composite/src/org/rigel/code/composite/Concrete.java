package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.EN_1992_1_1;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.CONCRETE;
import static org.rigel.code.composite.CompositeSymbols.FCK;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Halt;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;

/** The strength and the stiffness of the concrete. */
final class Concrete {
    private static final DataTable CLASSES = DataTable.beside(Concrete.class, "concrete.csv");
    private static final Map<String, DataTable.Row> BY_NAME =
            CLASSES.rows().stream().collect(Collectors.toMap(row -> Spelling.folded(row.text("class")), row -> row));
    private static final Clause TABLE = EN_1992_1_1.table("3.1");
    private static final Quantity ECM = SYMBOLS.quantity("Ecm");
    private static final Note UKRAINIAN_CLASS = note("unconfirmed.ukrainian-class");
    private static final Note NATIONAL_VALUES = note("info.national-materials");

    private static final Condition LIGHTWEIGHT =
            SYMBOLS.condition(EN_1992_1_1.clause("11.1.1"), "density < 2200[kg/m3]");
    private static final Formula MODULUS = SYMBOLS.formula(TABLE, "Ecm[MPa] = 22000 * ((fck[MPa] + 8) / 10)^0.3");
    private static final Formula LIGHT_MODULUS = SYMBOLS.formula(
                    EN_1992_1_1.clause("11.3.2"), "Ecm = Ecm * (density / 2200[kg/m3])^2")
            .noting(note("unconfirmed.lightweight-modulus"));
    private static final Formula DESIGN_STRENGTH =
            SYMBOLS.formula(EN_1994_1_1.clause("2.4.1.2"), "fcd = fck / gamma_c");

    private Concrete() {}

    static List<String> names() {
        return CLASSES.rows().stream().map(row -> row.text("class")).toList();
    }

    static void validate(Values values, boolean needed) {
        if (values.has(CONCRETE)) {
            tabulated(values);
        } else {
            Rules.refuseIf(needed && !values.has(FCK), CONCRETE, "invalid.no-concrete");
        }
    }

    static boolean isLightweight(Sheet sheet) {
        return sheet.holds(LIGHTWEIGHT);
    }

    static void takeStrength(Sheet sheet) {
        if (!sheet.keepsGiven(FCK)) {
            DataTable.Row row = tabulated(sheet);
            sheet.take(FCK, row.number("fck"), TABLE, CONCRETE)
                    .noteIf(row.text("confirmed").equals("no"), UKRAINIAN_CLASS);
        }
    }

    static void derive(Sheet sheet) {
        takeStrength(sheet);
        if (!sheet.keepsGiven(ECM)) {
            if (sheet.given(FCK)) {
                sheet.derive(MODULUS);
            } else {
                sheet.take(ECM, tabulated(sheet).number("Ecm"), TABLE, CONCRETE).note(NATIONAL_VALUES);
            }
            if (isLightweight(sheet)) {
                sheet.derive(LIGHT_MODULUS);
            }
        }
        sheet.derive(DESIGN_STRENGTH);
    }

    private static DataTable.Row tabulated(Values values) {
        DataTable.Row row = BY_NAME.get(Spelling.folded(values.get(CONCRETE)));
        if (row == null) {
            throw Halt.invalid(CONCRETE, MESSAGES.text("invalid.concrete", Text.join(", ", names())));
        }
        return row;
    }
}
