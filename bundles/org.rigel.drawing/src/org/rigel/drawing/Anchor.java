package org.rigel.drawing;

/**
 * The part of a line of text that stands at its point.
 *
 * @noreference It is no part of the API.
 */
public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double share;

    Anchor(double share) {
        this.share = share;
    }
}
