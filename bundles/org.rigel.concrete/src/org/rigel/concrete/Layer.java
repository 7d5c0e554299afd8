package org.rigel.concrete;

/** A rectangle between two depths. Meshes smeared over a wall are a layer whose width is their area per unit depth. */
public record Layer(double top, double bottom, double width) implements Region {
    public Layer {
        if (!(top <= bottom && width >= 0)) {
            throw new IllegalArgumentException("No layer is " + width + " wide from " + top + " to " + bottom);
        }
    }

    @Override
    public AreaProperties between(double from, double to) {
        double start = Math.max(from, top);
        double depth = Math.min(to, bottom) - start;
        if (depth <= 0) {
            return AreaProperties.NONE;
        }
        double area = width * depth;
        return new AreaProperties(area, start + depth / 2, area * depth * depth / 12);
    }
}
