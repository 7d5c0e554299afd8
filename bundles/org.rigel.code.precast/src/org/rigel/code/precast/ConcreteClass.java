package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.CONCRETE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.calc.Clause;
import org.rigel.calc.Halt;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;

/** A strength class of concrete, with its row of the table. */
record ConcreteClass(String name, DataTable.Row row) {
    static final Clause TABLE = DBN.table("3.1");

    private static final Map<String, ConcreteClass> BY_NAME = new LinkedHashMap<>();

    static {
        for (DataTable.Row row :
                DataTable.beside(ConcreteClass.class, "concretes.csv").rows()) {
            BY_NAME.put(Spelling.folded(row.text("class")), new ConcreteClass(row.text("class"), row));
        }
    }

    static ConcreteClass of(Values values) {
        String name = Spelling.folded(values.get(CONCRETE));
        ConcreteClass known = BY_NAME.get(name);
        if (known == null) {
            // C30/37 of the Eurocode is C30/35 here: the first figure decides.
            String start = name.substring(0, name.indexOf('/') + 1);
            String nearest = names().stream()
                    .filter(each -> !start.isEmpty() && Spelling.folded(each).startsWith(start))
                    .findFirst()
                    .orElse(Spelling.nearest(name, names()).orElseThrow());
            throw Halt.invalid(CONCRETE, text("invalid.concrete", nearest, String.join(", ", names())));
        }
        return known;
    }

    static List<String> names() {
        return BY_NAME.values().stream().map(ConcreteClass::name).toList();
    }

    boolean isInGuide() {
        return row.text("guide").equals("yes");
    }

    /** Puts the table's value of a quantity on the sheet. */
    Sheet take(Sheet sheet, Quantity quantity) {
        return sheet.take(quantity, quantity.unit().toBase(row.number(quantity.name())), TABLE, CONCRETE);
    }
}
