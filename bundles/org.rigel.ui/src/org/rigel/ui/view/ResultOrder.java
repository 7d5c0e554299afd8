package org.rigel.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rigel.calc.Status;
import org.rigel.engine.CheckResult;
import org.rigel.engine.ElementResult;
import org.rigel.ui.widget.Wordings;

/** The columns of the results, as ways to sort them. */
enum ResultOrder {
    ELEMENT,
    CHECK,
    CLAUSE,
    CASE,
    UTILISATION,
    STATUS,
    NOTES;

    private static final int DIGITS = 10;

    /** A text that sorts as the result does. The worst comes first. */
    String key(ElementResult result) {
        Optional<CheckResult> governing = result.governing();
        return switch (this) {
            case ELEMENT -> padded(result.input().name());
            case CHECK ->
                padded(governing.map(check -> Wordings.shown(check.title())).orElse(""));
            case CLAUSE ->
                padded(governing.map(check -> Wordings.shown(check.clause())).orElse(""));
            case CASE -> padded(governing.map(CheckResult::caseName).orElse(""));
            case UTILISATION ->
                descending(Math.max(
                        0, result.utilisation().orElse(result.status() == Status.PASS ? 0 : Double.MAX_VALUE)));
            case STATUS -> descending(result.status().ordinal()) + UTILISATION.key(result);
            case NOTES -> descending(result.notes().size());
        };
    }

    /** The bits of a number that is not negative have its order. */
    private static String descending(double value) {
        return java.util.HexFormat.of().toHexDigits(Long.MAX_VALUE - Double.doubleToLongBits(value));
    }

    /** A name as a text in whose order B2 comes before B10. */
    static String padded(String name) {
        StringBuilder key = new StringBuilder();
        int digits = 0;
        for (char letter : (name.toLowerCase(Locale.ROOT) + " ").toCharArray()) {
            if (!Character.isDigit(letter) && digits > 0) {
                key.insert(key.length() - digits, "0".repeat(Math.max(0, DIGITS - digits)));
            }
            digits = Character.isDigit(letter) ? digits + 1 : 0;
            // Unicode has these four Ukrainian letters after the rest of the alphabet.
            int late = "ґєії".indexOf(letter);
            key.append(
                    late < 0
                            ? String.valueOf(letter)
                            : List.of("г\uff01", "е\uff01", "и\uff01", "и\uff02")
                                    .get(late));
        }
        return key.toString();
    }
}
