package org.rigel.code.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall-thickness        | plate | t=15                                       | t=14.9
            wall-thickness        | plate | t=10; load_bearing=false                   | load_bearing=true
            wall-thickness        | beam  | tw=40; rib=true                            | rib=false
            wall-thickness        | beam  | rib=true; tf_top=30                        | tf_top=31
            mesh-count            | plate | n_mesh=10                                  | n_mesh=11
            mesh-count            | plate | n_mesh=1; load_bearing=false               | TENDONS;
            mesh-count            | beam  | n_mesh_top=2                               | n_mesh_top=1
            cover                 | beam  | BARS; a_bot=11                             | a_bot=10.9
            cover                 | beam  | BARS; n_top=1; a_top=11                    | a_top=10.9
            cover                 | ring  | WALL; t=20                                 | t=19.9
            cover                 | beam  | TENDONS; d_p=5; a_p=11; waterproofed=true  | waterproofed=false
            cover                 | beam  | TENDONS; d_p=9; a_p=30; cover_side=15      | cover_side=14
            bar-diameter          | beam  | BARS; d_bar=8; rib=true                    | rib=false
            bar-diameter          | beam  | WALL; rib=true; d_wall=7                   | d_wall=8
            bar-diameter          | beam  | TENDONS; tendon=K1500; d_p=6               | d_p=7
            compression-detailing | beam  | N=-5; n_mesh=8                             | n_mesh_top=9
            compression-detailing | beam  | N=-5; BARS; rib=true; d_bar=8              | d_bar=10
            compression-detailing | ring  | N=-5; span=2; WALL; t=12; d_wall=6         | d_wall=7
            prestress             | plate | TENDONS; sigma_sp0=1120                    | sigma_sp0=1121
            prestress             | plate | TENDONS; tendon=A800; sigma_sp0=720        | sigma_sp0=721
            prestress             | plate | TENDONS; concrete=B20; Rbp=15              | Rbp=14
            concrete-quality      | ring  | grain=5                                    | grain=6
            concrete-quality      | ring  | absorption=8                               | absorption=8.1
            stability-factors     | ring  | k_buckling=3                               | k_buckling=2.9
            stability-factors     | ring  | k_overturn=1.5                             | k_overturn=1.4
            bar-spacing           | ring  | WALL; s_wall=14                            | s_wall=13
            bar-spacing           | beam  | s_clear=10; s_p=1                          | s_clear=9
            bar-spacing           | beam  | TENDONS; s_p=12                            | s_p=11
            bar-spacing           | beam  | s_fix=150                                  | s_fix=151
            bar-ends              | beam  | end_gap=5; end_cover_p=5                   | end_cover_p=4
            opening               | plate | A_cut=0                                    | A_cut=1
            mesh-junction         | beam  | mesh=woven-12-1.2; l_junction=36           | l_junction=35
            free-support          | beam  | l_bearing=75                               | l_bearing=74
            free-support          | beam  | BARS; l_support=90                         | l_support=89
            free-support          | plate | mesh=welded-12.5-0.5; l_support=26         | l_support=25
            bar-anchorage         | beam  | BARS; l_anchor=227                         | l_anchor=226
            bar-anchorage         | beam  | BARS; l_anchor=50; end_anchors=true        | end_anchors=false
            bar-anchorage         | beam  | BARS; WALL; d_bend=60; l_straight=30       | l_straight=29
            mesh-anchorage        | plate | mesh=welded-12.5-0.6; l_cutoff=12          | l_cutoff=11
            mesh-laps             | plate | mesh=welded-12.5-0.5; lap_tension=60       | lap_tension=59
            mesh-laps             | plate | mesh=welded-12.5-0.5; lap_compression=52   | lap_compression=51
            mesh-laps             | plate | lap_share=0.5                              | lap_share=0.6
            inserts               | plate | t_insert=5; d_insert=6                     | d_insert=7
            joint                 | plate | joint_width=5                              | joint_width=4
            tendon-end-meshes     | plate | TENDONS; l_end_mesh=200                    | l_end_mesh=199
            tendon-end-meshes     | plate | TENDONS; n_end_mesh=2                      | n_end_mesh=1
            formwork-grooves      | plate | groove_depth=5; groove_pitch=100           | groove_pitch=101
            """)
    void aRuleHoldsAtItsBoundAndFailsBeyond(String rule, String shape, String atBound, String beyond) {
        assertThat(Specimens.checked(shape, atBound).status(rule)).isEqualTo(Status.PASS);
        assertThat(Specimens.checked(shape, atBound + "; " + beyond).status(rule))
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aRuleWithNoConditionLeftIsLeftOutAndListed() {
        Trial plate = Specimens.checked("plate", "grain=4; l_anchor=1; l_end_mesh=1");
        assertThat(plate.checks())
                .contains("concrete-quality")
                .doesNotContain("bar-anchorage", "tendon-end-meshes", "joint");
        assertThat(plate.note("unchecked.rules"))
                .contains("concrete quality (density, absorption)", "joint (joint_width)")
                .doesNotContain("n_end_mesh", "d_bend");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M=1                                                    | 3 | 0.15
            M=1; BARS;                                             | 1 | 0.20
            M=-1; BARS;                                            | 3 | 0.15
            M=1; WALL; s_wall=251                                  | 3 | 0.15
            M=-1; BARS; bar=A600; exposure=normal                  | 4 | 0.07
            M=1; TENDONS; galvanised=true; exposure=wet            | 2 | 0.12
            M=1; TENDONS; BARS; galvanised=true; exposure=wet      | 1 | 0.10
            M=1; TENDONS; BARS; d_p=3                              | 5 | 0.05
            M=1; TENDONS; tendon=K1400; d_p=12; a_p=30             | 4 | 0.15
            M=1; TENDONS; tendon=K1400; d_p=9; a_p=30              | 5 | 0.05
            M=1; TENDONS; tendon=A1000; sigma_sp0=850; galvanised=true | 5 | 0.05
            M=1; BARS; no_cracks=true                              | 1 | 0
            """)
    void theSteelAndTheExposureSetTheCrackLimits(String changes, int group, double limit) {
        Trial beam = Specimens.checked("beam", changes);
        assertThat(beam.value("steel_group")).isEqualTo(group);
        assertThat(beam.value("a_lim_short")).isEqualTo(limit);
    }
}
