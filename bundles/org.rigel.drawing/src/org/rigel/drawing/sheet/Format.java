package org.rigel.drawing.sheet;

import java.util.stream.Stream;
import org.rigel.drawing.Box;

/**
 * A size of paper, in mm.
 *
 * @noreference It is no part of the API.
 */
public record Format(double width, double height) {
    public static final Format A0 = new Format(1189, 841);
    public static final Format A1 = new Format(841, 594);
    public static final Format A2 = new Format(594, 420);
    public static final Format A3 = new Format(420, 297);
    public static final Format A4 = new Format(210, 297);

    private static final double BINDING = 20;
    private static final double MARGIN = 5;

    /** The frame of DSTU B A.2.4-4. */
    public Box frame() {
        return new Box(BINDING, MARGIN, width - MARGIN, height - MARGIN);
    }

    /** The next standard size; beyond A0, twice as large each way. */
    Format larger() {
        return Stream.of(A3, A2, A1, A0)
                .filter(other -> other.width > width && other.height >= height)
                .findFirst()
                .orElse(new Format(2 * width, 2 * height));
    }
}
