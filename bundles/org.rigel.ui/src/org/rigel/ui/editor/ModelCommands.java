package org.rigel.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.rigel.calc.Status;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.MaterialKind;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.dialog.ProposalDialog;
import org.rigel.ui.dialog.ReportDialog;
import org.rigel.ui.dialog.Workbooks;
import org.rigel.ui.frame.FrameEdits;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.imports.ImportWizard;
import org.rigel.ui.widget.Clipped;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Wordings;

/** The commands that act on the model in front. */
public final class ModelCommands {
    public static final Command UNDO = onFocus(
                    "undo",
                    focus -> focus.model().undoLabel().isPresent(),
                    focus -> focus.model().undo())
            .with(Icon.UNDO)
            .on(SWT.MOD1 | 'Z');
    public static final Command REDO = onFocus(
                    "redo",
                    focus -> focus.model().redoLabel().isPresent(),
                    focus -> focus.model().redo())
            .with(Icon.REDO)
            .on(SWT.MOD1 | 'Y');
    public static final Command CUT = onControl("cut", Text::cut, Clipped::cut).on(SWT.MOD1 | 'X');
    public static final Command COPY =
            onControl("copy", Text::copy, Clipped::copy).on(SWT.MOD1 | 'C');
    public static final Command PASTE =
            onControl("paste", Text::paste, Clipped::paste).on(SWT.MOD1 | 'V');
    public static final Command DELETE = onControl("delete", text -> text.insert(""), Clipped::delete)
            .with(Icon.DELETE)
            .on(SWT.DEL);
    public static final Command SELECT_ALL =
            onControl("select-all", Text::selectAll, Clipped::selectAll).on(SWT.MOD1 | 'A');
    public static final Command FILL_DOWN = onControl("fill-down", text -> {}, control -> {
                if (control instanceof Grid<?> grid) {
                    grid.fillDown();
                }
            })
            .on(SWT.MOD1 | 'D');
    public static final Command DUPLICATE = onFocus(
                    "duplicate", focus -> !focus.parts().isEmpty(), Edits::duplicate)
            .with(Icon.DUPLICATE)
            .on(SWT.MOD1 | SWT.SHIFT | 'D');
    public static final Command FIND = onFocus(
                    "find",
                    focus -> Session.editor()
                            .flatMap(ModelEditor::pane)
                            .ifPresent(pane -> pane.tree().find()))
            .on(SWT.MOD1 | 'F');

    public static final Command ADD_ELEMENT =
            onFocus("add-element", Edits::addElement).with(Icon.ADD).on(SWT.MOD1 | 'N');
    public static final Command ADD_FRAME = new Command("add-frame", FrameEdits::addFrame).with(Icon.FRAME);
    public static final Command ADD_GROUP =
            onFocus("add-group", Edits::addGroup).with(Icon.FOLDER);
    public static final Command ADD_SECTION =
            onFocus("add-section", Edits::addSection).with(Icon.SECTION);
    public static final List<Command> ADD_MATERIAL = MaterialKind.VALUES.stream()
            .map(kind -> onFocus("add-material." + kind.getLiteral(), focus -> Edits.addMaterial(focus, kind))
                    .with(Icon.MATERIAL))
            .toList();
    public static final Command ADD_CASE =
            onFocus("add-case", focus -> Head.tabs(focus).contains(Focus.Tab.CASES), Edits::addCase);
    public static final Command LOADINGS =
            onFocus("loadings", focus -> focus.select(List.of(Shelf.LOADINGS))).with(Icon.LOADING);
    public static final Command PROPERTIES = onFocus("properties", focus -> {
                focus.select(List.of());
                focus.showTab(Focus.Tab.INPUTS);
            })
            .with(Icon.MODEL);
    public static final List<Command> TABS = Stream.of(
                    Focus.Tab.INPUTS, Focus.Tab.CASES, Focus.Tab.TABLE, Focus.Tab.FRAME)
            .map(tab -> onFocus("tab." + Wordings.idOf(tab), focus -> {
                        focus.showTab(tab);
                        Session.editor().flatMap(ModelEditor::pane).ifPresent(ModelPane::enterPage);
                    })
                    .on(SWT.F5 + tab.ordinal()))
            .toList();
    public static final List<Command> FRAME_TABS = Stream.of(
                    Focus.Tab.NODES, Focus.Tab.MEMBERS, Focus.Tab.LOADS, Focus.Tab.FORCES)
            .map(tab -> onFocus(
                    "tab." + Wordings.idOf(tab),
                    focus -> FrameFocus.frame(focus).isPresent(),
                    focus -> focus.showTab(tab)))
            .toList();

