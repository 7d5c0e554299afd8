package org.rigel.sections;

/** Refuses dimensions that leave no flat width c (EN 1993-1-1 table 5.2), no flange tip or no bore. */
final class FlatWidths {
    /** A width that is 0 on paper may come out just above it in binary. */
    private static final double NOTHING = 1e-9;

    private FlatWidths() {}

    static void require(Dimensions s) {
        switch (s.shape()) {
            case ROLLED_I, CHANNEL -> {
                requireWebAndFlanges(s, Size.R, 2);
                requireWidth(s.tipThickness(), Size.SLOPE);
                requireWidth(s.h() - 2 * s.rootThickness(), Size.SLOPE);
            }
            case WELDED_I -> requireWebAndFlanges(s, Size.WELD, 2);
            case TEE -> requireWebAndFlanges(s, Size.R, 1);
            case ANGLE -> {
                requireWidth(Math.min(s.h(), s.b()) - s.t(), Size.T);
                requireWidth(Math.max(s.h(), s.b()) - s.t() - s.r(), Size.R);
            }
            case RECT_HOLLOW -> requireWidth(Math.min(s.h(), s.b()) - 3 * s.t(), Size.T);
            case ROUND_HOLLOW -> requireWidth(s.d() - 2 * s.t(), Size.T);
            case PLATE -> {
                // Any two sides make a plate.
            }
        }
    }

    private static void requireWebAndFlanges(Dimensions s, Size fillet, int flanges) {
        requireWidth(s.hw(), Size.TF);
        requireWidth(s.outstand(), Size.TW);
        requireWidth(s.hw() - flanges * s.get(fillet), fillet);
        requireWidth(s.outstand() - s.get(fillet), fillet);
    }

    private static void requireWidth(double width, Size blamed) {
        if (width <= NOTHING) {
            throw new ProfileException(Fault.NO_FLAT_WIDTH, blamed);
        }
    }
}
