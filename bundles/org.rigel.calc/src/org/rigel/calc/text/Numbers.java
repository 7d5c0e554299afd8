package org.rigel.calc.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as an engineer writes them. */
public final class Numbers {
    /** The significant digits of a printed figure. */
    public static final int DIGITS = 4;

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final MathContext WITHOUT_NOISE = new MathContext(15);
    private static final double SLACK = 1e-9;

    private Numbers() {}

    public static String rounded(double value, Language language) {
        return rounded(value, DIGITS, language);
    }

    /** Keeps every whole digit below ten million; beyond that, and for tiny values, uses a power of ten. */
    public static String rounded(double value, int digits, Language language) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value).round(WITHOUT_NOISE);
        int exponent = value == 0 ? 0 : exact.precision() - exact.scale() - 1;
        if (exponent >= 7 || exponent < -5) {
            BigDecimal mantissa = exact.movePointLeft(exponent).round(new MathContext(digits));
            return plain(mantissa, language) + "·10" + superscript(exponent);
        }
        return plain(exact.round(new MathContext(Math.max(digits, exponent + 1))), language);
    }

    /** The value that {@link #rounded} shows of a finite one. */
    public static double asPrinted(double value, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value).round(WITHOUT_NOISE);
        int whole = exact.precision() - exact.scale();
        return exact.round(new MathContext(whole > 7 ? digits : Math.max(digits, whole)))
                .doubleValue();
    }

    /** Every digit that the value has, with no exponent, so that it can be read back. */
    public static String exact(double value, Language language) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value), language) : String.valueOf(value);
    }

    /** A utilisation to two decimals. One that fails never reads 1.00. */
    public static String utilisation(double value, Language language) {
        return utilisation(value, 2, language);
    }

    public static String utilisation(double value, int decimals, Language language) {
        if (!(value < 1e6)) {
            return rounded(value, language);
        }
        BigDecimal shown = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        if (value > 1 + SLACK && shown.compareTo(BigDecimal.ONE) == 0) {
            shown = shown.add(shown.ulp());
        }
        return shown.toPlainString().replace('.', language.decimalSign());
    }

    /** Drops the last binary digits, which a change of unit leaves behind: 0.30000000000000004 becomes 0.3. */
    public static double withoutNoise(double value) {
        return value == Math.rint(value) || !Double.isFinite(value)
                ? value
                : new BigDecimal(value, WITHOUT_NOISE).doubleValue();
    }

    public static String superscript(int exponent) {
        StringBuilder raised = new StringBuilder();
        for (char digit : Integer.toString(exponent).toCharArray()) {
            raised.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
        }
        return raised.toString();
    }

    private static String plain(BigDecimal value, Language language) {
        return value.stripTrailingZeros().toPlainString().replace('.', language.decimalSign());
    }
}
