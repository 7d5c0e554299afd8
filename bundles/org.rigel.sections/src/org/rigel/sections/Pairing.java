package org.rigel.sections;

import java.util.List;

/** Two like parts that act as one section, with a gusset or packs between them. */
public enum Pairing {
    /** Two angles with their legs h together, or two channels with their webs together. */
    BACK_TO_BACK,
    /** Two equal angles, heel to heel. */
    STAR;

    /** Whether two of this part can be paired so. */
    public boolean suits(Profile part) {
        if (this == STAR) {
            return part.shape() == Shape.ANGLE && part.size(Size.H) == part.size(Size.B);
        }
        return part.shape() == Shape.ANGLE || part.shape() == Shape.CHANNEL;
    }

    /**
     * The properties of the pair; yc, zc and i_min stay those of one part.
     *
     * @throws IllegalArgumentException if the part does not suit, or the gap is negative or not finite
     */
    public SectionProperties properties(Profile part, double gap) {
        require(part, gap);
        SectionProperties one = part.properties();
        double arm = one.yc() + gap / 2;
        double Iz = 2 * (one.Iz() + one.A() * arm * arm);
        Bending z = new Bending(one.yc(), Iz, Iz / (part.size(Size.B) + gap / 2), 2 * one.A() * arm);
        if (this == STAR) {
            double Iv = 2 * one.Iu();
            return doubled(one, z, z, new PrincipalAxes(2 * Iz - Iv, Iv, 0, 0), 0);
        }
        Bending y = new Bending(one.zc(), 2 * one.Iy(), 2 * one.Wel_y(), 2 * one.Wpl_y());
        return doubled(one, y, z, PrincipalAxes.upright(y.I(), Iz, 0, one.z0()), one.z0());
    }

    /**
     * The outlines of the two parts, the right one first.
     *
     * @throws IllegalArgumentException if the part does not suit, or the gap is negative or not finite
     */
    public List<Outline> outlines(Profile part, double gap) {
        require(part, gap);
        double shift = (part.size(Size.B) + gap) / 2;
        Outline right = part.outline().moved(shift, this == STAR ? shift : 0);
        return List.of(right, this == STAR ? right.halfTurned() : right.mirrored());
    }

    private void require(Profile part, double gap) {
        if (!suits(part) || gap < 0 || !Double.isFinite(gap)) {
            throw new IllegalArgumentException("No " + this + " pair of " + part + " with a gap of " + gap);
        }
    }

    private static SectionProperties doubled(
            SectionProperties one, Bending y, Bending z, PrincipalAxes axes, double z0) {
        return new SectionProperties(
                2 * one.A(),
                y.I(),
                z.I(),
                axes.Iu(),
                axes.Iv(),
                2 * one.It(),
                2 * one.Iw(),
                y.Wel(),
                y.Wpl(),
                z.Wel(),
                z.Wpl(),
                one.yc(),
                one.zc(),
                0,
                z0,
                axes.u0(),
                axes.v0(),
                one.i_min());
    }
}
