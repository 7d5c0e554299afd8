package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1990_UA;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.ANNEX;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.SPACING;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.calc.text.Text;
import org.rigel.model.Annex;

/** The least of the limits that an element lists (Ukrainian annex to EN 1990). */
final class DeflectionLimits {
    static final Symbols S =
            SYMBOLS.with("m", "S_d:S").with("", "n_lim:n n_spacing:n_s").with("mm", "w_lim w_i:w_lim,i");
    static final Series<String> LIMITS = S.series("deflection_limit", String.class);
    static final Clause TABLES = EN_1990_UA.table("NB.2.6–NB.2.8");

    private static final DataTable TABLE = DataTable.beside(DeflectionLimits.class, "deflection-limits.csv");
    private static final String FREE_SLAB = "free-slab";
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d+)?");
    private static final double LOW_ROOM = 6000;
    private static final Map<String, Row> ROWS =
            TABLE.rows().stream().collect(Collectors.toMap(row -> row.text("word"), Row::of));

    private static final Note UKRAINIAN_LIMITS = note("info.ukrainian-limits");
    private static final Note INTERPOLATED = note("departure.interpolated-limit");
    private static final Note MOVING_LOADS = note("departure.moving-loads");
    private static final Set<String> UNDER_VEHICLES = Set.of("moving-loads", "narrow-gauge", "broad-gauge");

    private static final Quantity ROOM_HEIGHT = S.quantity("room_height");
    private static final Quantity DIVISOR = S.quantity("n_lim");
    private static final Quantity SPACING_DIVISOR = S.quantity("n_spacing");

    private static final Formula SPAN = S.formula(TABLES, "S_d = L");
    private static final Formula TWICE_REACH = S.formula(TABLES, "S_d = 2 * L");
    private static final Formula OF_SPAN = S.formula(TABLES, "w_i = S_d / n_lim");
    private static final Formula OF_HEIGHT = S.formula(TABLES, "w_i = L / n_lim");
    private static final Formula OF_HOIST = S.formula(TABLES, "w_i = min(S_d / n_lim, spacing / n_spacing)");
    private static final Formula OF_SLAB = S.formula(TABLES, "w_i = 0.7[mm]").noting(note("unconfirmed.free-slab"));
    private static final Formula FIRST = S.formula(TABLES, "w_lim = w_i");
    private static final Formula LEAST = S.formula(TABLES, "w_lim = min(w_lim, w_i)");

    /** The divisors n at the lengths {@code at}, in m. */
    private record Row(boolean ofHeight, double[] n, double[] at, double[] atHigh, double spacing) {
        static Row of(DataTable.Row row) {
            double[] at = row.has("at") ? row.numbers("at") : new double[] {0};
            return new Row(
                    row.text("of").equals("L"),
                    row.numbers("n"),
                    at,
                    row.has("at_high") ? row.numbers("at_high") : at,
                    row.has("spacing_n") ? row.number("spacing_n") : 0);
        }
    }

    private DeflectionLimits() {}

    static List<String> words() {
        return Stream.concat(TABLE.rows().stream().map(row -> row.text("word")), Stream.of(FREE_SLAB))
                .toList();
    }

    /** Whether a limit of the element is one of sway. */
    static boolean isDrift(Values values) {
        return values.get(LIMITS).stream()
                .map(limit -> ROWS.get(limit.toLowerCase(Locale.ROOT)))
                .anyMatch(row -> row != null && row.ofHeight());
    }

    static void validate(Sheet sheet) {
        for (String limit : sheet.get(LIMITS)) {
            String word = limit.toLowerCase(Locale.ROOT);
            Row row = ROWS.get(word);
            if (row == null && !word.equals(FREE_SLAB) && !(NUMBER.matcher(word).matches() && number(word) > 0)) {
                throw sheet.invalid(LIMITS, MESSAGES.text("invalid.deflection-limit", limit, Text.join(", ", words())));
            }
            if (row != null && row.spacing() > 0 && Deflection.isAsked(sheet)) {
                sheet.requireInputs(SPACING);
            }
        }
    }

    private static double number(String word) {
        return Double.parseDouble(word.replace(',', '.'));
    }

    static void derive(Sheet sheet) {
        sheet.noteIf(sheet.is(ANNEX, Annex.EN), UKRAINIAN_LIMITS).derive(sheet.is(CANTILEVER) ? TWICE_REACH : SPAN);
        Formula gather = FIRST;
        for (String limit : sheet.get(LIMITS)) {
            deriveOne(sheet, limit.toLowerCase(Locale.ROOT));
            sheet.derive(gather);
            gather = LEAST;
        }
    }

    private static void deriveOne(Sheet sheet, String word) {
        Row row = ROWS.get(word);
        if (word.equals(FREE_SLAB)) {
            sheet.derive(OF_SLAB);
        } else if (row == null) {
            sheet.take(DIVISOR, number(word), Clause.INPUT).derive(OF_SPAN);
        } else {
            Quantity length = row.ofHeight() ? L : SPAN.target();
            double[] at = sheet.get(ROOM_HEIGHT, 0) > LOW_ROOM ? row.atHigh() : row.at();
            double metres = length.unit().fromBase(sheet.get(length));
            sheet.take(
                            DIVISOR,
                            Interpolation.linear(at, row.n(), metres),
                            TABLES,
                            MESSAGES.text("word." + word),
                            length,
                            ROOM_HEIGHT)
                    .noteIf(
                            metres > at[0] && metres < at[at.length - 1] && Arrays.binarySearch(at, metres) < 0,
                            INTERPOLATED)
                    .noteIf(UNDER_VEHICLES.contains(word), MOVING_LOADS);
            if (row.spacing() > 0) {
                sheet.take(SPACING_DIVISOR, row.spacing(), TABLES).derive(OF_HOIST);
            } else {
                sheet.derive(row.ofHeight() ? OF_HEIGHT : OF_SPAN);
            }
        }
    }
}
