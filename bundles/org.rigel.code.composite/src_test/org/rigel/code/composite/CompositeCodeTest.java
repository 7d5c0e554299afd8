package org.rigel.code.composite;

import org.rigel.testkit.CodeTest;

class CompositeCodeTest extends CodeTest {
    CompositeCodeTest() {
        super("shear-connectors");
    }

    /** Fewer than usual, since there are four types and most sketches have several views. */
    @Override
    protected int variations() {
        return 60;
    }
}
