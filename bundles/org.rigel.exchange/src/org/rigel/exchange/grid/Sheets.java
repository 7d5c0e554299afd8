package org.rigel.exchange.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;
import org.rigel.exchange.workbook.Worksheet;

/** Makes grids of the sheets of a workbook. */
final class Sheets {
    /** Merges cannot overlap, and no real table has more columns of them than this. */
    private static final int MOST_MERGES_OF_A_ROW = 256;

    private Sheets() {}

    static List<Grid> of(Workbook book, String file) throws UnreadableException {
        List<Grid> grids = new ArrayList<>();
        for (Worksheet sheet : book.sheets()) {
            List<Line> lines = new ArrayList<>();
            Line none = new Line(0, new String[0], false);
            List<Worksheet.Merge> merges = sheet.read(row -> {
                Line line = Line.of(row, lines.isEmpty() ? none : lines.get(lines.size() - 1));
                if (line.filled() > 0) {
                    lines.add(line);
                }
            });
            fillDown(lines, merges);
            String source = sheet.name().isBlank() ? file : file + "[" + sheet.name() + "]";
            grids.add(new Grid(source, sheet.name(), sheet.isHidden(), lines, Grid.NO_DELIMITER));
        }
        return grids;
    }

    /** A value merged over several rows holds in each. Left empty, a force would count as zero. */
    private static void fillDown(List<Line> lines, List<Worksheet.Merge> merges) throws UnreadableException {
        int[] numbers = lines.stream().mapToInt(line -> line.number).toArray();
        int[] counts = new int[numbers.length];
        for (Worksheet.Merge merge : merges) {
            int first = Arrays.binarySearch(numbers, merge.firstRow());
            for (int i = first + 1; first >= 0 && i < numbers.length && numbers[i] <= merge.lastRow(); i++) {
                if (++counts[i] > MOST_MERGES_OF_A_ROW) {
                    throw UnreadableException.damaged();
                }
                lines.set(i, lines.get(i).with(merge.firstColumn(), lines.get(first)));
            }
        }
    }
}
