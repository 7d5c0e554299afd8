package org.rigel.code.ferrocement;

/** The shape of an element, one for each type. */
enum Form {
    PLATE,
    BEAM,
    RING
}
