package org.rigel.sections;

/** The torsion and warping constants and the shear centre of one part, by thin-walled theory. */
final class Torsion {
    private Torsion() {}

    static double It(Dimensions s, double Iy) {
        double t = s.t();
        return switch (s.shape()) {
            case ROLLED_I -> rolledIt(s);
            case WELDED_I, CHANNEL -> 2 * strip(s.b(), s.tf()) + strip(s.hw(), s.tw());
            case TEE -> strip(s.b(), s.tf()) + strip(s.hw(), s.tw());
            case ANGLE -> strip(s.h() + s.b() - t, t);
            case RECT_HOLLOW -> tubeIt(s);
            case ROUND_HOLLOW -> 2 * Iy;
            case PLATE -> plateIt(Math.max(s.h(), t), Math.min(s.h(), t));
        };
    }

    static double Iw(Dimensions s, double Iz) {
        double h1 = s.h() - s.tf();
        if (s.shape().isI()) {
            return Iz * h1 * h1 / 4;
        }
        if (s.shape() != Shape.CHANNEL) {
            return 0;
        }
        double b1 = s.b() - s.tw() / 2;
        double flange = b1 * s.tf();
        double web = h1 * s.tw();
        double plain = strip(s.tf(), b1) * h1 * h1 * (3 * flange + 2 * web) / (4 * (6 * flange + web));
        // Taper and toe radii take material from the tips, where it warps most.
        return plain * Math.min(1, Iz / plainChannelIz(s));
    }

    /** The distance along y from the centroid, which is yc from the left face, to the shear centre. */
    static double y0(Dimensions s, double yc) {
        if (s.shape() == Shape.CHANNEL) {
            double b1 = s.b() - s.tw() / 2;
            double h1 = s.h() - s.tf();
            return 3 * b1 * b1 * s.tf() / (6 * b1 * s.tf() + h1 * s.tw()) + yc - s.tw() / 2;
        }
        return s.shape() == Shape.ANGLE ? yc - s.t() / 2 : 0;
    }

    /** The distance along z from the centroid, which is zc from the back of the flange or leg, to the shear centre. */
    static double z0(Dimensions s, double zc) {
        if (s.shape() == Shape.TEE) {
            return zc - s.tf() / 2;
        }
        return s.shape() == Shape.ANGLE ? zc - s.t() / 2 : 0;
    }

    private static double strip(double length, double thickness) {
        return length * thickness * thickness * thickness / 3;
    }

    private static double plateIt(double longer, double shorter) {
        return strip(longer, shorter) * (1 - 0.63 * shorter / longer);
    }

    /** Adds the two junctions, each with an inscribed circle of diameter D, and takes off the four flange tips. */
    private static double rolledIt(Dimensions s) {
        double tw = s.tw();
        double tf = s.tf();
        double r = s.r();
        double D = ((tf + r) * (tf + r) + tw * (r + tw / 4)) / (2 * r + tf);
        double a = Math.max(
                0,
                -0.042
                        + 0.2204 * tw / tf
                        + 0.1355 * r / tf
                        - 0.0865 * r * tw / (tf * tf)
                        - 0.0725 * tw * tw / (tf * tf));
        double flanges = 2 * strip(s.b(), tf) + 2 * a * Math.pow(D, 4) - 0.42 * Math.pow(tf, 4);
        // The deduction for the tips outgrows a flange that is much thicker than it is wide.
        return strip(s.hw(), tw) + Math.max(0, flanges);
    }

    /** Bredt's formula on the mid-line, of length p and enclosing Ah, plus the open-section term. */
    private static double tubeIt(Dimensions s) {
        double t = s.t();
        double Rc = (s.ro() + s.ri()) / 2;
        double p = 2 * (s.b() + s.h() - 2 * t) - 2 * Rc * (4 - Math.PI);
        double Ah = (s.b() - t) * (s.h() - t) - Rc * Rc * (4 - Math.PI);
        return strip(p, t) + 4 * Ah * Ah * t / p;
    }

    /** Iz of the channel as three rectangles. */
    private static double plainChannelIz(Dimensions s) {
        double flanges = 2 * s.b() * s.tf();
        double web = s.hw() * s.tw();
        double arm = (s.b() - s.tw()) / 2;
        return (flanges * s.b() * s.b() + web * s.tw() * s.tw()) / 12 + flanges * web / (flanges + web) * arm * arm;
    }
}
