package org.rigel.drawing;

/** The symbols for supports. */
public enum Support {
    PIN,
    ROLLER,
    FIXED
}
