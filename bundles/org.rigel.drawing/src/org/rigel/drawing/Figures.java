package org.rigel.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as drawings and their files show them. */
public final class Figures {
    private Figures() {}

    /** A length in mm: whole from 1000 on, with one decimal from 10 on, else with three significant digits. */
    public static String length(double value, char decimalSign) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        return plain(
                size < 10 ? exact.round(new MathContext(3)) : exact.setScale(size < 1000 ? 1 : 0, RoundingMode.HALF_UP),
                decimalSign);
    }

    /** A level given in mm, as metres with a sign and three decimals. */
    public static String level(double mm, char decimalSign) {
        long whole = Math.round(mm);
        String sign = whole > 0 ? "+" : whole < 0 ? "−" : "";
        return sign + BigDecimal.valueOf(whole, 3).abs().toPlainString().replace('.', decimalSign);
    }

    /** A coordinate in a file, to a thousandth. */
    public static String coordinate(double value) {
        return plain(BigDecimal.valueOf(Math.round(value * 1000), 3), '.');
    }

    static String plain(BigDecimal value, char decimalSign) {
        return value.stripTrailingZeros().toPlainString().replace('.', decimalSign);
    }
}
