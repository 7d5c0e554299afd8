package org.rigel.analysis;

import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/** A force or a movement along a bar: a polynomial between each two places where the loads change. */
public final class Diagram {
    final double[] breaks;
    final double[][] pieces;

    /** The least and the greatest value. */
    public record Extremes(double least, double greatest) {
        /** The one of the larger magnitude, with its sign. */
        public double largest() {
            return -least > greatest ? least : greatest;
        }
    }

    Diagram(double[] breaks, IntFunction<double[]> piece) {
        this.breaks = breaks;
        pieces = new double[breaks.length - 1][];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = piece.apply(i);
        }
    }

    public double length() {
        return breaks[pieces.length];
    }

    /** The value at x, on the side of the start where it jumps. */
    public double before(double x) {
        int i = 0;
        while (i < pieces.length - 1 && x > breaks[i + 1]) {
            i++;
        }
        return Polynomials.value(pieces[i], x);
    }

    /** The value at x, on the side of the end where it jumps. */
    public double after(double x) {
        int i = pieces.length - 1;
        while (i > 0 && x < breaks[i]) {
            i--;
        }
        return Polynomials.value(pieces[i], x);
    }

    public Extremes extremes() {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < pieces.length; i++) {
            double[] piece = pieces[i];
            DoubleConsumer sample = x -> {
                double value = Polynomials.value(piece, x);
                range[0] = Math.min(range[0], value);
                range[1] = Math.max(range[1], value);
            };
            sample.accept(breaks[i]);
            sample.accept(breaks[i + 1]);
            Polynomials.turns(piece, breaks[i], breaks[i + 1], sample);
        }
        return new Extremes(range[0], range[1]);
    }

    /** Gives each place where it has a smooth maximum or minimum. */
    void turns(DoubleConsumer found) {
        for (int i = 0; i < pieces.length; i++) {
            Polynomials.turns(pieces[i], breaks[i], breaks[i + 1], found);
        }
    }

    /** With a straight line added, which has these values at the start and at the end. */
    public Diagram plusLine(double atStart, double atEnd) {
        double[] line = {atStart, (atEnd - atStart) / length()};
        return new Diagram(breaks, i -> Polynomials.sum(pieces[i], line, 1));
    }

    /** The other diagram has the same breaks, or only one piece. */
    Diagram plus(Diagram other, double factor) {
        return new Diagram(breaks, i -> Polynomials.sum(pieces[i], other.piece(i), factor));
    }

    Diagram times(Diagram other) {
        return new Diagram(breaks, i -> Polynomials.product(pieces[i], other.piece(i)));
    }

    /** factor · this + constant. */
    Diagram scaled(double factor, double constant) {
        double[] base = {constant};
        return new Diagram(breaks, i -> Polynomials.sum(base, pieces[i], factor));
    }

    Diagram derivative() {
        return new Diagram(breaks, i -> Polynomials.derivative(pieces[i]));
    }

    Diagram integral(double atStart) {
        double[] reached = {atStart};
        return new Diagram(breaks, i -> {
            double[] integral = Polynomials.integral(pieces[i], breaks[i], reached[0]);
            reached[0] = Polynomials.value(integral, breaks[i + 1]);
            return integral;
        });
    }

    boolean isConstant() {
        return pieces.length == 1 && Polynomials.degree(pieces[0]) < 1;
    }

    private double[] piece(int i) {
        return pieces[pieces.length == 1 ? 0 : i];
    }
}
