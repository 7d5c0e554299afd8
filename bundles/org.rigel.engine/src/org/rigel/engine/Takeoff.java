package org.rigel.engine;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Dimension;
import org.rigel.model.project.Projects;

/**
 * One line of an element's quantities. Lines of one type that read alike are added up.
 *
 * @param length in mm; like the next two, 0 where it says nothing of this item
 * @param volume in mm³
 * @param mass in kg
 */
public record Takeoff(Text item, double length, double volume, double mass) {
    static List<Takeoff> reportedBy(Calculation calculation, Values values) {
        String type = Projects.wordFor(calculation.elementClass());
        List<Symbol> reported = calculation.checks().stream()
                .filter(check -> check.id().equals("quantities"))
                .flatMap(check -> check.reported().values().stream())
                .distinct()
                .toList();
        List<Takeoff> lines = new ArrayList<>();
        for (Symbol symbol : reported) {
            if (symbol instanceof Quantity quantity && values.acts(quantity)) {
                String key = "symbol." + symbol.name();
                Text item = calculation.messages().first(type + "." + key, key).orElse(Text.verbatim(symbol.name()));
                if (symbol.unit().dimension().matches(Dimension.MASS)) {
                    lines.add(new Takeoff(item, 0, 0, values.get(quantity)));
                } else if (symbol.unit().dimension().matches(Dimension.NONE.times(Dimension.LENGTH, 3))) {
                    lines.add(new Takeoff(item, 0, values.get(quantity), 0));
                }
            }
        }
        return lines;
    }
}
