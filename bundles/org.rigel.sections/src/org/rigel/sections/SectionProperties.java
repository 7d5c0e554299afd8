package org.rigel.sections;

/**
 * The properties of a section, in powers of mm. Shear-centre offsets are distances from the centroid, never negative,
 * and exactly 0 where symmetry makes them so.
 *
 * @param A the area
 * @param Iy the second moment about the centroidal axis y
 * @param Iz the second moment about the centroidal axis z
 * @param Iu the second moment about the major principal axis u
 * @param Iv the second moment about the minor principal axis v
 * @param It the torsion constant
 * @param Iw the warping constant
 * @param Wel_y the elastic modulus about y, to the farther fibre
 * @param Wpl_y the plastic modulus about the equal-area axis parallel to y
 * @param Wel_z the elastic modulus about z, to the farther fibre
 * @param Wpl_z the plastic modulus about the equal-area axis parallel to z
 * @param yc the centroid of one part, from the back of a channel's web or of the leg h; else half the width
 * @param zc the centroid of one part, from the top of a tee's flange or the back of the leg b; else half the depth
 * @param y0 the offset of the shear centre along y
 * @param z0 the offset of the shear centre along z
 * @param u0 the offset of the shear centre along u
 * @param v0 the offset of the shear centre along v
 * @param i_min the least radius of gyration of one part
 */
public record SectionProperties(
        double A,
        double Iy,
        double Iz,
        double Iu,
        double Iv,
        double It,
        double Iw,
        double Wel_y,
        double Wpl_y,
        double Wel_z,
        double Wpl_z,
        double yc,
        double zc,
        double y0,
        double z0,
        double u0,
        double v0,
        double i_min) {}
