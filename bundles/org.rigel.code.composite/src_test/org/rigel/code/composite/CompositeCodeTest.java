package org.rigel.code.composite;

import org.rigel.testkit.CodeTest;

class CompositeCodeTest extends CodeTest {
    CompositeCodeTest() {
        super("shear-connectors");
    }
}
