package org.rigel.analysis;

import java.util.List;

/** How a structure is displaced, in the global axes. */
public interface Shape {
    Vector movement(int joint);

    /** The movements of evenly spaced places along a bar, its ends included. */
    List<Vector> along(int bar, int intervals);
}
