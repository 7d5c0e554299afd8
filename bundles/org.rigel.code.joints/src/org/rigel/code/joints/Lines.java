package org.rigel.code.joints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Formulas and limits of one clause that are worked one after another, with no branch between them. */
final class Lines implements Consumer<Sheet> {
    private final List<Consumer<Sheet>> lines = new ArrayList<>();

    Lines(Symbols symbols, Clause clause, String... texts) {
        for (String text : texts) {
            if (text.contains(" = ")) {
                Formula formula = symbols.formula(clause, text);
                lines.add(sheet -> sheet.derive(formula));
            } else {
                Limit limit = symbols.limit(clause, text);
                lines.add(sheet -> sheet.verify(limit));
            }
        }
    }

    @Override
    public void accept(Sheet sheet) {
        for (Consumer<Sheet> line : lines) {
            line.accept(sheet);
        }
    }
}
