package org.rigel.code.loads;

import org.rigel.testkit.CodeTest;

class LoadsCodeTest extends CodeTest {
    LoadsCodeTest() {
        super("loads");
    }

    /** Eleven types share the time of one bundle. */
    @Override
    protected int variations() {
        return 50;
    }
}
