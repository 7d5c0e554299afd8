package org.rigel.analysis;

/** The axes of a bar: x along it, z in the plane of its web. */
public record Axes(Vector x, Vector y, Vector z) {
    /** A bar that leans less is upright, so that rounded coordinates do not turn its section. */
    private static final double UPRIGHT = 1e-4;

    /** Unturned, z points up; in an upright bar it points along −X. The rotation is about x, in radians. */
    public static Axes along(Vector direction, double rotation) {
        Vector x = direction.unit();
        Vector up = Math.hypot(x.x(), x.y()) < UPRIGHT ? Vector.X.times(-1) : Vector.Z;
        Vector y = up.cross(x).unit();
        Vector turned = y.times(exact(Math.cos(rotation))).plus(x.cross(y).times(exact(Math.sin(rotation))));
        return new Axes(x, turned, x.cross(turned));
    }

    private static double exact(double cosine) {
        return Math.abs(cosine) < 1e-14 ? 0 : cosine;
    }

    public Vector toLocal(Vector global) {
        return new Vector(x.dot(global), y.dot(global), z.dot(global));
    }

    public Vector toGlobal(Vector local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** Axis 0, 1 or 2. */
    public Vector get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
