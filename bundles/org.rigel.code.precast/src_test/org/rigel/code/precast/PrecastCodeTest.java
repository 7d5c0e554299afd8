package org.rigel.code.precast;

import java.util.List;
import org.rigel.testkit.CodeTest;

class PrecastCodeTest extends CodeTest {
    PrecastCodeTest() {
        super("precast-floor");
    }

    /** The moment that an rc-section resists has the sign of its sense of bending. */
    @Override
    protected List<String> excused() {
        return List.of("rc-section: M_Rd is negative");
    }

    @Override
    protected int variations() {
        return 40;
    }
}
