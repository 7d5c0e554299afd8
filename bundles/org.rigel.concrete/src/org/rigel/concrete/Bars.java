package org.rigel.concrete;

/** A row of bars, or a tendon: an area at one depth. */
public record Bars(double depth, double area) {
    public static Bars of(double count, double diameter, double depth) {
        return new Bars(depth, count * areaOf(diameter));
    }

    /** The area of one round bar or wire. */
    public static double areaOf(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** What the row adds to a transformed section. It displaces no concrete. */
    public AreaProperties transformed(double modularRatio) {
        return new AreaProperties(modularRatio * area, depth, 0);
    }
}
