package org.rigel.code.frp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class AcousticEmissionTest {
    private static Trial check(String cells) {
        return Trial.check("frp-acoustic-test", cells);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kp=-2 6", "Kp=1 4; Kp_limit=4", "energy=1 0.49; duration=1 0.0007"})
    void aSignalAtTheLimitShowsAGrowingCrack(String cells) {
        Trial test = check(cells);
        assertThat(test.status()).isEqualTo(Status.FAIL);
        assertThat(test.value("n_active")).isEqualTo(1);
        assertThat(test.note("reason.active-cracking")).contains("1 of 2");
    }

    @Test
    void aQuietTestStillWarnsOfTheInstrument() {
        Trial test = check("Kp=-3 5.999");
        assertThat(test.status()).isEqualTo(Status.PASS);
        assertThat(test.notes()).containsExactly("warning.research-method", "warning.instrument");
    }

    @ParameterizedTest
    @CsvSource({
        "Kp_limit=6, Kp",
        "Kp=1; energy=1; duration=1, Kp",
        "Kp=1; duration=1, Kp",
        "energy=1, duration",
        "energy=1 2; duration=1, duration",
        "energy=1; duration=0, duration"
    })
    void itTakesOneWholeFormOfSignals(String cells, String column) {
        assertThat(check(cells).problemColumns()).containsExactly(column);
    }
}
