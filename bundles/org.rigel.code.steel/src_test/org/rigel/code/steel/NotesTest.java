package org.rigel.code.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rigel.code.steel.Members.member;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rigel.testkit.Trial;

/** Each note shows on an element that it bears on, and not on one that differs only in that respect. */
class NotesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            unchecked.shear              | beam       |                                 | Vz=10
            unchecked.shear              | column     | Mz=5                            | Mz=5, Vy=2
            unchecked.web-bearing        | beam       |                                 | F=10, load_type=span
            unchecked.deflection         | beam       |                                 | q_sls=5
            unchecked.lateral-deflection | beam       | Mz=2, w=5                       | w=5
            unchecked.root-rotation      | cantilever | q_sls=2                         | w=3
            unchecked.vibration          | beam       |                                 | q_vib=5
            unchecked.brittle-fracture   | beam       |                                 | T_md=-20
            unchecked.subgrade           | beam       | T_md=-20                        | T_md=-20, grade=S235JR
            unchecked.lamellar-tearing   | plate      |                                 | weld_detail=corner, a_eff=8
            unchecked.z-class            | plate      | weld_detail=corner, a_eff=8     | weld_detail=corner, a_eff=8, Z_class=Z35
            unchecked.net-section        | tie        |                                 | n_holes=2, d0=18
            unchecked.flange-holes       | beam       |                                 | n_flange_holes=2, d0=18
            unchecked.web-holes          | beam       | n_holes=2, d0=18                |
            unchecked.packs              | pair       |                                 | pack_spacing=250
            unchecked.load-height        | beam       |                                 | destabilising=true
            unchecked.channel-torsion    | beam       | section=UPN300                  |
            unchecked.stiffeners         | beam       | end_post=rigid                  |
            unchecked.flange-welds       | girder     |                                 | section=IPE600, h=, b=, tw=, tf=
            unchecked.shear-lag          | beam       | L=3                             |
            warning.no-action            | tie        | N=0                             | N=0, Vy=1
            warning.no-action            | beam       | My=                             | My=, q_sls=5
            warning.psi-ignored          | beam       | diagram_y=udl, L_LT=3, psi_LT=0 | diagram_y=point, L_LT=3, psi_LT=0
            info.ukrainian-limits        | beam       | w=5, annex=EN                   | w=5
            extension.class-4            | girder     |                                 | tw=14
            extension.load-height        | beam       | diagram_y=udl, zg=150           | diagram_y=udl
            extension.flange-holes       | beam       | n_flange_holes=2, d0=26         | n_flange_holes=1, d0=2
            unconfirmed.effective-angle  | angle      | section=L100x7                  |
            unconfirmed.plateau          | beam       | ltb_method=rolled               | ltb_method=rolled, annex=EN
            unconfirmed.rolled-curves    | beam       | ltb_method=rolled               | ltb_method=rolled, annex=EN
            unconfirmed.factor-f         | beam       | ltb_method=rolled, annex=EN, psi_y=0 | ltb_method=rolled, psi_y=0
            unconfirmed.lambda-c0        | beam       | ltb_method=flange, annex=EN     | ltb_method=flange
            unconfirmed.factor-v         | beam       | ltb_slenderness=simplified-V    | ltb_slenderness=simplified
            unconfirmed.stiffener-curve  | girder     | F=100, load_type=span, stiff_b=100, stiff_t=10 | F=100, load_type=span
            unconfirmed.free-slab        | drift      | deflection_limit=free-slab      |
            unconfirmed.walking-load     | beam       | occupancy=dance, spacing=2, g_floor=3 |
            unconfirmed.yield-at-thickness | plate    | sigma_Ed=150                    |
            unconfirmed.toughness-interpolation | plate | T_md=-25                      |
            unconfirmed.weld-detail      | plate      | weld_detail=favourable, a_eff=8 | weld_detail=corner, a_eff=8
            departure.ltb-methods        | beam       |                                 | restraint=continuous
            departure.c1                 | beam       | psi_y=0.5                       | psi_y=0
            departure.weaker-end         | beam       | end_fixity=both-full            |
            departure.destabilising      | beam       | destabilising=true, diagram_y=udl-fixed | destabilising=true, diagram_y=udl
            departure.kzy                | column     | My=20                           | My=20, restraint=continuous
            departure.plastic-alpha      | column     | My=20                           |
            departure.angle-class        | pair       |                                 | continuous_contact=true
            departure.torsional-buckling | pair       |                                 | N=100
            departure.moving-loads       | drift      | deflection_limit=broad-gauge    |
            departure.interpolated-limit | drift      | deflection_limit=visible, L=4.5 | deflection_limit=visible
            departure.eta                | girder     |                                 | Vz=0
            departure.minor-moment       | column     | N=-900, Mz=5                    | N=-100, Mz=5
            departure.moment-factor      | column     | My=20, diagram_y=point, Mh_Ms_y=-0.5, psi_y=-1 | My=20, diagram_y=point
            departure.end-force          | beam       | F=10, load_type=end             | F=10, load_type=span
            departure.deep-box           | beam       | section=RHS300x100x8            | section=RHS200x100x8
            departure.tip-moment         | cantilever | tip_moment=true                 | tip_moment=true, tip=both
            departure.built-in-k         | beam       | diagram_y=udl-fixed, end_fixity=both-full | diagram_y=udl-fixed
            reason.low-frequency         | beam       | q_vib=40                        | q_vib=2
            unconfirmed.z-classes        | plate      | weld_detail=corner, a_eff=9, annex=EN | weld_detail=corner, a_eff=9
            unchecked.brittle-fracture   | plate      | weld_detail=corner, a_eff=9, T_md=    | weld_detail=corner, a_eff=9
            """)
    void showsOnlyWhereItBears(String note, String base, String with, String without) {
        assertThat(member(base, with).notes()).contains(note);
        Trial other = member(base, without);
        assertThat(other.problems()).isEmpty();
        assertThat(other.notes()).doesNotContain(note);
    }

    @Test
    void everyMemberLeavesItsConnectionsUnchecked() {
        assertThat(member("tie", null).notes()).contains("unchecked.connections");
        assertThat(member("beam", "Mx=1, section=UPN300").notes()).contains("unchecked.connections");
    }

    @Test
    void whatOneCaseChecksIsNotListedForAnother() {
        Trial beam = Trial.check(
                "steel-member",
                "case=ULS; section=IPE300; grade=S235; L=6; My=40",
                "case=SLS; My=; q_sls=5; F=10; load_type=span");
        assertThat(beam.notes()).doesNotContain("unchecked.deflection", "unchecked.web-bearing");
    }

    @Test
    void oneLoadedCaseIsAnAction() {
        Trial tie = Trial.check("steel-member", "case=1; section=IPE300; grade=S235; N=0", "case=2; N=10");
        assertThat(tie.notes()).doesNotContain("warning.no-action");
    }

    @Test
    void aDesignWarnsOfALoadHeightBelowItsFlange() {
        String beam = "section=IPE; grade=S235; L=6; My=60; diagram_y=udl; zg=";
        assertThat(Trial.design("steel-member", beam + 50).notes()).contains("warning.load-height");
        assertThat(Trial.design("steel-member", beam + 250).notes()).doesNotContain("warning.load-height");
    }
}
