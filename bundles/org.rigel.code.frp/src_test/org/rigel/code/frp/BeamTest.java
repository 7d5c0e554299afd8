package org.rigel.code.frp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.Checker;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.testkit.Trial;

class BeamTest {
    private static final String SLAB = "b=1000; h=230; cover=40; d=10; n_bars=10; concrete=B35; M_Ed=48.44; ";
    private static final String BEAM = "b=300; h=600; cover=35; d=20; n_bars=5; concrete=B30; M_Ed=120; ";

    private static Trial check(String... rows) {
        return Trial.check("frp-beam", rows);
    }

    @Test
    void theDeckSlabSaysWhyItFailsThreeChecksThatItsSourcePasses() {
        Trial slab = check(SLAB + "M_v=25.69; V_Ed=120.84; M_fat=16.06");
        assertThat(slab.checks())
                .filteredOn(id -> slab.status(id) == Status.FAIL)
                .containsExactly("shear", "crack-width", "fatigue-bars");
        assertThat(slab.note("reason.shear-without-links")).contains("27.", "278.37 kN");
        assertThat(slab.note("reason.crack-factor")).contains("0.67", "1.4", "0.94");
        assertThat(slab.note("reason.bar-fatigue")).contains("530 MPa", "112 MPa", "114.3 MPa");
    }

