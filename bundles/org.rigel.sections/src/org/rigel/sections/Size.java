package org.rigel.sections;

import java.util.Locale;

/** A dimension of a section, in mm unless it says otherwise. */
public enum Size {
    /** Depth, or the leg of an angle along z. */
    H,
    /** Width, or the leg of an angle along y. */
    B,
    /** Web thickness. */
    TW,
    /** Flange thickness; of a tapered flange, at the middle of the outstand. */
    TF,
    /** Thickness of a wall, a leg or a plate. */
    T,
    /** Outer diameter. */
    D,
    /** Root radius. */
    R,
    /** Toe radius. */
    R2,
    /** Leg of the web-to-flange weld. */
    WELD,
    /** Taper of the inner flange faces, as a fraction. */
    SLOPE;

    /** The symbol in formulas and tables, such as {@code tw}. */
    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }
}
