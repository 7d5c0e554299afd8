package org.rigel.steel;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;
import org.rigel.model.Annex;

/** A European S grade, or a Ukrainian C grade of GOST 27772. */
public final class SteelGrade {
    private static final Pattern NAME = Pattern.compile("s(\\d{3})(jr|j[0o2]|k2|nl?|ml?|q(?:l1?)?)?(w?)h?|c(\\d{3})");
    private static final DataTable TABLE = DataTable.beside(SteelGrade.class, "strengths.csv");
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, SteelGrade> KNOWN = new ConcurrentHashMap<>();

    /** The strengths up to a thickness, under one annex or, where that is empty, under any. */
    record Band(String annex, double t, double fy, double fu) {}

    private final boolean european;
    private final int number;
    private final String subgrade;
    private final boolean weathering;
    private final Map<Product, List<Band>> bands = new EnumMap<>(Product.class);

    private SteelGrade(Matcher name) {
        european = name.group(1) != null;
        number = Integer.parseInt(name.group(european ? 1 : 4));
        subgrade =
                Objects.requireNonNullElse(name.group(2), "").replace('o', '0').toUpperCase(Locale.ROOT);
        weathering = "w".equals(name.group(3));
        for (Product product : Product.values()) {
            bands.put(
                    product,
                    TABLE.rows(row(product), european ? product.word() : "").stream()
                            .map(row ->
                                    new Band(row.text("annex"), row.number("t"), row.number("fy"), row.number("fu")))
                            .toList());
        }
    }

    /** Reads a name such as {@code S355J2H} or {@code С245}, whether or not the tables have it. */
    public static Optional<SteelGrade> of(String name) {
        SteelGrade grade = KNOWN.get(name);
        if (grade == null) {
            Matcher parts = NAME.matcher(Spelling.folded(name));
            if (!parts.matches()) {
                return Optional.empty();
            }
            grade = new SteelGrade(parts);
            if (KNOWN.size() < MOST_REMEMBERED) {
                KNOWN.put(name, grade);
            }
        }
        return Optional.of(grade);
    }

    /** The names of the rows of the tables, for a form to offer. */
    public static List<String> names() {
        return TABLE.rows().stream()
                .map(row -> row.text("grade"))
                .distinct()
                .sorted()
                .toList();
    }

    public boolean isEuropean() {
        return european;
    }

    /** The number in its name: the nominal yield strength in MPa. */
    public int number() {
        return number;
    }

    /** As {@code J2} or {@code NL}; empty where the name has none. */
    public String subgrade() {
        return subgrade;
    }

    /** The name of its row in the table of strengths. */
    String row(Product product) {
        if (!european) {
            return "C" + number;
        }
        if (weathering) {
            return "S" + number + "W";
        }
        if (subgrade.isEmpty()) {
            return "S" + number + (number != 420 && number != 460 ? "" : product == Product.HOT ? "N" : "M");
        }
        return "S" + number + ("NMQ".indexOf(subgrade.charAt(0)) < 0 ? "" : subgrade.charAt(0));
    }

    boolean isMadeAs(Product product) {
        return !european || !Objects.requireNonNull(bands.get(product)).isEmpty();
    }

    Optional<Band> band(Product product, double t, Annex annex) {
        for (Band band : Objects.requireNonNull(bands.get(product))) {
            if (t <= band.t() + 1e-9 && (band.annex().isEmpty() || band.annex().equals(annex.getLiteral()))) {
                return Optional.of(band);
            }
        }
        return Optional.empty();
    }
}
