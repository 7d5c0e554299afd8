package org.rigel.concrete;

/** The strains of a section that stays plane: that of the top face, and its growth with depth. */
public record StrainPlane(double top, double curvature) {
    /** The plane with these strains at two different depths. */
    public static StrainPlane through(double depth, double strain, double otherDepth, double otherStrain) {
        double curvature = (otherStrain - strain) / (otherDepth - depth);
        return new StrainPlane(strain - curvature * depth, curvature);
    }

    public double at(double depth) {
        return top + curvature * depth;
    }

    /** Where the strain has this value; with 0, the neutral axis. It is not finite when there is no curvature. */
    public double depthOf(double strain) {
        return (strain - top) / curvature;
    }

    /** The part of a region whose strains lie from {@code least}, inclusive, to {@code greatest}. */
    AreaProperties partOf(Region region, double least, double greatest) {
        if (curvature == 0) {
            return least <= top && top < greatest ? region.whole() : AreaProperties.NONE;
        }
        return curvature > 0
                ? region.between(depthOf(least), depthOf(greatest))
                : region.between(depthOf(greatest), depthOf(least));
    }
}
