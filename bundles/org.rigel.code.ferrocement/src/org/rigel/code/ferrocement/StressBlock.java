package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.H;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rigel.calc.Quantity;
import org.rigel.calc.Values;
import org.rigel.concrete.Layer;
import org.rigel.concrete.Root;

/**
 * The rigid-plastic stresses of a plate or beam (6.1.3), turned so that depths run from its compressed face. Forces are
 * positive in compression, and their first moments are about that face.
 */
final class StressBlock {
    private static final Quantity RS = SYMBOLS.quantity("Rs");
    private static final Quantity RSC = SYMBOLS.quantity("Rsc");
    private static final Quantity T_P = SYMBOLS.quantity("T_p");
    private static final Quantity C_P = SYMBOLS.quantity("C_p");

    /** A force this many depths away is all but a moment. */
    private static final double FAR = 1000;

    /** A wall, with the forces that a unit of its depth carries. */
    record Band(Wall wall, double top, double bottom, double compression, double tension) {
        Force compressionAbove(double x) {
            double edge = Math.max(top, Math.min(x, bottom));
            return new Force(compression * (edge - top), (top + edge) / 2);
        }

        Force tensionBelow(double x) {
            double edge = Math.max(top, Math.min(x, bottom));
            return new Force(-tension * (bottom - edge), (edge + bottom) / 2);
        }
    }

    /** A row of steel; it is {@code lower} in the half away from the compressed face. */
    record Steel(double depth, double compression, double tension, boolean lower) {
        Force force(double x) {
            return new Force(depth < x ? compression : -tension, depth);
        }
    }

    record Force(double value, double depth) {
        /** The resultant of two forces of one sign. */
        Force plus(Force other) {
            double sum = value + other.value;
            return sum == 0 ? this : new Force(sum, (value * depth + other.value * other.depth) / sum);
        }
    }

    /** A compressed zone x deep, its net force F, and the first moment S of all its forces. */
    record State(double x, double F, double S) {}

    /** The tension below a depth: what gives way first when it cannot all be balanced, and the rest. */
    record Tensions(Force outer, Force rest) {}

    final Face compressed;
    final double h;
    final List<Band> bands = new ArrayList<>(3);
    final List<Steel> rows = new ArrayList<>(3);

    /** The depths at which the net force bends or jumps, and its values just before and after each. */
    private final double[] breaks;

    private final double[] before;
    private final double[] after;

    StressBlock(Values values, Face compressed) {
        this.compressed = compressed;
        h = values.get(H);
        for (CrossSection.Part part : values.get(CROSS_SECTION).parts()) {
            bands.add(compressed == Face.TOP ? bands.size() : 0, band(part.wall(), (Layer) part.region(), values));
        }
        for (Row row : Row.allOf(values)) {
            double area = values.get(row.area);
            rows.add(new Steel(
                    row.depthFrom(compressed, values),
                    row == Row.TENDONS ? values.get(C_P) : values.get(RSC) * area,
                    row == Row.TENDONS ? values.get(T_P) : values.get(RS) * area,
                    row.isInHalf(compressed.opposite(), values)));
        }
        breaks = new double[1 + bands.size() + rows.size()];
        for (int i = 1; i < breaks.length; i++) {
            breaks[i] = i <= bands.size()
                    ? bands.get(i - 1).bottom()
                    : rows.get(i - 1 - bands.size()).depth();
        }
        Arrays.sort(breaks);
        before = new double[breaks.length];
        after = new double[breaks.length];
        for (int i = 0; i < breaks.length; i++) {
            before[i] = atDepth(breaks[i]).F();
            after[i] = before[i];
            for (Steel row : rows) {
                after[i] += row.depth() == breaks[i] ? row.compression() + row.tension() : 0;
            }
        }
    }

