package org.rigel.sections;

import java.util.List;

/** Integrals over the area inside an outline, by Green's theorem. Bending is about the horizontal axis. */
final class Region {
    private static final int MOST_HALVINGS = 60;
    private static final double BALANCE = 1e-10;

    // Edge i runs from (y1[i], z1[i]) to (y2[i], z2[i]).
    private final double[] y1;
    private final double[] z1;
    private final double[] y2;
    private final double[] z2;

    /** The area, and its first and second moments about a horizontal line. */
    private record Moments(double area, double first, double second) {}

    private Region(double[] y1, double[] z1, double[] y2, double[] z2) {
        this.y1 = y1;
        this.z1 = z1;
        this.y2 = y2;
        this.z2 = z2;
    }

    static Region inside(Outline outline) {
        int edges = 0;
        for (List<Point> loop : outline.loops()) {
            edges += loop.size();
        }
        Region region = new Region(new double[edges], new double[edges], new double[edges], new double[edges]);
        int edge = 0;
        for (List<Point> loop : outline.loops()) {
            Point from = loop.get(loop.size() - 1);
            for (Point to : loop) {
                region.y1[edge] = from.y();
                region.z1[edge] = from.z();
                region.y2[edge] = to.y();
                region.z2[edge] = to.z();
                edge++;
                from = to;
            }
        }
        return region;
    }

    /** The region with y and z exchanged; the edges are reversed to keep the material on their left. */
    Region transposed() {
        return new Region(z2, y2, z1, y1);
    }

    double area() {
        return about(0, Double.NEGATIVE_INFINITY).area();
    }

    Bending bending() {
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (double z : z1) {
            bottom = Math.min(bottom, z);
            top = Math.max(top, z);
        }
        Moments whole = about(0, bottom);
        double centroid = whole.first() / whole.area();
        double I = about(centroid, bottom).second();
        double axis = equalAreaAxis(whole.area(), bottom, top);
        double Wpl = 2 * about(axis, axis).first() - about(axis, bottom).first();
        return new Bending(centroid - bottom, I, I / Math.max(top - centroid, centroid - bottom), Wpl);
    }

    /** The product of area about the centroid. */
    double productOfArea() {
        double sum = 0;
        for (int i = 0; i < y1.length; i++) {
            double cross = y1[i] * z2[i] - y2[i] * z1[i];
            sum += cross * (y1[i] * (2 * z1[i] + z2[i]) + y2[i] * (z1[i] + 2 * z2[i])) / 24;
        }
        Moments aboutY = about(0, Double.NEGATIVE_INFINITY);
        Moments aboutZ = transposed().about(0, Double.NEGATIVE_INFINITY);
        return sum - aboutY.first() * aboutZ.first() / aboutY.area();
    }

    private double equalAreaAxis(double area, double bottom, double top) {
        double low = bottom;
        double high = top;
        for (int i = 0; i < MOST_HALVINGS; i++) {
            double middle = (low + high) / 2;
            double excess = about(middle, middle).area() - area / 2;
            if (Math.abs(excess) <= BALANCE * area) {
                break;
            }
            if (excess > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /**
     * The moments about z = axis of what lies above z = cut: the integrals of y z^n dz round its boundary. The cut
     * itself is level, so it adds nothing. Simpson's rule is exact along a straight edge.
     */
    private Moments about(double axis, double cut) {
        double area = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < y1.length; i++) {
            double from = Math.max(z1[i], cut);
            double to = Math.max(z2[i], cut);
            if (from == to) {
                continue;
            }
            double ya = yAt(i, from);
            double yb = yAt(i, to);
            double ym = (ya + yb) / 2;
            double za = from - axis;
            double zb = to - axis;
            double zm = (za + zb) / 2;
            double dz = to - from;
            area += dz * ym;
            first += dz * (ya * za + 4 * ym * zm + yb * zb) / 6;
            second += dz * (ya * za * za + 4 * ym * zm * zm + yb * zb * zb) / 6;
        }
        return new Moments(area, first, second);
    }

    private double yAt(int edge, double z) {
        return y1[edge] + (y2[edge] - y1[edge]) * ((z - z1[edge]) / (z2[edge] - z1[edge]));
    }
}
