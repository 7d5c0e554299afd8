package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.frames.FrameInput;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.FramePicture;
import org.rigel.frames.picture.Framing;
import org.rigel.frames.picture.Marks;
import org.rigel.frames.picture.Pick;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Node;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.widget.Brush;
import org.rigel.ui.widget.Clipped;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.CheckedFrame;
import org.rigel.workspace.Settings;

/**
 * Shows a picture of a frame. The wheel zooms, a drag pans, a drag with the right button or with Shift rotates, and a click
 * selects.
 */
public final class FrameCanvas extends Canvas implements Clipped {
    private static final double PIXELS = 4.2;
    private static final double STEP = 1.25;
    private static final double PAN = 15;
    private static final double TURN = 7.5;
    private static final int SLACK = 4;
    private static final int REST_MILLIS = 160;
    /** A larger frame is drawn as bare lines while it moves. */
    private static final int MOST_MOVED = 300;

    private final Focus focus;
    private final Runnable resting = () -> render(false);
    private Optional<Shown> shown = Optional.empty();
    private Marks marks = Marks.NONE;
    private Framing framing = Framing.whole(Camera.FRONT, 1, 1);
    private Optional<Scene> scene = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private boolean outdated = true;
    /** Where a held button last was. A busy system may tell of a move with the button before it tells of the press. */
    private Optional<Event> grip = Optional.empty();

    private boolean dragged;

    private record Shown(CheckedFrame frame, FramePicture picture) {}

