package org.rigel.concrete;

import java.util.List;

/** Rectangles stacked from the top face: a slab, or a rectangular, T or I section. */
public record LayeredSection(List<Layer> layers) implements Region {
    public LayeredSection {
        layers = List.copyOf(layers);
        double depth = 0;
        for (Layer layer : layers) {
            if (layer.top() != depth) {
                throw new IllegalArgumentException(layer + " does not start at the depth " + depth);
            }
            depth = layer.bottom();
        }
        if (depth == 0) {
            throw new IllegalArgumentException("A section needs some depth");
        }
    }

    public static LayeredSection rectangle(double b, double h) {
        return new LayeredSection(List.of(new Layer(0, h, b)));
    }

    /** With its flange on top. A flange of no thickness gives a rectangle. */
    public static LayeredSection tee(double b, double h, double bf, double hf) {
        return hf == 0 ? rectangle(b, h) : new LayeredSection(List.of(new Layer(0, hf, bf), new Layer(hf, h, b)));
    }

    @Override
    public double top() {
        return 0;
    }

    @Override
    public double bottom() {
        return layers.get(layers.size() - 1).bottom();
    }

    @Override
    public AreaProperties between(double from, double to) {
        AreaProperties sum = AreaProperties.NONE;
        for (int i = 0; i < layers.size(); i++) {
            sum = sum.plus(layers.get(i).between(from, to));
        }
        return sum;
    }
}
