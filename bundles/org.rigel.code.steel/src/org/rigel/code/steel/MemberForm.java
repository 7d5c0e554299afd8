package org.rigel.code.steel;

import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.END_CONNECTION;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.N_ZIGZAG;
import static org.rigel.code.steel.SteelSymbols.OCCUPANCY;
import static org.rigel.code.steel.SteelSymbols.RESTRAINT;
import static org.rigel.code.steel.SteelSymbols.SECTION;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.calc.Symbol;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.code.steel.model.Restraint;
import org.rigel.model.Arrangement;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Family;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;
import org.rigel.steel.SteelGrade;

/** What a form offers for a member. */
final class MemberForm {
    private MemberForm() {}

    static boolean applies(Symbol input, Values inputs) {
        String section = inputs.has(SECTION) ? inputs.get(SECTION) : "";
        Optional<Shape> drawn = Shape.of(section);
        for (Size size : Size.values()) {
            if (size.symbol().equals(input.name())) {
                return drawn.filter(shape ->
                                shape.needs().contains(size) || shape.mayHave().contains(size))
                        .isPresent();
            }
        }
        Shape shape = drawn.or(() -> Catalogue.find(section).map(Entry::shape))
                .or(() -> Catalogue.family(section).map(Family::shape))
                .orElse(Shape.ROLLED_I);
        boolean free = inputs.is(RESTRAINT, Restraint.ENDS);
        return switch (input.name()) {
            case "forming" -> shape.isHollow();
            case "arrangement", "end_connection" -> shape == Shape.ANGLE || shape == Shape.CHANNEL;
            case "gap", "pack_spacing" -> !inputs.is(CrossSections.ARRANGEMENT, Arrangement.SINGLE);
            case "continuous_contact", "Lcr_v" -> shape == Shape.ANGLE;
            case "effective_web", "stiff_b", "stiff_t", "stiff_snipe" -> shape.isI();
            case "n_bolts", "p1", "e2" -> inputs.is(END_CONNECTION, EndConnection.BOLTED);
            case "s_stagger", "p_stagger" -> inputs.acts(N_ZIGZAG);
            case "root", "tip", "tip_moment" -> free && inputs.is(CANTILEVER);
            case "end_fixity", "psi_LT" -> free && !inputs.is(CANTILEVER);
            case "L_LT", "destabilising", "zg", "ltb_method", "ltb_slenderness", "Mcr", "C1", "C2", "kc", "CmLT" ->
                free;
            case "p_floor", "g_floor" -> inputs.has(OCCUPANCY);
            default -> true;
        };
    }

    static List<String> suggestions(Symbol input) {
        if (input == SECTION) {
            Stream<String> sizes = Catalogue.families().stream()
                    .flatMap(family -> family.byArea(true).stream())
                    .map(Entry::name);
            return Stream.concat(sizes, Stream.of(Shape.values()).map(Shape::word))
                    .toList();
        }
        if (input == DeflectionLimits.LIMITS) {
            return DeflectionLimits.words();
        }
        return input == GRADE ? SteelGrade.names() : List.of();
    }
}
