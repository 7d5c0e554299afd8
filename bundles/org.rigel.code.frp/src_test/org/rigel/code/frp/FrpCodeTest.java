package org.rigel.code.frp;

import org.rigel.testkit.CodeTest;

class FrpCodeTest extends CodeTest {
    FrpCodeTest() {
        super("frp-beams");
    }

    @Override
    protected int variations() {
        return 40;
    }
}
