package org.rigel.drawing.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Box;
import org.rigel.drawing.Lettering;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.SheetView;

/**
 * A ruled table, such as a bar schedule. Texts wrap and rows grow to hold them. As in HTML, a row lists only the cells that
 * start in it. A table too long for a sheet goes on in parts, each under the title and the head.
 */
public final class Table {
    private static final Pen THICK = Pen.black("TABLE", 0.5);
    private static final Pen THIN = THICK.withWeight(0.18);
    private static final double ROW_HEIGHT = 8;
    private static final double PADDING = 1;

    private final String title;
    private final double[] edges;
    private final Set<Integer> leftAligned = new HashSet<>();
    private final List<Row> head = new ArrayList<>();
    private final List<Row> body = new ArrayList<>();

    private record Row(double leastHeight, List<Cell> cells, boolean isGroup) {}

    private record Placed(Cell cell, int row, int column, Lettering text) {
        double height() {
            Scene picture = cell.picture();
            return (picture == null ? text.height() : picture.height()) + 2 * PADDING;
        }
    }

    /** @param widths of the columns, in mm */
    public Table(String title, double... widths) {
        this.title = title;
        edges = new double[widths.length + 1];
        for (int i = 0; i < widths.length; i++) {
            edges[i + 1] = edges[i] + widths[i];
        }
    }

    /** Sets the body of these columns, counted from 0, flush left; the others are centred. */
    public Table alignLeft(int... columns) {
        Arrays.stream(columns).forEach(leftAligned::add);
        return this;
    }

    public Table head(double height, String... texts) {
        return head(height, cells(texts));
    }

    public Table head(double height, List<Cell> cells) {
        head.add(new Row(height, List.copyOf(cells), false));
        return this;
    }

    public Table row(String... texts) {
        return row(cells(texts));
    }

    public Table row(List<Cell> cells) {
        body.add(new Row(ROW_HEIGHT, List.copyOf(cells), false));
        return this;
    }

    /** The underlined heading of a group of rows, in one column. */
    public Table group(int column, String text) {
        body.add(new Row(
                ROW_HEIGHT,
                IntStream.rangeClosed(0, column)
                        .mapToObj(i -> Cell.of(i == column ? text : ""))
                        .toList(),
                true));
        return this;
    }

    public Scene scene() {
        return parts(Double.POSITIVE_INFINITY).get(0);
    }

    List<Scene> parts(double maxHeight) {
        Lettering heading = new Lettering(title, SheetView.HEADING_SIZE, width());
        List<Shape> top =
                new ArrayList<>(heading.in(new Box(0, 2, width(), 2 + heading.height()), Anchor.MIDDLE, Pen.TEXT));
        Scene heads = band(head, true);
        top.addAll(heads.at(0, -heads.height()));
        List<Scene> parts = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>(top);
        double depth = heads.height();
        boolean mayBreak = false;
        for (Row row : body) {
            Scene band = band(List.of(row), false);
            double needed = band.height() + (row.isGroup() ? ROW_HEIGHT : 0);
            if (mayBreak && heading.height() + 2 + depth + needed > maxHeight) {
                parts.add(framed(shapes, depth));
                shapes = new ArrayList<>(top);
                depth = heads.height();
            }
            depth += band.height();
            shapes.addAll(band.at(0, -depth));
            mayBreak = !row.isGroup();
        }
        parts.add(framed(shapes, depth));
        return parts;
    }

    private Scene framed(List<Shape> shapes, double depth) {
        shapes.add(Shape.Path.rectangle(THICK, null, new Box(0, -depth, width(), 0)));
        return Scene.around(shapes, 0);
    }

    /** Rows that are laid out together, as cells may span them. */
    private Scene band(List<Row> rows, boolean isHead) {
        List<Placed> cells = place(rows);
        double[] heights = rows.stream().mapToDouble(Row::leastHeight).toArray();
        for (Placed each : cells) {
            int end = each.row() + each.cell().rows();
            heights[end - 1] += Math.max(
                    0, each.height() - Arrays.stream(heights, each.row(), end).sum());
        }
        IntToDoubleFunction topOf =
                row -> Arrays.stream(heights, row, heights.length).sum();
        List<Shape> shapes = new ArrayList<>();
        for (Placed each : cells) {
            Box box = new Box(
                    edges[each.column()],
                    topOf.applyAsDouble(each.row() + each.cell().rows()),
                    edges[each.column() + each.cell().columns()],
                    topOf.applyAsDouble(each.row()));
            shapes.add(Shape.Path.line(
                    isHead ? THICK : THIN, new Point(box.left(), box.bottom()), new Point(box.right(), box.bottom())));
            shapes.add(Shape.Path.line(THICK, new Point(box.right(), box.bottom()), new Point(box.right(), box.top())));
            shapes.addAll(content(each, box, isHead, rows.get(each.row()).isGroup()));
        }
        return new Scene(width(), topOf.applyAsDouble(0), shapes);
    }

    private List<Shape> content(Placed placed, Box box, boolean isHead, boolean isGroup) {
        Point centre = box.centre();
        Scene picture = placed.cell().picture();
        if (picture != null) {
            return picture.at(centre.x() - picture.width() / 2, centre.y() - picture.height() / 2);
        }
        Lettering text = placed.text();
        boolean left = !isHead && !isGroup && leftAligned.contains(placed.column());
        List<Shape> shapes =
                new ArrayList<>(text.in(box.grown(-PADDING), left ? Anchor.START : Anchor.MIDDLE, Pen.TEXT));
        if (isGroup && text.width() > 0) {
            shapes.add(Shape.Path.line(
                    THIN,
                    centre.plus(-text.width() / 2, -text.height() / 2),
                    centre.plus(text.width() / 2, -text.height() / 2)));
        }
        return shapes;
    }

    /** Gives each cell its column, and fills short rows with empty cells. */
    private List<Placed> place(List<Row> rows) {
        int columns = edges.length - 1;
        int[] freeFrom = new int[columns];
        List<Placed> placed = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Iterator<Cell> cells = rows.get(row).cells().iterator();
            for (int column = 0; column < columns; column++) {
                if (freeFrom[column] <= row) {
                    Cell cell = cells.hasNext() ? cells.next() : Cell.of("");
                    int end = column + cell.columns();
                    if (end > columns || row + cell.rows() > rows.size()) {
                        throw new IllegalArgumentException(
                                "The cell '" + cell.text() + "' spans beyond the table " + title);
                    }
                    Arrays.fill(freeFrom, column, end, row + cell.rows());
                    placed.add(new Placed(
                            cell,
                            row,
                            column,
                            Lettering.unbroken(
                                    cell.text(), SheetView.TEXT_SIZE, edges[end] - edges[column] - 2 * PADDING)));
                }
            }
            if (cells.hasNext()) {
                throw new IllegalArgumentException("The table " + title + " has no column for '"
                        + cells.next().text() + "'");
            }
        }
        return placed;
    }

    private double width() {
        return edges[edges.length - 1];
    }

    private static List<Cell> cells(String... texts) {
        return Arrays.stream(texts).map(Cell::of).toList();
    }
}
