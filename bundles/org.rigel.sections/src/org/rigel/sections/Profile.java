package org.rigel.sections;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** One part of a section: a shape with dimensions that are known to be possible. */
public final class Profile {
    private static final int SKETCH_CHORDS_PER_ARC = 16;

    private final Dimensions dimensions;
    private final double[] sizes;
    private final List<Contour> contours;
    private final Lazy<SectionProperties> properties;

    Profile(Dimensions dimensions) {
        FlatWidths.require(dimensions);
        List<Contour> boundary = Contours.of(dimensions);
        for (Contour contour : boundary) {
            contour.requireRadiiFit();
        }
        this.dimensions = dimensions;
        this.sizes = Stream.of(Size.values()).mapToDouble(dimensions::get).toArray();
        this.contours = boundary;
        this.properties = new Lazy<>(() -> PartProperties.of(dimensions, boundary));
    }

    /**
     * The part with these dimensions.
     *
     * @param sizes all that the shape needs and any that it may have, and no other, not even as 0
     * @param hotFinished whether a hollow section is hot-finished or cold-formed; ignored for open shapes
     * @throws ProfileException if the dimensions make no such shape
     */
    public static Profile of(Shape shape, Map<Size, Double> sizes, boolean hotFinished) {
        return new Profile(new Dimensions(shape, sizes, hotFinished, OptionalDouble.empty()));
    }

    /** The form of the part. */
    public Shape shape() {
        return dimensions.shape();
    }

    /** Whether this is a hot-finished hollow section; false for every open shape. */
    public boolean hotFinished() {
        return dimensions.hotFinished();
    }

    /** A dimension, or 0 if the part lacks it. */
    public double size(Size size) {
        return sizes[size.ordinal()];
    }

    /** The greatest nominal thickness, t_max. */
    public double thickest() {
        return Math.max(size(Size.T), Math.max(size(Size.TW), size(Size.TF)));
    }

    /**
     * The boundary, without welds. A channel has its web on the left, a tee its flange on top, and an angle its heel at
     * the lower left.
     */
    public Outline outline() {
        return Contour.outline(contours, SKETCH_CHORDS_PER_ARC);
    }

    /** The properties of the exact outline, worked out on the first call. */
    public SectionProperties properties() {
        return properties.get();
    }

    /** Of a rectangular hollow section: the radius of a corner on the mid-line of its wall. */
    public double meanCornerRadius() {
        return (dimensions.ro() + dimensions.ri()) / 2;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile && dimensions.equals(profile.dimensions);
    }

    @Override
    public int hashCode() {
        return dimensions.hashCode();
    }

    @Override
    public String toString() {
        return shape().word() + " " + dimensions.sizes() + (hotFinished() ? " hot" : "");
    }
}
