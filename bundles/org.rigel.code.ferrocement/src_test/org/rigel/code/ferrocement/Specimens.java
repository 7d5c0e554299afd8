package org.rigel.code.ferrocement;

import org.rigel.testkit.Trial;

/** Sound elements, which a test changes by a few cells. */
final class Specimens {
    static final String BARS = "bar=A500; n_bot=2; d_bar=6; a_bot=15; ";
    static final String WALL_BARS = "bar=B500; d_wall=4; s_wall=100; ";
    static final String TENDONS = "span=6; tendon=Bp1400; Ap=40; d_p=4; a_p=12; sigma_sp0=1050; ";

    private static final String COMMON = "concrete=B30; mesh=woven-8-0.7; n_mesh=4; exposure=dry; ";

    private Specimens() {}

    /** The row of a plate, a beam or a ring. */
    static String row(String shape, String changes) {
        String geometry = switch (shape) {
            case "plate" -> "t=25; ";
            case "beam" -> "h=240; tw=25; n_webs=2; bf_top=400; tf_top=25; span=3; ";
            default -> "D=400; t=25; ";
        };
        return COMMON
                + geometry
                + changes.replace("BARS;", BARS).replace("WALL;", WALL_BARS).replace("TENDONS;", TENDONS);
    }

    /** In the changes, {@code BARS;}, {@code WALL;} and {@code TENDONS;} stand for that steel. */
    static Trial checked(String shape, String changes) {
        return Trial.check("ferrocement-" + shape, row(shape, changes));
    }

    static Trial designed(String shape, String changes) {
        return Trial.design("ferrocement-" + shape, row(shape, "n_mesh=; " + changes));
    }
}
