package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class ReopenedCracksTest {
    private static final String NOTE = "extension.reopened-cracks";

    /** It cracks at 0.25 kN*m. */
    private static final String LASTING =
            Specimens.row("plate", "case=lasting; M=0.24; span=1; scheme=simple-udl; deflection_load=long; ");

    private static Trial check(String... rows) {
        return Trial.check("ferrocement-plate", rows);
    }

    @Test
    void aLastingLoadOpensTheCracksOfABriefOne() {
        Trial alone = check(LASTING);
        assertThat(alone.value("a_long")).isZero();

        // The same history as one load case, of which the lasting moment is a share.
        Trial asOne = check(LASTING + "M=0.3; k_long=0.8");
        Trial asTwo = check(LASTING, "case=brief; M=0.3; k_long=0");
        assertThat(asTwo.value("a_long")).isPositive().isCloseTo(asOne.value("a_long"), withinPercentage(1e-4));
        assertThat(asTwo.value("f"))
                .isGreaterThan(alone.value("f"))
                .isCloseTo(asOne.value("f"), withinPercentage(1e-4));
        assertThat(asTwo.notes()).contains(NOTE);
    }

    @Test
    void thatCanFailAnElementWhoseLoadCasesPassAlone() {
        String lasting = LASTING + "scheme=; exposure=normal; ";
        String brief = "case=brief; M=0.27; k_long=0";
        assertThat(check(lasting).status()).isEqualTo(Status.PASS);
        assertThat(check(lasting + brief).status()).isEqualTo(Status.PASS);
        // The cracked section has sigma_m = 253.4 MPa, and 1.5 * 3.5 * 253.4 / 150000 * 8 mm exceeds 0.05 mm.
        assertThat(check(lasting, brief).value("a_long")).isCloseTo(0.07095, withinPercentage(0.05));
        assertThat(check(lasting, brief).status()).isEqualTo(Status.FAIL);
    }

    @Test
    void cracksInACompressedFaceStayClosed() {
        Trial plate = check(LASTING, "case=uplift; M=-0.3; k_long=0");
        assertThat(plate.value("a_long")).isZero();
        assertThat(plate.notes()).doesNotContain(NOTE);
    }
}
