package org.rigel.exchange.saf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.analysis.Vector;
import org.rigel.model.LineLoad;
import org.rigel.model.Load;
import org.rigel.model.LoadAxes;
import org.rigel.model.LoadCase;
import org.rigel.model.MemberLoad;
import org.rigel.model.NodeForce;
import org.rigel.model.NodeLoad;
import org.rigel.model.PointLoad;
import org.rigel.model.Temperature;
import org.rigel.model.project.Projects;

/** Writes loads, a row for each direction. */
final class LoadRows {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final Draft draft;

    LoadRows(Draft draft) {
        this.draft = draft;
    }

    /** From the attributes whose names have x, y and z in place of the #. */
    private static Vector vector(Load load, String pattern, Vector otherwise) {
        double[] parts = new double[3];
        Arrays.setAll(
                parts,
                axis -> load.eGet(load.eClass().getEStructuralFeature(pattern.replace('#', (char) ('x' + axis))))
                                instanceof Double value
                        ? value
                        : otherwise.get(axis));
        return new Vector(parts[0], parts[1], parts[2]);
    }

    private static IntStream acting(Vector... values) {
        return IntStream.range(0, 3).filter(axis -> Stream.of(values).anyMatch(value -> value.get(axis) != 0));
    }

    private Draft.Line row(SafSheet sheet, String letters, LoadCase of) {
        return draft.numbered(sheet, letters).put("Load case", Projects.name(of));
    }

    void write(NodeLoad load, String node, String support) {
        if (load instanceof NodeForce) {
            onNode(load.getOf(), vector(load, "F#", Vector.ZERO), vector(load, "M#", Vector.ZERO), node);
            return;
        }
        Vector along = vector(load, "u#", Vector.ZERO);
        Vector about = vector(load, "r#", Vector.ZERO);
        acting(along)
                .forEach(axis -> row(SafSheet.SETTLEMENTS, "D", load.getOf())
                        .put("Point support", support)
                        .put("Direction", AXES.get(axis))
                        .put("Translation value", along.get(axis)));
        acting(about)
                .forEach(axis -> row(SafSheet.SETTLEMENTS, "D", load.getOf())
                        .put("Point support", support)
                        .put("Direction", "R" + (char) ('x' + axis))
                        .put("Rotation value", Measure.ROTATION.written(about.get(axis))));
    }

    void onNode(LoadCase of, Vector force, Vector moment, String node) {
        point(
                of,
                force,
                moment,
                line -> line.put("Force action", "In node")
                        .put("Reference node", node)
                        .put("Coordinate system", "Global"));
    }

    private void point(LoadCase of, Vector force, Vector moment, Consumer<Draft.Line> place) {
        acting(force)
                .forEach(axis -> place.accept(row(SafSheet.FORCES, "F", of)
                        .put("Direction", AXES.get(axis))
                        .put("Value", force.get(axis))));
        acting(moment)
                .forEach(axis -> place.accept(row(SafSheet.MOMENTS, "M", of)
                        .put("Direction", "M" + (char) ('x' + axis))
                        .put("Value", moment.get(axis))));
    }

    void write(MemberLoad load, String member, double length) {
        if (load instanceof PointLoad point) {
            point(
                    load.getOf(),
                    vector(load, "F#", Vector.ZERO),
                    vector(load, "M#", Vector.ZERO),
                    line -> line.put("Force action", "On beam")
                            .put("Reference member", member)
                            .put("Coordinate system", system(point.getAxes()))
                            .put("Origin", "From start")
                            .put("Coordinate definition", "Absolute")
                            .put("Position x", Math.min(point.getAt(), length))
                            .put("Repeat (n)", 1)
                            .put("Delta x", 0));
        } else if (load instanceof LineLoad line) {
            Vector first = vector(load, "q#", Vector.ZERO);
            Course.Stretch stretch = new Course.Stretch(
                    Nodes.orZero(line.getFrom()),
                    Math.min(line.getTo() == null ? length : line.getTo(), length),
                    false);
            line(
                    load.getOf(),
                    member,
                    line.getAxes(),
                    first,
                    vector(load, "q#_end", first),
                    stretch.from() == 0 && stretch.to() == length ? Optional.empty() : Optional.of(stretch));
        } else if (load instanceof Temperature warming) {
            temperature(warming, member);
        }
    }

    private static String system(LoadAxes axes) {
        return axes == LoadAxes.LOCAL ? "Local" : "Global";
    }

    void line(LoadCase of, String member, LoadAxes axes, Vector first, Vector last, Optional<Course.Stretch> part) {
        acting(first, last).forEach(axis -> {
            boolean uniform = first.get(axis) == last.get(axis);
            along(row(SafSheet.LINE_FORCES, "LF", of), member, part)
                    .put("Distribution", uniform ? "Uniform" : "Trapez")
                    .put("Direction", AXES.get(axis))
                    .put("Value 1", first.get(axis))
                    .put("Value 2", uniform ? null : Double.valueOf(last.get(axis)))
                    .put("Coordinate system", system(axes))
                    .put("Location", axes == LoadAxes.PROJECTED ? "Projection" : "Length")
                    .put("Extent", "Full")
                    .put("Eccentricity ey", 0)
                    .put("Eccentricity ez", 0);
        });
    }

    private static Draft.Line along(Draft.Line line, String member, Optional<Course.Stretch> part) {
        return line.put("Force action", "On beam")
                .put("Member", member)
                .put("Origin", "From start")
                .put("Coordinate definition", part.isPresent() ? "Absolute" : "Relative")
                .put("Start point", part.map(Course.Stretch::from).orElse(0.0))
                .put("End point", part.map(Course.Stretch::to).orElse(1.0));
    }

    private void temperature(Temperature load, String member) {
        double mean = Nodes.orZero(load.getDT());
        double across = Nodes.orZero(load.getDT_y()) / 2;
        double upright = Nodes.orZero(load.getDT_z()) / 2;
        Draft.Line line = along(row(SafSheet.TEMPERATURES, "LT", load.getOf()), member, Optional.empty());
        if (across == 0 && upright == 0) {
            line.put("Variation", "Constant").put("deltaT", mean);
        } else {
            line.put("Variation", "Linear")
                    .put("TempL", mean + across)
                    .put("TempR", mean - across)
                    .put("TempT", mean + upright)
                    .put("TempB", mean - upright);
        }
    }
}
