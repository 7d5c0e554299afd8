package org.rigel.sections;

/** Why some dimensions make no section. */
public enum Fault {
    /** A needed dimension is absent or outside 0.001 mm to 1 km, or an optional one is outside 0 to 1 km. */
    MISSING_SIZE,
    /** The shape has no such dimension. */
    FOREIGN_SIZE,
    /** The dimension leaves nothing of a web, a flange, a leg, a flange tip or a bore. */
    NO_FLAT_WIDTH,
    /** A rounded corner overruns its face or the next corner. */
    RADII_DO_NOT_FIT
}
