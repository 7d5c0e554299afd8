package org.rigel.exchange.saf;

import java.util.List;
import java.util.function.DoubleFunction;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Vector;
import org.rigel.calc.text.Numbers;
import org.rigel.model.LineLoad;
import org.rigel.model.Load;
import org.rigel.model.LoadAxes;
import org.rigel.model.PointLoad;
import org.rigel.model.RigelFactory;

/** Reads the forces, the moments and the movements of supports. */
final class Loads {
    private static final RigelFactory MAKE = RigelFactory.eINSTANCE;
    private static final int MOST_REPEATS = 10_000;

    /** A moment along a member is two couples in each of so many intervals. */
    private static final int INTERVALS = 20;

    private final Nodes nodes;
    private final Members members;
    private final Supports supports;
    private final Cases cases;
    private final Conventions conventions;

    Loads(Nodes nodes, Members members, Supports supports, Cases cases, Conventions conventions) {
        this.nodes = nodes;
        this.members = members;
        this.supports = supports;
        this.cases = cases;
        this.conventions = conventions;
    }

    void read(SafBook book) {
        book.eachForAnalysis(
                SafSheet.FORCES, row -> point(row, "F#", value(row, "", Measure.FORCE, "X", "Y", "Z", "Vector")));
        book.eachForAnalysis(
                SafSheet.MOMENTS, row -> point(row, "M#", value(row, "", Measure.MOMENT, "Mx", "My", "Mz", "Vector")));
        book.eachForAnalysis(SafSheet.LINE_FORCES, row -> line(row, false));
        book.eachForAnalysis(SafSheet.LINE_MOMENTS, row -> line(row, true));
        book.eachForAnalysis(SafSheet.SETTLEMENTS, this::settlement);
    }

    static boolean isLocal(SafRow row) {
        return row.wordOrFirst("Coordinate system", "Global", "Local").equals("Local");
    }

    static void requireOnBeam(SafRow row) {
        if (row.has("Force action") && !row.is("Force action", "On beam")) {
            throw row.refusal("Force action");
        }
    }

    /** In the workbook's axes. The directions are the words for x, y and z, and for a vector. */
    private static Vector value(SafRow row, String number, Measure measure, String... directions) {
        int axis = List.of(directions).indexOf(row.word("Direction", directions));
        return axis == 3
                ? row.vector("Vector" + number, measure)
                : Conventions.SAME.get(axis).times(row.number("Value" + number, measure));
    }

    /** Sets the attributes whose names have x, y and z in place of the #. */
    private static void set(Load load, String pattern, Vector value, boolean zerosToo) {
        for (int axis = 0; axis < 3; axis++) {
            if (zerosToo || value.get(axis) != 0) {
                load.eSet(
                        load.eClass().getEStructuralFeature(pattern.replace('#', (char) ('x' + axis))),
                        value.get(axis) + 0);
            }
        }
    }

    private <T extends Load> T made(SafRow row, T load, String pattern, Vector value) {
        row.locate(load).setOf(cases.of(row));
        set(load, pattern, value, false);
        return load;
    }

    private Vector inModel(Vector value, boolean local) {
        return (local ? conventions.local() : conventions.global()).toLocal(value);
    }

    private void point(SafRow row, String pattern, Vector value) {
        if (row.has("Force action") ? row.is("Force action", "In node") : row.has("Reference node")) {
            if (isLocal(row)) {
                row.warn("load.local-node");
            }
            row.reference("Reference node", nodes.byName, SafSheet.NODES)
                    .getLoads()
                    .add(made(row, MAKE.createNodeForce(), pattern, inModel(value, false)));
            return;
        }
        requireOnBeam(row);
        Course course = members.of(row, "Reference member");
        double count = row.number("Repeat (n)", Measure.PLAIN, 1);
        if (count < 0 || count > MOST_REPEATS || count % 1 != 0) {
            throw new Rejection("load.repeats", row.text("Repeat (n)"), MOST_REPEATS);
        }
        boolean local = isLocal(row);
        for (int step = 0; step < Math.max(count, 1); step++) {
            double at = course.position(row, step);
            put(course.pieceAt(at), at, made(row, MAKE.createPointLoad(), pattern, inModel(value, local)), local);
        }
    }

    private static void put(Course.Piece piece, double at, PointLoad load, boolean local) {
        load.setAt(Numbers.withoutNoise(Math.max(0, at - piece.from())));
        if (local) {
            load.setAxes(LoadAxes.LOCAL);
        }
        piece.bar().getLoads().add(load);
    }

