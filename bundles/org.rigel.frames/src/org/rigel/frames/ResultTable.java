package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.analysis.Solution;
import org.rigel.analysis.Vector;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** The results of one situation as rows of numbers. Every output takes them from here, so all agree. */
public enum ResultTable {
    NODES("ux:mm uy:mm uz:mm rx:rad ry:rad rz:rad"),
    REACTIONS("Fx:kN Fy:kN Fz:kN Mx:kN*m My:kN*m Mz:kN*m"),
    MEMBERS("x:m N:kN Vy:kN Vz:kN Mx:kN*m My:kN*m Mz:kN*m");

    private static final int INTERVALS = 4;
    /** In mm. A rotation is noise below the same over a metre. */
    private static final double LEAST_MOVEMENT = 1e-11;

    private static final double METRE = 1000;

    private final List<Heading> headings;

    public record Heading(String name, Unit unit) {}

    /** A node with one line of values, or a member with one for each station. They are in the base units. */
    public record Row(String name, List<double[]> lines) {}

    ResultTable(String columns) {
        headings = Stream.of(columns.split(" "))
                .map(column -> new Heading(column.split(":")[0], Unit.of(column.split(":")[1])))
                .toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text title() {
        return MESSAGES.text("table." + id());
    }

    public List<Heading> headings() {
        return headings;
    }

    /** Worked out as they are read. */
    public Stream<Row> rows(FrameInput frame, Solution solution) {
        if (this == MEMBERS) {
            return IntStream.range(0, frame.members().size())
                    .mapToObj(bar -> new Row(frame.members().get(bar).name(), stations(solution, bar)));
        }
        return IntStream.range(0, frame.joints().size())
                .filter(joint -> this == NODES || frame.joints().get(joint).isSupported())
                .mapToObj(joint -> new Row(frame.joints().get(joint).name(), List.of(line(solution, joint))));
    }

    private double[] line(Solution solution, int joint) {
        return this == NODES
                ? cleaned(solution.movement(joint), LEAST_MOVEMENT, solution.rotation(joint), LEAST_MOVEMENT / METRE)
                : cleaned(
                        solution.reaction(joint),
                        solution.noise(),
                        solution.reactionMoment(joint),
                        solution.noise() * METRE);
    }

    private static List<double[]> stations(Solution solution, int bar) {
        return solution.bar(bar).stations(INTERVALS).stream()
                .map(at -> {
                    double[] forces = cleaned(
                            new Vector(at.n(), at.vy(), at.vz()),
                            solution.noise(),
                            new Vector(at.mx(), at.my(), at.mz()),
                            solution.noise() * METRE);
                    double[] line = new double[1 + forces.length];
                    line[0] = at.x();
                    System.arraycopy(forces, 0, line, 1, forces.length);
                    return line;
                })
                .toList();
    }

    private static double[] cleaned(Vector along, double leastAlong, Vector about, double leastAbout) {
        double[] values = {along.x(), along.y(), along.z(), about.x(), about.y(), about.z()};
        Arrays.setAll(values, i -> Math.abs(values[i]) > (i < 3 ? leastAlong : leastAbout) ? values[i] : 0);
        return values;
    }
}
