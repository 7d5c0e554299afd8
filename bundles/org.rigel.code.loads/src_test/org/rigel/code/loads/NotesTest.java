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
            """)
    void aNoteStandsOnlyWhereItBears(String type, String key, String with, String without) {
        assertThat(check(type, with).notes()).contains(key);
        assertThat(check(type, without).notes()).doesNotContain(key);
    }
}
