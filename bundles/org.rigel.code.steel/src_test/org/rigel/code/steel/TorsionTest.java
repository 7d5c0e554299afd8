package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.code.steel.Members.member;

import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class TorsionTest {
    private static final double TAU = 235 / Math.sqrt(3);

    @Test
    void aTubeResistsByBredtsFormula() {
        assertThat(member("tie", "section=CHS168.3x5, Mx=10").value("Mx_Rd"))
                .isCloseTo(Math.PI * 163.3 * 163.3 / 2 * 5 * TAU / 1e6, withinPercentage(1e-6));
        assertThat(member("tie", "section=RHS200x100x8, forming=hot, Mx=-10").value("Mx_Rd"))
                .isCloseTo(2 * (192 * 92 - (4 - Math.PI) * 100) * 8 * TAU / 1e6, withinPercentage(1e-6));
    }

    @Test
    void aTorqueTakesItsShareOfShearAndOfBending() {
        String tube = "section=SHS150x8, Vz=50, Mx=";
        Trial straight = member("beam", tube + 0);
        Trial twisted = member("beam", tube + 0.6 * member("beam", tube + 1).value("Mx_Rd"));
        assertThat(twisted.value("Vpl_z_Rd")).isCloseTo(0.4 * straight.value("Vpl_z_Rd"), withinPercentage(1e-6));
        assertThat(twisted.value("Mc_y_Rd")).isCloseTo(0.8 * straight.value("Mc_y_Rd"), withinPercentage(1e-6));
        assertThat(twisted.value("fy")).isEqualTo(235);
        assertThat(twisted.notes()).contains("extension.torsion");
        assertThat(member("beam", tube + 100).status("torsion")).isEqualTo(Status.FAIL);
    }

    @Test
    void anOpenSectionIsCoveredOnlyUnderASlightTorque() {
        Trial slight = member("beam", "Mx=0.12");
        assertThat(slight.status()).isEqualTo(Status.PASS);
        assertThat(slight.notes()).contains("unchecked.torsion");
        assertThat(member("beam", "Mx=-0.14").status("scope")).isEqualTo(Status.NOT_COVERED);
    }

    @Test
    void thinWallsAreNotCovered() {
        assertThat(member("tie", "section=SHS400x4, Mx=1").notes()).contains("reason.torsion-thin-walls");
    }

    @Test
    void aWallIsThinFromItsLimitOn() {
        // In S355, 72 ε / η is 48.8 and 90 ε² is 59.6.
        String twisted = "grade=S355, Mx=1, section=";
        assertThat(member("tie", twisted + "SHS254x5").status()).isEqualTo(Status.PASS);
        assertThat(member("tie", twisted + "SHS254.5x5").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(member("tie", twisted + "CHS297x5").status()).isEqualTo(Status.PASS);
        assertThat(member("tie", twisted + "CHS300x5").status()).isEqualTo(Status.NOT_COVERED);
    }

    @Test
    void aTorqueOfEitherSignWeakensTheFlangesInShear() {
        String tube = "section=SHS150x8, Vy=50, Mx=";
        Trial twisted = member("tie", tube + -0.6 * member("tie", tube + 1).value("Mx_Rd"));
        assertThat(twisted.utilisation("torsion")).isCloseTo(0.6, withinPercentage(1e-6));
        assertThat(twisted.value("Vpl_y_Rd"))
                .isCloseTo(0.4 * member("tie", tube + 0).value("Vpl_y_Rd"), withinPercentage(1e-6));
    }
}
