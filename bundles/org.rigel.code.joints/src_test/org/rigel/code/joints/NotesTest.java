package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rigel.calc.text.Language;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.Svg;
import org.rigel.testkit.Trial;

class NotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOLT_GROUP   | bolt=M14; hole=oversize       | unconfirmed.m14-hole
            BOLT_GROUP   | N=50; k_pry=1                 | unconfirmed.across-flats
            BOLT_GROUP   | sigma_c=50; p1=120            | unconfirmed.buckling-curve
            BOLT_GROUP   | category=E; annex=EN          | unconfirmed.gamma-m7
            BOLT_GROUP   | bolt_class=10.9               | departure.class-10-9
            BOLT_GROUP   | p2=60                         | departure.k1
            BOLT_GROUP   | p1=200                        | departure.indoor-pitch
            BOLT_GROUP   | category=C; surface=A         | departure.category-c
            BOLT_GROUP   | category=C; surface=A; N=9; k_pry=1 | departure.slip-tension
            BOLT_GROUP   | n1=1                          | warning.washers
            BOLT_GROUP   | sigma_c=300                   | warning.ply-yields
            BOLT_GROUP   | V2=5                          | unchecked.net-section
            T_STUB       | Lb=                           | warning.no-bolt-length
            BOLTED_ANGLE | n1=1                          | unconfirmed.one-bolt
            SPLICE       | covers=1                      | warning.single-cover
            END_PLATE    | V=350                         | warning.high-shear
            END_PLATE    | a=7                           | warning.large-leg
            WEB_CLEATS   | n1=2                          | warning.shallow-cleats
            BASE_PINNED  | t_grout=55                    | unconfirmed.thick-grout
            BASE_PINNED  | bolt=M20; Va_Rd=20            | unconfirmed.anchor-shear
            BASE_PINNED  | N=-2000                       | warning.small-plate
            BASE_FIXED   | h=610; hp=830                 | unconfirmed.web-share
            WELD_GROUP   | lines=0 0 0 100               | warning.unused-lines
            WELD_GROUP   | grade=C245                    | extension.beta-w
            WELD_GROUP   | shape=custom; lines=0 0 0 200 0 50 0 150 | warning.overlapping-welds
            """)
    void aNoteStandsOnlyWhereItBears(Joint joint, String changes, String note) {
        assertThat(joint.check(changes).notes()).contains(note);
        assertThat(joint.check("").notes()).doesNotContain(note);
    }

    @ParameterizedTest
    @CsvSource({"BASE_PINNED", "BASE_FIXED"})
    void aBaseListsWhatItLeavesUnchecked(Joint base) {
        assertThat(base.check("").notes())
                .contains("unchecked.column", "unchecked.foundation", "unchecked.base-stiffness");
    }

    @Test
    void anAssumedFoundationIsStatedWithItsSizes() {
        assertThat(Joint.BASE_FIXED.check("").note("unchecked.foundation-size"))
                .containsPattern("930.mm by 420.mm in plan and 310.mm deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOLT_GROUP   | e1=20                   | 20 < 26.4
            BOLT_GROUP   | e2=5                    | 5 < 26.4
            BOLT_GROUP   | p1=190; exposure=exposed | 190 > 168
            T_STUB       | b=140                   | 20 < 26.4
            BOLTED_ANGLE | e1_p=20                 | 20 < 21.6
            SPLICE       | bp=150                  | 25 < 26.4
            END_PLATE    | bs=130                  | 20 < 26.4
            WEB_CLEATS   | e2_b=15                 | 15 < 21.6
            BASE_FIXED   | p2=60                   | 60 < 62.4
            """)
    void theSketchShowsAWrongDistanceWithItsLimit(Joint joint, String changes, String mark) {
        assertThat(sketch(joint.check(changes)))
                .contains(mark.replace("<", "&lt;").replace(">", "&gt;"));
        assertThat(sketch(joint.check(""))).doesNotContain("&lt;", "&gt;");
    }

    private static String sketch(Trial trial) {
        return Svg.file(trial.result().sketch(0, Language.EN, Sketch.WIDE).orElseThrow());
    }

    @Test
    void theAnnexChoosesTheReferences() {
        Trial ukrainian = Joint.BOLT_GROUP.check("category=C; surface=A");
        Trial recommended = Joint.BOLT_GROUP.check("category=C; surface=A; annex=EN");
        assertThat(ukrainian.notes()).contains("info.ukrainian-edition");
        assertThat(recommended.notes()).doesNotContain("info.ukrainian-edition");
        assertThat(citedForSlip(ukrainian)).contains("EN 1993-1-8, Ukrainian annex 2.2(2)");
        assertThat(citedForSlip(recommended)).noneMatch(clause -> clause.contains("Ukrainian"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 8})
    void aPinnedBaseDrawsEachOfItsAnchors(int count) {
        String base = sketch(Joint.BASE_PINNED.check("bolt=M16; n_anchors=" + count));
        assertThat(base.lines())
                .filteredOn(line -> line.matches("<circle.*fill=\"#ffffff\".*"))
                .hasSize(count);
    }

    private static List<String> citedForSlip(Trial trial) {
        return trial.check("slip").steps().stream()
                .map(step -> step.clause().in(Language.EN))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            END_PLATE    | info.supporting-web        | bs=                   | bs=200
            BOLT_GROUP   | info.thread-in-shear       | thread_in_shear=      | thread_in_shear=true
            BOLT_GROUP   | info.outer-ply             | t_outer=              | t_outer=10
            BOLT_GROUP   | info.compression-ignored   | N=-1                  | N=0
            BOLT_GROUP   | unchecked.ply-buckling     | sigma_c=0             | sigma_c=50
            BOLT_GROUP   | unchecked.block-tearing    | block=none            | block=edge
            BOLT_GROUP   | info.least-width           | width=                | width=200
            BOLT_GROUP   | extension.slot-bearing     | hole=short-slot-along | hole=short-slot-across
            BOLT_GROUP   | info.indoor                | exposure=             | exposure=exposed
            BOLT_GROUP   | unconfirmed.gamma-m7       | category=E; annex=EN  | category=E; annex=UA
            BOLT_GROUP   | unconfirmed.gamma-m7       | category=E; annex=EN  | annex=EN
            BOLTED_ANGLE | extension.angle-pair       | n_angles=2            | n_angles=1
            BASE_PINNED  | unconfirmed.gamma-c        | annex=EN              | annex=UA
            BASE_PINNED  | unchecked.anchor-positions | bolt=M20              | bolt=
            WEB_CLEATS   | extension.notch-s235       | grade=S235            | grade=S275
            SPLICE       | unchecked.cover-offset     | covers=1; n_parts=2   | covers=2
            SPLICE       | info.unspliced-web         | n_parts=2             | n_parts=1
            WELD_GROUP   | warning.sharp-angle        | angle=59              | angle=60
            WELD_GROUP   | info.skew-weld             | angle=80; method=directional | angle=80
            WELDED_ANGLE | unchecked.gusset-width     | bp=                   | bp=200
            WELDED_ANGLE | unchecked.heel-share       | balance=false         | balance=true
            """)
    void anAssumptionIsStatedOnlyWhereItIsMade(Joint joint, String note, String with, String without) {
        assertThat(joint.check(with).notes()).contains(note);
        assertThat(joint.check(without).problems()).isEmpty();
        assertThat(joint.check(without).notes()).doesNotContain(note);
    }

    @ParameterizedTest
    @CsvSource({
        "WELD_GROUP, t=3.9",
        "WELD_GROUP, tp=3.9",
        "WELDED_ANGLE, t=3.9",
        "WELDED_ANGLE, tp=3.9",
        "T_STUB, tw=3.9",
        "BUTT_WELD, tp=3.9",
        "BASE_FIXED, fy=470; fu=600",
        "BASE_PINNED, fy_p=470; fu_p=600",
        "WELDED_ANGLE, N=-1",
        "BOLTED_ANGLE, N=-1",
        "SPLICE, N=-1",
        "T_STUB, N=-1"
    })
    void whatIsOutOfScopeSaysOnlyThat(Joint joint, String changes) {
        assertThat(joint.check(changes).checks()).containsExactly("scope");
    }
}
