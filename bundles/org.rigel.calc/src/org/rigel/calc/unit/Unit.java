package org.rigel.calc.unit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;

/** A unit of measure, such as {@code kN*m}, {@code cm4} or {@code кгс/см2}. As a text it is the printed form. */
public final class Unit implements Text {
    /** The unit of a pure number. */
    public static final Unit NONE = new Unit("", "", "", 1, Dimension.NONE);

    private static final Pattern FACTOR = Pattern.compile("([*/]?)(1|[^*/^\\d]+)\\^?([1-9]?)");
    private static final Pattern JOINED_MOMENT =
            Pattern.compile("(?iu)^([km]?n|tf?|kgf|[км]?н|тс?|кгс)([mc]?m|[мс]?м)$");
    private static final Pattern PRODUCT_SIGN = Pattern.compile("[·⋅•×.\\s\\u00a0]+");
    private static final Pattern SPACED_SIGN = Pattern.compile("\\s*([*/·])\\s*");
    private static final Map<String, Unit> DECLARED = new ConcurrentHashMap<>();

    private final String name;
    private final String english;
    private final String ukrainian;
    private final double factor;
    private final Dimension dimension;

    private Unit(String name, String english, String ukrainian, double factor, Dimension dimension) {
        this.name = name;
        this.english = english;
        this.ukrainian = ukrainian;
        this.factor = factor;
        this.dimension = dimension;
    }

    /** A unit that a programmer names; the empty name is {@link #NONE}. */
    public static Unit of(String name) {
        return DECLARED.computeIfAbsent(
                name, key -> read(key, false).orElseThrow(() -> new IllegalArgumentException("No unit " + key)));
    }

    /** A unit that a user wrote, of whatever quantity. Tonnes and kilograms are then forces. */
    public static Optional<Unit> parse(String written) {
        return read(written, true).or(() -> read(written, false));
    }

    /** A unit that a user wrote, if it is known and measures {@code wanted}. */
    public static Optional<Unit> parse(String written, Dimension wanted) {
        return read(written, false)
                .filter(unit -> unit.dimension.matches(wanted))
                .or(() -> read(written, true).filter(unit -> unit.dimension.matches(wanted)));
    }

    private static Optional<Unit> read(String written, boolean weight) {
        String text = written.strip();
        if (text.isEmpty() || text.equals("-")) {
            return Optional.of(NONE);
        }
        text = SPACED_SIGN.matcher(text.replace("deg C", "C")).replaceAll("$1");
        text = PRODUCT_SIGN
                .matcher(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKC))
                .replaceAll("*");
        text = JOINED_MOMENT.matcher(text).replaceAll("$1*$2");
        Unit unit = new Unit(written, "", "", 1, Dimension.NONE);
        Matcher part = FACTOR.matcher(text);
        boolean divided = false;
        for (int at = 0; at < text.length(); at = part.end()) {
            BaseUnit base = part.region(at, text.length()).lookingAt() ? BaseUnit.named(part.group(2), weight) : null;
            // A product after a stroke, as in kN/m*m, can be read in two ways.
            if (base == null
                    || part.group(1).isEmpty() != (at == 0)
                    || divided && part.group(1).equals("*")) {
                return Optional.empty();
            }
            divided |= part.group(1).equals("/");
            unit = unit.and(part.group(1), base, part.group(3).isEmpty() ? 1 : Integer.parseInt(part.group(3)));
        }
        return Optional.of(unit);
    }

    private Unit and(String sign, BaseUnit base, int power) {
        int signed = sign.equals("/") ? -power : power;
        String joint = sign.replace('*', '·');
        String raised = power == 1 ? "" : Numbers.superscript(power);
        return new Unit(
                name,
                english + joint + base.english() + raised,
                ukrainian + joint + base.ukrainian() + raised,
                Numbers.withoutNoise(factor * Math.pow(base.factor(), signed)),
                dimension.times(base.dimension(), signed));
    }

    /** The name as declared, which tables and JSON use: {@code kN*m}. */
    public String name() {
        return name;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** A number of this unit, in the base units. */
    public double toBase(double number) {
        return number * factor;
    }

    /** A value in the base units, as a number of this unit. */
    public double fromBase(double value) {
        return value / factor;
    }

    /** A value in the base units, as a rounded text in this unit: {@code 557.4 kN}. */
    public Amount amount(double value) {
        return new Amount(value, this);
    }

    @Override
    public String in(Language language) {
        return language == Language.UK ? ukrainian : english;
    }

    @Override
    public String toString() {
        return name;
    }
}
