package org.rigel.analysis;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The stiffness of a support or of a bar's end in each freedom: 0 where it is free, infinite where it is rigid. */
public record Fixity(double ux, double uy, double uz, double rx, double ry, double rz) {
    public static final double RIGID = Double.POSITIVE_INFINITY;
    public static final Fixity FREE = new Fixity(0, 0, 0, 0, 0, 0);
    public static final Fixity PINNED = new Fixity(RIGID, RIGID, RIGID, 0, 0, 0);
    public static final Fixity FIXED = new Fixity(RIGID, RIGID, RIGID, RIGID, RIGID, RIGID);

    public static Fixity of(IntToDoubleFunction stiffness) {
        double[] k =
                IntStream.range(0, Structure.FREEDOMS).mapToDouble(stiffness).toArray();
        return new Fixity(k[0], k[1], k[2], k[3], k[4], k[5]);
    }

    /** Freedom 0 to 5, in the order of the components. */
    public double get(int freedom) {
        return switch (freedom) {
            case 0 -> ux;
            case 1 -> uy;
            case 2 -> uz;
            case 3 -> rx;
            case 4 -> ry;
            default -> rz;
        };
    }

    public boolean isHinge() {
        return ry == 0 && rz == 0;
    }
}
