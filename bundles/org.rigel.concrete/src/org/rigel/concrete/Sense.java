package org.rigel.concrete;

/** A sense of bending. */
public enum Sense {
    /** The top face is the more compressed. */
    SAGGING,
    HOGGING;

    /** Sagging for no moment. */
    public static Sense of(double moment) {
        return moment >= 0 ? SAGGING : HOGGING;
    }
}
