package org.rigel.concrete;

/** A thin ring: its area lies on the middle line of the wall. Its faces are at the depths 0 and {@code diameter}. */
public record Ring(double diameter, double wall) implements Region {
    public Ring {
        if (!(wall > 0 && diameter >= 2 * wall)) {
            throw new IllegalArgumentException("No ring of diameter " + diameter + " has a wall of " + wall);
        }
    }

    @Override
    public double top() {
        return 0;
    }

    @Override
    public double bottom() {
        return diameter;
    }

    @Override
    public AreaProperties between(double from, double to) {
        double r = (diameter - wall) / 2;
        double start = angleAt(from, r);
        double end = angleAt(to, r);
        if (end <= start) {
            return AreaProperties.NONE;
        }
        double half = (end - start) / 2;
        double middle = (start + end) / 2;
        double meanCosine = Math.cos(middle) * Math.sin(half) / half;
        double meanSquare = (1 + Math.cos(2 * middle) * Math.sin(2 * half) / (2 * half)) / 2;
        double area = 4 * half * r * wall;
        return new AreaProperties(
                area, diameter / 2 - r * meanCosine, area * r * r * Math.max(0, meanSquare - meanCosine * meanCosine));
    }

    /** From the top of the middle line to where it meets a depth. */
    private double angleAt(double depth, double r) {
        return Math.acos(Math.max(-1, Math.min(1, (diameter / 2 - depth) / r)));
    }
}
