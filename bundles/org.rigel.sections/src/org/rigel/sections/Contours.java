package org.rigel.sections;

import static org.rigel.sections.Contour.Corner.rounded;
import static org.rigel.sections.Contour.Corner.sharp;

import java.util.List;

/**
 * The boundary of each shape about the centre of its bounding box, with the material on the left. A channel has its web
 * on the left, a tee its flange on top, and an angle its heel at the lower left. Welds are left out.
 */
final class Contours {
    private Contours() {}

    static List<Contour> of(Dimensions s) {
        double t = s.t();
        return switch (s.shape()) {
            case ROLLED_I, WELDED_I -> List.of(iSection(s));
            case CHANNEL -> List.of(channel(s));
            case TEE -> List.of(tee(s));
            case ANGLE -> List.of(angle(s));
            case RECT_HOLLOW -> tube(s.b(), s.h(), t, s.ro(), s.ri());
            case ROUND_HOLLOW -> tube(s.d(), s.d(), t, s.d() / 2, s.d() / 2 - t);
            case PLATE -> List.of(rectangle(t, s.h(), 0));
        };
    }

    private static Contour iSection(Dimensions s) {
        return upperFlange(s).mirroredInZ().mirroredInY();
    }

    private static Contour channel(Dimensions s) {
        return upperFlange(s).then(Contour.of(sharp(-s.b() / 2, s.h() / 2))).mirroredInY();
    }

    private static Contour tee(Dimensions s) {
        return Contour.of(sharp(s.tw() / 2, -s.h() / 2)).then(upperFlange(s)).mirroredInZ();
    }

    /** The upper right outstand, from its root round its tip. */
    private static Contour upperFlange(Dimensions s) {
        double tip = s.b() / 2;
        double top = s.h() / 2;
        return Contour.of(
                rounded(tip - s.outstand(), top - s.rootThickness(), s.r(), Size.R),
                rounded(tip, top - s.tipThickness(), s.r2(), Size.R2),
                sharp(tip, top));
    }

    private static Contour angle(Dimensions s) {
        double y = s.b() / 2;
        double z = s.h() / 2;
        double t = s.t();
        return Contour.of(
                sharp(-y, -z),
                sharp(y, -z),
                rounded(y, t - z, s.r2(), Size.R2),
                rounded(t - y, t - z, s.r(), Size.R),
                rounded(t - y, z, s.r2(), Size.R2),
                sharp(-y, z));
    }

    private static List<Contour> tube(double b, double h, double t, double ro, double ri) {
        return List.of(rectangle(b, h, ro), rectangle(b - 2 * t, h - 2 * t, ri).reversed());
    }

    private static Contour rectangle(double b, double h, double radius) {
        return Contour.of(rounded(b / 2, h / 2, radius, Size.T)).mirroredInZ().mirroredInY();
    }
}
