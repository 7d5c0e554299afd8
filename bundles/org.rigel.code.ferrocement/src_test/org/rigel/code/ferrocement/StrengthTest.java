package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.engine.CheckResult;
import org.rigel.testkit.Trial;

/** Branches that the reference cases leave out, against closed forms. */
class StrengthTest {
    private static final Percentage CLOSE = Percentage.withPercentage(1e-4);
    /** Of four meshes woven-8-0.7 in 25 mm of B30, under long loads. */
    private static final double RT = 245 * 4 * 0.115 * Math.PI * 0.49 / 4 / 25;

    private static final double RC = 0.9 * 17 + RT;

    @Test
    void aRectangularBeamBendsAsAPlate() {
        double x = RT * 240 / (RC + RT);
        Trial beam = Specimens.checked("beam", "bf_top=; tf_top=; M=-1");
        assertThat(beam.value("x")).isCloseTo(x, CLOSE);
        assertThat(beam.value("M_u")).isCloseTo(RT * 50 * (240 - x) * 120 / 1e6, CLOSE);
    }

    @Test
    void aPlateAtALargeEccentricitySolvesItsQuadratic() {
        Trial plate = Specimens.checked("plate", "span=0.5; N=-10; M=0.3");
        double depth = 12.5 - plate.value("eta") * 40;
        double x = depth + Math.sqrt(depth * depth + RT * 25 * (25 - 2 * depth) / (RC + RT));
        assertThat(plate.word("branch")).isEqualTo("large");
        assertThat(plate.value("N_u")).isCloseTo((RC + RT) * x - RT * 25, CLOSE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-12, 1e-15, 1e-18, -1e-6, -1e-12, -1e-15, -1e-18})
    void aTraceOfAxialForceChangesNothing(double force) {
        double bent = Specimens.checked("beam", "BARS; M=4").utilisation("bending");
        Trial beam = Specimens.checked("beam", "BARS; M=4; N=" + force);
        assertThat(beam.utilisation(force > 0 ? "tension" : "compression")).isCloseTo(bent, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"free, 24, 338", "free, 12, 122", "free, 11, 50", "between-ribs, 11, 72", "cross-ribbed, 11, 1050"})
    void theOverhangFollowsTheFlange(String support, int thickness, double width) {
        Trial beam = Specimens.checked("beam", "bf_top=2000; flange=" + support + "; tf_top=" + thickness);
        assertThat(beam.value("bf_top_eff")).isCloseTo(width, CLOSE);
    }

    @Test
    void aBeamTurnedOverResistsTheOppositeMoment() {
        String turned = "bf_top=; tf_top=; bf_bot=400; tf_bot=25; bar=A500; n_top=2; d_bar=6; a_top=15; M=-4; Q=9; N=";
        for (int force : new int[] {-150, -20, 0, 15}) {
            Trial upright = Specimens.checked("beam", "BARS; M=4; Q=9; N=" + force);
            Trial mirrored = Specimens.checked("beam", turned + force);
            assertThat(mirrored.checks()).isEqualTo(upright.checks());
            for (CheckResult check : upright.result().checks()) {
                check.utilisation()
                        .ifPresent(ratio -> assertThat(mirrored.utilisation(check.id()))
                                .as(check.id())
                                .isCloseTo(ratio, CLOSE));
            }
        }
    }

    @Test
    void withNoMomentTheWeakerSideGoverns() {
        double weaker = Math.min(
                Specimens.checked("beam", "N=-50; M=1e-9").value("N_u"),
                Specimens.checked("beam", "N=-50; M=-1e-9").value("N_u"));
        assertThat(Specimens.checked("beam", "N=-50").value("N_u")).isCloseTo(weaker, CLOSE);
    }

    @Test
    void aVerySlenderElementFailsUnderAnyForce() {
        Trial plate = Specimens.checked("plate", "N=-0.1; span=1.5");
        assertThat(plate.utilisation("slenderness")).isLessThan(0.1);
        assertThat(plate.status("slenderness")).isEqualTo(Status.FAIL);
    }

    @Test
    void aWebThatTensionHasCrackedFailsWhereCracksAreForbidden() {
        Trial ring = Specimens.checked("ring", "N=60; Q=0.1; no_cracks=true");
        assertThat(ring.value("Q_crc")).isZero();
        assertThat(ring.status("inclined-crack-formation")).isEqualTo(Status.FAIL);
        assertThat(ring.check("inclined-crack-formation").utilisation()).isEmpty();
    }

    @Test
    void theDeflectionTakesServiceForcesWhereCracksTakeDesignForces() {
        String loaded = "M=6; M_ser=0.5; scheme=simple-udl; ";
        Trial tank = Specimens.checked("beam", loaded + "exposure=liquid");
        assertThat(tank.status("crack-formation")).isEqualTo(Status.FAIL);
        assertThat(tank.has("Df3")).isFalse();
        assertThat(tank.value("f")).isEqualTo(Specimens.checked("beam", loaded).value("f"));
    }

    @Test
    void initialCracksEnlargeBothCurvatures() {
        Trial beam = Specimens.checked("beam", "TENDONS; Ap=120; M=9; k_long=0; scheme=simple-udl");
        double elastic = (9 - beam.value("Pe")) / beam.value("Df1");
        assertThat(beam.status("transfer-cracks")).isEqualTo(Status.NOT_COVERED);
        assertThat(beam.value("curvature")).isCloseTo(1.15 * elastic - 1.25 * beam.value("camber"), CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"bending, M=-0.1", "tension, N=1; M=-0.1", "compression, N=-1; M=-0.1", "inclined-moment, M_incl=-9"})
    void aSectionWithNoStateInEquilibriumGivesNoResistance(String check, String forces) {
        Trial plate = Specimens.checked("plate", "TENDONS; Ap=1500; a_p=3; sigma_sp0=2200; l0=0.2; " + forces);
        assertThat(plate.status(check)).isEqualTo(Status.NOT_COVERED);
        assertThat(plate.check(check).values())
                .extracting(CheckResult.Value::name)
                .doesNotContain("M_u", "N_u", "M_ui");
    }

    @Test
    void aSearchThatCannotConvergeGivesNoState() {
        StressBlock block =
                new StressBlock(Specimens.checked("beam", "BARS;").result().worked(0), Face.TOP);
        assertThat(block.balancing(-50, block.atDepth(block.h))).isPresent();
        assertThat(block.balancing(Double.NaN, block.atDepth(block.h))).isEmpty();
    }
}
