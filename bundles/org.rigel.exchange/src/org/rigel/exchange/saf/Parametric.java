package org.rigel.exchange.saf;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.sections.Shape;
import org.rigel.sections.Size;

/** SAF's parametric shapes that we have too, with the order of their parameters. */
enum Parametric {
    ROLLED_I("I rolled", Shape.ROLLED_I, 4, Size.H, Size.B, Size.TF, Size.TW, Size.R),
    /** The second flange must be like the first. */
    WELDED_I("I Section", Shape.WELDED_I, 6, Size.H, Size.B, Size.B, Size.TF, Size.TF, Size.TW),
    CHANNEL("Channel", Shape.CHANNEL, 4, Size.H, Size.B, Size.TF, Size.TW, Size.R),
    TEE("T Section", Shape.TEE, 4, Size.H, Size.B, Size.TF, Size.TW),
    ANGLE("Angle", Shape.ANGLE, 3, Size.H, Size.B, Size.T, Size.R, Size.R2),
    TUBE("Tube", Shape.RECT_HOLLOW, 3, Size.H, Size.B, Size.T),
    PIPE("Pipe", Shape.ROUND_HOLLOW, 2, Size.D, Size.T),
    RECTANGLE("Rectangle", Shape.PLATE, 2, Size.H, Size.T);

    final String word;
    final Shape shape;
    final List<Size> order;

    private final int fewest;

    Parametric(String word, Shape shape, int fewest, Size... order) {
        this.word = word;
        this.shape = shape;
        this.fewest = fewest;
        this.order = List.of(order);
    }

    /** Empty where the parameters make a section that we do not have. */
    Optional<Map<Size, Double>> sizes(double[] parameters) {
        if (parameters.length < fewest) {
            throw new Rejection("section.parameters", word, fewest, parameters.length);
        }
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (int i = 0; i < Math.min(parameters.length, order.size()); i++) {
            Double earlier = sizes.put(order.get(i), parameters[i]);
            if (earlier != null && earlier != parameters[i]) {
                return Optional.empty();
            }
        }
        return Optional.of(sizes);
    }
}
