package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A list, a table or a tree. Its cells are asked for as they are painted, so they are never out of date. */
public class Listing<T> extends Scrolled implements Clipped {
    static final int PADDING = 6;
    static final int INDENT = 16;

    /** A longer list keeps each row to one line, so that none need be measured. */
    private static final int MOST_WRAPPED = 200;

    final Rows<T> rows = new Rows<>();
    final Tiling tiling = new Tiling();
    List<ListColumn<T>> columns = List.of();
    int column;
    int anchorColumn;
    String emptyText = "";
    boolean indents;
    Runnable selecting = () -> {};
    Consumer<T> opening = this::toggle;
    IntConsumer sorting = index -> {};

    @Nullable
    Consumer<T> dropping;

    int dropRow = -1;

    private boolean wraps;
    private boolean unrevealed;

    public Listing(Composite parent, int style) {
        super(parent, style | SWT.V_SCROLL | SWT.H_SCROLL);
        new ListGestures<>(this).attach();
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        focused().map(row -> String.join(", ", texts(row))).orElse(emptyText)));
    }

    public void setColumns(List<ListColumn<T>> shown) {
        columns = shown;
        column = Math.max(0, Math.min(column, shown.size() - 1));
        anchorColumn = Math.max(0, Math.min(anchorColumn, shown.size() - 1));
        arrange();
    }

    public void setBranches(Branches<T> branches, boolean indented) {
        rows.branches = branches;
        indents = indented;
    }

    public void setRows(List<T> top) {
        rows.set(top);
        arrange();
    }

    public void setEmptyText(String text) {
        emptyText = text;
        redraw();
    }

    /** Long texts take more lines, and are not cut short. */
    public void wrap() {
        wraps = true;
    }

    /** Hears when the user selects. */
    public void onSelect(Runnable listener) {
        selecting = listener;
    }

    /** Hears of a double click, and of Enter. */
    public void onOpen(Consumer<T> listener) {
        opening = listener;
    }

    public void onHeading(IntConsumer listener) {
        sorting = listener;
    }

    /** Lets the selected rows be dragged onto another, of which the listener hears. */
    public void onDrop(Consumer<T> listener) {
        dropping = listener;
    }

    public List<T> rows() {
        return Collections.unmodifiableList(rows.items);
    }

    public List<T> selection() {
        return rows.selection();
    }

    public Optional<T> focused() {
        return rows.at(rows.focus);
    }

    /** Selects those of the rows that are shown, and scrolls to the first. No listener hears of it. */
    public void select(List<? extends T> chosen) {
        rows.mark(new HashSet<>(chosen));
        rows.focus = rows.selected.nextSetBit(0);
        rows.anchor = rows.focus;
        reveal();
    }

    public void setOpen(T row, boolean open) {
        rows.setOpen(row, open);
        arrange();
    }

    public void toggle(T row) {
        setOpen(row, !rows.isOpen(row));
    }

    public void forgetFolds() {
        rows.forgetFolds();
    }

    public List<String> texts(T row) {
        return columns.stream().map(each -> each.cell().apply(row).text).toList();
    }

    /** The place of a cell on the canvas. */
    public Rectangle bounds(int row, int index) {
        return new Rectangle(
                tiling.left(index) - shift(index),
                headHeight() + tiling.top(row) - position(getVerticalBar()),
                width(row, index),
                tiling.top(row + 1) - tiling.top(row));
    }

    @Override
    public void copy() {
        List<List<String>> table = new ArrayList<>();
        if (headHeight() > 0) {
            table.add(columns.stream().map(ListColumn::tip).toList());
        }
        (rows.selected.isEmpty() ? rows() : selection()).forEach(row -> table.add(texts(row)));
        Clips.put(table);
    }

    @Override
    public void selectAll() {
        if ((getStyle() & SWT.MULTI) != 0) {
            rows.selected.set(0, rows.items.size());
            anchorColumn = 0;
            column = columns.size() - 1;
            redraw();
            selecting.run();
        }
    }

    /** Whether a cell takes the next one's room too. */
    boolean isWide(int row, int index) {
        return false;
    }

    private int width(int row, int index) {
        return (isWide(row, index) ? tiling.left(index + 2) - 2 * PADDING : tiling.left(index + 1))
                - tiling.left(index);
    }

    /** The first column stays in sight. */
    int shift(int index) {
        return index == 0 ? 0 : position(getHorizontalBar());
    }

    int columnAt(int x) {
        return columns.isEmpty() || x < tiling.left(1) ? 0 : tiling.columnAt(x + position(getHorizontalBar()));
    }

    int rowAt(int y) {
        return tiling.rowAt(y - headHeight() + position(getVerticalBar()));
    }

    int headHeight() {
        return columns.stream().allMatch(each -> each.heading().text.isEmpty()) ? 0 : Tiling.pitch() + 2;
    }

    boolean isWrapped() {
        return wraps && rows.items.size() <= MOST_WRAPPED;
    }

    /** Where the content of a row's first cell starts. */
    int indent(int row) {
        return indents ? INDENT * (rows.depth(row) + 1) - 2 : rows.folds(rows.items.get(row)) ? INDENT - 2 : 0;
    }

    /** The width that is left for the content of a cell. */
    int room(int row, int index, Cell cell) {
        int width = cell.spans ? Math.min(tiling.width(), getClientArea().width) : width(row, index);
        boolean button = columns.get(index)
                .input()
                .apply(rows.items.get(row))
                .filter(Listing::hasButton)
                .isPresent();
        return width - 2 * PADDING - (index == 0 ? indent(row) : 0) - (button ? INDENT : 0);
    }

    static boolean hasButton(Editable input) {
        return input.hasPicker() || !input.options().isEmpty();
    }

    void moveTo(int row, int index, boolean extending, boolean toggling) {
        if (!rows.items.isEmpty()) {
            boolean many = (getStyle() & SWT.MULTI) != 0;
            rows.moveTo(Math.max(0, Math.min(row, rows.items.size() - 1)), many && extending, many && toggling);
            column = Math.max(0, Math.min(index, columns.size() - 1));
            anchorColumn = many && extending ? anchorColumn : column;
            reveal();
            getAccessible().setFocus(ACC.CHILDID_SELF);
            selecting.run();
        }
    }

    void reveal() {
        unrevealed = getClientArea().isEmpty();
        if (rows.focus >= 0) {
            bring(
                    getVerticalBar(),
                    tiling.top(rows.focus),
                    tiling.top(rows.focus + 1),
                    getClientArea().height - headHeight());
        }
        redraw();
    }

    /** A click on a cell that is now selected. */
    void clicked(Event event) {
        if (event.count == 2) {
            focused().ifPresent(opening);
        }
    }

    /** Whether the key was used. */
    boolean pressed(Event event) {
        Optional<T> row = focused();
        if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
            row.ifPresent(opening);
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            row.filter(rows::folds).ifPresent(branch -> setOpen(branch, event.keyCode == SWT.ARROW_RIGHT));
        } else {
            return false;
        }
        return true;
    }

    ListPainter.Look look() {
        return ListPainter.Look.ROWS;
    }

    @Override
    void arrange() {
        Rectangle area = getClientArea();
        tiling.spread(columns, area.width);
        if (isWrapped()) {
            tiling.stack(
                    IntStream.range(0, rows.items.size()).map(this::heightOf).toArray());
        } else {
            tiling.stackEvenly(rows.items.size());
        }
        span(getVerticalBar(), tiling.height(), area.height - headHeight());
        span(getHorizontalBar(), tiling.width(), area.width);
        if (unrevealed) {
            reveal();
        }
        scrolled();
    }

    private int heightOf(int row) {
        int height = Face.PLAIN.height();
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = columns.get(index).cell().apply(rows.items.get(row));
            height = Math.max(
                    height,
                    cell.piece == null
                            ? cell.layOut(room(row, index, cell), true).height()
                            : 0);
        }
        return height + (look() == ListPainter.Look.FORM ? 9 : 8);
    }

    @Override
    void paint(Brush brush) {
        new ListPainter<>(this, brush).paint();
    }
}
