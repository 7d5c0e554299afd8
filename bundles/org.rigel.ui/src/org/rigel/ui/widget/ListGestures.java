package org.rigel.ui.widget;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys of a list. */
final class ListGestures<T> {
    private static final int DRAG = 6;

    private final Listing<T> list;
    private int pressedY = -1;
    private boolean narrowOnRelease;

    ListGestures(Listing<T> list) {
        this.list = list;
    }

    void attach() {
        list.addListener(SWT.MouseDown, this::down);
        list.addListener(SWT.MouseMove, this::moved);
        list.addListener(SWT.MouseUp, this::up);
        list.addListener(SWT.MouseHover, this::hovered);
        list.addListener(SWT.MenuDetect, this::menu);
        list.addListener(SWT.KeyDown, this::pressed);
        list.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        list.addListener(SWT.FocusIn, event -> list.redraw());
        list.addListener(SWT.FocusOut, event -> list.redraw());
    }

    private void down(Event event) {
        list.forceFocus();
        int row = list.rowAt(event.y);
        if (event.button != 1) {
            return;
        }
        if (event.y < list.headHeight()) {
            list.sorting.accept(list.columnAt(event.x));
        } else if (row < list.rows.items.size()) {
            T item = list.rows.items.get(row);
            if (list.rows.folds(item) && (event.x < list.indent(row) + Listing.PADDING || !list.indents)) {
                list.toggle(item);
                return;
            }
            pressedY = event.y;
            // A press within the selection may start to drag all of it.
            narrowOnRelease =
                    list.dropping != null && list.rows.selected.get(row) && (event.stateMask & SWT.MODIFIER_MASK) == 0;
            if (!narrowOnRelease) {
                list.moveTo(row, list.columnAt(event.x), holds(event, SWT.SHIFT), holds(event, SWT.MOD1));
            }
            list.clicked(event);
        }
    }

    private void moved(Event event) {
        if (pressedY < 0 || !holds(event, SWT.BUTTON1)) {
            return;
        }
        int row = Math.min(list.rowAt(event.y), list.rows.items.size() - 1);
        if (list.dropping != null && row >= 0 && (list.dropRow >= 0 || Math.abs(event.y - pressedY) > DRAG)) {
            list.dropRow = row;
            list.bring(
                    list.getVerticalBar(),
                    list.tiling.top(Math.max(0, row - 1)),
                    list.tiling.top(row + 1) + DRAG,
                    list.getClientArea().height);
        } else if (list.look() == ListPainter.Look.CELLS
                && (row != list.rows.focus || list.columnAt(event.x) != list.column)) {
            list.moveTo(row, list.columnAt(event.x), true, false);
        }
    }

    private void up(Event event) {
        Consumer<T> dropping = list.dropping;
        if (dropping != null && list.dropRow >= 0) {
            Optional<T> target = list.rows
                    .at(list.dropRow)
                    .filter(row -> list.getClientArea().contains(event.x, event.y));
            list.dropRow = -1;
            list.redraw();
            target.ifPresent(dropping);
        } else if (narrowOnRelease) {
            list.moveTo(list.rowAt(event.y), 0, false, false);
        }
        pressedY = -1;
        narrowOnRelease = false;
    }

    private void menu(Event event) {
        Point at = list.toControl(event.x, event.y);
        int row = list.rowAt(at.y);
        if (event.detail == SWT.MENU_MOUSE && row < list.rows.items.size() && !list.rows.selected.get(row)) {
            list.moveTo(row, list.columnAt(at.x), false, false);
        }
        list.forceFocus();
    }

    /** A heading, and a text that was cut short, are shown whole. */
    private void hovered(Event event) {
        int row = list.rowAt(event.y);
        int index = list.columnAt(event.x);
        String tip = "";
        if (event.y < list.headHeight()) {
            tip = list.columns.get(index).tip();
        } else if (row < list.rows.items.size() && !list.isWrapped()) {
            Cell cell = list.columns.get(index).cell().apply(list.rows.items.get(row));
            tip = cell.layOut(Integer.MAX_VALUE, false).width() > list.room(row, index, cell) ? cell.text : "";
        }
        list.setToolTipText(Controls.literal(tip));
    }

    private void pressed(Event event) {
        if (list.pressed(event)) {
            return;
        }
        int page = Math.max(1, list.getClientArea().height / Tiling.pitch() - 2);
        int step = switch (event.keyCode) {
            case SWT.ARROW_DOWN -> 1;
            case SWT.ARROW_UP -> -1;
            case SWT.PAGE_DOWN -> page;
            case SWT.PAGE_UP -> -page;
            case SWT.END -> list.rows.items.size();
            case SWT.HOME -> -list.rows.items.size();
            default -> 0;
        };
        if (step != 0) {
            list.moveTo(list.rows.focus + step, list.column, holds(event, SWT.SHIFT), false);
        }
    }

    static boolean holds(Event event, int key) {
        return (event.stateMask & key) != 0;
    }
}
