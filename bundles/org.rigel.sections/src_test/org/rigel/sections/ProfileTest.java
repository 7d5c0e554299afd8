package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.sections.Sections.assertClose;
import static org.rigel.sections.Sections.profile;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @Test
    void aTeeYieldsAboutItsEqualAreaAxisAndNotItsCentroid() {
        SectionProperties p = profile("tee h=110 b=100 tw=10 tf=10").properties();
        assertClose(p.zc(), 32.5);
        assertClose(p.z0(), 27.5);
        assertClose(p.Wpl_y(), 1000 * 5 + 1000 * 50);
        assertClose(p.Wel_y(), p.Iy() / 77.5);
    }

    @Test
    void aChannelHasItsShearCentreBehindTheWeb() {
        SectionProperties p = profile("channel h=210 b=105 tw=10 tf=10").properties();
        assertClose(p.yc(), (2100 * 52.5 + 1900 * 5) / 4000);
        assertClose(p.y0(), 37.5 + p.yc() - 5);
        assertThat(p.u0()).isEqualTo(p.y0());
        assertThat(List.of(p.z0(), p.v0())).containsOnly(0.0);
    }

    @Test
    void anEqualAngleHasItsShearCentreExactlyOnTheMajorAxis() {
        SectionProperties p = profile("L100x8").properties();
        assertThat(p.v0()).isZero();
        assertThat(p.Iy()).isEqualTo(p.Iz());
        assertClose(p.u0(), Math.sqrt(2) * (p.yc() - 4));
    }

    @Test
    void aNearlyEqualAngleIsNearlyAnEqualOne() {
        SectionProperties equal = profile("angle h=100 b=100 t=8").properties();
        SectionProperties nearly = profile("angle h=100.000001 b=100 t=8").properties();
        assertClose(nearly.Iu(), equal.Iu());
        assertClose(nearly.u0(), equal.u0());
        assertThat(nearly.v0()).isLessThan(1e-4);
    }

    @Test
    void exchangingTheLegsOfAnAngleKeepsItsPrincipalValues() {
        SectionProperties tall = profile("angle h=120 b=80 t=10 r=11").properties();
        SectionProperties wide = profile("angle h=80 b=120 t=10 r=11").properties();
        assertClose(wide.Iy(), tall.Iz());
        assertClose(wide.yc(), tall.zc());
        assertClose(wide.Iv(), tall.Iv());
        assertClose(wide.u0(), tall.u0());
        assertClose(wide.v0(), tall.v0());
        assertThat(tall.zc()).isGreaterThan(tall.yc());
    }

    @ParameterizedTest
    @CsvSource({"IPE300", "SHS100x5", "RHS200x100x8", "CHS168.3x5", "plate h=100 t=10"})
    void twoAxesOfSymmetryLeaveNoOffsetAtAll(String part) {
        SectionProperties p = profile(part).properties();
        assertThat(List.of(p.y0(), p.z0(), p.u0(), p.v0())).containsOnly(0.0);
        assertThat(List.of(p.Iu(), p.Iv())).containsExactly(p.Iy(), p.Iz());
    }

    @ParameterizedTest
    @CsvSource({"hot SHS200x8, 12, 8", "SHS200x6, 12, 6", "SHS200x10, 25, 15", "SHS200x12, 36, 24", "SHS20x5, 10, 5"})
    void theCornersOfATubeFollowItsFormingAndThickness(String name, double ro, double ri) {
        Profile tube = profile(name);
        double t = tube.thickest();
        double A = 4 * t * (tube.size(Size.B) - t) - (4 - Math.PI) * (ro * ro - ri * ri);
        assertThat(tube.properties().A()).isCloseTo(A, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "rolled-I h=200 b=100 tw=6, MISSING_SIZE, TF",
        "plate h=0 t=10, MISSING_SIZE, H",
        "plate h=NaN t=10, MISSING_SIZE, H",
        "plate h=1e200 t=10, MISSING_SIZE, H",
        "angle h=50 b=50 t=5 r=-1, MISSING_SIZE, R",
        "welded-I h=200 b=100 tw=6 tf=10 r=0, FOREIGN_SIZE, R",
        "round-hollow h=100 t=5, FOREIGN_SIZE, H",
        "rolled-I h=20 b=100 tw=6 tf=10, NO_FLAT_WIDTH, TF",
        "channel h=200 b=6 tw=6 tf=10, NO_FLAT_WIDTH, TW",
        "rolled-I h=200 b=100 tw=6 tf=10 r=47, NO_FLAT_WIDTH, R",
        "rolled-I h=50 b=100 tw=6 tf=10 r=15, NO_FLAT_WIDTH, R",
        "welded-I h=200 b=100.2 tw=6.1 tf=10 weld=47.05, NO_FLAT_WIDTH, WELD",
        "tee h=30 b=100 tw=6 tf=10 r=20, NO_FLAT_WIDTH, R",
        "channel h=200 b=106 tw=6 tf=5 slope=0.1, NO_FLAT_WIDTH, SLOPE",
        "channel h=24 b=106 tw=6 tf=10 slope=0.1, NO_FLAT_WIDTH, SLOPE",
        "angle h=100 b=10 t=10, NO_FLAT_WIDTH, T",
        "angle h=50 b=50 t=5 r=45, NO_FLAT_WIDTH, R",
        "RHS100x30x10, NO_FLAT_WIDTH, T",
        "CHS20x10, NO_FLAT_WIDTH, T",
        "SHS0x5, MISSING_SIZE, H",
        "SHS70x12.5, RADII_DO_NOT_FIT, T",
        "hot SHS35x10, RADII_DO_NOT_FIT, T",
        "angle h=50 b=50 t=5 r2=5.1, RADII_DO_NOT_FIT, R2",
        "angle h=100 b=20 t=5 r=12 r2=4, RADII_DO_NOT_FIT, R",
        "rolled-I h=200 b=100 tw=6 tf=10 r=40 r2=8, RADII_DO_NOT_FIT, R"
    })
    void impossibleDimensionsAreRefusedAndBlamed(String part, Fault fault, Size size) {
        assertThatThrownBy(() -> profile(part)).isInstanceOfSatisfying(ProfileException.class, e -> {
            assertThat(e.fault()).isEqualTo(fault);
            assertThat(e.size()).isEqualTo(size);
        });
    }

    @Test
    void aToeRadiusMayTakeTheWholeThickness() {
        assertThat(profile("angle h=50 b=50 t=5 r2=5").outline().loops().get(0)).doesNotHaveDuplicates();
    }

    @Test
    void partsAreEqualWhenTheirGeometryIs() {
        Profile plain = profile("tee h=100 b=100 tw=8 tf=10");
        assertThat(profile("hot tee h=100 b=100 tw=8 tf=10 r=0"))
                .isEqualTo(plain)
                .hasSameHashCodeAs(plain);
        assertThat(profile("tee h=100 b=100 tw=8 tf=10 r=1")).isNotEqualTo(plain);
        assertThat(profile("hot SHS100x5")).isNotEqualTo(profile("SHS100x5"));
    }

    @Test
    void aPartKeepsItsOwnCopyOfTheSizes() {
        Map<Size, Double> sizes = new EnumMap<>(Map.of(Size.H, 100.0, Size.T, 10.0));
        Profile plate = Profile.of(Shape.PLATE, sizes, false);
        sizes.put(Size.T, 20.0);
        assertThat(List.of(plate.size(Size.T), plate.size(Size.B))).containsExactly(10.0, 0.0);
    }

    @Test
    void allThreadsGetTheSameProperties() {
        Profile part = profile("channel h=200 b=75 tw=8 tf=11 r=11");
        assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> part.properties()))
                .allSatisfy(p -> assertThat(p).isSameAs(part.properties()));
    }

    @Test
    void theThickestPartMayBeTheWeb() {
        assertThat(profile("welded-I h=400 b=200 tw=45 tf=20").thickest()).isEqualTo(45);
        assertThat(profile("IPE300").thickest()).isEqualTo(10.7);
    }

    @Test
    void shapeWordsIgnoreCaseAndSpaces() {
        assertThat(Shape.of(" Rolled - i\u00a0")).contains(Shape.ROLLED_I);
        assertThat(Shape.of("box")).isEmpty();
    }
}
