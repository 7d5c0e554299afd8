package org.rigel.ui.widget;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A white canvas with scroll bars that come when they are needed. */
abstract class Scrolled extends Canvas {
    /** One to start with, and one for each bar that comes or goes. */
    private static final int MOST_PASSES = 3;

    private boolean resizing;

    Scrolled(Composite parent, int style) {
        super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> {
            Brush brush = new Brush(event.gc);
            brush.fill(Palette.PAPER, event.x, event.y, event.width, event.height);
            paint(brush);
        });
        addListener(SWT.Resize, event -> resized());
        Stream.of(getVerticalBar(), getHorizontalBar())
                .filter(Objects::nonNull)
                .forEach(bar -> bar.addListener(SWT.Selection, event -> scrolled()));
    }

    /** A bar that comes or goes resizes the canvas at once, while it is being arranged. */
    private void resized() {
        if (resizing) {
            return;
        }
        resizing = true;
        try {
            Rectangle arranged = null;
            for (int pass = 0; pass < MOST_PASSES && !getClientArea().equals(arranged); pass++) {
                arranged = getClientArea();
                arrange();
            }
        } finally {
            resizing = false;
        }
    }

    abstract void paint(Brush brush);

    /** Lays the content out for the present size. */
    abstract void arrange();

    void scrolled() {
        redraw();
    }

    static int position(@Nullable ScrollBar bar) {
        return bar == null ? 0 : bar.getSelection();
    }

    /** A hidden bar is left alone: setting it on Windows shows and hides it, and the resizing would never end. */
    static void span(@Nullable ScrollBar bar, int content, int window) {
        if (bar != null && window > 0 && (content > window || bar.getVisible())) {
            int position = Math.max(0, Math.min(bar.getSelection(), content - window));
            bar.setValues(position, 0, Math.max(content, window), window, 2 * Face.PLAIN.height(), window);
            bar.setVisible(content > window);
        }
    }

    /** Scrolls as little as brings a stretch into the window. */
    void bring(@Nullable ScrollBar bar, int from, int to, int window) {
        if (bar != null && window > 0) {
            if (bar.getVisible()) {
                bar.setSelection(Math.max(0, Math.min(from, Math.max(bar.getSelection(), to - window))));
            }
            scrolled();
        }
    }
}
