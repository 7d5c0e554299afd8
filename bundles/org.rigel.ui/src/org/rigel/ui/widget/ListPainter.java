package org.rigel.ui.widget;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;

/** Paints the part of a list that is in sight. */
final class ListPainter<T> {
    /** What a selection is, and how inputs look. */
    enum Look {
        ROWS,
        CELLS,
        FORM
    }

    private final Listing<T> list;
    private final Brush brush;
    private final Rectangle area;
    private final Look look;

    ListPainter(Listing<T> list, Brush brush) {
        this.list = list;
        this.brush = brush;
        area = list.getClientArea();
        look = list.look();
    }

    void paint() {
        int last = Math.min(list.rowAt(area.height), list.rows.items.size() - 1);
        for (int row = list.rowAt(list.headHeight()); row <= last && !list.columns.isEmpty(); row++) {
            paintRow(row);
        }
        if (list.headHeight() > 0) {
            paintHead();
        }
        if (list.rows.items.isEmpty()) {
            Piece.paragraph(list.emptyText, Face.PLAIN, Palette.MUTED, area.width - 24)
                    .paintAt(brush, 12, list.headHeight() + 12);
        }
    }

    /** The columns in sight, with the first one last, as it covers those that are scrolled under it. */
    private int[] visibleColumns() {
        int first = Math.max(1, list.columnAt(list.tiling.left(1)));
        return IntStream.concat(IntStream.rangeClosed(first, list.columnAt(area.width)), IntStream.of(0))
                .toArray();
    }

    private void paintHead() {
        int height = list.headHeight();
        brush.fill(Palette.BAND, 0, 0, area.width, height);
        for (int index : visibleColumns()) {
            int left = list.tiling.left(index) - list.shift(index);
            int width = list.tiling.left(index + 1) - list.tiling.left(index);
            brush.fill(Palette.BAND, left, 0, width, height);
            Piece title = list.columns.get(index).heading().layOut(width - Listing.PADDING - 2, false);
            title.paintAt(brush, left + Listing.PADDING, (height - title.height()) / 2);
            brush.fill(Palette.LINE, left + width - 1, 4, 1, height - 8);
        }
        brush.fill(Palette.LINE, 0, height - 1, area.width, 1);
    }

    private void paintRow(int row) {
        T item = list.rows.items.get(row);
        Rectangle first = list.bounds(row, 0);
        Cell lead = list.columns.get(0).cell().apply(item);
        if (lead.spans) {
            paintCell(row, 0, lead, new Rectangle(0, first.y, area.width, first.height));
        } else {
            // From the right, as a wide cell covers the next.
            for (int index : IntStream.of(visibleColumns())
                    .map(each -> -each)
                    .sorted()
                    .map(each -> -each)
                    .toArray()) {
                paintCell(
                        row,
                        index,
                        index == 0 ? lead : list.columns.get(index).cell().apply(item),
                        list.bounds(row, index));
            }
        }
        if (list.rows.folds(item)) {
            brush.chevron(list.indent(row) - 4, first.y + first.height / 2, list.rows.isOpen(item));
        }
        if (row == list.dropRow) {
            frame(Palette.ACCENT, new Rectangle(0, first.y, area.width, first.height));
        }
    }

    private void paintCell(int row, int index, Cell cell, Rectangle box) {
        boolean inRange =
                index >= Math.min(list.column, list.anchorColumn) && index <= Math.max(list.column, list.anchorColumn);
        boolean selected = list.rows.selected.get(row) && (look != Look.CELLS || inRange);
        Color background = cell.background;
        brush.fill(
                selected ? Palette.SELECTED : background == null ? Palette.PAPER : background,
                box.x,
                box.y,
                box.width,
                box.height);
        if (look == Look.CELLS) {
            brush.fill(Palette.LINE, box.x, box.y + box.height - 1, box.width, 1);
            brush.fill(Palette.LINE, box.x + box.width - 1, box.y, 1, box.height);
        }
        boolean focused = row == list.rows.focus && index == list.column && list.isFocusControl();
        int room = list.room(row, index, cell);
        Piece content = cell.layOut(room, list.isWrapped());
        int height = content.height() + 7;
        Rectangle field =
                look == Look.FORM ? new Rectangle(box.x, box.y + (box.height - height) / 2, box.width, height) : box;
        list.columns
                .get(index)
                .input()
                .apply(list.rows.items.get(row))
                .ifPresent(input -> paintInput(input, field, focused));
        if (focused && look == Look.CELLS) {
            frame(Palette.ACCENT, box);
        }
        int left = box.x
                + Listing.PADDING
                + (index == 0 ? list.indent(row) : 0)
                + (cell.right ? room - content.width() : 0);
        if (cell.piece == null) {
            content.paintAt(brush, left, box.y + (box.height - content.height()) / 2);
        } else {
            content.ink().paint(brush, left, box.y + (box.height - Face.PLAIN.height()) / 2 + Face.PLAIN.above());
        }
    }

    private void paintInput(Editable input, Rectangle box, boolean focused) {
        boolean wrong = input.isWrong();
        if (look == Look.FORM || wrong) {
            brush.fill(wrong ? Palette.BAD_TINT : Palette.PAPER, box.x, box.y, box.width, box.height);
            frame(wrong ? Palette.BAD : focused ? Palette.ACCENT : Palette.BORDER, box);
        }
        int x = box.x + box.width - Listing.INDENT + 4;
        int y = box.y + box.height / 2;
        if (input.hasPicker()) {
            IntStream.of(-5, -1, 3).forEach(dot -> brush.fill(Palette.MUTED, x + dot, y, 2, 2));
        } else if (!input.options().isEmpty()) {
            brush.chevron(x, y, true);
        }
    }

    private void frame(Color colour, Rectangle box) {
        brush.gc().setForeground(colour);
        brush.gc().drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
    }
}
