package org.rigel.calc.unit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A unit with a name of its own, from which the others are composed. */
record BaseUnit(String english, String ukrainian, double factor, Dimension dimension) {
    private static final double G = 9.80665;
    private static final Dimension STRESS = Dimension.FORCE.times(Dimension.LENGTH, -2);
    private static final Map<String, BaseUnit> BY_NAME = new HashMap<>();

    static {
        add("N", "Н", 1, Dimension.FORCE);
        add("kN", "кН", 1e3, Dimension.FORCE);
        add("MN", "МН", 1e6, Dimension.FORCE);
        add("kgf", "кгс", G, Dimension.FORCE);
        add("tf", "тс", 1e3 * G, Dimension.FORCE);
        add("mm", "мм", 1, Dimension.LENGTH);
        add("cm", "см", 10, Dimension.LENGTH);
        add("m", "м", 1e3, Dimension.LENGTH);
        add("km", "км", 1e6, Dimension.LENGTH);
        add("Pa", "Па", 1e-6, STRESS);
        add("kPa", "кПа", 1e-3, STRESS);
        add("MPa", "МПа", 1, STRESS);
        add("GPa", "ГПа", 1e3, STRESS);
        add("kg", "кг", 1, Dimension.MASS);
        add("t", "т", 1e3, Dimension.MASS);
        add("us", "мкс", 1e-6, Dimension.TIME, "µs", "μs");
        add("ms", "мс", 1e-3, Dimension.TIME);
        add("s", "с", 1, Dimension.TIME);
        add("min", "хв", 60, Dimension.TIME);
        add("h", "год", 3600, Dimension.TIME);
        add("days", "діб", 86_400, Dimension.TIME, "day");
        add("years", "років", 365.25 * 86_400, Dimension.TIME, "year", "рік", "роки");
        add("Hz", "Гц", 1, Dimension.NONE.times(Dimension.TIME, -1));
        add("°C", "°C", 1, Dimension.TEMPERATURE, "C", "degC", "°С");
        add("rad", "рад", 1, Dimension.ANGLE);
        add("°", "°", Math.PI / 180, Dimension.ANGLE, "deg", "град");
        add("%", "%", 0.01, Dimension.NONE);
        add("‰", "‰", 0.001, Dimension.NONE);
        add("1", "1", 1, Dimension.NONE);
    }

    /** With {@code weight}, a tonne or kilogram is the force that it weighs, as in older practice. */
    static @Nullable BaseUnit named(String name, boolean weight) {
        BaseUnit unit = BY_NAME.get(name.toLowerCase(Locale.ROOT));
        return unit != null && weight && unit.dimension.equals(Dimension.MASS) ? BY_NAME.get(unit.english + "f") : unit;
    }

    private static void add(String english, String ukrainian, double factor, Dimension dimension, String... aliases) {
        BaseUnit unit = new BaseUnit(english, ukrainian, factor, dimension);
        BY_NAME.put(english.toLowerCase(Locale.ROOT), unit);
        BY_NAME.put(ukrainian.toLowerCase(Locale.ROOT), unit);
        for (String alias : aliases) {
            BY_NAME.put(alias.toLowerCase(Locale.ROOT), unit);
        }
    }
}
