package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1992_1_1;
import static org.rigel.code.composite.CompositeClauses.EN_1994_1_1;
import static org.rigel.code.composite.CompositeClauses.UNPUBLISHED;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.LOADING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.function.Predicate;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.composite.model.Exposure;
import org.rigel.code.composite.model.LoadNature;
import org.rigel.code.composite.model.Structure;

/** The step that opens a connector, a beam and a column: their materials, and the general scope of the standard. */
final class Materials {
    private static final Word<Exposure> EXPOSURE = SYMBOLS.word("exposure", Exposure.class);
    private static final Word<Structure> STRUCTURE = SYMBOLS.word("structure", Structure.class);
    private static final Clause EXCLUSIONS = DRAFT.clause("1.8");
    private static final Clause EN_CONCRETE = EN_1994_1_1.clause("3.1");

    private static final Note FATIGUE = note("reason.fatigue");
    private static final Note AGGRESSIVE = note("reason.exposure");
    private static final Note NO_BUILDING = note("reason.structure");
    private static final Note EXCLUDED = note("info.exclusions");

    private static final Condition TEMPERATURE = SYMBOLS.condition(EXCLUSIONS, "-70[°C] <= temperature <= 50[°C]");
    private static final Condition LEAST_DENSITY = SYMBOLS.condition(DRAFT.clause("5.1.1"), "density >= 1750[kg/m3]");
    private static final Condition GREATEST_DENSITY = SYMBOLS.condition(EN_CONCRETE, "density <= 2600[kg/m3]");
    private static final Condition STRENGTH =
            SYMBOLS.condition(EN_CONCRETE, "20[MPa] <= fck <= 60[MPa]").noting(note("unconfirmed.concrete-limits"));
    private static final Formula BARS = SYMBOLS.formula(EN_1992_1_1.clause("3.2.7"), "fsd = fsk / 1.15");

    private Materials() {}

    static Check check(Predicate<Values> usesSteel) {
        return SYMBOLS.check("materials", DRAFT.clause("3"))
                .reporting("fck Ecm fcd fsd fy fyd")
                .by(sheet -> {
                    Concrete.derive(sheet);
                    requireScope(sheet);
                    sheet.derive(BARS).note(UNPUBLISHED).note(EXCLUDED);
                    if (usesSteel.test(sheet)) {
                        StructuralSteel.derive(sheet);
                    }
                });
    }

    static void validate(Values values) {
        Concrete.validate(values, true);
        StructuralSteel.validateGrade(values);
    }

    private static void requireScope(Sheet sheet) {
        Rules.excludeIf(sheet, sheet.is(LOADING, LoadNature.FATIGUE), EXCLUSIONS, FATIGUE);
        Rules.excludeIf(sheet, sheet.is(EXPOSURE, Exposure.STRONG), DRAFT.clause("1.1"), AGGRESSIVE);
        Rules.excludeIf(sheet, sheet.is(STRUCTURE, Structure.OTHER), EXCLUSIONS, NO_BUILDING);
        sheet.requireScope(TEMPERATURE)
                .requireScope(LEAST_DENSITY)
                .requireScope(GREATEST_DENSITY)
                .requireScope(STRENGTH);
    }
}
