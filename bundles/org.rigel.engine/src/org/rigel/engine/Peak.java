package org.rigel.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rigel.calc.Clause;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;

/**
 * The greatest value of a derived quantity over all the load cases of an element, for what one case leaves to the
 * others: a crack, or the length of a bar. A type lists it in {@link Calculation#peaks}; the engine then works each
 * load case alone first, and keeps the greatest of the values that they end with.
 */
public final class Peak {
    private static final Text OF_ALL_CASES = Wordings.MESSAGES.text("basis.peak");

    private final Quantity quantity;
    private final Quantity greatest;

    public Peak(Quantity quantity) {
        this.quantity = quantity;
        greatest = new Quantity(quantity.name(), quantity.unit());
    }

    /** Replaces this load case's value where another has a greater one, and says whether it did. */
    public boolean raise(Sheet sheet) {
        boolean exceeded = sheet.has(greatest) && sheet.get(greatest) > sheet.get(quantity);
        if (exceeded) {
            sheet.take(quantity, sheet.get(greatest), Clause.INPUT, OF_ALL_CASES);
        }
        return exceeded;
    }

    /** What every load case of the element starts with. */
    static Cells of(ElementInput input) {
        List<Peak> peaks = input.type().orElseThrow().calculation().peaks();
        if (peaks.isEmpty() || input.caseCount() == 1) {
            return Cells.NONE;
        }
        Map<Symbol, Object> found = new LinkedHashMap<>();
        try (CaseRunner runner = new CaseRunner(input, Cells.NONE)) {
            for (int row = 0; row < input.caseCount(); row++) {
                Values values = runner.worked(row);
                peaks.forEach(peak -> peak.widen(found, values));
            }
        }
        return Cells.of(found);
    }

    private void widen(Map<Symbol, Object> found, Values values) {
        if (values.has(quantity) && !(found.get(greatest) instanceof Double known && known >= values.get(quantity))) {
            found.put(greatest, values.get(quantity));
        }
    }
}
