package org.rigel.concrete;

/**
 * An area, the depth of its centroid, and its second moment about that centroid. A transformed section is a sum of
 * these, each times its modular ratio.
 */
public record AreaProperties(double area, double centroid, double secondMoment) {
    public static final AreaProperties NONE = new AreaProperties(0, 0, 0);

    public AreaProperties plus(AreaProperties other) {
        double sum = area + other.area;
        if (sum == 0) {
            return NONE;
        }
        double offset = other.centroid - centroid;
        return new AreaProperties(
                sum,
                centroid + offset * other.area / sum,
                secondMoment + other.secondMoment + offset * offset * area * other.area / sum);
    }

    public AreaProperties times(double factor) {
        return new AreaProperties(factor * area, centroid, factor * secondMoment);
    }

    /** Positive when the centroid is below that depth. */
    public double firstMomentAbout(double depth) {
        return area * (centroid - depth);
    }

    public double secondMomentAbout(double depth) {
        return secondMoment + firstMomentAbout(depth) * (centroid - depth);
    }

    /** The forces of a stress that is linear in depth, with their moment about the depth {@code axis}. */
    Forces forces(double stressAtCentroid, double gradient, double axis) {
        return new Forces(stressAtCentroid * area, stressAtCentroid * firstMomentAbout(axis) + gradient * secondMoment);
    }
}
