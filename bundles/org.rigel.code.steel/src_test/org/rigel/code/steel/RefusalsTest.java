package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.steel.Members.member;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

class RefusalsTest {
    @ParameterizedTest(name = "{1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            section        | beam       | section=IPE301
            section        | beam       | section=IPE
            h              | beam       | h=300
            d              | girder     | d=100
            arrangement    | beam       | arrangement=star, gap=10
            gap            | pair       | gap=
            grade          | beam       | grade=
            grade          | beam       | grade=steel
            grade          | beam       | grade=S450, section=SHS100x5
            fu             | beam       | fy=300, fu=300
            eta            | beam       | eta=1.3
            Vz_at_M        | beam       | Vz=10, Vz_at_M=-11
            My_at_F        | beam       | F=10, load_type=span, My_at_F=41
            L              | column     | L=
            role           | column     | role=web-welded-hollow
            root           | beam       | root=built-in
            root           | cantilever | root=
            tip_moment     | beam       | tip_moment=true
            zg             | beam       | zg=100, destabilising=true
            C2             | beam       | C2=0.5
            psi_y          | beam       | psi_y=1.1
            Mh_Ms_y        | beam       | Mh_Ms_y=-1
            Lcr_y          | column     | sway_y=true
            kc             | beam       | kc=0.5
            d0             | tie        | n_holes=2
            d0             | tie        | d0=18
            n_holes        | tie        | n_holes=1.5, d0=18
            A_net          | tie        | A_net=100
            s_stagger      | tie        | n_zigzag=3, d0=18, p_stagger=50
            end_connection | angle      | end_connection=
            end_connection | column     | end_connection=welded
            n_bolts        | angle      | end_connection=bolted
            e2             | angle      | N=50, end_connection=bolted, n_bolts=1, d0=22, e2=11
            n_flange_holes | beam       | n_flange_holes=6, d0=26
            load_type      | beam       | F=10
            stiff_t        | girder     | F=10, load_type=span, stiff_b=100
            stiff_b        | girder     | F=10, load_type=span, stiff_b=150, stiff_t=15
            deflection_limit | drift    | deflection_limit=pretty
            spacing        | drift      | deflection_limit=hoist-cab
            T_md           | plate      | T_md=
            a_eff          | plate      | weld_detail=corner
            """)
    void wrongInputIsInvalidAtItsColumn(String column, String base, String changes) {
        Trial trial = member(base, changes);
        assertThat(trial.status()).isEqualTo(Status.INVALID);
        assertThat(trial.problemColumns()).contains(column);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            reason.torsion               | beam       | Mx=3
            reason.axial-only            | angle      | My=1
            reason.tee-like              | pair       | Mz=1
            reason.class-4               | column     | section=CHS508x4
            reason.bolted-channel        | tie        | section=UPN200, end_connection=bolted, n_bolts=3, d0=18, p1=60
            reason.flange-shear-buckling | column     | section=SHS400x4, Vy=10
            reason.one-bolt              | angle      | end_connection=bolted, n_bolts=1
            reason.ltb-method            | beam       | section=UPN300, ltb_method=rolled
            reason.ltb-flange            | cantilever | ltb_method=flange
            reason.ltb-tee               | pair       | N=0, My=2
            reason.ltb-braced-cantilever | cantilever | L_LT=1.5
            reason.ltb-destabilising     | beam       | destabilising=true, diagram_y=point-fixed
            reason.ltb-simplified        | beam       | section=RHS300x100x8, ltb_slenderness=simplified
            reason.ltb-load-height       | beam       | zg=150
            reason.beam-column-shape     | column     | section=UPN300, My=5, end_connection=concentric
            reason.beam-column-ltb       | column     | My=5, zg=100
            reason.no-end-post           | girder     | end_post=none
            reason.compressed-web        | girder     | N=-2300, Vz=600
            reason.transverse-force      | beam       | section=RHS200x100x8, F=10, load_type=span
            reason.stiffener             | girder     | F=10, load_type=span, stiff_b=140, stiff_t=8
            reason.serviceability-shape  | angle      | q_sls=1
            reason.toughness-grade       | plate      | grade=S450
            reason.toughness-cold-formed | column     | section=SHS200x8, T_md=-20
            reason.toughness-range       | plate      | T_md=-55
            """)
    void whatIsNotCoveredSaysWhy(String reason, String base, String changes) {
        Trial trial = member(base, changes);
        assertThat(trial.status()).isEqualTo(Status.NOT_COVERED);
        assertThat(trial.notes()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A=50", "A_net=40", "Mcr=100", "w=5", "h=300"})
    void aFamilyTakesNoValueOfOneSize(String cell) {
        Trial trial = Trial.design("steel-member", "section=IPE; grade=S235; L=6; My=40; " + cell);
        assertThat(trial.status()).isEqualTo(Status.INVALID);
    }
}
