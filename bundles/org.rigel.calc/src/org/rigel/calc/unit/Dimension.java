package org.rigel.calc.unit;

/**
 * The powers of the base quantities. Force and mass stand apart, as they do in the codes.
 *
 * @noreference It is no part of the API.
 */
public record Dimension(double force, double length, double mass, double time, double temperature, double angle) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0);
    public static final Dimension FORCE = new Dimension(1, 0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(0, 0, 1, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 0, 1, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 0, 1);

    /** This dimension times {@code other} to the given power. */
    public Dimension times(Dimension other, double power) {
        return new Dimension(
                force + other.force * power,
                length + other.length * power,
                mass + other.mass * power,
                time + other.time * power,
                temperature + other.temperature * power,
                angle + other.angle * power);
    }

    /** Equality that forgives the rounding of fractional powers. */
    public boolean matches(Dimension other) {
        return Math.abs(force - other.force)
                        + Math.abs(length - other.length)
                        + Math.abs(mass - other.mass)
                        + Math.abs(time - other.time)
                        + Math.abs(temperature - other.temperature)
                        + Math.abs(angle - other.angle)
                < 1e-9;
    }
}
