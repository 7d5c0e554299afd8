package org.rigel.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The named sections. A name may be written in any letter case, with any spaces, with a decimal comma, with the
 * multiplication sign for x, and with the Cyrillic letters of the GOST names or ones that look Latin. {@code HE260B},
 * {@code SHS100x100x5} and {@code L75x75x8} are read too.
 */
public final class Catalogue {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_SUGGESTED = 3;

    private static final List<Family> FAMILIES = List.of(
            new Family("IPE", Shape.ROLLED_I),
            new Family("HEA", Shape.ROLLED_I),
            new Family("HEB", Shape.ROLLED_I),
            new Family("HEM", Shape.ROLLED_I),
            new Family("UPN", Shape.CHANNEL),
            new Family("GOST-I", Shape.ROLLED_I),
            new Family("GOST-B", Shape.ROLLED_I),
            new Family("GOST-Sh", Shape.ROLLED_I),
            new Family("GOST-K", Shape.ROLLED_I),
            new Family("GOST-U", Shape.CHANNEL),
            new Family("GOST-P", Shape.CHANNEL),
            new Family("GOST-L", Shape.ANGLE),
            new Family("SHS", Shape.RECT_HOLLOW),
            new Family("RHS", Shape.RECT_HOLLOW),
            new Family("CHS", Shape.ROUND_HOLLOW));

    private static final Memo<Entry> ENTRY_BY_NAME = new Memo<>(Catalogue::entryOf);
    private static final Memo<Family> FAMILY_BY_NAME = new Memo<>(Catalogue::familyOf);
    private static final Lazy<Map<String, Likeness>> KNOWN_NAMES = new Lazy<>(Catalogue::knownNames);

    private record Suggestion(String name, double distance) {}

    private Catalogue() {}

    /** The size of this name. A hollow section may have any dimensions, as in {@code RHS200x100x8}. */
    public static Optional<Entry> find(String name) {
        return name.length() > LONGEST_NAME ? Optional.empty() : ENTRY_BY_NAME.get(name);
    }

    /** The family of this name, such as {@code HEB} or {@code GOST-L}. */
    public static Optional<Family> family(String name) {
        return name.length() > LONGEST_NAME ? Optional.empty() : FAMILY_BY_NAME.get(name);
    }

    /** All the families. */
    public static List<Family> families() {
        return FAMILIES;
    }

    /** The names of all the sizes of one shape, family by family, the lightest first. */
    public static List<String> names(Shape shape) {
        return FAMILIES.stream()
                .filter(family -> family.shape() == shape)
                .flatMap(family -> family.byArea(true).stream())
                .map(Entry::name)
                .toList();
    }

    /** Up to three names of sizes that are like this one, the likeliest first; none if nothing comes close. */
    public static List<String> nearest(String name) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        Likeness written = new Likeness(Spelling.key(name));
        List<Suggestion> suggestions = new ArrayList<>();
        KNOWN_NAMES
                .get()
                .forEach((known, likeness) -> suggestions.add(new Suggestion(known, written.distanceTo(likeness))));
        return suggestions.stream()
                .filter(suggestion -> Double.isFinite(suggestion.distance()))
                .sorted(Comparator.comparingDouble(Suggestion::distance))
                .limit(MOST_SUGGESTED)
                .map(Suggestion::name)
                .toList();
    }

    private static Optional<Entry> entryOf(String name) {
        String key = Spelling.key(name);
        Optional<Entry> entry = HollowNames.entry(key);
        for (Family family : FAMILIES) {
            if (entry.isEmpty() && !family.shape().isHollow()) {
                entry = family.entry(key);
            }
        }
        return entry;
    }

    private static Optional<Family> familyOf(String name) {
        String key = Spelling.key(name);
        for (Family family : FAMILIES) {
            if (Spelling.plain(family.name()).equals(key)) {
                return Optional.of(family);
            }
        }
        return Optional.empty();
    }

    private static Map<String, Likeness> knownNames() {
        Map<String, Likeness> names = new LinkedHashMap<>();
        for (Family family : FAMILIES) {
            for (Entry entry : family.entries()) {
                names.put(entry.name(), new Likeness(Spelling.plain(entry.name())));
            }
        }
        return names;
    }

    /** The family of a size. A hollow section has one also where its table lacks that size. */
    public static Optional<Family> familyOf(Entry size) {
        List<Family> alike = families().stream()
                .filter(family -> family.shape() == size.shape())
                .toList();
        return alike.stream()
                .filter(family -> family.byArea(true).contains(size))
                .findFirst()
                .or(() -> alike.stream()
                        .filter(family -> size.name().startsWith(family.name()))
                        .findFirst());
    }
}
