package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.composite.Elements.assertInvalid;
import static org.rigel.code.composite.Elements.assertOutOfScope;
import static org.rigel.code.composite.Elements.assertValue;
import static org.rigel.code.composite.Elements.pushTests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class PushTestTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            delta_u  | delta_u=7 8
            minutes  | minutes=20 20 20 20
            slip_80  | uplift_80=0.5 0.5 0.5
            concrete | fcm=20
            P_test   | P_test=800 0 820
            """)
    void wrongInputIsInvalid(String column, String changes) {
        assertInvalid(pushTests(changes), column);
    }

    @ParameterizedTest
    @ValueSource(strings = {"880 900", "700 860 905 880 870", "10 10 10 10 10 900"})
    void tooFewOrTooScatteredResultsAreNotCovered(String loads) {
        assertOutOfScope(pushTests("P_test=" + loads));
    }

    @ParameterizedTest
    @CsvSource({"6, 2.18", "7, 2.18", "8, 2", "9, 2", "10, 1.92", "19, 1.92", "20, 1.76", "29, 1.76", "30, 1.73"})
    void theFractileFollowsTheCountOfSpecimens(int specimens, double factor) {
        Trial series = pushTests("P_test=640 960" + " 800".repeat(specimens - 2));
        assertValue(series, "k_n", factor);
        assertValue(series, "P_Rk", 100 - factor * Math.sqrt(800.0 / (specimens - 1)));
    }

    @Test
    void aDeviationOfTenPerCentNeedsNoStatistics() {
        assertValue(pushTests("P_test=720 800 880"), "P_Rk", 81);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test-separation | slip_80=2 1 2; uplift_80=0.9 0.49 0 | uplift_80=0.9 0.5 0
            test-procedure  | fck=30; fcm=18                      | fcm=17.9
            test-procedure  | concrete=C30/37; fcm=24             | fcm=24.1
            test-procedure  | minutes=20 15 18                    | minutes=20 14 18
            test-procedure  | cycles=25                           | cycles=24
            test-procedure  | control_samples=4                   | control_samples=3
            """)
    void aRuleHoldsUpToItsLimit(String rule, String within, String beyond) {
        assertThat(pushTests(within).status(rule)).isEqualTo(Status.PASS);
        assertThat(pushTests(within + "; " + beyond).status(rule)).isEqualTo(Status.FAIL);
    }

    @Test
    void whatIsNotGivenIsListed() {
        assertThat(pushTests("").checks()).containsExactly("test-resistance");
        assertThat(pushTests("").notes())
                .contains("unchecked.slip-capacity", "unchecked.test-separation", "unchecked.test-cycles");
    }
}
