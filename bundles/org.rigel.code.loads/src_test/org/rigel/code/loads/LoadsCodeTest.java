package org.rigel.code.loads;

import org.rigel.testkit.CodeTest;

class LoadsCodeTest extends CodeTest {
    LoadsCodeTest() {
        super("loads");
    }
}
