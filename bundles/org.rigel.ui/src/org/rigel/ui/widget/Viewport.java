package org.rigel.ui.widget;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.rigel.drawing.Scene;

/** Shows a sheet. The wheel zooms about the pointer, a drag pans, and a double click fits it again. */
public final class Viewport extends Canvas {
    private static final double STEP = 1.25;
    private static final double LARGEST = 40;
    private static final int MARGIN = 8;
    private static final int PAN = 60;
    private static final int REST_MILLIS = 120;

    private final Runnable resting = this::render;
    private Optional<Scene> scene = Optional.empty();
    private String message = "";
    private boolean fitted = true;
    private boolean outdated;
    private Placing placing = new Placing(0, 0, 1);
    private Optional<Picture> picture = Optional.empty();
    private Point grip = new Point(0, 0);

    private record Placing(double left, double top, double scale) {}

    /** While the sheet moves, the last picture of it is stretched. It is painted anew at rest. */
    private record Picture(Image image, Placing placing) {}

    public Viewport(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(new Brush(event.gc)));
        addListener(SWT.Resize, event -> place(fitted ? whole() : placing));
        addListener(SWT.Dispose, event -> dropPicture());
        addListener(SWT.MouseDoubleClick, event -> fit());
        addListener(SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            grip = new Point(event.x, event.y);
        });
        addListener(SWT.MouseMove, event -> {
            if (ListGestures.holds(event, SWT.BUTTON1 | SWT.BUTTON2)) {
                pan(event.x - grip.x, event.y - grip.y);
                grip = new Point(event.x, event.y);
            }
        });
        addListener(SWT.KeyDown, this::pressed);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    /** The zoom stays, so that a detail can be watched while the model changes. */
    public void show(Scene sheet) {
        scene = Optional.of(sheet);
        outdated = false;
        placing = fitted ? whole() : placing;
        render();
    }

    public void say(String text) {
        scene = Optional.empty();
        message = text;
        outdated = false;
        fitted = true;
        render();
    }

    public void outdate() {
        outdated = true;
        redraw();
    }

    public boolean isCurrent() {
        return !outdated;
    }

    public void fit() {
        fitted = true;
        place(whole());
    }

    public void zoom(int steps) {
        zoom(steps, getClientArea().width / 2, getClientArea().height / 2);
    }

    private void zoom(int steps, int x, int y) {
        double ratio =
                Math.max(whole().scale / 2, Math.min(LARGEST, placing.scale * Math.pow(STEP, steps))) / placing.scale;
        fitted = false;
        place(new Placing(x + (placing.left - x) * ratio, y + (placing.top - y) * ratio, placing.scale * ratio));
    }

    private void pan(int right, int down) {
        fitted = false;
        place(new Placing(placing.left + right, placing.top + down, placing.scale));
    }

    private void pressed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(1);
            case '-' -> zoom(-1);
            case '0', SWT.HOME -> fit();
            case SWT.ARROW_LEFT -> pan(PAN, 0);
            case SWT.ARROW_RIGHT -> pan(-PAN, 0);
            case SWT.ARROW_UP -> pan(0, PAN);
            case SWT.ARROW_DOWN -> pan(0, -PAN);
            default -> {}
        }
    }

    private Placing whole() {
        Rectangle area = getClientArea();
        return scene.map(sheet -> {
                    double scale = Math.max(
                            0.01,
                            Math.min(
                                    (area.width - 2 * MARGIN) / sheet.width(),
                                    (area.height - 2 * MARGIN) / sheet.height()));
                    return new Placing(
                            (area.width - sheet.width() * scale) / 2,
                            (area.height - sheet.height() * scale) / 2,
                            scale);
                })
                .orElse(placing);
    }

    private void place(Placing next) {
        placing = next;
        redraw();
        getDisplay().timerExec(REST_MILLIS, resting);
    }

    private void render() {
        if (isDisposed() || getClientArea().isEmpty()) {
            return;
        }
        dropPicture();
        picture = scene.map(sheet -> {
            Rectangle area = getClientArea();
            Image image = new Image(getDisplay(), area.width, area.height);
            Brush brush = new Brush(new GC(image));
            brush.fill(Palette.LINE, 0, 0, area.width, area.height);
            brush.fill(
                    Palette.PAPER, (int) placing.left, (int) placing.top, (int) (sheet.width() * placing.scale), (int)
                            (sheet.height() * placing.scale));
            ScenePainter.paint(brush.gc(), sheet, placing.left, placing.top, placing.scale);
            brush.gc().dispose();
            return new Picture(image, placing);
        });
        redraw();
    }

    private void dropPicture() {
        picture.ifPresent(earlier -> earlier.image.dispose());
        picture = Optional.empty();
    }

    private void paint(Brush brush) {
        Rectangle area = getClientArea();
        brush.fill(scene.isEmpty() ? Palette.PAPER : Palette.LINE, 0, 0, area.width, area.height);
        picture.ifPresentOrElse(
                last -> {
                    Rectangle size = last.image.getBounds();
                    double ratio = placing.scale / last.placing.scale;
                    brush.gc()
                            .drawImage(
                                    last.image,
                                    0,
                                    0,
                                    size.width,
                                    size.height,
                                    (int) (placing.left - last.placing.left * ratio),
                                    (int) (placing.top - last.placing.top * ratio),
                                    (int) (size.width * ratio),
                                    (int) (size.height * ratio));
                },
                () -> Piece.paragraph(message, Face.PLAIN, Palette.MUTED, area.width - 24)
                        .paintAt(brush, 12, 8));
        if (outdated) {
            brush.veil(area);
        }
    }
}