    @ParameterizedTest
    @CsvSource({"frp-footbridge, PASS", "frp-deck-slab, FAIL"})
    void anExampleIsWhatItsTitleSays(String example, Status status) {
        assertThat(Results.check(OpenedFile.open(Path.of("examples", example + ".csv")))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void theSourceIsNotSaidToPassWhatItFailsToo() {
        Trial slab = check(SLAB + "M_v=40; M_fat=80");
        assertThat(slab.status("crack-width")).isEqualTo(Status.FAIL);
        assertThat(slab.status("fatigue-bars")).isEqualTo(Status.FAIL);
        assertThat(slab.notes()).doesNotContain("reason.crack-factor", "reason.bar-fatigue");
    }

    @Test
    void whatNoLoadCaseCallsUpIsListedWithItsResistance() {
        Trial bare = check(SLAB);
        assertThat(bare.notes())
                .filteredOn(key -> key.startsWith("unchecked."))
                .map(key -> key.substring("unchecked.".length()))
                .containsExactly("always", "shear", "crack-width", "deflection", "creep-rupture", "fatigue");
        assertThat(bare.note("unchecked.shear")).contains("27.");
        assertThat(bare.note("unchecked.creep-rupture")).contains("15.7");
        assertThat(check(SLAB, "V_Ed=5; M_g=3; L=2", "M_fat=4").notes())
                .filteredOn(key -> key.startsWith("unchecked."))
                .containsExactly("unchecked.always");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d=14 | d=13 | warning.thick-bars",
                "Rb=18 | Rb=17.5 | warning.estimate",
                "gamma_f=1.4 | gamma_f=1.5 | warning.estimate",
                "Rfn=1100 | Rfn=800 | warning.stronger-bars",
                "M_fat=80 | M_fat=70 | warning.service-overload",
                "link_d=8 | link_d=8; link_spacing=90; links=frp | warning.links-ignored",
                "M_v=9; k_crack=1 | M_v=9 | warning.crack-factor",
                "M_Ed=9; M_v=5; L=2 | M_v=5; L=2 | warning.uncracked",
                "Eb=30000 | Ef=45000 | unconfirmed.bar-modulus",
                "M_fat=9; concrete=B40 | M_fat=9 | unconfirmed.strength-gain",
                "n_bars=20 | n_bars=10 | departure.strain-governs",
                "fibre=4 | fibre=3.9 | departure.fibre-cracking",
                "fibre=3.9 | fibre=0 | info.little-fibre",
                "M_v=9; cyclic_level=0.61 | M_v=9; cyclic_level=0.6 | info.high-cycles",
                "M_g=9; L=2 | M_v=9; L=2 | info.cautious-creep"
            })
    void aNoteStandsOnlyWhereItBears(String with, String without, String note) {
        assertThat(check(SLAB + with).notes()).contains(note, "warning.research-method");
        assertThat(check(SLAB + without).notes()).doesNotContain(note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b_f=900 | h_f",
                "h_f=90 | b_f",
                "b_f=200; h_f=90 | b_f",
                "b_f=900; h_f=555 | h_f",
                "rows=2 | n_bars",
                "n_bars= | n_bars",
                "n_bars=2.5 | n_bars",
                "rows=5; row_pitch=70 | rows",
                "cover=290 | cover",
                "concrete=C25/30; d=40 | concrete",
                "bar=A500 | bar",
                "links=steel; link_d=8 | link_spacing",
                "M_Ed=-1 | M_Ed",
                "M_Ed= | M_Ed",
                "gamma_f=0.9 | gamma_f",
                "cyclic_level=1.1 | cyclic_level",
                "beta_bond=1.1 | beta_bond"
            })
    void wrongInputNamesItsColumn(String cells, String column) {
        assertThat(check(BEAM + cells).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource({
        "d=3.9, d=4",
        "d=33, d=32",
        "cyclic_level=0.76, cyclic_level=0.75",
        "fibre=6.1, fibre=6",
        "Rb=61, Rb=60",
        "h_f=50; b_f=901, h_f=50; b_f=900"
    })
    void theScopeIncludesItsLimits(String outside, String inside) {
        Trial beyond = check(BEAM + outside);
        assertThat(beyond.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(beyond.checks()).containsExactly("scope");
        assertThat(beyond.notes()).contains("warning.research-method");
        assertThat(check(BEAM + inside).checks()).doesNotContain("scope");
    }

    @Test
    void classesMayBeTypedInCyrillic() {
        assertThat(check(BEAM + "concrete=в22,5; bar=АКБ 800").value("Rb")).isEqualTo(11.75);
    }

    @Test
    void aGivenFactorOrStrengthReplacesThePrintedDesignStrength() {
        assertThat(check(BEAM + "gamma_f=1.5").value("R_f")).isCloseTo(800 / 1.5, withinPercentage(1e-9));
        assertThat(check(BEAM + "Rfn=900").value("R_f")).isCloseTo(600, withinPercentage(1e-9));
    }

    @Test
    void linksAreCappedAndNeededByDeepBeamsAlone() {
        String heavy = "V_Ed=100; links=steel; link_d=16; link_spacing=50; link_fy=500";
        assertThat(check(BEAM + heavy).value("f_w")).isEqualTo(420);
        assertThat(check(BEAM + heavy).value("V_w"))
                .isCloseTo(0.66 * Math.sqrt(22) * 0.3 * 555, withinPercentage(1e-9));
        assertThat(check(BEAM + "V_Ed=30").notes()).contains("reason.no-links");
        assertThat(check(BEAM + "V_Ed=30; links=frp; link_d=4; link_spacing=200")
                        .status("minimum-links"))
                .isEqualTo(Status.FAIL);
        assertThat(check(SLAB + "V_Ed=25").checks()).contains("shear").doesNotContain("minimum-links");
    }

    @Test
    void rowsTooCloseBreakTheSpacingRule() {
        assertThat(check(BEAM + "n_bars=6; rows=2; row_pitch=44").status("bar-spacing"))
                .isEqualTo(Status.FAIL);
        assertThat(check(BEAM + "n_bars=6; rows=2; row_pitch=45").status("bar-spacing"))
                .isEqualTo(Status.PASS);
    }

    @Test
    void theAciComparisonLeavesOutATeeWhoseBlockIsInTheWeb() {
        assertThat(check(BEAM + "b_f=500; h_f=40").checks()).doesNotContain("aci-comparison");
        assertThat(check(BEAM + "b_f=500; h_f=150").checks()).contains("aci-comparison");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ef=1e300", "Eb=1e-300", "Rb=1e-300", "b=1e300", "h=1e200", "Rfn=1e-300"})
    void absurdInputIsNoPass(String cell) {
        assertThat(check(BEAM + "M_g=20; " + cell).status()).isNotEqualTo(Status.PASS);
    }

    @Test
    void aDesignTakesTheLeastCountThatPassesEveryLoadCase() {
        Trial designed = Trial.design("frp-beam", SLAB + "n_bars=", "M_fat=20");
        int count = (int) designed.value("n_bars");
        assertThat(designed.status()).isEqualTo(Status.PASS);
        assertThat(check(SLAB + "n_bars=" + (count - 1), "M_fat=20").status()).isEqualTo(Status.FAIL);
    }

    /** With x_cr = 18.09 mm, I_cr = 29.24e6 mm4; f = 5/48 * 15e6 * 3000^2 / (0.85 * 34500 * I_cr), and M_crc0 = 30.3 kN*m. */
    @ParameterizedTest
    @ValueSource(strings = {"M_Ed=48; M_v=0", "M_Ed=0; M_v=0; M_fat=31; k_creep=1", "M_Ed=48; M_v=0; L="})
    void aMemberThatAnyLoadCaseCracksIsCrackedUnderAll(String cracking) {
        String service = SLAB + "M_Ed=0; M_v=15; L=3";
        assertThat(check(service).word("cracked")).isEqualTo("false");
        assertThat(check(service).status()).isEqualTo(Status.PASS);

        Trial slab = check(service, cracking);
        assertThat(slab.word("cracked")).isEqualTo("true");
        assertThat(slab.value("f")).isCloseTo(16.40, withinPercentage(0.1));
        assertThat(slab.status("deflection")).isEqualTo(Status.FAIL);
        assertThat(slab.lines("deflection")).anyMatch(line -> line.matches("M_max = (48|31) kN·m"));
        assertThat(Checker.check(slab.result().input().only(0)).status()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"link_spacing=0.15, link_spacing", "link_d=35, link_d", "side_cover=10, link_d"})
    void linksThatOverlapOrStandOutOfTheConcreteAreInvalid(String change, String column) {
        assertThat(check(BEAM + "V_Ed=100; links=steel; link_d=10; link_spacing=150; " + change)
                        .problemColumns())
                .containsExactly(column);
    }

    @Test
    void aDesignAllowsForTheCracksOfAnotherLoadCase() {
        String service = SLAB + "n_bars=; M_v=15; L=3; ";
        assertThat(Trial.design("frp-beam", service + "M_Ed=0", "M_Ed=48; M_v=0")
                        .value("n_bars"))
                .isEqualTo(Trial.design("frp-beam", service).value("n_bars"))
                .isGreaterThan(20);
    }

    @Test
    void aDesignThatFindsNothingShowsWhatStandsInTheWay() {
        Trial sheared = Trial.design("frp-beam", SLAB + "n_bars=; V_Ed=120");
        assertThat(sheared.value("n_bars")).isEqualTo(27);
        assertThat(sheared.result().governing().orElseThrow().id()).isEqualTo("shear");
        assertThat(sheared.note("warning.no-count")).contains("27", "Shear");
        assertThat(Trial.design("frp-beam", SLAB + "n_bars=; b=85; M_Ed=1").status("bar-spacing"))
                .isEqualTo(Status.FAIL);
        assertThat(Trial.design("frp-beam", SLAB + "n_bars=; d=36").status()).isEqualTo(Status.NOT_COVERED);
        assertThat(Trial.design("frp-beam", SLAB + "n_bars=; b=1e9").problemColumns())
                .containsExactly("b");
    }

    @Test
    void aDesignCountsTheBarsOfEveryRow() {
        // 27 bars of 10 mm, 25 mm apart, fill the 920 mm between the covers.
        Trial sheared = Trial.design("frp-beam", SLAB + "n_bars=; rows=2; V_Ed=300");
        assertThat(sheared.value("n_bars")).isEqualTo(54);
        assertThat(sheared.note("warning.no-count")).contains("54");
        assertThat(Trial.design("frp-beam", SLAB + "n_bars=; rows=2; b=400000").problemColumns())
                .containsExactly("b");
        assertThat(Trial.design("frp-beam", BEAM).value("M_Rd"))
                .isEqualTo(check(BEAM).value("M_Rd"));
    }

    @ParameterizedTest
    @CsvSource({"cover=112, cover", "rows=5, rows", "rows=2; cover=110, cover"})
    void barsAboveTheMiddleAreBlamedOnWhatPutsThemThere(String changes, String column) {
        assertThat(check(SLAB + changes).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource({"unconfirmed.environment, C_E=, C_E=0.8", "warning.links-ignored, link_d=8, link_d="})
    void aNoteComesOnlyWhereItBears(String note, String with, String without) {
        assertThat(check(BEAM + with).notes()).contains(note);
        assertThat(check(BEAM + without).notes()).doesNotContain(note);
    }

    @Test
    void aCheckThatNothingCallsUpIsLeftOut() {
        assertThat(check(BEAM).checks()).doesNotContain("shear", "crack-width", "deflection", "fatigue-bars");
    }

    @Test
    void aModeOfFailureHasItsWords() {
        assertThat(FailureMode.RUPTURE.in(Language.EN)).isEqualTo("rupture of the bars");
    }
}
