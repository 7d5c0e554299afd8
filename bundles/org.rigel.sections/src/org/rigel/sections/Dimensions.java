package org.rigel.sections;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The numbers that define a part, by their symbols; 0 where the shape has none.
 *
 * @param tfFromTip how far from the tip of a tapered flange its thickness is tf, if not at mid-outstand
 */
record Dimensions(Shape shape, Map<Size, Double> sizes, boolean hotFinished, OptionalDouble tfFromTip) {
    // Far beyond any real section, and well inside what a sixth power can hold.
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 1e6;

    /** Throws unless the shape has every size that it needs and none that it cannot have. Drops sizes of 0. */
    Dimensions {
        for (Size size : Size.values()) {
            boolean needed = shape.needs().contains(size);
            if (sizes.containsKey(size) && !needed && !shape.mayHave().contains(size)) {
                throw new ProfileException(Fault.FOREIGN_SIZE, size);
            }
        }
        Map<Size, Double> kept = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            double value = sizes.getOrDefault(size, 0.0);
            double least = shape.needs().contains(size) ? SMALLEST : 0;
            if (!(value >= least && value <= LARGEST)) {
                throw new ProfileException(Fault.MISSING_SIZE, size);
            }
            if (value > 0) {
                kept.put(size, value);
            }
        }
        sizes = kept;
        hotFinished = hotFinished && shape.isHollow();
    }

    double get(Size size) {
        return sizes.getOrDefault(size, 0.0);
    }

    double h() {
        return get(Size.H);
    }

    double b() {
        return get(Size.B);
    }

    double tw() {
        return get(Size.TW);
    }

    double tf() {
        return get(Size.TF);
    }

    double t() {
        return get(Size.T);
    }

    double d() {
        return get(Size.D);
    }

    double r() {
        return get(Size.R);
    }

    double r2() {
        return get(Size.R2);
    }

    /** The depth of the web between the flanges, or below the flange of a tee. */
    double hw() {
        return h() - (shape == Shape.TEE ? 1 : 2) * tf();
    }

    /** The reach of a flange from the face of the web. */
    double outstand() {
        return (b() - tw()) / (shape == Shape.CHANNEL ? 1 : 2);
    }

    double tipThickness() {
        return tf() - get(Size.SLOPE) * tfFromTip.orElse(outstand() / 2);
    }

    double rootThickness() {
        return tipThickness() + get(Size.SLOPE) * outstand();
    }

    /** The outer corner radius of a rectangular tube: EN 10210-2 if hot-finished, else EN 10219-2. */
    double ro() {
        double t = t();
        if (hotFinished) {
            return 1.5 * t;
        }
        return t * (t <= 6 ? 2 : t <= 10 ? 2.5 : 3);
    }

    /** The inner corner radius of a rectangular tube. */
    double ri() {
        return hotFinished ? t() : ro() - t();
    }
}
