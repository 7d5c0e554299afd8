package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.analysis.Vector;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Text;
import org.rigel.frames.FrameInput;
import org.rigel.frames.ResultTable;
import org.rigel.frames.Situation;

/**
 * Lines of a {@link ResultTable} for a reader. A plane frame has no columns for what lies out of its plane.
 *
 * @param lines their values are in the base units, one under each heading
 */
public record Tabulation(List<ResultTable.Heading> headings, List<Line> lines) {
    private static final Set<String> IN_PLANE = Set.of("x", "ux", "uz", "ry", "Fx", "Fz", "N", "Vz", "My");

    /** @param part its node or member; empty for a sum */
    public record Line(Optional<Pick> part, Text name, String situation, double[] values) {}

    /** Every line of one situation. Reactions end with their sum, and that of the loads. */
    public static Tabulation of(ResultTable table, FrameInput frame, Situation situation) {
        int[] columns = columns(table, frame);
        List<Line> lines = new ArrayList<>(lines(table, frame, situation, columns));
        if (table == ResultTable.REACTIONS) {
            lines.add(sum(
                    "sum.reactions", situation, situation.solution().balance().reaction(), columns));
            lines.add(sum("sum.loads", situation, situation.solution().balance().load(), columns));
        }
        return new Tabulation(headings(table, columns), lines);
    }

    /** For each node or member, the lines in which some value is least or greatest, with the values that go with it. */
    public static Tabulation extremes(ResultTable table, FrameInput frame, List<Situation> situations) {
        int[] columns = columns(table, frame);
        int first = table == ResultTable.MEMBERS ? 1 : 0;
        Map<Optional<Pick>, Line[]> best = new LinkedHashMap<>();
        for (Situation situation : situations) {
            for (Line line : lines(table, frame, situation, columns)) {
                Line[] own = best.computeIfAbsent(
                        line.part,
                        unused -> Collections.nCopies(2 * (columns.length - first), line)
                                .toArray(Line[]::new));
                for (int i = 0; i < own.length; i++) {
                    double sign = i % 2 == 0 ? -1 : 1;
                    double held = own[i].values[first + i / 2];
                    if (sign * (line.values[first + i / 2] - held) > 1e-9 * Math.abs(held)) {
                        own[i] = line;
                    }
                }
            }
        }
        return new Tabulation(
                headings(table, columns),
                best.values().stream().flatMap(own -> telling(own, first)).toList());
    }

    /** An extreme of zero says nothing, unless all are so. */
    private static Stream<Line> telling(Line[] extremes, int first) {
        List<Line> lines = IntStream.range(0, extremes.length)
                .filter(i -> extremes[i].values[first + i / 2] != 0)
                .mapToObj(i -> extremes[i])
                .distinct()
                .toList();
        return lines.isEmpty() ? Stream.of(extremes[0]) : lines.stream();
    }

    private static int[] columns(ResultTable table, FrameInput frame) {
        return IntStream.range(0, table.headings().size())
                .filter(i -> !frame.settings().plane()
                        || IN_PLANE.contains(table.headings().get(i).name()))
                .toArray();
    }

    private static List<ResultTable.Heading> headings(ResultTable table, int[] columns) {
        return IntStream.of(columns).mapToObj(table.headings()::get).toList();
    }

    private static List<Line> lines(ResultTable table, FrameInput frame, Situation situation, int[] columns) {
        Iterator<Pick> parts = table == ResultTable.MEMBERS
                ? IntStream.range(0, frame.members().size())
                        .mapToObj(Pick::member)
                        .iterator()
                : IntStream.range(0, frame.joints().size())
                        .filter(node -> table == ResultTable.NODES
                                || frame.joints().get(node).isSupported())
                        .mapToObj(Pick::node)
                        .iterator();
        List<Line> lines = new ArrayList<>();
        table.rows(frame, situation.solution()).forEachOrdered(row -> {
            Optional<Pick> part = Optional.of(parts.next());
            for (double[] values : row.lines()) {
                double[] kept =
                        IntStream.of(columns).mapToDouble(i -> values[i]).toArray();
                lines.add(new Line(part, Text.verbatim(row.name()), situation.name(), kept));
            }
        });
        return lines;
    }

    /** Moments have no sum without their arms. */
    private static Line sum(String key, Situation situation, Vector force, int[] columns) {
        double noise = Math.max(situation.solution().noise(), 1e-9 * force.length());
        double[] values = IntStream.of(columns)
                .mapToDouble(i -> i > 2 ? Double.NaN : Math.abs(force.get(i)) > noise ? force.get(i) : 0)
                .toArray();
        return new Line(Optional.empty(), MESSAGES.text(key), situation.name(), values);
    }

    /** As {@code My, kN·m}. */
    public String title(int column, Style style) {
        ResultTable.Heading heading = headings.get(column);
        return heading.name() + ", " + style.units().shown(heading.unit()).in(style.language());
    }

    public String cell(Line line, int column, Style style) {
        double value = line.values[column];
        return Double.isNaN(value)
                ? ""
                : style.figure(value, headings.get(column).unit()).number();
    }
}
