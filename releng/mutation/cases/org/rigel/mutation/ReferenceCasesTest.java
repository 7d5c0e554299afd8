package org.rigel.mutation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rigel.engine.Codes;
import org.rigel.exchange.cases.CaseSet;

/** The reference cases of the code on the class path, without the slow audits of its CodeTest. */
class ReferenceCasesTest {
    @TestFactory
    Stream<DynamicTest> agree() {
        return Codes.installed().all().stream()
                .flatMap(code -> CaseSet.of(code).stream())
                .map(set -> DynamicTest.dynamicTest(
                        set.name(), () -> assertTrue(set.compare().agrees())));
    }
}
