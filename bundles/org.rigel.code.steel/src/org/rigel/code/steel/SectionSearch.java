package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Halt;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.Search;
import org.rigel.model.Forming;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Family;

/** Finds the lightest size of a family with which a member passes. */
final class SectionSearch {
    private static final List<Symbol> OF_ONE_SIZE = Stream.of(
                    "h b tw tf t d r r2 weld slope A Iy Iz It Iw Wel_y Wpl_y Wel_z Wpl_z A_net Mcr w sigma_Ed"
                            .split(" "))
            .map(SYMBOLS::symbol)
            .toList();

    private SectionSearch() {}

    static Design design(Search search) {
        Set<Optional<Family>> families =
                search.cases().map(row -> Catalogue.family(row.get(SECTION))).collect(Collectors.toSet());
        if (families.size() > 1) {
            throw Halt.invalid(SECTION, MESSAGES.text("invalid.mixed-families"));
        }
        Optional<Family> family = families.iterator().next();
        if (family.isEmpty()) {
            return Design.NOTHING_OPEN;
        }
        List<Choice> sizes = sizes(family.get(), search.inputs(), search::isOpen);
        return Design.of(search.first(sizes.stream()).orElse(sizes.get(sizes.size() - 1)));
    }

    /** From the lightest up. */
    static List<Choice> sizes(Family family, Values inputs, Predicate<Symbol> isOpen) {
        for (Symbol symbol : OF_ONE_SIZE) {
            if (!isOpen.test(symbol)) {
                throw Halt.invalid(symbol, MESSAGES.text("invalid.of-one-size"));
            }
        }
        return family.byArea(inputs.is(CrossSections.FORMING, Forming.HOT)).stream()
                .map(entry -> Choice.NONE.with(SECTION, entry.name()))
                .toList();
    }
}
