package org.rigel.code.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** Branches that the reference cases pass by, against values worked apart from the code, and laws that must hold. */
class MechanicsTest {
    /** Four 32 mm bars of A500 have fyd = 500/1.2, which a short-term load caps at 400 MPa. */
    @Test
    void compressedBarsAreCapped() {
        assertThat(Samples.column("steel=A500; bar=32").value("fyc")).isCloseTo(416.67, withinPercentage(0.01));
        assertThat(Samples.column("steel=A500; bar=32; gamma_c2=1").value("fyc"))
                .isEqualTo(400);
    }

    /** With a socket as deep as the foundation, 2 * 0.975 * 0.9 * (3000 * 300 + 1300 * 300 - 600 * 475) N are left. */
    @Test
    void aSocketWithNoBottomCanOnlySplit() {
        Trial pad = Samples.pad("h1=300; h2=300");
        assertThat(pad.has("F_p")).isFalse();
        assertThat(pad.utilisation("socket-bottom")).isCloseTo(1860 / 1763.775, withinPercentage(0.001));
    }

    @Test
    void soilThatCannotCarryItsOwnWeightNeedsNoArea() {
        Trial pad = Samples.pad("R0=50; depth=3");
        assertThat(pad.has("A_req")).isFalse();
        assertThat(pad.status("soil-pressure")).isEqualTo(Status.FAIL);
    }

    /** The guide's formula (2.1) passes this girder, which is overloaded on a longer section. */
    @Test
    void theWorstSectionCatchesWhatTheGuideMisses() {
        Trial girder = Samples.girder("span=12; h=600; bar_w=14; s1=100; s2=200; v_d=12.5");
        assertThat(girder.status("shear")).isEqualTo(Status.PASS);
        assertThat(girder.utilisation("shear-worst-section")).isGreaterThan(girder.utilisation("shear"));
    }

    @Test
    void curtailedBarsAreNoLongerThanTheirCage() {
        assertThat(Samples.girder("bar2_length=9000").value("bar2_length")).isEqualTo(5540);
    }

    /** Three bars pull 342.7 kN. The diagram of C20/25 fills 0.8984 of the zone, with its force at 0.4511 of its depth. */
    @Test
    void aSectionAgreesWithTheClosedForm() {
        double force = 3 * Math.PI * 100 * 400 / 1.1;
        double x = force / (0.8984 * 14.5 * 300);
        assertThat(Samples.section("").value("M_Rd"))
                .isCloseTo(force * (550 - 0.4511 * x) / 1e6, withinPercentage(0.02));
    }

    @Test
    void tensionCanLeaveNoResistanceToShear() {
        Trial section = Samples.section("n_bot=8; bar_bot=28; N=1500; V=20");
        assertThat(section.status("shear")).isEqualTo(Status.FAIL);
        assertThat(section.check("shear").utilisation()).isEmpty();
    }

    @Test
    void aSectionWithNoForcesIsUnused() {
        assertThat(Samples.section("M=0").utilisation()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slab    | v_long | 0   | 30   | bending flange shear shear-worst-section shear-midspan crack-width deflection
            slab    | span   | 3   | 12   | bending shear shear-strut lifting lifting-loops crack-width deflection
            girder  | v_d    | 0   | 60   | bending shear shear-midspan shear-strut
            girder  | s1     | 50  | 300  | shear shear-worst-section shear-strut
            column  | k_l0   | 0.7 | 1.6  | compression
            column  | N      | 1500 | 9000 | compression
            pad     | N      | 100 | 9000 | soil-pressure punching step-shear bending socket-bottom
            section | M      | 1   | 900  | axial-bending
            """)
    void moreDemandNeverLowersAUtilisation(String type, String column, double from, double to, String checks) {
        Random random = new Random(column.hashCode());
        List<Trial> trials = random.doubles(8, from, to)
                .sorted()
                .mapToObj(value -> Samples.of(type, column + "=" + value))
                .toList();
        for (String check : checks.split(" ")) {
            assertThat(trials.stream().map(trial -> trial.utilisation(check)).toList())
                    .as(check)
                    .isSorted();
        }
    }
}
