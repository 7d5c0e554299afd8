package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;

/** The forces with load factors of 1. One that is not given equals its design force. */
final class ServiceForces {
    private static final List<Formula> DEFAULTS = Stream.of("N_ser = N", "M_ser = M", "Q_ser = Q")
            .map(text -> SYMBOLS.formula(Clause.INPUT, text))
            .toList();

    private ServiceForces() {}

    static void complete(Sheet sheet) {
        for (Formula formula : DEFAULTS) {
            if (!sheet.has(formula.target())) {
                sheet.derive(formula);
            }
        }
    }
}