    private void line(SafRow row, boolean moment) {
        requireOnBeam(row);
        Course course = members.of(row, "Member");
        Course.Stretch stretch = course.stretch(row);
        boolean uniform = row.has("Distribution")
                ? row.word("Distribution", "Uniform", "Trapez").equals("Uniform")
                : !row.has("Value 2") && !row.has("Vector 2");
        Vector near = lineValue(row, " 1", moment);
        Vector far = uniform ? near : lineValue(row, " 2", moment);
        Vector first = stretch.reversed() ? far : near;
        Vector change = (stretch.reversed() ? near : far).minus(first);
        DoubleFunction<Vector> valueAt =
                at -> first.plus(change.times((at - stretch.from()) / (stretch.to() - stretch.from())));
        boolean projected = row.wordOrFirst("Location", "Length", "Projection").equals("Projection");
        if (projected && (isLocal(row) || moment)) {
            throw new Rejection("load.projection");
        }
        LoadAxes axes = isLocal(row) ? LoadAxes.LOCAL : projected ? LoadAxes.PROJECTED : LoadAxes.GLOBAL;
        Vector offset = new Vector(
                        0,
                        row.number("Eccentricity ey", Measure.SIZE, 0),
                        row.number("Eccentricity ez", Measure.SIZE, 0))
                .times(0.001);
        boolean coupled = false;
        for (Course.Piece piece : course.pieces) {
            double from = Math.max(stretch.from(), piece.from());
            double to = Math.min(stretch.to(), piece.to());
            if (to - from > 1e-9) {
                if (!moment) {
                    lineForce(row, piece, from, to, valueAt, axes);
                }
                if (moment || offset.length() > 0) {
                    DoubleFunction<Vector> local = at -> inMember(valueAt.apply(at), axes, piece.axes());
                    coupled |= couples(row, piece, from, to, moment ? local : at -> offset.cross(local.apply(at)));
                }
            }
        }
        if (coupled) {
            row.warn("load.couples", 2 * INTERVALS);
        }
    }

    /** A moment for each length has the unit of a force. */
    private static Vector lineValue(SafRow row, String number, boolean moment) {
        return moment
                ? value(row, number, Measure.FORCE, "Mx", "My", "Mz")
                : value(row, number, Measure.LINE_FORCE, "X", "Y", "Z", "Vector");
    }

    private void lineForce(
            SafRow row, Course.Piece piece, double from, double to, DoubleFunction<Vector> valueAt, LoadAxes axes) {
        Vector first = inModel(valueAt.apply(from), axes == LoadAxes.LOCAL);
        Vector last = inModel(valueAt.apply(to), axes == LoadAxes.LOCAL);
        LineLoad load = made(row, MAKE.createLineLoad(), "q#", first);
        if (last.minus(first).length() > 0) {
            set(load, "q#_end", last, true);
        }
        if (axes != LoadAxes.GLOBAL) {
            load.setAxes(axes);
        }
        if (from > piece.from()) {
            load.setFrom(Numbers.withoutNoise(from - piece.from()));
        }
        if (to < piece.to()) {
            load.setTo(Numbers.withoutNoise(to - piece.from()));
        }
        piece.bar().getLoads().add(load);
    }

    /** For each length of the member, in the workbook's axes of it. */
    private Vector inMember(Vector value, LoadAxes axes, Axes member) {
        if (axes == LoadAxes.LOCAL) {
            return value;
        }
        Vector global = inModel(value, false);
        Vector x = member.x();
        return member.toLocal(
                axes == LoadAxes.GLOBAL
                        ? global
                        : new Vector(
                                global.x() * Math.hypot(x.y(), x.z()),
                                global.y() * Math.hypot(x.x(), x.z()),
                                global.z() * Math.hypot(x.x(), x.y())));
    }

    /** At Gauss's points, which makes the forces at the ends and the movements of the nodes exact. */
    private boolean couples(SafRow row, Course.Piece piece, double from, double to, DoubleFunction<Vector> momentAt) {
        if (momentAt.apply(from).length() + momentAt.apply(to).length() < 1e-12) {
            return false;
        }
        double half = (to - from) / (2 * INTERVALS);
        for (int i = 0; i < 2 * INTERVALS; i++) {
            double at = from + half * ((i | 1) + (i % 2 * 2 - 1) / Math.sqrt(3));
            put(
                    piece,
                    at,
                    made(
                            row,
                            MAKE.createPointLoad(),
                            "M#",
                            inModel(momentAt.apply(at).times(half), true)),
                    true);
        }
        return true;
    }

    private void settlement(SafRow row) {
        Supports.Support support = row.reference("Point support", supports.byName, SafSheet.SUPPORTS);
        String[] directions = {"X", "Y", "Z", "Rx", "Ry", "Rz"};
        int freedom = List.of(directions).indexOf(row.word("Direction", directions));
        double size = freedom < 3
                ? row.number("Translation value", Measure.SIZE)
                : row.number("Rotation value", Measure.ROTATION);
        support.node()
                .getLoads()
                .add(made(
                        row,
                        MAKE.createSettlement(),
                        freedom < 3 ? "u#" : "r#",
                        support.turn().apply(Conventions.SAME.get(freedom % 3).times(size))));
    }
}
