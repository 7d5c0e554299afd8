package org.rigel.code.steel;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rigel.testkit.WorkedElements;

class WorkedTest {
    @TestFactory
    Stream<DynamicTest> resultsAreThoseWorkedApart() {
        return WorkedElements.beside(WorkedTest.class);
    }
}
