package org.rigel.frames.picture;

import java.util.List;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Pen;

/** What one kind of picture shows on the frame. Its figures are worked out once, and drawn for any framing. */
interface Layer {
    /** A line with its meaning, for the legend. */
    record Key(Pen pen, Text meaning) {}

    Text caption(Style style);

    /** What lies under the members. */
    default void drawUnder(Easel easel) {}

    default void drawOver(Easel easel) {}

    default Pen pen(int bar) {
        return Skeleton.MEMBER;
    }

    default List<Key> keys() {
        return List.of();
    }
}
