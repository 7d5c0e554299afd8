package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.joints.Joint.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class GeometryTest {
    /** The first weld runs from (10, 20) to (70, 100), at a slope of 4 in 3. */
    @ParameterizedTest
    @CsvSource({
        "40 60 100 140, true",
        "100 140 64 92, true",
        "64 92 100 140, true",
        "16 28 -50 -60, true",
        "70 100 130 180, false",
        "-50 -60 10 20, false",
        "41 60 101 140, false",
        "40 60 100 60, false",
        "100 60 40 60, false"
    })
    void weldsOverlapOnlyAlongOneLine(String second, boolean overlaps) {
        Trial group = Joint.WELD_GROUP.check("shape=custom; b=; h=; Vy=10; lines=10 20 70 100 " + second);
        assertThat(group.problems()).isEmpty();
        assertThat(group.notes().contains("warning.overlapping-welds")).isEqualTo(overlaps);
    }

    @Test
    void aCatalogueSectionGivesItsSizes() {
        Trial beam = Joint.END_PLATE.check("h=; b=; tw=; tf=; section=IPE360");
        assertClose(beam.utilisation("web-shear"), Joint.END_PLATE.check("").utilisation("web-shear"));
        assertThat(beam.notes()).doesNotContain("unconfirmed.gost-size");
        // GOST 8509 gives 7.28 cm² for this angle.
        Trial angle = Joint.WELDED_ANGLE.check("b=; t=; section=L63x6");
        assertThat(angle.value("Npl_Rd")).isBetween(2 * 727 * 0.235, 2 * 729 * 0.235);
        assertThat(Joint.END_PLATE.check("section=IPE360").problemColumns()).containsExactly("h");
        assertThat(Joint.END_PLATE.check("section=L63x6").problemColumns()).containsExactly("section");
        assertThat(Joint.WELDED_ANGLE.check("section=IPE360").problemColumns()).containsExactly("section");
    }

    @Test
    void oneLineOfBoltsTearsNoBlockOutOfASplice() {
        assertThat(Joint.SPLICE.check("n2=1; p2=").checks()).noneMatch(check -> check.endsWith("block-tearing"));
    }

    @Test
    void aOneSidedWeldMayCarryShearAlone() {
        assertThat(Joint.BUTT_WELD.check("a2=0; N=0").status("weld")).isEqualTo(Status.PASS);
        assertThat(Joint.SPLICE.check("N=0").status()).isEqualTo(Status.PASS);
    }

    @Test
    void onlyADesignHasItsStep() {
        assertThat(Joint.WELD_GROUP.check("").checks()).doesNotContain("design");
        assertThat(Joint.WELD_GROUP.design("a=").checks()).contains("design");
        Trial nothingOpen = Joint.BUTT_WELD.design("");
        assertThat(nothingOpen.status()).isEqualTo(Status.PASS);
        assertThat(nothingOpen.checks()).doesNotContain("design");
    }

    @Test
    void aDesignThatFailsNamesTheNearestCandidate() {
        // The thickest weld is the least overloaded.
        assertThat(Joint.WELD_GROUP.design("a=; Vy=9000").note("reason.no-design"))
                .containsPattern("20.mm.*20.mm");
    }
}
