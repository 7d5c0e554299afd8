package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.composite.Elements.RIBS;
import static org.rigel.code.composite.Elements.assertInvalid;
import static org.rigel.code.composite.Elements.assertOutOfScope;
import static org.rigel.code.composite.Elements.assertValue;
import static org.rigel.code.composite.Elements.cells;
import static org.rigel.code.composite.Elements.connector;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class ConnectorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spacing          | spacing=95                              | spacing=94
            spacing          | spacing=800                             | spacing=801
            spacing          | n_r=2; s_t=47.5                         | s_t=47
            spacing          | RIBS; n_r=2; s_t=76                     | s_t=75
            spacing          | HVB; spacing=600                        | spacing=610
            spacing          | HVB; spacing=100                        | spacing=99
            spacing          | BLOCK; l_con=90; spacing=100            | spacing=80
            flange-edge      | b_f=59                                  | b_f=58
            flange-edge      | BLOCK; b_f=160                          | b_f=100
            cover            | h_sc=150                                | h_sc=151
            cover            | c_nom=40; h_sc=115                      | h_sc=116
            cover            | HVB; h_slab=130                         | h_slab=100
            cover            | HOOP; h_con=200                         | h_con=230
            cover            | connector=tested; P_Rd_test=50; h_con=99 | h_con=160
            separation       | bar_clear=30                            | bar_clear=29
            separation       | bar_clear=80                            | bar_clear=120
            separation       | h_haunch=40; e_v=50; e_top=90; bar_clear=40 | bar_clear=39
            haunch           | h_haunch=60; e_v=50; e_top=60           | e_top=59
            haunch           | h_haunch=40; e_v=50; e_top=50           | e_top=45
            slab-edge        | slab_edge=114; u_bar_d=10               | slab_edge=113
            slab-edge        | slab_edge=200; u_bar_d=9.5              | u_bar_d=8
            slab-edge        | HVB; slab_edge=200; u_bar_d=6           | u_bar_d=0
            slab-edge        | BLOCK; slab_edge=60; u_bar_d=10         | slab_edge=50
            slab-edge        | HOOP; hoop_r=90; slab_edge=150; u_bar_d=10 | slab_edge=80
            stud-head        | head_h=7.6                              | head_h=7.5
            stud-head        | n_r=2; head_d=32                        | head_d=50
            stud-head        | spacing=200; head_d=32                  | head_d=320
            flange-thickness | t_f=7.6                                 | t_f=7.5
            flange-thickness | loading=repeated; over_web=true; t_f=13 | t_f=12
            flange-thickness | n_r=2; over_web=true; t_f=8             | t_f=7
            deck-detailing   | RIBS; h_sc=98                           | h_sc=97
            deck-detailing   | RIBS; b_rib=50                          | b_rib=49
            deck-detailing   | RIBS; deck=parallel; n_r=2; b_rib=95    | b_rib=94
            hvb-detailing    | HVB; loading=repeated                   | loading=reversing
            hvb-detailing    | HVB; t_f=30                             | t_f=31
            hvb-detailing    | HVB; flange_fu=700                      | flange_fu=710
            hvb-detailing    | HVB; n_r=2; b_f=120                     | s_t=130
            hvb-detailing    | HVB; RIBS; t_deck=1.25                  | t_deck=1.3
            hvb-detailing    | HVB; RIBS; b_0=200; h_p=75              | h_p=76
            hvb-detailing    | HVB; RIBS; deck=parallel; rib_clear=20  | deck=transverse
            proportions      | ANGLE                                   | h_con=81
            proportions      | BLOCK; h_con=100                        | h_con=101
            proportions      | BLOCK; block_shape=tee; t_con=12; h_con=120 | h_con=121
            proportions      | BLOCK; block_shape=channel; t_con=5     | t_con=4.7
            proportions      | BLOCK; block_shape=horseshoe; h_con=150 | t_con=7
            uplift           | HOOP; tie_alpha=6                       | tie_alpha=5
            uplift           | ANGLE                                   | tie_d=8
            tie-detailing    | HOOP; loading=reversing; ties_both_ways=true | ties_both_ways=false
            tie-detailing    | HOOP; hoop_r=90; hoop_l=360             | hoop_l=359
            tie-detailing    | HOOP; hoop_cover=36                     | hoop_cover=35
            flange-restraint | RIBS; flange_restrained=true; steel=S235; t_f=10; b_f=150; spacing=150 | spacing=160
            flange-restraint | flange_restrained=true; steel=S235; t_f=10; b_f=199; spacing=220 | b_f=200
            """)
    void aRuleHoldsUpToItsLimit(String rule, String within, String beyond) {
        assertThat(connector(cells(within)).status(rule)).isEqualTo(Status.PASS);
        Trial broken = connector(cells(within + "; " + beyond));
        assertThat(broken.status(rule)).isEqualTo(Status.FAIL);
        assertThat(broken.status()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            concrete  | concrete=
            concrete  | concrete=C27/33; fck=27
            steel     | steel=S500
            steel     | steel=C245
            h_p       | RIBS; h_p=150
            b_rib     | RIBS; b_rib=160
            t_deck    | RIBS; t_deck=
            h_haunch  | RIBS; h_haunch=50
            e_v       | h_haunch=50
            e_v       | RIBS; deck=parallel; deck_anchored=false
            head_h    | head_h=100
            n_r       | BLOCK; n_r=2
            tie       | BLOCK; tie=
            tie_d     | BLOCK; tie_d=
            l_con     | BLOCK; block_shape=tee; spacing=300
            l_con     | BLOCK; l_con=10
            t_fr      | CHANNEL; t_fr=146
            t_con     | CHANNEL; t_con=100
            tie_d     | ANGLE; tie_d=80
            tie_legs  | BLOCK; tie_legs=11
            tie_legs  | HOOP; b_f=100; tie_legs=10
            tie_beta  | HOOP; tie_beta=90
            hvb_size  | HVB; hvb_size=100
            P_Rd_test | connector=tested
            P_t_Rd    | F_t=5
            spacing   | flange_restrained=true
            fy        | flange_restrained=true; steel=S355; spacing=200; b_f=300; t_f=45
            h_sc      | loading=fatigue; h_sc=
            """)
    void wrongInputIsInvalid(String column, String changes) {
        assertInvalid(connector(cells(changes)), column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loading=fatigue",
                "exposure=strong",
                "structure=other",
                "temperature=51",
                "temperature=-71",
                "density=1700",
                "density=2700",
                "concrete=C16/20",
                "fck=65",
                "d=13",
                "d=26",
                "h_sc=56",
                "RIBS; h_sc=60",
                "RIBS; d=22",
                "RIBS; deck_fixing=holes; d=16",
                "RIBS; b_0=59",
                "HVB; concrete=C55/67",
                "HVB; RIBS; hvb_size=80; b_0=100",
                "HVB; RIBS; hvb_size=50",
                "CHANNEL; h_slab=200",
                "BLOCK; RIBS",
                "F_ten=7.4"
            })
    void whatTheStandardLeavesOutIsNotCovered(String changes) {
        assertOutOfScope(connector(cells(changes)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            departure.kt-max                | RIBS; n_r=2              | t_deck=1.2
            departure.k-mod                 | RIBS; n_r=2              | use_kmod=false
            departure.third-connector       | RIBS; n_r=3              | n_r=2
            departure.tension-limit         | RIBS; F_ten=2            | F_ten=0
            departure.hvb-50                | HVB; hvb_size=50         | hvb_size=80
            departure.hvb-125               | HVB; hvb_size=125        | hvb_size=141
            departure.cover                 | c_nom=30                 | c_nom=
            departure.tee-height            | BLOCK; block_shape=tee   | block_shape=bar
            departure.not-ductile           | CHANNEL                  | connector=stud
            unconfirmed.hvb-rib             | HVB; RIBS; b_0=100       | b_0=108
            unconfirmed.ukrainian-class     | concrete=С32/40          | concrete=C30/37
            unconfirmed.lightweight-modulus | density=1800             | Ecm=20000
            unconfirmed.tie                 | BLOCK                    | tie=none
            unchecked.shear                 | V_L=                     | V_L=0
            unchecked.sharing               | h_sc=70                  | h_sc=76
            unchecked.head-depth            | head_d=32                | head_h=10
            unchecked.flange-thickness      | t_f=                     | over_web=true
            unchecked.cover                 | HOOP                     | h_con=150
            warning.no-deck                 | RIBS; deck=              | deck=parallel
            """)
    void aNoteComesOnlyWhereItBears(String note, String bears, String doesNot) {
        assertThat(connector(cells(bears)).notes()).contains(note);
        assertThat(connector(cells(bears + "; " + doesNot)).notes()).doesNotContain(note);
    }

    @Test
    void aRuleWithNoConditionLeftIsLeftOut() {
        assertThat(connector("V_L=").checks()).containsExactly("materials", "resistance", "cover");
        assertThat(connector("t_f=5; over_web=true; slab_edge=300").checks())
                .doesNotContain("flange-thickness", "slab-edge");
    }

    @Test
    void aGivenStrengthSetsTheModulus() {
        assertValue(connector("fck=28; density=1980"), "Ecm", 22_000 * Math.pow(3.6, 0.3) * 0.81);
    }

    @Test
    void aNailedConnectorInANarrowParallelRibIsReduced() {
        assertValue(connector(cells("HVB; RIBS; deck=parallel; b_0=90")), "P_Rd", 22 * 0.6 * 1.5 * (110.0 / 60 - 1));
        assertValue(connector(cells("HVB; RIBS; deck=parallel; b_0=108")), "P_Rd", 22);
    }

    @Test
    void aBlockSpreadsOnlyIntoConcreteThatIsThere() {
        assertValue(connector(cells("BLOCK; spacing=525")), "A_f2", 320 * 150);
        assertValue(connector(cells("BLOCK; spacing=525; slab_edge=100")), "A_f2", 200 * 150);
        assertValue(connector(cells("BLOCK; spacing=525; h_haunch=40; e_v=50; e_top=90")), "eta_b", 1);
        assertValue(connector(cells("BLOCK; A_f2=90000")), "eta_b", 2.5);
        assertValue(connector(cells("BLOCK; A_f2=90000; density=1900")), "eta_b", 2);
    }

    @Test
    void aTestedConnectorTakesNoFactorForItsDeck() {
        Trial tested = connector(cells("RIBS; connector=tested; P_Rd_test=40; delta_uk=6; V_L=; F_t=18; P_t_Rd=20"));
        assertValue(tested, "P_Rd", 40);
        assertValue(tested, "biaxial_sum", 0.81);
        assertThat(tested.word("ductile")).isEqualTo("true");
    }

    @Test
    void aStrongerOrTallerStudInAWiderRibIsNeverWeaker() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            String stud = RIBS + "; deck=" + (i % 2 == 0 ? "parallel" : "transverse") + "; n_r=" + random.nextInt(1, 4);
            int[] less = {
                random.nextInt(20, 50), random.nextInt(65, 130), random.nextInt(60, 150), random.nextInt(350, 520)
            };
            int[] more = less.clone();
            more[random.nextInt(4)] += random.nextInt(1, 11);
            assertThat(resistance(stud, more)).isGreaterThanOrEqualTo(resistance(stud, less));
        }
    }

    private static double resistance(String stud, int[] cells) {
        return connector(stud + "; fck=%d; h_sc=%d; b_0=%d; fu=%d".formatted(cells[0], cells[1], cells[2], cells[3]))
                .value("P_Rd");
    }
}
