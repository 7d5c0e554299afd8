package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelSymbols.SECTION;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.rigel.calc.Halt;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.model.Arrangement;
import org.rigel.model.Forming;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Pairing;
import org.rigel.sections.Profile;
import org.rigel.sections.ProfileException;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** Makes the section that the input names, and words what is wrong with one. */
final class CrossSections {
    static final Word<Arrangement> ARRANGEMENT = SYMBOLS.word("arrangement", Arrangement.class);
    static final Word<Forming> FORMING = SYMBOLS.word("forming", Forming.class);
    static final Quantity GAP = SYMBOLS.quantity("gap");
    static final Size[] SIZES = Size.values();

    private static final Quantity[] COLUMNS =
            Stream.of(SIZES).map(size -> SYMBOLS.quantity(size.symbol())).toArray(Quantity[]::new);

    /** An outline is costly to integrate, and the load cases of an element share one. */
    private static final Map<List<Object>, Profile> DRAWN = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 4096;

    private CrossSections() {}

    static Quantity column(Size size) {
        return COLUMNS[size.ordinal()];
    }

    static CrossSection of(Values inputs) {
        Optional<Entry> entry = Catalogue.find(inputs.get(SECTION));
        Profile part = entry.isPresent() ? named(inputs, entry.get()) : drawn(inputs);
        Arrangement arrangement = inputs.get(ARRANGEMENT);
        if (arrangement == Arrangement.SINGLE) {
            return new CrossSection(entry, part, arrangement, part.properties());
        }
        if (!pairing(arrangement).suits(part)) {
            throw Halt.invalid(ARRANGEMENT, MESSAGES.text("invalid.arrangement"));
        }
        return new CrossSection(entry, part, arrangement, pairing(arrangement).properties(part, inputs.get(GAP)));
    }

    static Pairing pairing(Arrangement arrangement) {
        return arrangement == Arrangement.STAR ? Pairing.STAR : Pairing.BACK_TO_BACK;
    }

    private static Profile named(Values inputs, Entry entry) {
        for (Quantity column : COLUMNS) {
            if (inputs.given(column)) {
                throw Halt.invalid(
                        column,
                        MESSAGES.text(
                                "invalid.size-beside-name",
                                entry.name(),
                                entry.shape().word()));
            }
        }
        try {
            return entry.profile(inputs.is(FORMING, Forming.HOT));
        } catch (ProfileException e) {
            throw Halt.invalid(SECTION, remedy(e, entry.shape()));
        }
    }

    private static Profile drawn(Values inputs) {
        Shape shape =
                Shape.of(inputs.get(SECTION)).orElseThrow(() -> Halt.invalid(SECTION, unknown(inputs.get(SECTION))));
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : SIZES) {
            if (inputs.given(column(size)) || shape.needs().contains(size)) {
                sizes.put(size, inputs.get(column(size)));
            }
        }
        boolean hot = inputs.is(FORMING, Forming.HOT);
        if (DRAWN.size() > MOST_REMEMBERED) {
            DRAWN.clear();
        }
        try {
            return DRAWN.computeIfAbsent(List.of(shape, sizes, hot), key -> Profile.of(shape, sizes, hot));
        } catch (ProfileException e) {
            throw Halt.invalid(column(e.size()), remedy(e, shape));
        }
    }

    private static Text remedy(ProfileException fault, Shape shape) {
        return switch (fault.fault()) {
            case MISSING_SIZE -> MESSAGES.text("invalid.size");
            case FOREIGN_SIZE -> MESSAGES.text("invalid.foreign-size", shape.word());
            case NO_FLAT_WIDTH -> MESSAGES.text("invalid.no-flat-width");
            case RADII_DO_NOT_FIT -> MESSAGES.text("invalid.radii");
        };
    }

    private static Text unknown(String name) {
        if (Catalogue.family(name).isPresent()) {
            return MESSAGES.text("invalid.family");
        }
        List<String> nearest = Catalogue.nearest(name);
        return nearest.isEmpty()
                ? MESSAGES.text(
                        "invalid.section",
                        Text.join(
                                ", ", Stream.of(Shape.values()).map(Shape::word).toList()))
                : MESSAGES.text("invalid.section-nearest", Text.join(", ", nearest));
    }
}
