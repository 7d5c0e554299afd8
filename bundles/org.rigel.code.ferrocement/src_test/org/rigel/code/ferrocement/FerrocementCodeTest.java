package org.rigel.code.ferrocement;

import org.rigel.testkit.CodeTest;

class FerrocementCodeTest extends CodeTest {
    FerrocementCodeTest() {
        super("ferrocement");
    }

    @Override
    protected int variations() {
        return 30;
    }
}
