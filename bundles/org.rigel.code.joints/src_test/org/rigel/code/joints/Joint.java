package org.rigel.code.joints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.stream.Stream;
import org.rigel.testkit.Trial;

/** A passing joint of each type, which a test then changes. */
enum Joint {
    BOLT_GROUP("grade=S235; bolt=M20; n1=3; n2=2; e1=45; e2=40; p1=70; p2=80; t=12; V1=200"),
    T_STUB("grade=S275; bolt=M20; b=180; tf=20; tw=12; a=7; n1=2; e1=45; p1=90; p2=100; Lb=62; N=300"),
    BOLTED_ANGLE("grade=S235; bolt=M16; b=75; t=6; n_angles=2; tp=10; n1=3; e1=40; e2=33; p1=65; N=210"),
    SPLICE("grade=S275; bolt=M20; b=200; t=16; tp=10; covers=2; n1=3; n2=2; e1=45; p1=70; p2=100; N=600"),
    END_PLATE("grade=S275; h=360; b=170; tw=8; tf=12.7; bolt=M20; tp=10; a=4; n1=3; e1=45; e2=35; p1=70; p2=90;"
            + " ts=14; V=180"),
    WEB_CLEATS("grade=S275; h=300; b=150; tw=7.1; tf=10.7; bolt=M16; leg=80; tp=8; n1=3; e1=35; e2=30; p1=60;"
            + " e1_b=45; e2_b=40; dn=30; ln=90; ts=9; V=75"),
    BASE_PINNED("grade=S235; h=200; b=200; tw=9; tf=15; hp=320; bp=320; tp=20; a=4; concrete=C20/25; N=-520; V=35"),
    BASE_FIXED("grade=S235; h=400; b=180; tw=8.6; tf=13.5; hp=620; bp=280; tp=30; a=6; concrete=C25/30; bolt=M24;"
            + " bolt_class=5.6; e1=50; p2=140; Na_Rd=130; Va_Rd=30; N=-120; V=40; M=80"),
    WELD_GROUP("grade=S235; shape=two-lines; joint=tee; b=12; h=200; a=5; t=12; Vy=200"),
    WELDED_ANGLE("grade=S235; b=63; t=6; n_angles=2; tp=10; a=4; L_heel=150; L_toe=80; N=240"),
    BUTT_WELD("grade=S275; joint=tee; penetration=partial; t=20; L=250; a1=7; a2=7; c_nom=6; N=520; V=120");

    private final String cells;

    Joint(String cells) {
        this.cells = cells;
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
    }

    Trial check(String changes, String... otherCases) {
        return Trial.check(type(), rows(changes, otherCases));
    }

    Trial design(String changes, String... otherCases) {
        return Trial.design(type(), rows(changes, otherCases));
    }

    private String[] rows(String changes, String[] otherCases) {
        return Stream.concat(Stream.of(changes.isEmpty() ? cells : cells + "; " + changes), Stream.of(otherCases))
                .toArray(String[]::new);
    }

    private String type() {
        return "steel-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
