package org.rigel.exchange.saf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Vector;

/**
 * The axes of a workbook, from its sheet {@code Model}.
 *
 * @param global the model's X, Y and Z, which is up, in the workbook's axes
 * @param local the model's axes of a member, whose z lies along the depth of the section, in the workbook's
 * @param eurocode whether its national code is a Eurocode
 */
record Conventions(Axes global, Axes local, boolean eurocode) {
    static final Axes SAME = new Axes(Vector.X, Vector.Y, Vector.Z);

    private static final List<String> VERTICALS = List.of(
            "Z vertical", "minus Y vertical", "minus Z vertical", "Y vertical", "X vertical", "minus X vertical");

    /** By the quarter turns about x that bring z to the top of the section. The sense of x changes no stiffness. */
    private static final List<String> SECTION_AXES = List.of(
            "ZYX",
            "MinusYZX",
            "MinusZMinusYX",
            "YMinusZX",
            "ZMinusYMinusX",
            "MinusYMinusZMinusX",
            "MinusZYMinusX",
            "YZMinusX");

    static Conventions read(SafBook book, Map<String, String> model) {
        if (!model.containsKey(book.key("System of units"))) {
            book.findings.warn("model.no-units");
        }
        book.imperial =
                choice(book, model, "System of units", List.of("Metric", "Imperial", "Metric units", "Imperial units"))
                                % 2
                        == 1;
        int vertical = choice(book, model, "Global coordinate system", VERTICALS);
        int turns = choice(book, model, "LCS of cross-section", SECTION_AXES) % 4;
        if (turns % 2 == 1) {
            book.findings.warn("model.section-axes", model.getOrDefault(book.key("LCS of cross-section"), ""));
        }
        Vector up = Vector.X.times(vertical == 4 ? 1 : -1);
        return new Conventions(
                vertical < 4 ? turned(vertical) : new Axes(Vector.Y, up.cross(Vector.Y), up),
                turned(turns),
                model.getOrDefault(book.key("National code"), "")
                        .toUpperCase(Locale.ROOT)
                        .startsWith("EC"));
    }

    private static Axes turned(int quarters) {
        return quarters == 0 ? SAME : Axes.along(Vector.X, quarters * Math.PI / 2);
    }

    private static int choice(SafBook book, Map<String, String> model, String name, List<String> words) {
        String given = model.getOrDefault(book.key(name), words.get(0));
        int index = words.stream().map(book::key).toList().indexOf(book.key(given));
        if (index < 0) {
            book.findings.fail("cell.word", name, given, String.join(", ", words));
        }
        return Math.max(index, 0);
    }

    /** Whether the depth of a section lies along the workbook's y. */
    boolean swapsSectionAxes() {
        return local.z().z() == 0;
    }

    /**
     * N, Vy, Vz, Mx, My and Mz after the first value of a line, in other axes of the member. By SAF's signs, Mz and My
     * turn as Vy and Vz do.
     */
    static double[] turned(double[] line, UnaryOperator<Vector> turn) {
        Vector force = turn.apply(new Vector(line[1], line[2], line[3]));
        Vector moment = turn.apply(new Vector(line[4], line[6], line[5]));
        return new double[] {
            line[0], force.x() + 0, force.y() + 0, force.z() + 0, moment.x() + 0, moment.z() + 0, moment.y() + 0
        };
    }
}