    private Band band(Wall wall, Layer layer, Values values) {
        double working = wall.isFlange()
                ? values.get((wall == Wall.TOP_FLANGE ? Flange.TOP : Flange.BOTTOM).effectiveWidth)
                : layer.width();
        return new Band(
                wall,
                compressed == Face.TOP ? layer.top() : h - layer.bottom(),
                compressed == Face.TOP ? layer.bottom() : h - layer.top(),
                working * values.get(wall.Rc),
                layer.width() * values.get(wall.Rt));
    }

    /** The thickness of the flange at the compressed face; 0 if there is none. */
    double flangeDepth() {
        return bands.get(0).wall().isFlange() ? bands.get(0).bottom() : 0;
    }

    private List<Force> forces(double x) {
        List<Force> forces = new ArrayList<>(10);
        for (Band band : bands) {
            Force compression = band.compressionAbove(x);
            Force tension = band.tensionBelow(x);
            if (band.bottom() == flangeDepth()) {
                // (6.10), (6.14) and (6.30) put the net force of this flange in its middle, wherever x lies.
                forces.add(new Force(compression.value() + tension.value(), band.bottom() / 2));
            } else {
                forces.add(compression);
                forces.add(tension);
            }
        }
        for (Steel row : rows) {
            forces.add(row.force(x));
        }
        return forces;
    }

    /** The forces of a state from the top down. A row of steel at the depth x takes what balances the others. */
    List<Force> forces(State state) {
        List<Force> forces = forces(state.x());
        double spare = state.F() - atDepth(state.x()).F();
        for (int i = forces.size() - rows.size(); i < forces.size(); i++) {
            if (forces.get(i).depth() == state.x()) {
                forces.set(i, new Force(forces.get(i).value() + spare, state.x()));
                spare = 0;
            }
        }
        forces.removeIf(force -> force.value() == 0);
        forces.sort(Comparator.comparingDouble(Force::depth));
        return forces;
    }

    State atDepth(double x) {
        double net = 0;
        double moment = 0;
        for (Force force : forces(x)) {
            net += force.value();
            moment += force.value() * force.depth();
        }
        return new State(x, net, moment);
    }

    /** The state with the deepest zone whose net force is no more than this. What is left over goes to the steel at x. */
    State atForce(double force) {
        State state = atDepth(depthAt(force));
        return new State(state.x(), force, state.S() + (force - state.F()) * state.x());
    }

    private double depthAt(double force) {
        for (int i = 0; i + 1 < breaks.length; i++) {
            if (after[i] > force) {
                return breaks[i];
            }
            if (before[i + 1] > force) {
                return breaks[i] + (breaks[i + 1] - breaks[i]) * (force - after[i]) / (before[i + 1] - after[i]);
            }
        }
        return h;
    }

    /**
     * The state that balances a force at a depth, between pure bending and {@code end}, which is wholly stretched or
     * wholly compressed. There is none if the section resists no moment.
     */
    Optional<State> balancing(double depth, State end) {
        if (atForce(0).S() >= 0) {
            return Optional.empty();
        }
        if (atForce(end.F()).S() <= end.F() * depth) {
            return Optional.of(end);
        }
        OptionalDouble root = Root.between(0, end.F(), force -> atForce(force).S() - force * depth);
        if (root.isEmpty()) {
            return Optional.empty();
        }
        State state = atForce(root.getAsDouble());
        // So small a force is below the precision of the search, but its moment is not.
        return Optional.of(Math.abs(depth) > FAR * h ? atForce(state.S() / depth) : state);
    }

    Tensions tensionsBelow(double x) {
        Force outer = new Force(0, h);
        Force rest = outer;
        boolean lowerSteel = false;
        for (Steel row : rows) {
            lowerSteel |= row.lower();
            if (row.depth() >= x && row.lower()) {
                outer = outer.plus(row.force(x));
            } else if (row.depth() >= x) {
                rest = rest.plus(row.force(x));
            }
        }
        for (Band band : bands) {
            if (!lowerSteel && band.wall().isFlange() && band.top() > 0) {
                outer = band.tensionBelow(x);
            } else {
                rest = rest.plus(band.tensionBelow(x));
            }
        }
        return new Tensions(outer, rest);
    }
}
