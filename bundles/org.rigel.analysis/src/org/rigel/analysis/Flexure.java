package org.rigel.analysis;

import java.util.stream.IntStream;
import org.rigel.analysis.sparse.Vectors;

/**
 * The bending of a bar in one plane. Its ends have the freedoms w, w′, w, w′. Its slope is a series of Legendre
 * polynomials: the ends give the first three terms, and bows, which leave the ends still, add the rest. The bows have
 * unit stiffness, and none in common with the ends or with each other. They let one bar buckle, undivided.
 */
final class Flexure {
    private static final int BOWS = Legendre.TERMS - 3;
    private static final double[] BOW_SCALES = IntStream.range(0, BOWS)
            .mapToDouble(bow -> 0.5 / Math.sqrt(2 * bow + 5))
            .toArray();

    /** The bar's axis along which it deflects: 1 or 2. */
    final int axis;
    /** The axis about which it turns. */
    final int about;
    /** Of the rotation for a positive slope. */
    final double sign;

    final double ei;
    final Releases releases;
    /** Those of the releases, then the bows. None where the bar is to stay straight under its axial force. */
    final int innerCount;

    private final double length;
    private final double flexibility;

    Flexure(Structure.Bar bar, int axis, double length, boolean bows) {
        this.axis = axis;
        this.length = length;
        about = 3 - axis;
        sign = axis == 1 ? 1 : -1;
        ei = axis == 1 ? bar.rigidity().eiz() : bar.rigidity().eiy();
        flexibility = Math.sqrt(length / ei);
        double c = 2 * ei / length;
        double b = 3 * c / length;
        double a = 2 * b / length;
        releases = new Releases(
                new double[][] {{a, b, -a, b}, {b, 2 * c, -b, c}, {-a, -b, a, -b}, {b, c, -b, 2 * c}},
                bar.atStart().get(axis),
                bar.atStart().get(3 + about),
                bar.atEnd().get(axis),
                bar.atEnd().get(3 + about));
        innerCount = bows ? releases.count() + BOWS : 0;
    }

    /** Its four of the twelve freedoms of the bar. */
    double[] pick(double[] all) {
        return new double[] {all[axis], sign * all[3 + about], all[6 + axis], sign * all[9 + about]};
    }

    void put(double[] own, double[] all) {
        all[axis] = own[0];
        all[3 + about] = sign * own[1];
        all[6 + axis] = own[2];
        all[9 + about] = sign * own[3];
    }

    /** The movement of its ends, where its inner freedoms start at {@code inner[first]}. */
    double[] ends(double[] local, double[] inner, int first) {
        double[] d = releases.ends(pick(local));
        for (int i = 0; i < innerCount - BOWS; i++) {
            Vectors.add(d, releases.mode(i), inner[first + i]);
        }
        return d;
    }

    /** The terms of its slope. */
    double[] slope(double[] d, double[] inner, int first) {
        double[] s = new double[Legendre.TERMS];
        s[0] = (d[2] - d[0]) / length;
        if (innerCount > 0) {
            s[1] = (d[3] - d[1]) / 2;
            s[2] = (d[3] + d[1]) / 2 - s[0];
            for (int bow = 0; bow < BOWS; bow++) {
                double size = flexibility * BOW_SCALES[bow] * inner[first + innerCount - BOWS + bow];
                s[bow + 3] += size;
                s[bow + 1] -= size;
            }
        }
        return s;
    }

    /** The forces on the ends that do this work on the terms of the slope. */
    double[] onEnds(double[] work) {
        double shear = (work[0] - work[2]) / length;
        return new double[] {-shear, (work[2] - work[1]) / 2, shear, (work[2] + work[1]) / 2};
    }

    /** Adds the forces on the inner freedoms that go with that work and those forces on the ends. */
    void addInner(double[] work, double[] onEnds, double[] inner, int first) {
        if (innerCount > 0) {
            for (int i = 0; i < innerCount - BOWS; i++) {
                inner[first + i] += Vectors.dot(releases.mode(i), onEnds);
            }
            for (int bow = 0; bow < BOWS; bow++) {
                inner[first + innerCount - BOWS + bow] +=
                        flexibility * BOW_SCALES[bow] * (work[bow + 3] - work[bow + 1]);
            }
        }
    }

    /** The work of the loads on each term of the slope. */
    double[] work(Span span) {
        double[] work = span.work(axis);
        span.addWorkOfMoments(about, sign, work);
        for (int k = 1; k < Legendre.TERMS; k += 2) {
            work[k] += 2 * ei * span.strain.get(axis);
        }
        return work;
    }

    /** The forces on the ends that stand for the loads, which do this work. */
    double[] onEnds(double[] work, Span span) {
        double[] f = onEnds(work);
        f[0] += span.total(axis);
        return f;
    }
}
