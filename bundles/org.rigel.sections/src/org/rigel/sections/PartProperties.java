package org.rigel.sections;

import java.util.List;

/** Works out the properties of one part from its exact outline. */
final class PartProperties {
    /** Leaves an error of 0.01 % in a rounded corner, and far less in the section. */
    private static final int CHORDS_PER_ARC = 64;

    private PartProperties() {}

    static SectionProperties of(Dimensions s, List<Contour> contours) {
        if (s.shape() == Shape.ROUND_HOLLOW) {
            return ring(s);
        }
        Region region = Region.inside(Contour.outline(contours, CHORDS_PER_ARC));
        boolean equalSides = (s.shape() == Shape.ANGLE || s.shape() == Shape.RECT_HOLLOW) && s.h() == s.b();
        Bending y = region.bending();
        Bending z = equalSides ? y : region.transposed().bending();
        return assemble(s, region.area(), y, z, s.shape() == Shape.ANGLE ? region.productOfArea() : 0);
    }

    private static SectionProperties ring(Dimensions s) {
        double d = s.d();
        double di = d - 2 * s.t();
        double A = Math.PI * (d - s.t()) * s.t();
        double I = A * (d * d + di * di) / 16;
        Bending bending = new Bending(d / 2, I, 2 * I / d, (d * d * d - di * di * di) / 6);
        return assemble(s, A, bending, bending, 0);
    }

    private static SectionProperties assemble(Dimensions s, double A, Bending y, Bending z, double Iyz) {
        double yc = z.centroid();
        double zc = s.shape() == Shape.TEE ? s.h() - y.centroid() : y.centroid();
        double y0 = Torsion.y0(s, yc);
        double z0 = Torsion.z0(s, zc);
        PrincipalAxes axes;
        if (s.shape() != Shape.ANGLE) {
            axes = PrincipalAxes.upright(y.I(), z.I(), Math.abs(y0), Math.abs(z0));
        } else if (s.h() == s.b()) {
            axes = PrincipalAxes.diagonal(y.I(), Iyz, y0);
        } else {
            axes = PrincipalAxes.inclined(y.I(), z.I(), Iyz, y0, z0);
        }
        return new SectionProperties(
                A,
                y.I(),
                z.I(),
                axes.Iu(),
                axes.Iv(),
                Torsion.It(s, y.I()),
                Torsion.Iw(s, z.I()),
                y.Wel(),
                y.Wpl(),
                z.Wel(),
                z.Wpl(),
                yc,
                zc,
                Math.abs(y0),
                Math.abs(z0),
                axes.u0(),
                axes.v0(),
                Math.sqrt(axes.Iv() / A));
    }
}
