package org.rigel.analysis;

/** A load on a bar, in the bar's axes. Positions are distances from its start. */
public sealed interface BarLoad {
    BarLoad times(double factor);

    record Point(double at, Vector force, Vector moment) implements BarLoad {
        @Override
        public BarLoad times(double factor) {
            return new Point(at, force.times(factor), moment.times(factor));
        }
    }

    /** A force for each length of the bar, which varies linearly. */
    record Line(double from, double to, Vector first, Vector last) implements BarLoad {
        @Override
        public BarLoad times(double factor) {
            return new Line(from, to, first.times(factor), last.times(factor));
        }
    }

    /** How the bar would deform if it were free: the strain, then the curvatures v″ and w″. */
    record Strain(Vector free) implements BarLoad {
        @Override
        public BarLoad times(double factor) {
            return new Strain(free.times(factor));
        }
    }
}
