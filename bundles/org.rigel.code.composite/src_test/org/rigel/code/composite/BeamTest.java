package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.code.composite.Elements.BEAM;
import static org.rigel.code.composite.Elements.HVB;
import static org.rigel.code.composite.Elements.RIBS;
import static org.rigel.code.composite.Elements.assertInvalid;
import static org.rigel.code.composite.Elements.assertOutOfScope;
import static org.rigel.code.composite.Elements.assertValue;
import static org.rigel.code.composite.Elements.beam;
import static org.rigel.code.composite.Elements.cells;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class BeamTest {
    private static final String WIDER_RANGE = RIBS + "; rib_pitch=200; method=linear; L=16; q_Ed=10";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section      | section=
            section      | section=UPN200
            section      | section=IPE365
            r            | r=10
            t_f          | PLATES; t_f=
            h            | PLATES; t_f=30; r=90; h=240
            b_fb         | PLATES; b_fb=10
            fy           | PLATES; t_fb=45
            steel        | steel=
            q_Ed         | q_Ed=0
            M_Ed         | M_Ed=300
            M_Ed         | q_Ed=; M_Ed=0
            beam_spacing | beam_spacing=
            beam_spacing | beam_spacing=3
            spacing      | spacing=
            spacing      | L=0.3
            spacing      | RIBS; rib_pitch=300; spacing=150
            rib_pitch    | RIBS
            rib_pitch    | RIBS; rib_pitch=100
            """)
    void wrongInputIsInvalid(String column, String changes) {
        assertInvalid(beam(cells(changes)), column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q_Ed=; M_Ed=-100",
                "fy=470",
                "steel=S460; section=IPE600; beam_spacing=600",
                "PLATES; t_w=7",
                "F_Ed=730",
                "RIBS; rib_pitch=200; layout=elastic",
                "PLATES; b_f=300; t_f=12; spacing=300",
                "PLATES; b_f=215; t_f=12; layout=elastic; spacing=200; beam_spacing=900",
                "PLATES; h=600; t_w=10; b_fb=400; t_fb=40; beam_spacing=600"
            })
    void whatThePlasticMethodLeavesOutIsNotCovered(String changes) {
        assertOutOfScope(beam(cells(changes)));
    }

    @Test
    void closeStudsRestrainASlenderFlange() {
        Trial beam = beam(cells("PLATES; b_f=215; t_f=12; n_r=2; spacing=200; beam_spacing=900"));
        assertThat(beam.checks()).contains("bending");
        assertThat(beam.notes()).contains("unconfirmed.restraint");
    }

    @Test
    void aStudTallerThanItsSlabFails() {
        assertThat(beam("h_sc=175").status("cover")).isEqualTo(Status.FAIL);
    }

    @Test
    void theLeastDegreeFollowsTheSpanTheFlangesAndTheDuctility() {
        assertValue(beam("L=26; q_Ed=5"), "eta_min", 1);
        assertValue(beam("steel=S235; L=6"), "eta_min", 0.4);
        assertValue(beam(cells("PLATES; t_fb=32; L=10")), "eta_min", (0.55 + 0.85) / 2);
        assertValue(beam(cells("PLATES; t_w=14; b_fb=310; t_fb=32")), "eta_min", 2);
        assertValue(beam("h_sc=70; q_Ed=0; F_Ed=100"), "eta_min", 1);
        assertValue(beam("h_sc=70; layout=elastic"), "eta_min", 1);
    }

    @Test
    void theWiderRangeGainsNothingFromAWeakerSteel() {
        assertValue(beam(WIDER_RANGE), "eta_min", 0.64);
        assertValue(beam(WIDER_RANGE + "; steel=S275"), "eta_min", 0.64);
        assertValue(beam(WIDER_RANGE + "; steel=S420"), "eta_min", 1 - 0.36 * 355 / 420);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d=20",
                "n_r=2",
                "spacing=400",
                "b_0=119",
                "h_p=61",
                "method=plastic",
                "deck_anchored=false",
                "rib_position=one-side"
            })
    void theWiderRangeNeedsEachOfItsConditions(String change) {
        assertValue(beam(WIDER_RANGE + "; " + change), "eta_min", 0.73);
    }

    @Test
    void aTaperedSectionHasNoMoreSteelThanItsCatalogueGives() {
        Trial beam = beam("section=I30");
        assertThat(beam.value("A_a")).isBetween(4500.0, 4650.0);
        assertThat(beam.notes()).contains("extension.tapered-flanges");
    }

    @Test
    void whatIsLeftToTheEngineerIsListed() {
        assertThat(beam("").notes())
                .contains("unchecked.transverse-bars", "unchecked.bottom-bars")
                .doesNotContain("unchecked.shear-surfaces");
        assertThat(beam("A_sf=500; A_b=500").notes())
                .doesNotContain("unchecked.transverse-bars", "unchecked.bottom-bars");
        assertThat(beam(HVB).notes()).contains("unchecked.shear-surfaces", "departure.hvb-as-studs");
        assertThat(beam("layout=elastic; b_eff=3000").notes())
                .contains("unchecked.widest-spacing", "warning.wide-slab");
    }

    @Test
    void crushedStrutsFail() {
        Trial beam = beam("section=IPE600; L=4; spacing=100; n_r=3; h_slab=100; density=1800");
        assertThat(beam.status("slab-shear")).isEqualTo(Status.FAIL);
        assertValue(beam, "cot_theta", 1);
        assertValue(beam, "v_Rd_max", 0.5 * 0.5 * (0.4 + 0.6 * 1800 / 2200) * 0.9 * 25 / 1.5 * 100);
    }

    /** The heavy bottom flanges bring the neutral axis into each of the five rectangles. */
    @Test
    void plasticMomentsAgreeWithASumOverThinStrips() {
        Random random = new Random(2);
        for (int i = 0; i < 60; i++) {
            int lower = random.nextInt(100, 700);
            int r = random.nextInt(10, 35);
            Trial beam = beam("section=; steel=S235; h=250; b_f=150; t_f=12; t_w=14; t_fb=20; r=%d; b_fb=%d; spacing=%d"
                    .formatted(r, lower, random.nextInt(100, 800)));
            double root = 14 + (2 - Math.PI / 2) * r;
            DoubleUnaryOperator width = z -> z < 12 ? 150 : z > 230 ? lower : z < 12 + r || z > 230 - r ? root : 14;
            assertThat(beam.value("M_pl_a_Rd")).isCloseTo(byStrips(width, 0), withinPercentage(0.1));
            assertThat(beam.value("M_pl_Rd"))
                    .isCloseTo(byStrips(width, 1000 * beam.value("N_cf")), withinPercentage(0.1));
            assertThat(beam.value("M_Rd"))
                    .isCloseTo(byStrips(width, 1000 * beam.value("N_c")), withinPercentage(0.1))
                    .isBetween(beam.value("M_pl_a_Rd"), beam.value("M_pl_Rd") + 1e-6);
        }
    }

    /** In kN*m, about the top of the steel. */
    private static double byStrips(DoubleUnaryOperator width, double slabForce) {
        double step = 0.02;
        double[] forces = IntStream.range(0, 12_500)
                .mapToDouble(i -> 235 * step * width.applyAsDouble((i + 0.5) * step))
                .toArray();
        double compression = (Arrays.stream(forces).sum() - slabForce) / 2;
        double moment = slabForce * (150 - slabForce / (0.85 * 25 / 1.5 * 2250) / 2);
        for (int i = 0; i < forces.length; i++) {
            double compressed = Math.max(0, Math.min(forces[i], compression));
            compression -= compressed;
            moment += (forces[i] - 2 * compressed) * (i + 0.5) * step;
        }
        return moment / 1e6;
    }

    @Test
    void noPassingLayoutHasFewerStudsThanTheDesign() {
        Trial designed = design("q_Ed=62");
        assertThat(designed.status()).isEqualTo(Status.PASS);
        for (int inRow = 1; inRow <= 2; inRow++) {
            for (int spacing = 50; spacing <= 800; spacing += 10) {
                if (2 * (4500 / spacing) * inRow < designed.value("n_total")) {
                    assertThat(beam("q_Ed=62; n_r=" + inRow + "; spacing=" + spacing)
                                    .status())
                            .isNotEqualTo(Status.PASS);
                }
            }
        }
    }

    @Test
    void aDesignServesEveryLoadCaseAndKeepsAGivenCount() {
        Trial both = Trial.design("composite-beam", BEAM + "spacing=; case=light", "case=heavy; q_Ed=62");
        assertValue(both, "spacing", design("q_Ed=62").value("spacing"));
        assertValue(design("n_r=2"), "n_r", 2);
        assertValue(design("spacing=150"), "spacing", 150);
    }

    @Test
    void aDesignThatFindsNothingSaysWhy() {
        Trial overloaded = design("q_Ed=90");
        assertThat(overloaded.status()).isEqualTo(Status.FAIL);
        assertThat(overloaded.note("reason.no-layout"))
                .contains("Bending (bending)")
                .doesNotContain("Spacing");
        assertThat(design("h_sc=175").note("reason.no-layout")).contains("Cover");
        assertOutOfScope(design("d=13"));
        assertInvalid(design("d="), "d");
        Trial wideRibs = design(RIBS + "; rib_pitch=900");
        assertThat(wideRibs.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(wideRibs.notes()).contains("reason.no-spacing");
    }

    private static Trial design(String changes) {
        return Trial.design("composite-beam", BEAM + "spacing=; " + changes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"concrete=C26/31", "steel=S356", "concrete="})
    void wrongMaterialsAreRefusedBeforeTheScopeIsTested(String changes) {
        assertThat(Elements.beam("loading=fatigue; " + changes).status()).isEqualTo(Status.INVALID);
        assertThat(Elements.column("loading=fatigue; " + changes).status()).isEqualTo(Status.INVALID);
    }
}
