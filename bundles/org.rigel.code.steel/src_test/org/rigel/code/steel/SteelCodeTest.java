package org.rigel.code.steel;

import org.rigel.testkit.CodeTest;

class SteelCodeTest extends CodeTest {
    SteelCodeTest() {
        super("steel-members");
    }
}
