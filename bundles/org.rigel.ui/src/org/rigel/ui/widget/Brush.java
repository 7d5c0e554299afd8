package org.rigel.ui.widget;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** What pieces are painted with. It gathers the places of their links. */
public record Brush(GC gc, Map<Rectangle, Runnable> links) {
    Brush(GC gc) {
        this(gc, new HashMap<>());
    }

    void fill(Color colour, int x, int y, int width, int height) {
        gc.setBackground(colour);
        gc.fillRectangle(x, y, width, height);
    }

    void stroke(Color colour, int... points) {
        gc.setForeground(colour);
        gc.drawPolyline(points);
    }

    /** Greys out what is no longer current. */
    public void veil(Rectangle area) {
        gc.setAlpha(170);
        fill(Palette.PAPER, 0, 0, area.width, area.height);
    }

    /** An arrowhead that points down or to the right. */
    void chevron(int x, int y, boolean down) {
        gc.setAntialias(SWT.ON);
        stroke(
                Palette.MUTED,
                down
                        ? new int[] {x - 4, y - 2, x, y + 2, x + 4, y - 2}
                        : new int[] {x - 2, y - 4, x + 2, y, x - 2, y + 4});
    }
}
