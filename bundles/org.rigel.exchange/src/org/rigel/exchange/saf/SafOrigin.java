package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.analysis.Solution;
import org.rigel.analysis.Vector;
import org.rigel.calc.Note;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.Origin;
import org.rigel.frames.FrameInput;
import org.rigel.frames.ResultTable;

/**
 * Gives results for the workbook's own nodes and whole members, in its own axes.
 *
 * @param nodeCount the nodes after so many were added to divide members
 * @param families the workbook's name for each combination
 * @param stored whether each piece of a member has the forces of all
 */
record SafOrigin(
        Conventions conventions, int nodeCount, List<Member> members, Map<String, String> families, boolean stored)
        implements Origin {
    private static final double MM = 1000;
    private static final double SAME_FORCE = 1e-9;

    /** @param first the index of the first of its elements, which start at these distances in m */
    record Member(String name, int first, double[] starts, List<Note> notes, Optional<Note> refusal) {}

    @Override
    public Stream<ResultTable.Row> rows(ResultTable table, FrameInput frame, Solution solution) {
        Stream<ResultTable.Row> rows = table.rows(frame, solution);
        if (table == ResultTable.MEMBERS) {
            Iterator<ResultTable.Row> pieces = rows.iterator();
            return members.stream().map(member -> joined(member, pieces));
        }
        return rows.limit(table == ResultTable.NODES ? nodeCount : Long.MAX_VALUE)
                .map(this::turnedBack);
    }

    private ResultTable.Row turnedBack(ResultTable.Row row) {
        double[] line = row.lines().get(0);
        Vector along = conventions.global().toGlobal(new Vector(line[0], line[1], line[2]));
        Vector about = conventions.global().toGlobal(new Vector(line[3], line[4], line[5]));
        double[] turned = new double[line.length];
        Arrays.setAll(turned, i -> (i < 3 ? along : about).get(i % 3) + 0);
        return new ResultTable.Row(row.name(), List.of(turned));
    }

    private ResultTable.Row joined(Member member, Iterator<ResultTable.Row> pieces) {
        List<double[]> lines = new ArrayList<>();
        for (double start : member.starts()) {
            List<double[]> own = pieces.next().lines();
            for (int i = 0; i < own.size(); i++) {
                double[] line = Conventions.turned(own.get(i), conventions.local()::toGlobal);
                boolean atJoint = i == 0 && !lines.isEmpty();
                line[0] = atJoint ? lines.get(lines.size() - 1)[0] : line[0] + MM * start;
                if (!atJoint || jumps(lines.get(lines.size() - 1), line)) {
                    lines.add(line);
                }
            }
        }
        return new ResultTable.Row(member.name(), lines);
    }

    private static boolean jumps(double[] before, double[] after) {
        return IntStream.range(1, before.length)
                .anyMatch(i -> Math.abs(before[i] - after[i]) > SAME_FORCE * Math.abs(before[i]));
    }

    @Override
    public List<ElementResult> elements(List<ElementResult> ofProject) {
        return members.parallelStream()
                .map(member -> verdict(
                        member,
                        ofProject.subList(member.first(), member.first() + (stored ? 1 : member.starts().length))))
                .toList();
    }

    private static ElementResult verdict(Member member, List<ElementResult> pieces) {
        ElementInput first = pieces.get(0).input();
        if (member.refusal().isPresent()) {
            return Checker.check(ElementInput.joined(member.name(), List.of(first), List.of())
                    .without(ElementInput.REFUSAL)
                    .refused(member.refusal().get()));
        }
        return member.starts().length == 1 && member.notes().isEmpty()
                ? pieces.get(0)
                : Checker.check(ElementInput.joined(
                        member.name(), pieces.stream().map(ElementResult::input).toList(), member.notes()));
    }

    @Override
    public String loading(String name) {
        return families.getOrDefault(name, name);
    }
}
