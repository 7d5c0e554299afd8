package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** Input that must never pass. */
class RefusalsTest {
    @ParameterizedTest
    @EnumSource
    void theJointsThatTestsChangePass(Joint joint) {
        assertThat(joint.check("").status()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOLT_GROUP   | e1=11                                   | e1
            BOLT_GROUP   | e2=11                                   | e2
            BOLT_GROUP   | p1=22                                   | p1
            BOLT_GROUP   | p2=                                     | p2
            BOLT_GROUP   | n1=                                     | n1
            BOLT_GROUP   | hole=long-slot-along; p1=50             | p1
            BOLT_GROUP   | hole=long-slot-across; p2=50            | p2
            BOLT_GROUP   | hole=long-slot-across; width=187        | width
            BOLT_GROUP   | n1=1; n2=1; Mt=1                        | Mt
            BOLT_GROUP   | block=symmetric; V2=5                   | block
            BOLT_GROUP   | N=10                                    | k_pry
            BOLT_GROUP   | category=C                              | surface
            BOLT_GROUP   | category=B; surface=A                   | ser_ratio
            BOLT_GROUP   | category=E; bolt_class=6.8              | bolt_class
            BOLT_GROUP   | planes=2; csk_depth=7                   | csk_depth
            BOLT_GROUP   | t_outer=13                              | t_outer
            BOLT_GROUP   | fu=235                                  | fu
            BOLT_GROUP   | V=10                                    | V
            T_STUB       | r=12                                    | r
            T_STUB       | a=                                      | r
            T_STUB       | b=120                                   | b
            T_STUB       | p2=48                                   | p2
            T_STUB       | N=-1; grade=S23                         | grade
            BOLTED_ANGLE | e2=60                                   | e2
            BOLTED_ANGLE | b2=6                                    | t
            BOLTED_ANGLE | area=450                                | area
            BOLTED_ANGLE | area=8780                               | area
            BOLTED_ANGLE | e1_p=9                                  | e1_p
            BOLTED_ANGLE | section=L75x6                           | b
            BOLTED_ANGLE | section=IPE300; b=; t=                  | section
            SPLICE       | b=120                                   | b
            SPLICE       | bp=120                                  | bp
            SPLICE       | category=D                              | category
            SPLICE       | category=C; surface=A; bolt_class=6.8   | bolt_class
            SPLICE       | grade=S690; fu_p=200; grade_p=S235      | fu_p
            END_PLATE    | n1=5                                    | n1
            END_PLATE    | n1=1                                    | n1
            END_PLATE    | p2=41                                   | p2
            END_PLATE    | bs=110                                  | bs
            END_PLATE    | tf=180                                  | tf
            END_PLATE    | V=-180                                  | V
            END_PLATE    | V1=5                                    | V1
            WEB_CLEATS   | e2=63                                   | e2
            WEB_CLEATS   | e2_b=51                                 | e2_b
            WEB_CLEATS   | dn=0; ln=0                              | e1_b
            WEB_CLEATS   | n1=4                                    | n1
            WEB_CLEATS   | dn=5                                    | dn
            WEB_CLEATS   | ln=0                                    | ln
            BASE_PINNED  | hp=199                                  | hp
            BASE_PINNED  | concrete=B25                            | concrete
            BASE_PINNED  | found_h=900; found_b=900                | found_d
            BASE_PINNED  | found_h=900; found_b=300; found_d=500   | found_b
            BASE_PINNED  | V_opp=5                                 | V_opp
            BASE_FIXED   | e1=95                                   | e1
            BASE_FIXED   | p2=260                                  | p2
            BASE_FIXED   | e1=                                     | e1
            WELD_GROUP   | h=10                                    | h
            WELD_GROUP   | shape=custom; lines=0 0 100             | lines
            WELD_GROUP   | shape=custom; lines=0 0 0 0 0 0 0 100   | lines
            WELDED_ANGLE | L_toe=8                                 | L_toe
            WELDED_ANGLE | bp=60                                   | bp
            BUTT_WELD    | a1=                                     | a1
            BUTT_WELD    | c_nom=21                                | c_nom
            BUTT_WELD    | joint=butt; tp=14                       | a1
            BUTT_WELD    | L=14                                    | L
            """)
    void impossibleInputIsInvalidAndNamesItsColumn(Joint joint, String changes, String column) {
        assertThat(joint.check(changes).problemColumns()).containsExactly(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOLT_GROUP   | hole=short-slot-along; Mt=1     | reason.oblique-slots
            BOLT_GROUP   | t=81                            | reason.not-tabulated
            BOLT_GROUP   | grade=C245; annex=EN            | reason.not-tabulated
            T_STUB       | N=-1                            | reason.compression
            T_STUB       | tw=3                            | reason.thin-part
            BOLTED_ANGLE | N=-1                            | reason.compression
            SPLICE       | stagger=true                    | reason.stagger
            END_PLATE    | N=1                             | reason.axial-force
            END_PLATE    | grade_s=S690                    | reason.too-strong
            WEB_CLEATS   | N=-1                            | reason.axial-force
            BASE_PINNED  | M=1                             | reason.not-pinned
            BASE_PINNED  | N=1                             | reason.not-pinned
            BASE_FIXED   | tf=6                            | reason.slender-flange
            WELD_GROUP   | angle=121                       | reason.wide-angle
            WELD_GROUP   | joint=lap; Lj=4500              | reason.long-lap
            WELD_GROUP   | unstiffened=true                | reason.unstiffened
            WELD_GROUP   | shape=custom; lines=0 0 90 70; My=1 | reason.one-sided
            WELDED_ANGLE | L_heel=3600                     | reason.long-lap
            BUTT_WELD    | intermittent=true               | reason.intermittent
            BUTT_WELD    | tp=3                            | reason.thin-part
            """)
    void whatIsOutOfScopeHasThatOneEntry(Joint joint, String changes, String reason) {
        Trial trial = joint.check(changes);
        assertThat(trial.checks()).containsExactly("scope");
        assertThat(trial.notes()).containsExactly(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOLT_GROUP   | e1=26                        | spacing         | FAIL
            BOLT_GROUP   | hole=short-slot-along; e1=32 | spacing         | FAIL
            BOLT_GROUP   | exposure=exposed; e2=89      | spacing         | FAIL
            BOLT_GROUP   | sigma_c=10; p1=169           | spacing         | FAIL
            BOLT_GROUP   | sigma_c=10; e2=169           | edge-outstand   | FAIL
            BOLT_GROUP   | e2=12                        | bearing         | FAIL
            BOLT_GROUP   | e1=12; V2=1                  | bearing         | FAIL
            BOLT_GROUP   | category=C; surface=A; N=1100; k_pry=1 | slip  | FAIL
            SPLICE       | b=150; bp=200                | spacing         | FAIL
            END_PLATE    | bs=140                       | spacing         | FAIL
            END_PLATE    | tp=14; bs=200                | ductility       | FAIL
            END_PLATE    | tp=14; bs=200; ts=12         | ductility       | PASS
            END_PLATE    | tp=14; ts=12                 | ductility       | FAIL
            WEB_CLEATS   | grade=S420; grade_p=S235     | notch-stability | NOT_COVERED
            WEB_CLEATS   | V=500                        | notch-bending   | FAIL
            BASE_PINNED  | t_grout=55; fck_grout=19     | grout           | NOT_COVERED
            BASE_PINNED  | a=                           | base-weld       | NOT_COVERED
            BASE_PINNED  | a=2.5                        | weld-detailing  | FAIL
            BASE_FIXED   | bolt_class=10.9              | base-shear      | NOT_COVERED
            BASE_FIXED   | N=100; M=5                   | base-shear      | NOT_COVERED
            BASE_FIXED   | p2=190                       | tension-side    | NOT_COVERED
            BASE_FIXED   | e1=31                        | spacing         | FAIL
            WELD_GROUP   | shape=box                    | weld-detailing  | FAIL
            WELDED_ANGLE | L_toe=37                     | weld-detailing  | FAIL
            BUTT_WELD    | a2=2                         | weld-detailing  | FAIL
            BUTT_WELD    | a2=0; N=-100; M=1            | weld            | NOT_COVERED
            """)
    void aNamedCheckGivesTheVerdict(Joint joint, String changes, String check, Status status) {
        assertThat(joint.check(changes).status(check)).isEqualTo(status);
    }

    @Test
    void aLiftingBaseWithoutAnchorsGoesNoFurther() {
        Trial base = Joint.BASE_FIXED.check("bolt=");
        assertThat(base.checks()).endsWith("column", "tension-side");
        assertThat(base.status()).isEqualTo(Status.NOT_COVERED);
    }

    @Test
    void anchorsOutsideTheFlangeLeaveOutWhatFollowsFromThem() {
        assertThat(Joint.BASE_FIXED.check("p2=190").checks())
                .contains("flange-tension", "base-weld")
                .doesNotContain("anchorage", "moment-resistance");
    }

    @Test
    void anUnknownConcreteIsAnsweredWithTheKnownOnes() {
        assertThat(Joint.BASE_PINNED.check("concrete=B25").problems().get(0)).contains("C20/25", "C25/30");
    }

    @Test
    void aPinnedBaseWithNoAxialForceIsWithinScope() {
        assertThat(Joint.BASE_PINNED.check("N=0").checks()).contains("base-shear");
    }
}
