package org.rigel.drawing.file;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Figures;
import org.rigel.drawing.Point;

/** The group codes and values of a DXF file, and the handles of its objects. */
final class Tags {
    private static final int[] WEIGHTS = {
        0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211
    };
    private static final int FOREGROUND = 7;
    private static final int GREY = 8;

    private final StringBuilder out = new StringBuilder();
    private int handles;

    /** Adds codes and values in turn. */
    Tags add(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            out.append(pairs[i]).append("\r\n");
            out.append(pairs[i + 1] instanceof Double number ? Figures.coordinate(number) : pairs[i + 1])
                    .append("\r\n");
        }
        return this;
    }

    Tags point(int code, Point point) {
        return add(code, point.x(), code + 10, point.y());
    }

    /** Black becomes the foreground colour, which shows on a dark screen too. Grey is for readers without true colour. */
    Tags colour(Colour colour) {
        return colour.equals(Colour.BLACK) ? add(62, FOREGROUND) : add(62, GREY, 420, colour.rgb());
    }

    /** The nearest of the weights that DXF allows. */
    Tags weight(double mm) {
        return add(
                370,
                Arrays.stream(WEIGHTS)
                        .boxed()
                        .min(Comparator.comparingDouble(weight -> Math.abs(weight - 100 * mm)))
                        .orElseThrow());
    }

    String newHandle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    void section(String name, Runnable content) {
        add(0, "SECTION", 2, name);
        content.run();
        add(0, "ENDSEC");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
