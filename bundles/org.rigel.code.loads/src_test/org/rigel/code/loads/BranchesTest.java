package org.rigel.code.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.testkit.Trial;

/** What the reference cases leave out. Each figure is worked from the clause, apart from the product. */
class BranchesTest {
    /** The type and its cells, with a sound start for those types that need much. */
    static Trial check(String type, String cells) {
        String start = switch (type) {
            case "snow" -> "s_k=1; ";
            case "wind" -> "v_b0=25; terrain=II; h=10; b=30; d=20; ";
            case "sway-imperfection" -> "h=9; h_storey=4.5; m=3; V_Ed=1000; ";
            case "execution" -> "t_concrete=100; g_k=0.2; span=4; ";
            case "tie" -> "tie=internal; spacing=6; span=6; g_k=4; category=B1; ";
            case "bracing" -> "span=20; m=3; delta_q=0; ";
            default -> "";
        };
        return Trial.check("load-" + type, start + cells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            combination | E_G=100; expression=6.1; K_FI=1                      | Ed_max       | 135
            combination | E_G=100; K_FI=0.9                                    | Ed_geo_max   | 100
            combination | E_G=100; E_A=-10 -30; K_FI=1.2                       | Ed_acc_max   | 110
            combination | E_G=100; E_A=-10 -30; K_FI=1.2                       | Ed_acc_min   | 64
            combination | E_G=100; cc=CC3; importance=minor; situation=transient | K_FI       | 0.95
            combination | E_G=-100; E_S=10; E_W=20; equilibrium=true; K_FI=1   | Ed_dst       | 38.4
            combination | E_G=-100; E_S=10; E_W=20; equilibrium=true; annex=EN | Ed_dst       | 37.5
            combination | E_Q=30; category=H; E_S=10; E_T=10; K_FI=1           | Ed_max       | 54
            combination | E_S=10; E_W=20; altitude=1000                        | E_char_max   | 26
            combination | E_S=10; E_W=20; altitude=1001                        | E_char_max   | 27
            imposed     | category=A1; storeys=4                               | alpha        | 0.7
            imposed     | category=A1; area=900                                | alpha        | 0.6
            imposed     | category=C1; area=36; storeys=9                      | alpha        | 1
            imposed     | category=F; area=100; storeys=4                      | alpha        | 1
            imposed     | category=B1; q_k=3; area=100                         | q_red        | 3
            imposed     | category=B1; annex=EN; area=200                      | alpha        | 0.55
            imposed     | category=B1; annex=EN; area=200; storeys=2           | alpha        | 1
            imposed     | category=B1; partition=2                             | q_partition  | 0.8
            imposed     | category=B1; partition=3                             | q_partition  | 1.2
            takedown    | materials=steel LC1.2; thicknesses=10 100; category=H | g_total     | 1.985
            takedown    | g_k=100 kgf/m2; category=A; q_k=0; K_FI=1; F_g=1     | F_Ed         | 2.67389775
            snow        | design_life=30                                       | c_life       | 0.895
            snow        | annex=EN; altitude=900                               | C_alt        | 1
            snow        | roof=monopitch; pitch=45                             | s            | 0.4
            snow        | roof=duopitch; pitch=10; pitch2=1; warm_roof=true    | C_t          | 1
            snow        | roof=duopitch; pitch=70; retained=true               | s_half_2     | 0.4
            snow        | roof=multispan; pitch=45; b_roof=20                  | mu_exc       | 5
            snow        | roof=parapet; b_roof=40; h_step=9                    | l_s          | 15
            snow        | roof=abutting; b_roof=3; h_step=6; b_upper=5         | mu_w         | 0.8
            snow        | roof=abutting; b_roof=9; h_step=2; b_upper=10; pitch_upper=45; retained=true | mu_s | 0.8
            wind        | h_p=0.24                                             | cpe_F_neg    | -1.8
            wind        | h_p=0.25                                             | cpe_F_neg    | -1.6
            wind        | h_p=0.75; area=0.5                                   | cpe_G_neg    | -1.5
            wind        | roof=duopitch; pitch=-4                              | cpe_I_pos    | 0.2
            wind        | roof=duopitch; pitch=10; area=1                      | cpe_J_neg    | -1.05
            wind        | roof=duopitch; pitch=37.5                            | cpe_H_pos    | 0.5
            wind        | roof=duopitch; pitch=75; theta=90                    | cpe_G_neg    | -1.2
            wind        | d=3                                                  | l_A          | 3
            wind        | q_p=1; d=100                                         | F_fr         | 120
            wind        | q_p=1; d=48                                          | F_fr         | 0
            execution   | delta_deck=10                                        | t_ponding    | 0
            execution   | t_concrete=400                                       | q_1a         | 1
            execution   | t_concrete=800; annex=EN                             | q_1a         | 0.75
            tie         | psi_acc=psi2                                         | F_Ed         | 135.36
            sway-imperfection | alpha_cr=5; regular=true                       | k_amp        | 1.25
            sway-imperfection | u_sls=1; drift_limit=building                  | u_limit      | 18
            sway-imperfection | u_sls=1; drift_limit=single-storey; h=22.5; h_storey=22.5 | u_limit | 90
            bow-imperfection  | span=6; N_c=100; I=5000; curve=d; analysis=plastic | e_0      | 60
            bracing     | N_c=100                                              | N_sum        | 300
            """)
    void gives(String type, String cells, String symbol, double expected) {
        assertThat(check(type, cells).value(symbol)).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            combination | E_G=-100; R_d=140                          | FAIL        | uls
            combination | E_G=10; E_A=200; R_d=140                   | FAIL        | accidental
            combination | E_W=-10; C_d=9                             | FAIL        | sls
            combination | E_G=100 -110; equilibrium=true             | FAIL        | equilibrium
            imposed     | category=C4; Q_point=5                     | FAIL        | minimum-load
            snow        | roof=other                                 | NOT_COVERED | roof-snow
            snow        | pitch=16                                   | NOT_COVERED | roof-snow
            wind        | h=199; h_p=2                               | NOT_COVERED | peak-pressure
            wind        | b=1.5                                      | NOT_COVERED | walls
            wind        | pitch=5                                    | NOT_COVERED | roof
            wind        | roof=duopitch; pitch=-10                   | NOT_COVERED | roof
            wind        | roof=duopitch; pitch=76                    | NOT_COVERED | roof
            wind        | h=15                                       | NOT_COVERED | overall-force
            sway-imperfection | alpha_cr=1                           | FAIL        | second-order
            sway-imperfection | alpha_cr=5                           | NOT_COVERED | second-order
            sway-imperfection | alpha_cr=12; analysis=plastic; regular=true | NOT_COVERED | second-order
            sway-imperfection | alpha_cr=5; regular=true; pitch=27   | NOT_COVERED | second-order
            sway-imperfection | delta_H=1; H_delta=50; pitch=27      | NOT_COVERED | second-order
            """)
    void doesNotPass(String type, String cells, Status status, String check) {
        assertThat(check(type, cells).status(check)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            combination | R_d=10                                     | E_G
            combination | E_Q=1 2 3; category=A B                    | category
            combination | E_Q=1; category=K                          | category
            imposed     | category=A                                 | category
            takedown    | category=H                                 | g_k
            takedown    | category=B; g_k=1                          | q_k
            takedown    | category=H; materials=sand; thicknesses=1 2 | thicknesses
            takedown    | category=H; g_k=1; thicknesses=100         | materials
            snow        | C_esl=2                                    | C_esl
            snow        | annex=EN; design_life=20; altitude=2000    | V_snow
            snow        | roof=monopitch                             | pitch
            snow        | roof=multispan; pitch=10; pitch2=0; b_roof=9 | pitch2
            snow        | roof=abutting; b_roof=9; h_step=2          | b_upper
            wind        | roof=duopitch                              | pitch
            wind        | cpi_max=-0.5                               | cpi_max
            execution   | h_slab=90                                  | h_slab
            tie         | g_k=                                       | g_k
            tie         | category=                                  | category
            sway-imperfection | h_storey=10                          | h_storey
            sway-imperfection | h_storey=; alpha_cr=20               | h_storey
            sway-imperfection | V_floor=1001                         | V_floor
            sway-imperfection | N_rafter=10                          | Ncr_rafter
            sway-imperfection | u_sls=5; annex=EN                    | drift_limit
            bracing     | N_c=1 2                                    | N_c
            bracing     | N_c=1; M_beam=5; h_beam=100                | N_c
            bracing     | M_beam=5                                   | h_beam
            """)
    void refuses(String type, String cells, String column) {
        assertThat(check(type, cells).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            combination | E_G=1                        | R_d=5                | unchecked.values-only
            combination | E_G=1                        | K_FI=1.1             | departure.k-fi
            combination | E_G=1; K_FI=1                | annex=EN             | warning.low-k-fi
            combination | E_S=1                        | annex=EN             | unconfirmed.snow-psi
            combination | E_G=-1; equilibrium=true     | equilibrium=false    | unconfirmed.split-source
            imposed     | category=G                   | category=F           | unconfirmed.imposed-illegible
            imposed     | category=D1; area=1000       | area=100             | unconfirmed.hall-floor
            takedown    | category=B1; g_k=1; q_k=1    | q_k=2                | warning.low-imposed
            snow        | roof=monopitch; pitch=10     | roof=flat            | unconfirmed.snow-shapes
            wind        | cpi_max=0.3                  | cpi_min=-0.4         | unconfirmed.internal-pressure
            wind        | roof=duopitch; pitch=60      | pitch=30             | warning.low-ridge
            execution   | delta_deck=11                | delta_deck=9         | unconfirmed.ponding
            tie         | tie=key; annex=EN            | annex=UA             | unconfirmed.tie-values
            sway-imperfection | H_Ed=1                 | alpha_cr=20          | warning.second-order
            """)
    void notesOnlyWhereItBears(String type, String cells, String change, String note) {
        assertThat(check(type, cells).notes()).contains(note);
        assertThat(check(type, cells + "; " + change).notes()).doesNotContain(note);
    }

    @Test
    void aCombinationIsWrittenOutTermByTerm() {
        assertThat(check("combination", "E_G=100 -20; E_Q=50; category=B; E_W=10 30; annex=EN")
                        .check("uls")
                        .steps())
                .extracting(step -> Text.of(step.remarks()).in(Language.EN))
                .contains("1.35 · 100 [G1] + (−20) [G2] + 1.5 · 50 [Q] + 1.5 · 0.6 · 30 [W2]");
    }

    @Test
    void aTieGoesToTheFirstAction() {
        assertThat(check("combination", "E_T=10; E_W=10; E_S=10").word("leading_max"))
                .isEqualTo("S");
    }

    @Test
    void theRowWithTheLargestValueIsShown() {
        assertThat(Trial.check("load-combination", "case=a; E_G=10", "case=b; E_G=-30", "case=c; E_G=20")
                        .value("E_qp_min"))
                .isEqualTo(-30);
        assertThat(Trial.check("load-snow", "case=a; s_k=1", "case=b; s_k=2").value("s"))
                .isCloseTo(1.6, within(1e-9));
    }

    @Test
    void loadsGrowWithWhatCausesThem() {
        Random random = new Random(1991);
        for (int round = 0; round < 25; round++) {
            int low = random.nextInt(1, 14);
            int high = low + random.nextInt(1, 5);
            for (String[] trend : new String[][] {
                {"wind", "h=%d", "q_p"},
                {"snow", "design_life=%d5", "s"},
                {"combination", "E_G=5 -3; E_Q=8; category=H; E_S=4; E_W=%d", "Ed_max"},
                {"imposed", "category=B1; area=%d0", "N_k"}
            }) {
                assertThat(check(trend[0], trend[1].formatted(high)).value(trend[2]))
                        .isGreaterThanOrEqualTo(
                                check(trend[0], trend[1].formatted(low)).value(trend[2]));
            }
        }
    }
}
