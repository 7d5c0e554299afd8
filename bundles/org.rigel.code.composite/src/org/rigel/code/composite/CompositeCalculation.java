package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeSymbols.CONCRETE;
import static org.rigel.code.composite.CompositeSymbols.SECTION;
import static org.rigel.code.composite.CompositeSymbols.STEEL;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Symbol;
import org.rigel.calc.text.Messages;
import org.rigel.engine.Calculation;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Shape;

/** What the element types of this code share. */
abstract class CompositeCalculation implements Calculation {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<String> suggestions(Symbol input) {
        if (input == CONCRETE) {
            return Concrete.names();
        }
        if (input == STEEL) {
            return StructuralSteel.GRADES;
        }
        return input == SECTION ? Catalogue.names(Shape.ROLLED_I) : List.of();
    }

    /** The resistance and the rules of a connector in a slab, between the checks of a type. */
    static List<Check> withConnector(List<Check> before, Check... after) {
        List<Check> connector = List.of(
                Resistance.CHECK,
                Spacing.CHECK,
                Spacing.FLANGE_EDGE,
                SlabRules.COVER,
                SlabRules.SEPARATION,
                SlabRules.HAUNCH,
                SlabRules.FREE_EDGE,
                StudRules.HEAD,
                StudRules.FLANGE,
                StudRules.IN_DECK,
                NailedConnectors.DETAILING,
                WeldedRules.PROPORTIONS,
                WeldedRules.UPLIFT,
                WeldedRules.TIES);
        return Stream.of(before, connector, List.of(after))
                .flatMap(List::stream)
                .toList();
    }
}