    public static final Command FIX = onFocus(
                    "fix",
                    focus -> focus.result()
                            .filter(result -> result.status() != Status.PASS)
                            .isPresent(),
                    focus -> focus.element().ifPresent(element -> ProposalDialog.fix(focus.model(), element)))
            .with(Icon.FIX)
            .on(SWT.MOD1 | '1');
    public static final Command DESIGN = onFocus(
                    "design",
                    focus -> focus.selection().stream()
                                    .anyMatch(part -> part instanceof Element || part instanceof Container)
                            || FrameFocus.frame(focus).isPresent(),
                    focus -> ProposalDialog.design(focus.model(), FrameFocus.elements(focus)))
            .with(Icon.DESIGN)
            .on(SWT.F9);

    public static final Command REPORT = onFocus(
                    "report", focus -> new ReportDialog(focus.model(), focus.elements()).export())
            .with(Icon.REPORT)
            .on(SWT.MOD1 | 'R');
    public static final Command DRAWINGS = onFocus(
                    "drawings",
                    focus -> Exports.drawings(
                            focus.model(), Projects.elements(focus.model().project())))
            .with(Icon.DRAWING);
    public static final Command RESULTS = onFocus(
                    "results",
                    focus -> Exports.results(
                            focus.model(), Projects.elements(focus.model().project())))
            .with(Icon.EXPORT);

    public static final Command IMPORT = new Command("import", () -> {
                finishTyping();
                ImportWizard.start();
            })
            .on(SWT.MOD1 | 'I');
    public static final Command TABLES = onFocus("tables", focus -> Workbooks.tables(focus.model()));
    public static final Command SAF = onFocus("saf", focus -> Workbooks.saf(focus.model()));

    /** A text field keeps these keys for itself. */
    public static final List<Command> OF_TEXT = List.of(CUT, COPY, PASTE, DELETE, SELECT_ALL);

    private ModelCommands() {}

    /** Enters what is being typed into a cell. */
    public static void finishTyping() {
        for (Control control = Display.getCurrent().getFocusControl(); control != null; control = control.getParent()) {
            if (control instanceof Grid<?> grid) {
                grid.finishEditing();
            }
        }
    }

    static void fillContextMenu(Menu menu) {
        fill(
                menu,
                List.of(
                        List.of(ADD_ELEMENT, ADD_FRAME, ADD_GROUP, ADD_CASE),
                        List.of(FIX, DESIGN, REPORT),
                        List.of(CUT, COPY, PASTE, DUPLICATE, DELETE)));
    }

    public static void fillGridMenu(Menu menu) {
        fill(menu, List.of(List.of(CUT, COPY, PASTE, DELETE), List.of(FILL_DOWN, SELECT_ALL)));
    }

    public static void fill(Menu menu, List<List<Command>> groups) {
        for (List<Command> group : groups) {
            if (menu.getItemCount() > 0) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            group.forEach(command -> command.addTo(menu));
        }
    }

    private static Command onFocus(String id, Consumer<Focus> work) {
        return onFocus(id, focus -> true, work);
    }

    private static Command onFocus(String id, Predicate<Focus> possible, Consumer<Focus> work) {
        return new Command(id, () -> {
                    finishTyping();
                    Session.focus().ifPresent(work);
                })
                .when(() -> Session.focus().filter(possible).isPresent());
    }

    private static Command onControl(String id, Consumer<Text> onText, Consumer<Clipped> onOther) {
        return new Command(id, () -> {
            Control control = Display.getCurrent().getFocusControl();
            if (control instanceof Text text) {
                onText.accept(text);
            } else if (control instanceof Clipped clipped) {
                onOther.accept(clipped);
            }
        });
    }
}
