package org.rigel.code.precast;

import static org.rigel.testkit.Trial.check;

import java.util.stream.Stream;
import org.rigel.testkit.Trial;

/** A sound element of each type, which a test changes in a few cells. */
final class Samples {
    static final String CLASSES = "concrete=C20/25; steel=A400; ";
    static final String FLOOR = CLASSES + "gamma_n=1; g_floor=0.8; v_long=7; v_short=2; ";
    static final String OPEN_SLAB = FLOOR + "span=6; ";
    static final String OPEN_GIRDER = CLASSES + "gamma_n=1; span=6; spacing=6; g_d=3.3; v_d=10; ";
    static final String OPEN_COLUMN = CLASSES + "H_storey=4.2; N=1800; N_long=1500; ";
    static final String OPEN_PAD = CLASSES + "N=1860; R0=250; bc=350; bar_col=25; ";
    static final String BUILDING =
            FLOOR + "steel_col=A400; B_total=18; L_total=36; storeys=4; H_storey=4.2; R0=250; city=Konotop; ";

    private Samples() {}

    static Trial slab(String changes) {
        return check(
                "precast-ribbed-slab",
                OPEN_SLAB + "h=400; hf=50; b_bot=80; bar1=22; bar_w=6; s1=150; s2=300; bar_top=10;"
                        + " bar_mesh=5; s_mesh=125; bar_loop=10; " + changes);
    }

    static Trial girder(String changes, String... moreCases) {
        String first =
                OPEN_GIRDER + "b=300; h=650; bar1=25; bar2=22; bar_w=8; s1=150; s2=300; bar_top=10; bar_loop=14; ";
        return check(
                "precast-girder",
                Stream.concat(Stream.of(first + changes), Stream.of(moreCases)).toArray(String[]::new));
    }

    static Trial column(String changes) {
        return check("precast-column", OPEN_COLUMN + "bc=350; bar=25; bar_w=8; s_w=400; " + changes);
    }

    static Trial pad(String changes) {
        return check(
                "precast-pad-foundation", OPEN_PAD + "a=3000; h1=450; h2=450; a2=1300; bar=12; s_mesh=150; " + changes);
    }

    static Trial building(String changes) {
        return check("precast-building", BUILDING + changes);
    }

    static Trial section(String changes) {
        return check("rc-section", CLASSES + "b=300; h=600; n_bot=3; bar_bot=20; a_bot=50; M=100; " + changes);
    }

    static Trial of(String type, String changes) {
        return switch (type) {
            case "slab" -> slab(changes);
            case "girder" -> girder(changes);
            case "column" -> column(changes);
            case "pad" -> pad(changes);
            case "building" -> building(changes);
            default -> section(changes);
        };
    }
}
