package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.rigel.sections.Sections.assertClose;
import static org.rigel.sections.Sections.profile;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
    @ParameterizedTest
    @CsvSource({
        "BACK_TO_BACK, angle h=120 b=80 t=10, 12",
        "BACK_TO_BACK, angle h=80 b=120 t=10, 0",
        "BACK_TO_BACK, channel h=200 b=75 tw=8 tf=11 slope=0.08, 10",
        "STAR, angle h=80 b=80 t=8, 10"
    })
    void theClosedFormsAgreeWithTheIntegralsOfTheOutlines(Pairing pairing, String part, double gap) {
        SectionProperties p = pairing.properties(profile(part), gap);
        List<List<Point>> loops = new ArrayList<>();
        pairing.outlines(profile(part), gap).forEach(outline -> loops.addAll(outline.loops()));
        Region both = Region.inside(new Outline(loops));
        Bending y = both.bending();
        Bending z = both.transposed().bending();
        PrincipalAxes axes = PrincipalAxes.inclined(y.I(), z.I(), both.productOfArea(), 0, 0);
        assertClose(p.A(), both.area());
        assertClose(p.Iy(), y.I());
        assertClose(p.Iz(), z.I());
        assertClose(p.Iu(), axes.Iu());
        assertClose(p.Iv(), axes.Iv());
        assertClose(p.Wel_y(), y.Wel());
        assertClose(p.Wpl_y(), y.Wpl());
        assertClose(p.Wel_z(), z.Wel());
        assertClose(p.Wpl_z(), z.Wpl());
    }

    @Test
    void twoChannelsHaveNoOffsetAndTwiceTheWarpingConstant() {
        SectionProperties one = profile("20U").properties();
        SectionProperties two = Pairing.BACK_TO_BACK.properties(profile("20U"), 10);
        assertThat(List.of(two.y0(), two.z0(), two.u0(), two.v0())).containsOnly(0.0);
        assertThat(two.Iw()).isEqualTo(2 * one.Iw());
        assertThat(two.i_min()).isEqualTo(one.i_min());
    }

    @ParameterizedTest
    @CsvSource({"L50x5, true, true", "angle h=60 b=40 t=5, true, false", "UPN100, true, false", "HEB100, false, false"})
    void onlyAnglesAndChannelsArePaired(String part, boolean backToBack, boolean star) {
        assertThat(Pairing.BACK_TO_BACK.suits(profile(part))).isEqualTo(backToBack);
        assertThat(Pairing.STAR.suits(profile(part))).isEqualTo(star);
    }

    @ParameterizedTest
    @CsvSource({"IPE100, 10", "L50x5, -1", "L50x5, NaN"})
    void anImpossiblePairIsRefused(String part, double gap) {
        assertThatIllegalArgumentException().isThrownBy(() -> Pairing.STAR.properties(profile(part), gap));
    }
}
