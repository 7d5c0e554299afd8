package org.rigel.code.joints;

import org.rigel.testkit.CodeTest;

class JointsCodeTest extends CodeTest {
    JointsCodeTest() {
        super("steel-joints");
    }

    /** There are eleven types to vary. */
    @Override
    protected int variations() {
        return 40;
    }
}
