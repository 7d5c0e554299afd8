package org.rigel.sections;

/** The second moments about the major axis u and the minor axis v, and the shear centre's offsets along them. */
record PrincipalAxes(double Iu, double Iv, double u0, double v0) {
    /** For a section that is symmetric about y or z, which are then its principal axes. */
    static PrincipalAxes upright(double Iy, double Iz, double y0, double z0) {
        return Iy >= Iz ? new PrincipalAxes(Iy, Iz, y0, z0) : new PrincipalAxes(Iz, Iy, z0, y0);
    }

    /** For a section that is symmetric about the diagonal u, with Iy = Iz = I and y0 = z0 = offset. */
    static PrincipalAxes diagonal(double I, double Iyz, double offset) {
        return new PrincipalAxes(I + Math.abs(Iyz), I - Math.abs(Iyz), Math.sqrt(2) * Math.abs(offset), 0);
    }

    /** For a section with no symmetry, by Mohr's circle. */
    static PrincipalAxes inclined(double Iy, double Iz, double Iyz, double y0, double z0) {
        double Iu = (Iy + Iz) / 2 + Math.hypot((Iy - Iz) / 2, Iyz);
        // From the determinant, which keeps its digits when Iv is tiny beside Iu.
        double Iv = (Iy * Iz - Iyz * Iyz) / Iu;
        double alpha = Math.atan2(-2 * Iyz, Iy - Iz) / 2;
        double cos = Math.cos(alpha);
        double sin = Math.sin(alpha);
        return new PrincipalAxes(Iu, Iv, Math.abs(y0 * cos + z0 * sin), Math.abs(z0 * cos - y0 * sin));
    }
}
