package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rigel.calc.text.Numbers;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.table.ElementTable;
import org.rigel.ui.widget.Figures;
import org.rigel.workspace.Settings;

/** A row of the table that groups finite elements into members. */
final class Member {
    static final List<String> COLUMNS = List.of("name", ElementTable.FINITE_ELEMENTS, "section", "grade", "L");
    static final int NAME = 0;
    static final int ELEMENTS = 1;
    static final int LENGTH = 4;

    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");
    private static final int LONGEST_RANGE = 100_000;

    final List<String> cells;

    Member(List<String> given) {
        cells = new ArrayList<>(given);
        while (cells.size() < COLUMNS.size()) {
            cells.add("");
        }
    }

    static Member of(String finiteElement) {
        return new Member(List.of(finiteElement, finiteElement));
    }

    static Source table(List<Member> members) {
        List<String> header = new ArrayList<>(COLUMNS);
        header.set(LENGTH, "L [m]");
        return Source.of(
                Stream.concat(Stream.of(header), members.stream().map(member -> member.cells))
                        .toList(),
                Words.say("step.members"));
    }

    /** One member of several. It gets only what they agree on, and their whole length if each has one. */
    static Member joined(List<Member> parts) {
        Member whole = new Member(parts.get(0).cells);
        whole.cells.set(
                ELEMENTS,
                parts.stream()
                        .map(part -> part.cells.get(ELEMENTS))
                        .collect(Collectors.joining(" "))
                        .strip());
        for (int column = ELEMENTS + 1; column < LENGTH; column++) {
            int index = column;
            List<String> given = parts.stream()
                    .map(part -> part.cells.get(index))
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .toList();
            whole.cells.set(column, given.size() == 1 ? given.get(0) : "");
        }
        double length = parts.stream()
                .mapToDouble(part -> Figures.read(part.cells.get(LENGTH)).orElse(Double.NaN))
                .sum();
        whole.cells.set(
                LENGTH, Double.isNaN(length) ? "" : Numbers.exact(Numbers.withoutNoise(length), Settings.language()));
        return whole;
    }

    /** A member for each finite element. Their lengths are not known. */
    List<Member> split() {
        List<String> numbers = finiteElements();
        if (numbers.size() < 2) {
            return List.of(this);
        }
        return numbers.stream()
                .map(number -> {
                    Member part = new Member(cells.subList(0, LENGTH));
                    part.cells.set(NAME, number);
                    part.cells.set(ELEMENTS, number);
                    return part;
                })
                .toList();
    }

    List<String> finiteElements() {
        return RANGE.matcher(cells.get(ELEMENTS))
                .results()
                .flatMap(range -> {
                    int first = Integer.parseInt(range.group(1));
                    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                    return IntStream.rangeClosed(first, last)
                            .limit(LONGEST_RANGE)
                            .mapToObj(String::valueOf);
                })
                .toList();
    }
}
