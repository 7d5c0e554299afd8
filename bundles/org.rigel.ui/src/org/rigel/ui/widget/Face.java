package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;

/** A font, with its measures. Each letter is measured once, so laying out a page asks almost nothing of the system. */
public enum Face {
    PLAIN(0, SWT.NORMAL),
    BOLD(0, SWT.BOLD),
    ITALIC(0, SWT.ITALIC),
    SMALL(-1, SWT.NORMAL),
    INDEX(-2, SWT.NORMAL),
    INDEX_ITALIC(-2, SWT.ITALIC),
    HEADING(2, SWT.BOLD),
    TITLE(12, SWT.BOLD);

    /** A run of one letter gives its advance to a fraction of a pixel. */
    private static final int RUN = 16;

    private final Font font;
    private final GC gauge;
    private final int above;
    private final int below;
    private final Map<Integer, Float> advances = new HashMap<>();

    Face(int growth, int style) {
        Display display = Display.getCurrent();
        font = FontDescriptor.createFrom(display.getSystemFont())
                .increaseHeight(growth)
                .setStyle(style)
                .createFont(display);
        gauge = new GC(display);
        gauge.setFont(font);
        FontMetrics metrics = gauge.getFontMetrics();
        below = metrics.getDescent();
        above = metrics.getHeight() - below;
        display.disposeExec(gauge::dispose);
        display.disposeExec(font::dispose);
    }

    public Font font() {
        return font;
    }

    public int height() {
        return above + below;
    }

    int above() {
        return above;
    }

    int below() {
        return below;
    }

    public int width(String text) {
        return (int) Math.ceil(text.codePoints().mapToDouble(this::advance).sum());
    }

    /** The text, or as much of it as fits before an ellipsis. */
    String fitted(String text, int width) {
        return width(text) <= width
                ? text
                : text.substring(0, fitting(text, 0, width - width("…"))).stripTrailing() + "…";
    }

    /** Breaks at spaces, and inside a word that is longer than a line. */
    List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n")) {
            int start = 0;
            do {
                int end = Math.min(paragraph.length(), Math.max(start + 1, fitting(paragraph, start, width)));
                int space = paragraph.lastIndexOf(' ', end);
                end = end < paragraph.length() && space > start ? space + 1 : end;
                lines.add(paragraph.substring(start, end).stripTrailing());
                start = end;
            } while (start < paragraph.length());
        }
        return lines;
    }

    private int fitting(String text, int start, int width) {
        double used = 0;
        int end = start;
        while (end < text.length() && (used += advance(text.codePointAt(end))) <= width) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private float advance(int letter) {
        return advances.computeIfAbsent(
                letter, unused -> gauge.stringExtent(Character.toString(letter).repeat(RUN)).x / (float) RUN);
    }
}
