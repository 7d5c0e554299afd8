package org.rigel.exchange.saf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Entry;
import org.rigel.sections.Size;

/** Reads other programs' spellings of rolled sections, such as {@code SHS150/150/8.0} and {@code UNP 200}. */
final class ProfileNames {
    private static final String SIZE = "(\\d{1,4}(?:\\.\\d{1,3})?)";
    private static final Pattern ANGLE = Pattern.compile("L" + SIZE + "x" + SIZE + "x" + SIZE);

    /** Patterns with their replacements, in the order of their use. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("\\s", ""),
            List.of("(?<=\\d)[/*X×](?=\\d)", "x"),
            List.of("^(?:CF|HF)?([RSC]HS)(?:CF|HF)?", "$1"),
            List.of("^(?:QRO|QR)(?=\\d)", "SHS"),
            List.of("^(?:RRO|RR)(?=\\d)", "RHS"),
            List.of("^RO(?=\\d)", "CHS"),
            List.of("^SHS(?=[^x]+x[^x]+x)(?!([^x]+)x\\1x)", "RHS"),
            List.of("^UNP", "UPN"),
            List.of("^HE-?([ABM])-?", "HE$1"),
            List.of("^(?:HFLEQ|HFLUE|LEQ|RSA)(?=\\d)", "L"));

    private ProfileNames() {}

    /** The catalogue's name, where it has the section. */
    static String ours(String written) {
        String name = written.toUpperCase(Locale.ROOT);
        for (List<String> spelling : SPELLINGS) {
            name = name.replaceAll(spelling.get(0), spelling.get(1));
        }
        String respelt = name;
        return Catalogue.find(written)
                .or(() -> Catalogue.find(respelt))
                .map(Entry::name)
                .orElse(ANGLE.matcher(respelt).matches() ? respelt : written);
    }

    /** The sizes of an angle that is not in the catalogue, but whose name gives them. */
    static Optional<Map<Size, Double>> angle(String name) {
        Matcher legs = ANGLE.matcher(name);
        return legs.matches() && Catalogue.find(name).isEmpty()
                ? Optional.of(Map.of(
                        Size.H,
                        Double.valueOf(legs.group(1)),
                        Size.B,
                        Double.valueOf(legs.group(2)),
                        Size.T,
                        Double.valueOf(legs.group(3))))
                : Optional.empty();
    }
}
