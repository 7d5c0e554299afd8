package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.joints.Joint.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** Branches that the reference cases do not reach, with values worked apart from the product. */
class BranchesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 0.85 · 0.6 · 800 · 245 / 1.25
            BOLT_GROUP   | cut_thread=true                          | Fv_Rd        | 79.968
            # 1 − (490 − 300) / 4000, along the shear alone
            BOLT_GROUP   | n2=8; p2=70; V1=0; V2=100                | beta_Lf      | 0.9525
            BOLT_GROUP   | n2=8; p2=70                              | beta_Lf      | 1
            BOLT_GROUP   | n1=30                                    | beta_Lf      | 0.75
            BOLT_GROUP   | n1=30; uniform=true                      | beta_Lf      | 1
            # (2 · 1.8 + 2.5) · (2/3 + 3/4) · 360 · 20 · 5 / 1.25
            BOLT_GROUP   | t=5; planes=2; n1=2; n2=3; e1=44; p1=66; e2=27.5; p2=66 | Fb_group_Rd | 248.88
            # 1.5 · 360 · 20 · 12 / 1.25, for one row in a single lap, in either direction
            BOLT_GROUP   | n1=1; e1=70                              | Fb1_Rd       | 103.68
            BOLT_GROUP   | n1=1; e1=70; planes=2                    | Fb1_Rd       | 172.8
            BOLT_GROUP   | n2=1; e2=70; V2=10                       | Fb2_Rd       | 103.68
            # 0.8 · 2.5 · 45/72 · 360 · 20 · 12 / 1.25
            BOLT_GROUP   | hole=oversize                            | Fb1_Rd       | 86.4
            # The web keeps the strength of its own thickness: 180 · 12 · 275, and 0.25 · 180 · 50² · 255
            T_STUB       | tf=50                                    | Fwt_Rd       | 594
            T_STUB       | tf=50                                    | Mpl_1        | 28.6875
            T_STUB       | tf=50; fy=300; fu=430                    | Fwt_Rd       | 648
            BOLTED_ANGLE | p1=90                                    | beta         | 0.7
            BOLTED_ANGLE | n1=2; p1=45                              | beta         | 0.4
            # Rows 1 and 3 hold two bolts each, and rows 2 and 4 one
            SPLICE       | stagger=true; n1=4; n2=3; p2=60; p1=120  | n_bolts      | 6
            # 0.7 · 800 · 245 / 1.1
            SPLICE       | category=C; surface=A                    | Fp_Cd        | 124.727
            # 6 · 2.5 · (70/66 − 1/4) · 430 · 20 · 14 / 1.25 − 1100
            END_PLATE    | V_opp=1100                               | V_Rd         | 71.164
            # α stops at 3
            BASE_PINNED  | found_h=2000; found_b=2000; found_d=2000 | alpha        | 3
            BASE_PINNED  | N=-50                                    | t_req        | 0
            # 0.2 · 520 + 2 · 0.85 · 0.368 · 400 · 245 / 1.25
            BASE_PINNED  | bolt=M20; Va_Rd=100                      | V_Rd         | 153.047
            # (2 · 180 · 13.5 + 373 · 8.6) · 235
            BASE_FIXED   | section=IPE400; h=; b=; tw=; tf=         | Npl_Rd       | 1895.93
            # 0.2 · 1000 + 4 · 30
            BASE_FIXED   | N=-1000                                  | V_Rd         | 320
            BASE_FIXED   | N=0; M=-45.325                           | FT_Ed        | 100
            WELD_GROUP   | full_length=true                         | Fw_Ed        | 500
            WELD_GROUP   | joint=lap; Lj=1500                       | beta_Lw      | 0.8
            WELD_GROUP   | grade=S450                               | fvw_d        | 254.034
            # 2 · 6 · 430 / (0.85 · √3 · 1.25)
            BUTT_WELD    | a2=6                                     | Fw_Rd        | 2803.87
            BUTT_WELD    | a2=0; N=-100                             | Fw_Rd        | 1635.59
            """)
    void aValueAgrees(Joint joint, String changes, String symbol, double expected) {
        assertClose(joint.check(changes).value(symbol), expected);
    }

    @Test
    void aCatalogueSectionGivesItsSizes() {
        assertClose(
                Joint.END_PLATE.check("section=IPE360; h=; b=; tw=; tf=").utilisation(),
                Joint.END_PLATE.check("").utilisation());
        assertThat(Joint.BOLTED_ANGLE.check("section=L75x6; b=; t=").value("area"))
                .isBetween(875.0, 881.0);
    }

    @Test
    void namesMayBeTypedInUkrainian() {
        assertThat(Joint.BASE_FIXED
                        .check("concrete=С25/30; bolt=М24; bolt_class=5,6")
                        .utilisation())
                .isEqualTo(Joint.BASE_FIXED.check("").utilisation());
    }

    @Test
    void aSkewWeldFallsBackOnTheSimplifiedMethod() {
        Trial weld = Joint.WELD_GROUP.check("method=directional; angle=100; N=100");
        assertThat(weld.has("u_directional")).isFalse();
        assertThat(weld.utilisation()).isEqualTo(weld.value("u_simplified"));
    }

    @ParameterizedTest
    @CsvSource({
        "BOLT_GROUP, n1",
        "BOLTED_ANGLE, n1",
        "SPLICE, n1",
        "END_PLATE, n1",
        "WEB_CLEATS, n1",
        "WELD_GROUP, a",
        "WELDED_ANGLE, a"
    })
    void aDesignTakesTheLeastThatPasses(Joint joint, String column) {
        Trial designed = joint.design(column + "=");
        assertThat(designed.status()).isEqualTo(Status.PASS);
        assertThat(designed.checks()).contains("design");
        assertThat(joint.check(column + "=" + Math.round(designed.value(column) - 1))
                        .status())
                .isNotEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"T_STUB, tf", "BASE_PINNED, tp", "BASE_FIXED, tp"})
    void aPlateIsDesignedForItsWorstLoadCase(Joint joint, String column) {
        String heavy = joint == Joint.T_STUB ? "N=400" : "N=-900";
        Trial both = joint.design(column + "=; case=usual", "case=heavy; " + heavy);
        assertThat(both.status()).isEqualTo(Status.PASS);
        assertThat(both.value(column))
                .isEqualTo(Math.max(
                        joint.design(column + "=").value(column),
                        joint.design(column + "=; " + heavy).value(column)));
    }

    @Test
    void aDesignThatFailsNamesWhatStopsIt() {
        Trial splice = Joint.SPLICE.design("n1=; N=800");
        assertThat(splice.status("design")).isEqualTo(Status.FAIL);
        assertThat(splice.note("reason.no-design")).endsWith("Section of the member.");
        Trial oneRow = Joint.SPLICE.design("n1=; p1=");
        assertThat(oneRow.status()).isEqualTo(Status.FAIL);
        assertThat(oneRow.notes()).contains("reason.no-pitch");
        assertThat(Joint.SPLICE.design("n1=; p1=; e1=5").problemColumns()).containsExactly("e1");
    }

    @Test
    void aStepShowsItsHeaviestLoadCase() {
        assertClose(
                Joint.BOLT_GROUP
                        .check("case=light; V1=60", "case=heavy; V1=240")
                        .value("Fv_Ed"),
                40);
        assertClose(Joint.SPLICE.check("case=light; N=60", "case=heavy; N=480").value("Fv_Ed"), 80);
        assertThat(Joint.BASE_FIXED
                        .check("case=light", "case=heavy; N=-900")
                        .check("column")
                        .caseName())
                .isEqualTo("heavy");
    }

    @Test
    void aLoadCaseThatLeavesNoFrictionGovernsOverAnOverloadedOne() {
        Trial group = Joint.BOLT_GROUP.check(
                "category=C; surface=A; k_pry=1; case=sheared; V1=2000", "case=pulled; V1=1; N=1100");
        assertThat(group.check("slip").caseName()).isEqualTo("pulled");
        assertThat(group.check("slip").utilisation()).isEmpty();
    }

    /** The flanges are 193.25 mm from the axis and the anchors 260, so a moment alone has a lever of 453.25 mm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N=-200; M=0   | N=-900; M=0   | FC_Ed | 450
            N=-900; M=0   | N=0; M=45.325 | FT_Ed | 100
            N=0; M=45.325 | N=0; M=90.65  | FT_Ed | 200
            """)
    void aBaseShowsTheHardestPullOrElseTheHardestPush(String lesser, String shown, String symbol, double force) {
        assertClose(
                Joint.BASE_FIXED.check("case=1; " + lesser, "case=2; " + shown).value(symbol), force);
        assertClose(
                Joint.BASE_FIXED.check("case=1; " + shown, "case=2; " + lesser).value(symbol), force);
    }

    @Test
    void boltsInTensionAloneHaveNoChecksOfShear() {
        String pulled = "V1=0; N=100; k_pry=1";
        assertThat(Joint.BOLT_GROUP.check(pulled).checks())
                .contains("bolt-tension")
                .doesNotContain("bolt-shear", "bearing", "shear-tension");
        assertThat(Joint.BOLT_GROUP.check(pulled + "; Mt=5").checks())
                .contains("bolt-shear", "bearing", "shear-tension");
    }
}
