package org.rigel.code.precast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class InputTest {
    @ParameterizedTest
    @ValueSource(strings = {"slab", "girder", "column", "pad", "building", "section"})
    void onlyTheGuidesMethodSaysThatItIsNotTheCodeInForce(String type) {
        Trial sound = Samples.of(type, "");
        assertThat(sound.status()).isEqualTo(Status.PASS);
        assertThat(sound.notes().contains("warning.method")).isEqualTo(!type.equals("section"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slab     | concrete=C30/37             | concrete
            slab     | steel=A450                  | steel
            slab     | bar1=24                     | bar1
            slab     | bar2=8                      | bar2
            slab     | bar_w=5                     | bar_w
            slab     | b_top=70                    | b_top
            slab     | hf=                         | hf
            slab     | steel_mesh=A400             | bar_mesh
            slab     | steel=A800; bar2=25         | bar2
            girder   | bar2=; bar2_length=3000     | bar2_length
            girder   | bar2=0; bar2_length=3000    | bar2_length
            girder   | steel_w=B500; bar_top=14    | bar_top
            girder   | bar_loop=13                 | bar_loop
            column   | bc=; hc=400                 | hc
            column   | bar=24                      | bar
            column   | bar_w=7                     | bar_w
            column   | n_bars=6                    | n_bars
            column   | N=                          | N_long
            column   | N=; N_long=                 | N
            column   | N=; N_long=; storeys=3      | gamma_n
            pad      | h2=                         | h1
            pad      | h3=300                      | h3
            pad      | a3=900                      | a3
            pad      | a2=500                      | a2
            pad      | h3=300; a3=1300             | a2
            building | city=Atlantis               | city
            building | n_spans=7                   | n_spans
            building | n_bays=2                    | n_bays
            section  | bar_bot=21                  | bar_bot
            section  | bf=200; hf=100              | bf
            section  | bf=900; hf=600              | hf
            section  | a_bot=10                    | a_bot
            section  | a_bot=301                   | a_bot
            section  | n_top=2; a_top=40           | bar_top
            section  | n_top=2; bar_top=0; a_top=40 | bar_top
            section  | legs=2; bar_w=8; s_w=20     | s_w
            section  | legs=2; bar_w=0; s_w=100    | bar_w
            """)
    void wrongInputNamesItsColumn(String type, String changes, String column) {
        assertThat(Samples.of(type, changes).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slab     | concrete=C35/45             | reason.concrete
            slab     | steel=B500; bar1=12         | reason.wire
            slab     | steel_w=A600                | reason.prestress
            slab     | steel_mesh=A240; bar_mesh=6 | reason.plain-slab-mesh
            slab     | steel_mesh=A600; bar_mesh=10 | reason.prestress
            girder   | steel=A600                  | reason.prestress
            column   | concrete=C8/10              | reason.concrete
            column   | k_l0=2                      | reason.slender
            pad      | steel_col=A1000             | reason.prestress
            pad      | steel_col=B500; bar_col=12  | reason.wire
            building | steel_col=B500              | reason.wire
            section  | steel=A600                  | reason.prestress
            section  | M=-10; V=10                 | reason.no-tension-bars
            """)
    void whatIsNotCoveredSaysWhy(String type, String changes, String reason) {
        Trial trial = Samples.of(type, changes);
        assertThat(trial.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(trial.notes()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slab     | gamma_n=0.95                | warning.importance
            slab     | h=500                       | warning.slab-sizes
            slab     | B1=1450                     | warning.slab-width
            slab     | v_long=1; v_short=0.5       | unconfirmed.light-load
            slab     | steel=A240                  | unconfirmed.plain-bars
            slab     | concrete_kind=fine          | unconfirmed.fine-concrete
            slab     | span=4                      | unconfirmed.deflection-limit
            slab     | steel_w=A400                | unconfirmed.welded-stirrups
            girder   | gamma_c2=1                  | unconfirmed.sigma-scu
            girder   | bar2=16                     | warning.girder-bars
            girder   | v_d=11.2                    | departure.shortfall
            column   | bc=370                      | warning.column-sides
            column   | bar=16                      | warning.column-ratio
            column   | s_w=330                     | warning.tie-spacing
            pad      | a=3100                      | warning.pad-sizes
            building | B_total=20                  | warning.infill
            building | L_total=33                  | warning.grid
            building | B_total=48                  | warning.many-spans
            building | v_long=3                    | warning.hollow-core
            building | steel_col=A240              | departure.pad-mesh
            building | R0=70                       | warning.pads-overlap
            section  | V=50                        | warning.no-stirrups
            section  | N=-1000; M=0                | unconfirmed.eccentricity
            """)
    void aNoteStandsOnlyWhereItBears(String type, String changes, String note) {
        assertThat(Samples.of(type, changes).notes()).contains(note);
        assertThat(Samples.of(type, "").notes()).doesNotContain(note);
    }

    @Test
    void namesMayBeCyrillicAndInAnyCase() {
        assertThat(Samples.building("concrete=с20/25; steel=А400С; steel_col=a400c; city=КОНОТОП")
                        .value("pad_m_steel"))
                .isEqualTo(Samples.building("").value("pad_m_steel"));
    }

    @Test
    void messagesNameTheRemedy() {
        assertThat(Samples.slab("concrete=C30/37").problems().get(0)).contains("Did you mean C30/35?");
        assertThat(Samples.slab("gamma_n=").problems().get(0)).contains("0.95", "CC2");
        assertThat(Samples.slab("h=").problems().get(0)).contains("rigel design");
        assertThat(Samples.column("bar=24").problems().get(0)).contains("20, 22, 25, 28");
    }

    @Test
    void aBuildingTakesOneRow() {
        assertThat(Trial.check("precast-building", Samples.BUILDING + "case=light", "case=heavy; v_long=15")
                        .problemColumns())
                .containsExactly("case");
    }

    @Test
    void aRowWiderThanItsSectionIsPointedOut() {
        assertThat(Samples.section("n_bot=16").note("warning.crowded")).contains("n_bot");
        assertThat(Samples.section("n_bot=15").notes()).doesNotContain("warning.crowded");
        assertThat(Samples.section("bf=900; hf=100; n_top=20; bar_top=16; a_top=40")
                        .notes())
                .doesNotContain("warning.crowded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            girder  | departure.compression-bars   | h=300             | h=650
            girder  | warning.girder-sizes         | h=630             | b=250; h=600
            column  | departure.pitch              | bc=600            | bc=400
            building | warning.many-spans          | B_total=42        | B_total=36
            column  | warning.column-sides         | bc=550            | bc=500
            column  | warning.column-sides         | hc=370            | hc=600
            slab    | unchecked.transport          | k_dyn=1.5         | k_dyn=1.6
            section | unchecked.shear              | V=0               | V=10
            section | unconfirmed.shear-in-tension | V=10; N=10        | V=10
            """)
    void aNoteComesWithTheInputThatCallsForIt(String type, String note, String with, String without) {
        assertThat(Samples.of(type, with).notes()).contains(note);
        assertThat(Samples.of(type, without).notes()).doesNotContain(note);
    }

    @Test
    void theBarsOfAColumnKeepThirtyMillimetresApart() {
        // On the thin side the gap is (300 − 2 · cover − 28) / 3 − 28.
        String column = "bc=300; hc=1000; n_bars=12; bar=28; cover=";
        assertThat(Samples.column(column + 49).status("bar-detailing")).isEqualTo(Status.PASS);
        assertThat(Samples.column(column + 50).status("bar-detailing")).isEqualTo(Status.FAIL);
    }

    @Test
    void anUnknownCityIsRefusedBeforeTheScopeIsJudged() {
        String both = "city=Atlantis; concrete=C8/10";
        String takeDown = "N=; N_long=; gamma_n=1; storeys=4; span=6; spacing=6; g_d=3.3; v_d=10; v_long_d=8;"
                + " b_girder=300; h_girder=650; ";
        assertThat(Samples.column(takeDown + both).problemColumns()).containsExactly("city");
        assertThat(Samples.building(both).problemColumns()).containsExactly("city");
    }
}
