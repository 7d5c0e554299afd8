package org.rigel.code.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.loads.BranchesTest.check;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wind    | departure.large-area         | area=10.5                       | area=10
            wind    | departure.vortex             | b=61                            | b=60
            wind    | departure.interpolated-walls | d=38                            | d=40
            wind    | departure.interpolated-walls | d=9.9                           | d=10
            wind    | departure.interpolated-walls | d=2.1                           | d=2
            wind    | unconfirmed.ribbed           | d=100                           | d=100; c_fr=0.02
            wind    | unconfirmed.ribbed           | d=50                            | d=40
            wind    | unconfirmed.no-friction      | d=41                            | d=40
            wind    | unconfirmed.no-friction      | b=10; d=21                      | b=10; d=20
            wind    | warning.low-ridge            | roof=duopitch; pitch=46         | roof=duopitch; pitch=44
            wind    | warning.low-ridge            | roof=duopitch; theta=90; pitch=35 | roof=duopitch; theta=90; pitch=33
            wind    | unchecked.wind-on-roof       | roof=none                       | roof=flat
            wind    | extension.roof-as-wall       | roof=duopitch; pitch=20         | roof=flat
            wind    | unconfirmed.wind-coefficients | annex=UA                       | annex=EN
            tie     | unconfirmed.tie-values       | annex=EN; spacing=2; span=2     | annex=EN
            tie     | unchecked.tie-resistance     | annex=UA                        | F_Rd=500
            imposed | info.separate-analyses       | category=B1; area=10            | category=B1; area=9
            imposed | info.psi-or-storeys          | category=B1; area=20; storeys=2 | category=B1; area=20
            imposed | info.not-reduced             | category=E1; storeys=2          | category=E1
            imposed | info.roof-load               | category=H                      | category=B1
            imposed | info.industrial              | category=E2; q_k=9              | category=E1
            imposed | info.axle                    | category=G                      | category=E1
            imposed | extension.partitions         | category=B1; area=20; partition=1 | category=B1; area=20
            imposed | unconfirmed.imposed-en       | category=B1; annex=EN           | category=B1
            imposed | departure.imposed-illegible  | category=C5                     | category=C4
            imposed | info.least-load              | category=B3                     | category=B1
            imposed | info.least-load              | category=B2                     | category=B2; annex=EN
            snow    | extension.rain               | rain_on_snow=true; annex=EN     | rain_on_snow=true
            bracing | info.rigid-bracing           | N_c=100                         | N_c=100; delta_q=5
            execution | unchecked.ponding          | annex=UA                        | delta_deck=5
            takedown | departure.own-weight        | g_k=1; category=B1; g_line=1    | g_k=1; category=B1
            takedown | info.further-load           | g_k=1; category=B1; F_g=1       | g_k=1; category=B1
            sway-imperfection | unchecked.drift    | annex=UA                        | u_sls=5; drift_limit=building
            sway-imperfection | unchecked.second-order | annex=UA                    | alpha_cr=20
            sway-imperfection | unconfirmed.first-order-limits | alpha_cr=20; annex=EN | alpha_cr=20
            """)
    void aNoteStandsOnlyWhereItBears(String type, String key, String with, String without) {
        assertThat(check(type, with).notes()).contains(key);
        assertThat(check(type, without).notes()).doesNotContain(key);
    }

    @ParameterizedTest
    @CsvSource({"2000, true, false", "500, true, false", "500, false, false", "100, false, false", "2100, true, true"})
    void aBowIsNeededInAHeavilyLoadedMemberWithAMomentJoint(double force, boolean joint, boolean buckles) {
        // N_cr is 2073 kN.
        var notes = check("bow-imperfection", "span=5; I=2500; curve=b; N_c=" + force + "; moment_joint=" + joint)
                .notes();
        boolean heavy = force > 518;
        assertThat(notes.contains("info.bow-in-frame")).isEqualTo(heavy && joint);
        assertThat(notes.contains("departure.both-conditions")).isEqualTo(heavy != joint);
        assertThat(notes.contains("warning.above-euler")).isEqualTo(buckles);
    }

    @ParameterizedTest
    @CsvSource({"roof=other, reason.snow-shape", "pitch=16, reason.not-flat"})
    void aRoofOutsideTheShapesEndsTheSnowChecks(String cells, String reason) {
        assertThat(check("snow", cells).notes()).contains(reason);
        assertThat(check("snow", cells).checks()).containsExactly("ground-snow", "roof-snow");
    }
}
