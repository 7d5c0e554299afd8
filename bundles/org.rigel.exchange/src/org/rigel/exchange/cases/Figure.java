package org.rigel.exchange.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/**
 * One expected value beside ours.
 *
 * @param tolerance relative, as {@code 0.5%}, or absolute; empty for a word or an exact count
 * @param origin {@code printed: WHERE} for a figure of a source; any other is computed
 * @param found every value that the element reports under the symbol
 */
public record Figure(
        String element,
        String symbol,
        String expected,
        String tolerance,
        String origin,
        List<Object> found,
        Unit unit) {
    private static final String PRINTED = "printed:";
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final double SLACK = 1e-9;
    private static final int DIGITS = 6;

    public boolean isPrinted() {
        return origin.startsWith(PRINTED);
    }

    /** The place in the source; empty for a computed figure. */
    public String place() {
        return isPrinted() ? origin.substring(PRINTED.length()).strip() : "";
    }

    public boolean agrees() {
        return !found.isEmpty() && found.stream().allMatch(this::agreesWith);
    }

    private boolean agreesWith(Object value) {
        OptionalDouble difference = differenceOf(value);
        if (difference.isEmpty()) {
            return value.toString().strip().equalsIgnoreCase(expected);
        }
        double allowed = number(tolerance.replace("%", "")).orElse(0);
        if (isRelative()) {
            allowed *= Math.abs(wanted()) / 100;
        }
        return Math.abs(difference.getAsDouble()) <= allowed + SLACK;
    }

    /** Ours, to more digits than a source prints; a dash where there is none. */
    public Text ours() {
        return language -> found.isEmpty()
                ? "—"
                : found.stream()
                        .map(value -> value instanceof Double number
                                ? Numbers.rounded(number, DIGITS, language)
                                : value.toString())
                        .distinct()
                        .collect(Collectors.joining("; "));
    }

    /** The largest of ours less the expected, in per cent where the tolerance is; empty for a word. */
    public Text difference() {
        Optional<Double> largest = found.stream()
                .flatMap(value -> differenceOf(value).stream().boxed())
                .max(Comparator.comparingDouble(Math::abs));
        if (largest.isEmpty()) {
            return Text.verbatim("");
        }
        double difference = Math.abs(largest.get()) <= SLACK ? 0 : largest.get();
        return isRelative() && wanted() != 0
                ? language -> Numbers.rounded(Math.rint(1e5 * difference / Math.abs(wanted())) / 1e3 + 0.0, 3, language)
                        + "\u00a0%"
                : language -> Numbers.rounded(difference, 2, language);
    }

    private boolean isRelative() {
        return tolerance.contains("%");
    }

    private double wanted() {
        return number(expected).orElse(0);
    }

    private OptionalDouble differenceOf(Object value) {
        OptionalDouble ours = value instanceof Boolean yes ? OptionalDouble.of(yes ? 1 : 0) : number(value.toString());
        return ours.isEmpty() || number(expected).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(ours.getAsDouble() - wanted());
    }

    /** A cell of the file, with the decimal sign of the language if it is a number. */
    public static Text shown(String cell) {
        if (number(cell).isPresent() && cell.toLowerCase(Locale.ROOT).contains("e")) {
            return language -> Numbers.rounded(Double.parseDouble(cell), DIGITS, language);
        }
        return language -> number(cell.replace("%", "")).isEmpty()
                ? cell
                : cell.replace('.', language.decimalSign()).replace("%", "\u00a0%");
    }

    private static OptionalDouble number(String text) {
        return NUMBER.matcher(text.strip()).matches()
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }
}
