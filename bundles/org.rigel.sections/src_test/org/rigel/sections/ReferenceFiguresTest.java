package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.sections.Sections.profile;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures are in powers of cm, as in section tables. */
class ReferenceFiguresTest {
    /** Model-computed by a separate program, and rounded to five digits. */
    @ParameterizedTest
    @CsvSource({
        "IPE360, 72.731, 16266, 1043.5, 37.44, 314647, 903.67, 1019.2, 122.76, 191.1",
        "I50, 100.19, 39728, 1043.5, , 613128, 1589.1, 1837.6, 122.76, 209.8",
        "I18, 23.378, 1287.6, 82.599, 4.6952, 6101.9, 143.07, 162.7, 18.355, 30.684",
        "welded-I h=412 b=300 tw=10 tf=16 weld=6, 134, 42229, 7203.2, 94.587, 2823929, 2050, 2261.8, 480.21, 729.5",
        "channel h=200 b=75 tw=8.5 tf=11.5 r=11.5, 32.863, 1969, 171.3, 11.228, 10499, 196.9, 234.04, 32.213, 58.211",
        "16U, 18.115, 747, 63.295, 3.1255, 2535.2, 93.375, 108.29, 13.771, 27.245",
        "tee h=120 b=120 tw=13 tf=13 r=13, 30.236, 402.2, 189.84, 16.624, 0, 46.947, , ,",
        "L90x6, 10.608, 82.096, 82.096, 1.2528, 0, , , ,",
        "angle h=120 b=80 t=10 r=11 r2=5.5, 19.13, 275.53, 98.112, 6.3333, 0, , , ,",
        "hot RHS200x100x8, 44.753, 2233.6, 739, 1804.5, 0, 223.36, 281.95, 147.8, 171.78",
        "SHS250x5, 48.356, 4804.9, 4804.9, 7443, 0, 384.4, 442.26, 384.4, 442.26",
        "CHS219.1x6.3, 42.117, 2386.1, 2386.1, 4772.3, 0, 217.81, 285.37, 217.81, 285.37",
        "plate h=200 t=12, 24, 800, 2.88, 11.085, 0, 80, 120, 4.8, 7.2"
    })
    void everyShapeMeetsItsComputedFigures(
            String part,
            Double A,
            Double Iy,
            Double Iz,
            Double It,
            Double Iw,
            Double Wel_y,
            Double Wpl_y,
            Double Wel_z,
            Double Wpl_z) {
        SectionProperties p = profile(part).properties();
        Double[] expected = {A, Iy, Iz, It, Iw, Wel_y, Wpl_y, Wel_z, Wpl_z};
        double[] actual = {
            p.A() / 1e2,
            p.Iy() / 1e4,
            p.Iz() / 1e4,
            p.It() / 1e4,
            p.Iw() / 1e6,
            p.Wel_y() / 1e3,
            p.Wpl_y() / 1e3,
            p.Wel_z() / 1e3,
            p.Wpl_z() / 1e3
        };
        for (int i = 0; i < expected.length; i++) {
            if (expected[i] != null) {
                assertThat(actual[i]).as("figure %d", i + 1).isCloseTo(expected[i], withinPercentage(0.03));
            }
        }
    }

    /** Printed in the examples of the Ukrainian Steel Construction Center's guide to Eurocode 3. */
    @ParameterizedTest
    @CsvSource({"I18, 23.4, 1290, 82.6, 143", "I50, 100, 39727, 1043, 1589"})
    void taperedBeamsMeetThePrintedFigures(String name, double A, double Iy, double Iz, double Wel_y) {
        SectionProperties p = profile(name).properties();
        assertThat(p.A() / 1e2).isCloseTo(A, withinPercentage(0.3));
        assertThat(p.Iy() / 1e4).isCloseTo(Iy, withinPercentage(0.3));
        assertThat(p.Iz() / 1e4).isCloseTo(Iz, withinPercentage(0.3));
        assertThat(p.Wel_y() / 1e3).isCloseTo(Wel_y, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"L90x6, 33.972", "angle h=120 b=80 t=10 r=11 r2=5.5, 56.822"})
    void anglesMeetTheirComputedMinorSecondMoment(String part, double Iv) {
        assertThat(profile(part).properties().Iv() / 1e4).isCloseTo(Iv, withinPercentage(0.03));
    }

    /** Ncr_T in kN tests the shear centre: without warping it is G It / i0^2. */
    @ParameterizedTest
    @CsvSource({"tee h=120 b=120 tw=13 tf=13 r=13, 4927.8", "angle h=120 b=80 t=10 r=11 r2=5.5, 1539.4"})
    void shearCentresGiveTheComputedTorsionalLoad(String part, double Ncr_T) {
        SectionProperties p = profile(part).properties();
        double i0Squared = (p.Iu() + p.Iv()) / p.A() + p.u0() * p.u0() + p.v0() * p.v0();
        assertThat(81 * p.It() / i0Squared).isCloseTo(Ncr_T, withinPercentage(0.03));
    }

    @Test
    void backToBackAnglesMeetTheirComputedFigures() {
        SectionProperties p = Pairing.BACK_TO_BACK.properties(profile("L140x10"), 14);
        assertThat(p.A()).isCloseTo(54.66e2, withinPercentage(0.03));
        assertThat(p.Iy()).isCloseTo(1024.6e4, withinPercentage(0.03));
        assertThat(p.Iz()).isCloseTo(2140.9e4, withinPercentage(0.03));
        assertThat(p.Wel_y()).isCloseTo(100.64e3, withinPercentage(0.03));
        assertThat(15 * p.i_min()).isCloseTo(416.74, withinPercentage(0.03));
        assertThat(81 * p.It() / ((p.Iy() + p.Iz()) / p.A() + p.z0() * p.z0()))
                .isCloseTo(2115.2, withinPercentage(0.03));
    }

    @Test
    void aStarMeetsItsComputedFigures() {
        SectionProperties p = Pairing.STAR.properties(profile("angle h=80 b=80 t=8 r=10 r2=5"), 10);
        assertThat(p.Iy()).isEqualTo(p.Iz()).isCloseTo(330.72e4, withinPercentage(0.03));
        assertThat(p.Iv()).isCloseTo(229.22e4, withinPercentage(0.03));
        assertThat(p.It()).isCloseTo(5.1883e4, withinPercentage(0.03));
        assertThat(70 * p.i_min()).isCloseTo(1092.5, withinPercentage(0.03));
    }
}
