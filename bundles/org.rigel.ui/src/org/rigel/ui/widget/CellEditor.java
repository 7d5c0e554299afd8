package org.rigel.ui.widget;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The text field that opens over a cell. */
final class CellEditor {
    /** Who hears of each change of the text, of the finished text, and of Esc. */
    record Typing(Consumer<String> changed, Consumer<String> finished, Runnable cancelled) {}

    private final Composite owner;
    private final Composite frame;
    private final Text text;
    private @Nullable Typing typing;

    CellEditor(Composite owner, Consumer<Event> leaving) {
        this.owner = owner;
        frame = new Composite(owner, SWT.NONE);
        frame.setVisible(false);
        frame.addListener(SWT.Paint, event -> {
            Point size = frame.getSize();
            Brush brush = new Brush(event.gc);
            brush.fill(Palette.ACCENT, 0, 0, size.x, size.y);
            brush.fill(Palette.PAPER, 2, 2, size.x - 4, size.y - 4);
        });
        text = new Text(frame, SWT.SINGLE);
        text.setBackground(Palette.PAPER);
        text.setForeground(Palette.INK);
        text.addListener(
                SWT.Modify,
                event -> Optional.ofNullable(typing).ifPresent(open -> open.changed.accept(text.getText())));
        text.addListener(SWT.FocusOut, event -> finish());
        text.addListener(SWT.Traverse, event -> {
            if (event.keyCode == SWT.ESC) {
                close().ifPresent(open -> open.cancelled.run());
            } else if (event.keyCode == SWT.TAB
                    || event.detail == SWT.TRAVERSE_RETURN
                    || event.keyCode == SWT.ARROW_UP
                    || event.keyCode == SWT.ARROW_DOWN) {
                finish();
                leaving.accept(event);
            } else {
                return;
            }
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
        });
    }

    boolean isOpen() {
        return typing != null;
    }

    void open(Rectangle cell, String start, boolean selected, Typing listener) {
        finish();
        text.setText(start);
        place(cell);
        frame.setVisible(true);
        text.forceFocus();
        text.setSelection(selected ? 0 : start.length(), start.length());
        typing = listener;
        if (!selected) {
            listener.changed.accept(start);
        }
    }

    void place(Rectangle cell) {
        frame.setBounds(cell);
        int height = Math.min(cell.height - 4, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        text.setBounds(4, (cell.height - height) / 2, cell.width - 8, height);
    }

    void finish() {
        close().ifPresent(open -> open.finished.accept(text.getText()));
    }

    private Optional<Typing> close() {
        Optional<Typing> open = Optional.ofNullable(typing);
        typing = null;
        if (open.isPresent()) {
            if (text.isFocusControl()) {
                owner.forceFocus();
            }
            frame.setVisible(false);
        }
        return open;
    }
}
