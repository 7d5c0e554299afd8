package org.rigel.code.frp;

import org.rigel.testkit.CodeTest;

class FrpCodeTest extends CodeTest {
    FrpCodeTest() {
        super("frp-beams");
    }
}
