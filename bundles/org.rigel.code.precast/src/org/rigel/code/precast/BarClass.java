package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rigel.calc.Halt;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Spelling;

/** A class of reinforcing steel, with its row of the table. */
record BarClass(String name, DataTable.Row row) {
    private static final DataTable DIAMETERS = DataTable.beside(BarClass.class, "diameters.csv");
    private static final double[] STANDARD = DIAMETERS.column("diameter");
    private static final double[] WELDS = DIAMETERS.column("weld");
    private static final double LARGE_ABOVE = 22;
    private static final Map<String, BarClass> BY_NAME = new LinkedHashMap<>();

    static {
        for (DataTable.Row row : DataTable.beside(BarClass.class, "bars.csv").rows()) {
            BY_NAME.put(Spelling.folded(row.text("class")), new BarClass(row.text("class"), row));
        }
    }

    static final BarClass A240 = Objects.requireNonNull(BY_NAME.get("a240"));

    /** The class in a column. A final C, for weldable steel, changes nothing. */
    static BarClass of(Values values, Word<String> column) {
        String name = Spelling.folded(values.get(column));
        BarClass known = BY_NAME.get(name.endsWith("c") ? name.substring(0, name.length() - 1) : name);
        if (known == null) {
            throw Halt.invalid(column, text("invalid.steel"));
        }
        return known;
    }

    /** The least cross bar that may be welded to a bar of a standard diameter. */
    static double weldedTo(double diameter) {
        return Interpolation.linear(STANDARD, WELDS, diameter);
    }

    /** As a drawing names it. */
    String designation(Language language) {
        return text("steel." + name).in(language);
    }

    boolean isPlain() {
        return name.equals("A240");
    }

    boolean isWire() {
        return name.equals("B500");
    }

    boolean isForPrestress() {
        return !row.has("fyk");
    }

    double number(String column) {
        return row.number(column);
    }

    double partialFactor(double diameter) {
        return row.number(diameter > LARGE_ABOVE ? "gamma_s_large" : "gamma_s");
    }

    /** The diameters that are made in this class, from one to another. */
    double[] diameters(double from, double to) {
        double least = Math.max(from, row.number("least"));
        double greatest = Math.min(to, row.number("greatest"));
        return Arrays.stream(STANDARD)
                .filter(each -> least <= each && each <= greatest)
                .toArray();
    }

    /** Refuses a diameter that the user gave, and that is not made. */
    void requireMade(Values values, Quantity... bars) {
        for (Quantity bar : bars) {
            if (Inputs.isOwn(values, bar) && values.acts(bar)) {
                double diameter = values.get(bar);
                if (diameters(diameter - 1e-6, diameter + 1e-6).length == 0) {
                    String made = Arrays.stream(diameters(0, Double.POSITIVE_INFINITY))
                            .mapToObj(each -> String.valueOf((int) each))
                            .collect(Collectors.joining(", "));
                    throw Halt.invalid(bar, text("invalid.diameter", name, made));
                }
            }
        }
    }
}
