package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Condition;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** One row of EN 1993-1-1 table 5.2: the greatest slenderness of a part in classes 1, 2 and 3. */
final class ClassLimits {
    private final List<Condition> limits;

    ClassLimits(Symbols symbols, String ratio, String... limits) {
        this.limits = Stream.of(limits)
                .map(limit -> symbols.condition(EN_1993_1_1.table("5.2"), ratio + " <= " + limit))
                .toList();
    }

    /** An outstand is always taken in uniform compression, which is on the safe side. */
    static ClassLimits outstand(String ratio) {
        return new ClassLimits(SYMBOLS, ratio, "9 * epsilon", "10 * epsilon", "14 * epsilon");
    }

    int classOf(Sheet sheet) {
        int found = 1;
        while (found <= limits.size() && !sheet.branch(limits.get(found - 1))) {
            found++;
        }
        return found;
    }
}
