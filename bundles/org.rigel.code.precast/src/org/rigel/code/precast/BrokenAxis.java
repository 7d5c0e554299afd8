package org.rigel.code.precast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;

/** The heights of a long member on a view from which some lengths are broken out. */
final class BrokenAxis {
    /** What a break leaves open on the view. */
    private static final double GAP = 40;

    private final List<double[]> breaks = new ArrayList<>();

    /** Shows no more than a length of what lies between two heights. Call it from the bottom up. */
    BrokenAxis shorten(double from, double to, double shown) {
        if (to - from > shown + 4 * GAP) {
            breaks.add(new double[] {from + shown / 2, to - shown / 2});
        }
        return this;
    }

    boolean shows(double height) {
        return breaks.stream().noneMatch(hidden -> hidden[0] < height && height < hidden[1]);
    }

    /** The place on the view of a height that it shows. */
    double at(double height) {
        return height
                - breaks.stream()
                        .filter(hidden -> height >= hidden[1])
                        .mapToDouble(hidden -> hidden[1] - hidden[0] - GAP)
                        .sum();
    }

    /** As {@link #at}; a height that is broken out lies in its break. */
    double showing(double height) {
        return breaks.stream()
                .filter(hidden -> hidden[0] < height && height < hidden[1])
                .mapToDouble(hidden -> at(hidden[0]) + GAP * (height - hidden[0]) / (hidden[1] - hidden[0]))
                .findFirst()
                .orElse(at(height));
    }

    /** An upright line, in the parts that are shown. */
    void line(View view, Pen pen, double x, double from, double to) {
        double start = from;
        for (double[] hidden : breaks) {
            if (from < hidden[0] && hidden[1] < to) {
                view.line(pen, x, at(start), x, at(hidden[0]));
                start = hidden[1];
            }
        }
        view.line(pen, x, at(start), x, at(to));
    }

    void drawBreaks(View view, double left, double right) {
        breaks.stream()
                .flatMapToDouble(Arrays::stream)
                .forEach(edge -> view.breakLine(left, at(edge), right, at(edge)));
    }

    /** A chain of the true distances between heights, which ascend. */
    void dimension(View view, Side side, Drafter drafter, double... heights) {
        for (int i = 1; i < heights.length; i++) {
            view.dimension(side, at(heights[i - 1]), at(heights[i]), drafter.length(heights[i] - heights[i - 1]));
        }
    }
}
