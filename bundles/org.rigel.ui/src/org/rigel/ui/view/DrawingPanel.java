package org.rigel.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.rigel.drawing.sheet.DrawingSheet;
import org.rigel.engine.ElementResult;
import org.rigel.engine.TitleFields;
import org.rigel.engine.WorkingDrawings;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Viewport;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The working drawings of the selected element, sheet by sheet. */
public final class DrawingPanel extends Composite {
    private final Page tabs;
    private final ToolBar tools;
    private final Viewport viewport;
    private final Latest drawing = new Latest(this);
    private List<DrawingSheet.Finished> sheets = List.of();
    private int sheet;

    DrawingPanel(Composite parent) {
        super(parent, SWT.NONE);
        Controls.tight(this, 1);
        tools = new ToolBar(Controls.strip(this, 1), SWT.FLAT);
        viewport = Controls.filling(new Viewport(this));
        tabs = Controls.lines(new Page(this, SWT.NONE, 0, 0), 1, 14);
        Controls.tool(tools, Icon.ZOOM_IN, Wordings.say("drawing.zoom-in"), () -> viewport.zoom(1));
        Controls.tool(tools, Icon.ZOOM_OUT, Wordings.say("drawing.zoom-out"), () -> viewport.zoom(-1));
        Controls.tool(tools, Icon.FIT, Wordings.say("drawing.fit"), viewport::fit);
        Controls.tool(
                tools,
                Icon.EXPORT,
                Wordings.say("export.drawings"),
                () -> Session.focus().ifPresent(focus -> Exports.drawings(focus.model(), focus.elements())));
        Controls.tool(
                tools,
                Icon.DRAWING,
                Wordings.say("drawing.maximise"),
                () -> Session.page().ifPresent(page -> page.toggleZoom(page.findViewReference(Views.DRAWING.id()))));
        Session.follow(viewport, this::refresh);
    }

    /** The sheets; none while they are out of date. */
    public List<DrawingSheet.Finished> sheets() {
        return viewport.isCurrent() ? sheets : List.of();
    }

    private void refresh() {
        Optional<Focus> focus = Session.focus()
                .filter(found -> found.element().filter(Exports::hasDrawings).isPresent());
        Optional<ElementResult> result = focus.flatMap(Focus::result);
        if (focus.isEmpty()) {
            drawing.request(
                    "",
                    () -> Wordings.say("drawing.select", Exports.drawnTypes()),
                    message -> show(List.of(), message));
        } else if (result.isEmpty()) {
            drawing.forget();
            viewport.outdate();
        } else {
            TitleFields fields = TitleFields.of(focus.get().model().project());
            if (drawing.request(
                    List.of(result.get(), fields),
                    () -> WorkingDrawings.of(List.of(result.get()), fields, Settings.language()),
                    drawn -> show(drawn.sheets(), Edits.describe(drawn.omissions())))) {
                viewport.outdate();
            }
        }
    }

    private void show(List<DrawingSheet.Finished> drawn, String otherwise) {
        sheets = drawn;
        tools.setEnabled(!drawn.isEmpty());
        if (drawn.isEmpty()) {
            viewport.say(otherwise);
        }
        turnTo(Math.max(0, Math.min(sheet, drawn.size() - 1)));
    }

    private void turnTo(int index) {
        sheet = index;
        sheets.stream().skip(index).findFirst().ifPresent(finished -> viewport.show(finished.scene()));
        tabs.show(width -> List.of(
                Piece.rule(width),
                Piece.row(
                        IntStream.range(0, sheets.size())
                                .mapToObj(each -> tab(each, width))
                                .toList(),
                        0)));
    }

    private Piece tab(int index, int width) {
        int room = index == sheet ? width - 40 * sheets.size() : width / sheets.size() - 24;
        boolean titled = index == sheet || room > 200;
        Piece label = Piece.line(
                        (index + 1) + (titled ? ". " + sheets.get(index).title() : ""),
                        Face.PLAIN,
                        index == sheet ? Palette.ACCENT : Palette.MUTED,
                        width / sheets.size() > 224 ? width / sheets.size() - 24 : room)
                .padded(10, 6);
        return (index == sheet ? label.on(Palette.SELECTED) : label).linked(() -> turnTo(index));
    }
}