    FrameCanvas(Composite parent, Focus focus) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.focus = focus;
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = caption()));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
        addListener(SWT.Resize, event -> place(framing.resized(getSize().x / PIXELS, getSize().y / PIXELS)));
        addListener(
                SWT.MouseVerticalWheel,
                event -> place(framing.zoomed(Math.pow(STEP, Integer.signum(event.count)), onPaper(event))));
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            grip = Optional.of(event);
            dragged = false;
        });
        addListener(SWT.MouseMove, event -> grip.ifPresent(from -> moved(from, event)));
        addListener(SWT.MouseUp, this::released);
        addListener(SWT.KeyDown, this::pressed);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    /** What is drawn; nothing while it is out of date. */
    public Optional<Scene> scene() {
        return scene.filter(drawn -> !outdated);
    }

    public String caption() {
        return shown.filter(last -> !outdated)
                .map(last -> Wordings.shown(last.picture.caption(Settings.style())))
                .orElse("");
    }

    public Framing framing() {
        return framing;
    }

    /** The pixel of a node, or of the middle of a member. */
    public Rectangle bounds(Pick pick) {
        Point at = shown.orElseThrow().picture.place(framing, pick);
        return new Rectangle(
                (int) Math.round(at.x() * PIXELS), (int) Math.round((framing.height() - at.y()) * PIXELS), 0, 0);
    }

    /** The same frame keeps its framing, so that a detail can be watched while the model changes. */
    void show(CheckedFrame frame, FramePicture picture, Marks wanted) {
        boolean same = shown.filter(last -> last.frame.frame() == frame.frame()
                        && Camera.of(last.picture.frame()).equals(Camera.of(picture.frame())))
                .isPresent();
        shown = Optional.of(new Shown(frame, picture));
        framing = same ? framing : Framing.whole(Camera.of(picture.frame()), framing.width(), framing.height());
        marks = wanted;
        outdated = false;
        render(false);
    }

    void mark(Marks wanted) {
        if (!outdated && !wanted.equals(marks)) {
            marks = wanted;
            render(false);
        }
    }

    void outdate() {
        outdated = true;
        redraw();
    }

    void look(Camera camera) {
        place(Framing.whole(camera, framing.width(), framing.height()));
    }

    void fit() {
        look(framing.camera());
    }

    void zoom(int steps) {
        place(framing.zoomed(Math.pow(STEP, steps), new Point(framing.width() / 2, framing.height() / 2)));
    }

    @Override
    public void copy() {
        Edits.copy(focus);
    }

    @Override
    public void paste() {
        Edits.paste(focus);
    }

    /** With nothing picked the selection is the frame, which a key must not delete from here. */
    @Override
    public void delete() {
        if (focus.parts().stream().noneMatch(Frame.class::isInstance)) {
            FrameEdits.delete(focus, focus.parts());
        }
    }

    @Override
    public void selectAll() {
        FrameFocus.frame(focus).ifPresent(frame -> focus.select(FrameInput.membersOf(frame)));
    }

    private Point onPaper(Event event) {
        return new Point(event.x / PIXELS, framing.height() - event.y / PIXELS);
    }

    private void moved(Event from, Event event) {
        int right = event.x - from.x;
        int down = event.y - from.y;
        if ((event.stateMask & SWT.BUTTON_MASK) != 0 && (dragged || Math.hypot(right, down) > SLACK)) {
            dragged = true;
            grip = Optional.of(event);
            place(
                    (event.stateMask & (SWT.BUTTON3 | SWT.SHIFT)) != 0
                            ? turned(-right / 2.0, down / 2.0)
                            : framing.moved(right / PIXELS, -down / PIXELS));
        }
    }

    private Framing turned(double about, double up) {
        return framing.seenBy(framing.camera().turned(about, up));
    }

    private void released(Event event) {
        grip = Optional.empty();
        if (dragged || event.button != 1 || shown.isEmpty()) {
            return;
        }
        Shown last = shown.get();
        Optional<Identified> hit =
                last.picture.pick(framing, onPaper(event)).map(last.frame::part).filter(focus.model()::holds);
        List<Object> parts = new ArrayList<>((event.stateMask & SWT.MOD1) == 0 ? List.of() : focus.selection());
        parts.removeIf(part -> last.frame.pick(part).isEmpty());
        hit.filter(part -> !parts.remove(part)).ifPresent(parts::add);
        focus.select(parts.isEmpty() ? List.of(last.frame.frame()) : parts);
        if (event.count == 2) {
            hit.ifPresentOrElse(
                    part -> focus.showTab(part instanceof Node ? Focus.Tab.NODES : Focus.Tab.INPUTS), this::fit);
        }
    }

    private void pressed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(1);
            case '-' -> zoom(-1);
            case '0', SWT.HOME -> fit();
            case SWT.ARROW_LEFT -> steer(event, -1, 0);
            case SWT.ARROW_RIGHT -> steer(event, 1, 0);
            case SWT.ARROW_UP -> steer(event, 0, 1);
            case SWT.ARROW_DOWN -> steer(event, 0, -1);
            default -> {}
        }
    }

    private void steer(Event key, int right, int up) {
        place(
                (key.stateMask & SWT.SHIFT) != 0
                        ? turned(TURN * right, TURN * up)
                        : framing.moved(-PAN * right, -PAN * up));
    }

    private void place(Framing next) {
        framing = next;
        boolean large =
                shown.filter(last -> last.frame.members().size() > MOST_MOVED).isPresent();
        scene = scene.filter(drawn -> !large);
        render(large);
        getDisplay().timerExec(large ? REST_MILLIS : -1, resting);
    }

    /** The image is made at the next paint, so that a burst of moves costs one. */
    private void render(boolean draft) {
        if (!isDisposed()) {
            image.ifPresent(Image::dispose);
            image = Optional.empty();
            scene = shown.filter(last -> !draft).map(last -> last.picture.scene(framing, Settings.style(), marks));
            redraw();
        }
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        if (image.isEmpty() && !area.isEmpty()) {
            Image made = new Image(getDisplay(), area.width, area.height);
            GC own = new GC(made);
            own.setBackground(Palette.PAPER);
            own.fillRectangle(area);
            scene.or(() -> shown.map(last -> last.picture.draft(framing, Settings.style())))
                    .ifPresent(drawn -> ScenePainter.paint(own, drawn, 0, 0, PIXELS));
            own.dispose();
            image = Optional.of(made);
        }
        image.ifPresent(made -> gc.drawImage(made, 0, 0));
        if (outdated) {
            Brush brush = new Brush(gc, Map.of());
            brush.veil(area);
            gc.setAlpha(255);
            gc.setForeground(Palette.INK);
            gc.drawString(Wordings.say("frame.analysing"), 10, 8, true);
        }
    }
}
