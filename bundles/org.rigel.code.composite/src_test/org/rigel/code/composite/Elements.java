package org.rigel.code.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.rigel.calc.Status;
import org.rigel.testkit.Trial;

/** Sound elements, which a test changes by a few cells. */
final class Elements {
    static final String RIBS = "deck=transverse; h_p=60; b_0=145; t_deck=0.9";
    static final String HVB = "connector=hvb; hvb_size=110";
    static final String CHANNEL = "connector=channel; h_slab=220; b_con=100; h_con=100; t_con=4.5; t_fr=14.6";
    static final String ANGLE = "connector=angle; h_slab=220; b_con=150; h_con=80; t_con=8; tie_d=12";
    static final String BLOCK = "connector=block; b_con=120; h_con=50; t_con=25; tie=anchor; tie_d=12";
    static final String HOOP = "connector=hoop; h_slab=220; tie_d=12";
    static final String PLATES = "section=; h=500; b_f=200; t_w=10; t_f=16";
    static final String BEAM = "section=IPE360; steel=S355; concrete=C25/30; L=9; beam_spacing=3000; h_slab=150;"
            + " d=19; h_sc=100; spacing=200; q_Ed=40; ";

    private Elements() {}

    static Trial connector(String changes) {
        return Trial.check("composite-connector", "concrete=C25/30; d=19; h_sc=100; h_slab=150; V_L=10; " + changes);
    }

    static Trial beam(String changes) {
        return Trial.check("composite-beam", BEAM + changes);
    }

    static Trial column(String changes) {
        return Trial.check(
                "composite-load-introduction",
                "shape=encased; section=HEB200; b_c=360; h_c=360; steel=S355; concrete=C30/37; L=3.6; N_Ed=300; "
                        + changes);
    }

    static Trial pushTests(String changes) {
        return Trial.check("composite-push-test", "P_test=880 912 856; fu=450; fut=495; " + changes);
    }

    /** Puts the cells that these names stand for in place of them. */
    static String cells(String changes) {
        return changes.replace("RIBS", RIBS)
                .replace("HVB", HVB)
                .replace("CHANNEL", CHANNEL)
                .replace("ANGLE", ANGLE)
                .replace("BLOCK", BLOCK)
                .replace("HOOP", HOOP)
                .replace("PLATES", PLATES)
                .replace("STUDS", "d=19; h_sc=90; stud_rows=2")
                .replace("TUBE", "shape=circular-tube; section=; h=400; t_w=10");
    }

    static void assertValue(Trial trial, String name, double expected) {
        assertThat(trial.value(name)).as(name).isCloseTo(expected, withinPercentage(0.02));
    }

    static void assertInvalid(Trial trial, String column) {
        assertThat(trial.status()).as("%s", trial).isEqualTo(Status.INVALID);
        assertThat(trial.problemColumns()).containsExactly(column);
    }

    static void assertOutOfScope(Trial trial) {
        assertThat(trial.checks()).as("%s", trial).containsExactly("scope");
        assertThat(trial.status()).isEqualTo(Status.NOT_COVERED);
    }
}
