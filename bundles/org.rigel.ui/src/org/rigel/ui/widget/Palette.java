package org.rigel.ui.widget;

import org.eclipse.swt.graphics.Color;
import org.rigel.calc.Status;

/** The colours of the workbench. */
public final class Palette {
    public static final Color PAPER = of(0xffffff);
    public static final Color INK = of(0x1f2933);
    public static final Color MUTED = of(0x66727f);
    public static final Color LINE = of(0xdde2e8);
    public static final Color BORDER = of(0xbcc5cf);
    public static final Color BAND = of(0xf2f4f7);
    public static final Color ACCENT = of(0x1259a5);
    public static final Color SELECTED = of(0xdbe9f9);
    public static final Color GOOD = of(0x2e7d4f);
    public static final Color BAD = of(0xc0261c);
    public static final Color BAD_TINT = of(0xfdecea);
    public static final Color WARY = of(0x9a5b00);
    public static final Color WARY_TINT = of(0xfff4dc);

    private Palette() {}

    public static Color of(Status status) {
        return switch (status) {
            case PASS -> GOOD;
            case NOT_COVERED -> WARY;
            case FAIL, INVALID -> BAD;
        };
    }

    static Color of(int rgb) {
        return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }
}
