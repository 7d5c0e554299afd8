package org.rigel.report.pdf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rigel.drawing.file.TextStyle;
import org.rigel.drawing.file.Typeface;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.ColumnWidths;
import org.rigel.report.layout.Tone;

/** Sets tables. A row stays on one page, unless it is very tall. */
final class Tables {
    private static final double SIDE = 1.2;
    private static final double AIR = 0.9;
    private static final double TALLEST = 90;
    private static final TextStyle HEAD = Lines.ASIDE.with(Typeface.NARROW_BOLD);
    private static final ColumnWidths WIDTHS = new ColumnWidths(Lines.BODY::width, 2 * SIDE + 1);

    private final Block.Table table;
    private final double[] widths;
    private final double width;

    Tables(Block.Table table) {
        this.table = table;
        widths = WIDTHS.of(table, Pages.WIDTH);
        width = DoubleStream.of(widths).sum();
    }

    void addTo(Pages pages) throws IOException {
        Piece head = null;
        if (!table.head().isEmpty()) {
            head = Piece.stack(slices(table.head(), HEAD), 0).ruled(width, 0.25, Tone.TEXT);
            pages.lead(head);
        }
        for (List<Inline> row : table.rows()) {
            if (row.size() == 1) {
                TextStyle style = Lines.BOLD.scaled(0.93).with(Tone.ACCENT.ink());
                pages.lead(Lines.paragraph(row.get(0), style, width - 2 * SIDE)
                        .moved(SIDE, 0)
                        .padded(2 * AIR, AIR)
                        .ruled(width, 0.15, Tone.RULE));
                continue;
            }
            List<Piece> slices = slices(row, Lines.BODY);
            for (Piece slice : slices) {
                pages.add(slice == slices.get(slices.size() - 1) ? slice.ruled(width, 0.15, Tone.RULE) : slice);
                pages.repeat(head);
            }
        }
        pages.repeat(null);
    }

    private List<Piece> slices(List<Inline> row, TextStyle style) {
        List<Deque<Piece>> cells = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            boolean label = table.purpose() == Block.Purpose.STEPS && i == 0;
            cells.add(new ArrayDeque<>(Lines.of(row.get(i), label ? style.scaled(0.92) : style, widths[i] - 2 * SIDE)));
        }
        List<Piece> slices = new ArrayList<>();
        do {
            List<Piece> placed = new ArrayList<>();
            double left = SIDE;
            for (int i = 0; i < widths.length; i++) {
                placed.add(top(cells.get(i), i).moved(left, 0));
                left += widths[i];
            }
            slices.add(Piece.layered(placed).padded(AIR, AIR));
        } while (cells.stream().anyMatch(lines -> !lines.isEmpty()));
        return slices;
    }

    /** Takes from a cell as many lines as one slice holds. */
    private Piece top(Deque<Piece> lines, int column) {
        List<Piece> taken = new ArrayList<>();
        for (double height = 0; height < TALLEST && !lines.isEmpty(); ) {
            Piece line = lines.pop();
            taken.add(line.aligned(widths[column] - 2 * SIDE, table.purpose().isFlushRight(column) ? 1 : 0));
            height += line.height() + Lines.LEADING;
        }
        return Piece.stack(taken, Lines.LEADING);
    }
}
