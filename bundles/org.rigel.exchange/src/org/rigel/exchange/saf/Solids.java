package org.rigel.exchange.saf;

import java.util.Arrays;
import java.util.Optional;

/** A, Iy, Iz and It, in powers of mm, of the shapes that the checks do not have, or have in another form. */
final class Solids {
    private Solids() {}

    static Optional<double[]> of(SafRow row) {
        if (!row.has("Parameters") || row.is("Cross-section type", "Compound")) {
            return Optional.empty();
        }
        double[] p = row.numbers("Parameters", Measure.SIZE);
        if (row.is("Shape", "Circle")) {
            double inertia = Math.PI * Math.pow(p[0], 4) / 64;
            return Optional.of(new double[] {Math.PI * p[0] * p[0] / 4, inertia, inertia, 2 * inertia});
        }
        if (row.is("Shape", "Rectangle") && p.length > 1) {
            return Optional.of(rectangle(p[0], p[1]));
        }
        if (row.is("Shape", "Tube") && p.length > 4) {
            return Optional.of(tube(p[0], p[1], p[2], p[3], p[4]));
        }
        return row.is("Shape", "I Section") && p.length > 5 && (p[1] != p[2] || p[3] != p[4])
                ? Optional.of(unequalI(p[0], p[1], p[4], p[2], p[3], p[5]))
                : Optional.empty();
    }

    /** It is Saint-Venant's series. */
    private static double[] rectangle(double h, double b) {
        double wide = Math.max(h, b);
        double thin = Math.min(h, b);
        double sum = 0;
        for (int n = 1; n < 20; n += 2) {
            sum += Math.tanh(n * Math.PI * wide / (2 * thin)) / Math.pow(n, 5);
        }
        double torsion = wide * Math.pow(thin, 3) / 3 * (1 - 192 / Math.pow(Math.PI, 5) * thin / wide * sum);
        return new double[] {h * b, b * h * h * h / 12, h * b * b * b / 12, torsion};
    }

    private static double[] tube(double h, double b, double t, double outer, double inner) {
        double mean = (outer + inner) / 2;
        double perimeter = 2 * (h + b - 2 * t) - 2 * mean * (4 - Math.PI);
        double enclosed = area(h - t, b - t, mean);
        return new double[] {
            area(h, b, outer) - area(h - 2 * t, b - 2 * t, inner),
            inertia(h, b, outer) - inertia(h - 2 * t, b - 2 * t, inner),
            inertia(b, h, outer) - inertia(b - 2 * t, h - 2 * t, inner),
            t * t * t * perimeter / 3 + 4 * enclosed * enclosed * t / perimeter
        };
    }

    /** Of a rectangle with round corners. */
    private static double area(double h, double b, double r) {
        return h * b - (4 - Math.PI) * r * r;
    }

    private static double inertia(double h, double b, double r) {
        double centre = h / 2 - r;
        double corner = (1 - Math.PI / 4) * r * r * centre * centre
                + centre * r * r * r / 3
                + (1.0 / 3 - Math.PI / 16) * Math.pow(r, 4);
        return b * h * h * h / 12 - 4 * corner;
    }

    private static double[] unequalI(
            double h, double topWidth, double top, double bottomWidth, double bottom, double web) {
        double depth = h - top - bottom;
        double[][] plates = {
            {top, topWidth, h - top / 2}, {depth, web, bottom + depth / 2}, {bottom, bottomWidth, bottom / 2}
        };
        double[] sums = new double[4];
        double first = 0;
        for (double[] plate : plates) {
            double[] own = rectangle(plate[0], plate[1]);
            Arrays.setAll(sums, i -> sums[i] + own[i]);
            sums[1] += own[0] * plate[2] * plate[2];
            first += own[0] * plate[2];
        }
        sums[1] -= first * first / sums[0];
        return sums;
    }
}
