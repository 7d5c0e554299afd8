package org.rigel.concrete;

/** A stress-strain diagram: linear between two limits of stress, and flat beyond them. The limits are magnitudes. */
public record StressDiagram(double modulus, double compression, double tension) {
    public StressDiagram {
        if (!(modulus > 0 && compression >= 0 && tension >= 0)) {
            throw new IllegalArgumentException(
                    "No diagram has the modulus " + modulus + " and the limits " + compression + ", " + tension);
        }
    }

    /** Steel that yields alike in both senses. */
    public static StressDiagram elasticPlastic(double modulus, double strength) {
        return new StressDiagram(modulus, strength, strength);
    }

    /** Concrete with no tension, which reaches its strength at a strain of this magnitude. */
    public static StressDiagram bilinear(double strength, double strain) {
        return new StressDiagram(strength / strain, strength, 0);
    }

    public double stress(double strain) {
        return Math.max(-compression, Math.min(tension, modulus * strain));
    }

    /** The exact integral over a region, with the moment about the depth {@code axis}. */
    Forces forces(Region region, StrainPlane plane, double axis) {
        double least = -compression / modulus;
        double greatest = tension / modulus;
        AreaProperties elastic = plane.partOf(region, least, greatest);
        return elastic.forces(modulus * plane.at(elastic.centroid()), modulus * plane.curvature(), axis)
                .plus(flat(plane.partOf(region, Double.NEGATIVE_INFINITY, least), -compression, axis))
                .plus(flat(plane.partOf(region, greatest, Double.POSITIVE_INFINITY), tension, axis));
    }

    /** A diagram with an infinite limit has no flat part. */
    private static Forces flat(AreaProperties part, double stress, double axis) {
        return part.area() == 0 ? Forces.NONE : part.forces(stress, 0, axis);
    }
}
