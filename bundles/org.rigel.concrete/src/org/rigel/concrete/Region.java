package org.rigel.concrete;

/** A part of a cross-section that is symmetric about the plane of bending. */
public interface Region {
    double top();

    double bottom();

    /** What lies between two depths, which may be outside the region or infinite. It is nothing unless from < to. */
    AreaProperties between(double from, double to);

    default AreaProperties whole() {
        return between(top(), bottom());
    }

    default AreaProperties above(double depth) {
        return between(top(), depth);
    }
}
