package org.rigel.analysis;

import java.util.OptionalInt;

/** The structure can move with no resistance, or with so little that no answer could be trusted. */
public final class Mechanism extends Exception {
    private static final long serialVersionUID = 1;

    private final int joint;
    private final int freedom;
    private final int bar;

    Mechanism(int joint, int freedom, int bar) {
        super("joint " + joint + ", freedom " + freedom);
        this.joint = joint;
        this.freedom = freedom;
        this.bar = bar;
    }

    /** At this place in a list of all the joints' freedoms. */
    static Mechanism at(int place) {
        return new Mechanism(place / Structure.FREEDOMS, place % Structure.FREEDOMS, -1);
    }

    public int joint() {
        return joint;
    }

    /** 0 to 5: in the global axes, or in those of the {@link #bar} where there is one. */
    public int freedom() {
        return freedom;
    }

    /** The bar that its own releases leave loose, if that is the cause. */
    public OptionalInt bar() {
        return bar < 0 ? OptionalInt.empty() : OptionalInt.of(bar);
    }
}
