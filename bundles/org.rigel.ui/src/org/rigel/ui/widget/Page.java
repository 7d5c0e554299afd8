package org.rigel.ui.widget;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** Text, formulas and pictures, laid out for its width. It needs no web engine. */
public final class Page extends Scrolled {

    private final int side;
    private final int end;
    private IntFunction<List<Piece>> content = width -> List.of();
    private List<Piece> pieces = List.of();
    private Map<Rectangle, Runnable> links = Map.of();
    private boolean outdated;
    private boolean hugs;

    public Page(Composite parent, int style, int side, int end) {
        super(parent, style);
        this.side = side;
        this.end = end;
        addListener(
                SWT.MouseMove,
                event -> setCursor(linkAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(
                SWT.MouseUp,
                event -> linkAt(event).filter(link -> event.button == 1).ifPresent(Runnable::run));
        if (getVerticalBar() != null) {
            addListener(SWT.KeyDown, this::pressed);
            addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        }
    }

    /** The function gives the pieces, from the top, for a width. */
    public void show(IntFunction<List<Piece>> pieces) {
        content = pieces;
        outdated = false;
        arrange();
    }

    /** Makes it as high as its content, in a grid layout. */
    public Page hugging() {
        hugs = true;
        return this;
    }

    public void say(String message) {
        show(width -> List.of(Piece.paragraph(message, Face.PLAIN, Palette.MUTED, width)));
    }

    /** Greys out what is shown until something new is, so that it is not taken for current. */
    public void outdate() {
        outdated = true;
        redraw();
    }

    public boolean isCurrent() {
        return !outdated;
    }

    public int contentWidth() {
        return Math.max(60, getClientArea().width - 2 * side);
    }

    public void scrollToTop() {
        bring(getVerticalBar(), 0, 0, getClientArea().height);
    }

    @Override
    void arrange() {
        pieces = content.apply(contentWidth());
        int height = pieces.stream().mapToInt(Piece::height).sum() + 2 * end;
        span(getVerticalBar(), height, getClientArea().height);
        if (hugs && getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            requestLayout();
        }
        redraw();
    }

    @Override
    void paint(Brush brush) {
        Rectangle area = getClientArea();
        int top = end - position(getVerticalBar());
        for (Piece piece : pieces) {
            if (top + piece.height() >= 0 && top < area.height) {
                piece.paintAt(brush, side, top);
            }
            top += piece.height();
        }
        links = brush.links();
        if (outdated) {
            brush.veil(area);
        }
    }

    private Optional<Runnable> linkAt(Event event) {
        return links.entrySet().stream()
                .filter(link -> link.getKey().contains(event.x, event.y))
                .findFirst()
                .map(Map.Entry::getValue);
    }

    private void pressed(Event event) {
        ScrollBar bar = getVerticalBar();
        bar.setSelection(bar.getSelection()
                + switch (event.keyCode) {
                    case SWT.ARROW_DOWN -> bar.getIncrement();
                    case SWT.ARROW_UP -> -bar.getIncrement();
                    case SWT.PAGE_DOWN -> bar.getPageIncrement();
                    case SWT.PAGE_UP -> -bar.getPageIncrement();
                    default -> 0;
                });
        redraw();
    }
}
