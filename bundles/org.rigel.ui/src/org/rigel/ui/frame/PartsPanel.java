package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameParts;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.AttributeInput;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.FrameContents;

/** A grid of some parts of the selected frame. A paste of more rows than it has adds parts. */
public abstract class PartsPanel<T extends EObject> extends Composite {
    private static final Set<String> OUT_OF_PLANE =
            Set.of("y", "Fy", "Mx", "Mz", "uy", "rx", "rz", "qy", "dT_y", "rotation");

    final Focus focus;
    final Composite strip;
    final Grid<T> grid;

    private final Button allColumns;
    private List<Object> shownState = List.of();
    private List<Object> followed = List.of();

    PartsPanel(Composite parent, Focus focus, String empty) {
        super(parent, SWT.NONE);
        this.focus = focus;
        strip = Controls.strip(Controls.tight(this, 1), 4);
        grid = Controls.filling(Grid.sheet(this, focus.model()));
        Controls.button(strip, SWT.PUSH, Wordings.say("add"), this::add);
        Controls.button(strip, SWT.PUSH, Wordings.say("do.delete"), () -> FrameEdits.delete(focus, grid.selection()));
        allColumns = Controls.button(strip, SWT.CHECK, Wordings.say("table.all-columns"), Session::changed);
        grid.setEmptyText(Wordings.say(empty));
        grid.growBy(
                () -> added(FrameFocus.frame(focus).orElseThrow(), List.of()).get(0));
        grid.onSelect(this::selected);
        Controls.contextMenu(grid, ModelCommands::fillGridMenu);
        Session.follow(grid, this::refresh);
    }

    public Grid<T> grid() {
        return grid;
    }

    abstract List<T> rows(Frame frame);

    abstract List<ListColumn<T>> columns(Frame frame, List<T> rows);

    /** Adds at least one to the model, in view of what is selected, or refuses. */
    abstract List<T> added(Frame frame, List<Object> selection);

    /** What else the rows and the columns depend on. */
    Object variant() {
        return "";
    }

    void selected() {
        if (!grid.selection().isEmpty()) {
            focus.select(grid.selection().stream()
                    .map(FrameContents::ownerOf)
                    .distinct()
                    .toList());
            followed = focus.selection();
        }
    }

    private void add() {
        grid.finishEditing();
        FrameFocus.frame(focus).ifPresent(frame -> {
            List<T> added = new ArrayList<>();
            try {
                focus.edit("add", () -> added.addAll(added(frame, focus.selection())));
            } catch (Editable.Refusal refusal) {
                Ask.tell(Wordings.say("add"), String.valueOf(refusal.getMessage()));
                return;
            }
            refresh();
            grid.select(added);
            selected();
            grid.forceFocus();
        });
    }

    private void refresh() {
        FrameFocus.frame(focus).ifPresent(frame -> {
            List<Object> state =
                    List.of(frame, focus.model().edits(), allColumns.getSelection(), variant(), Settings.style());
            if (!state.equals(shownState)) {
                shownState = state;
                List<T> rows = rows(frame);
                grid.setColumns(columns(frame, rows));
                grid.setRows(rows);
            }
            if (followed != focus.selection()) {
                followed = focus.selection();
                Set<Object> chosen = new HashSet<>(followed);
                grid.finishEditing();
                grid.select(grid.rows().stream()
                        .filter(row -> chosen.contains(FrameContents.ownerOf(row)))
                        .toList());
            }
            grid.redraw();
        });
    }

    /** Rare columns, and those out of a plane frame's plane, are shown only where a row has a value there. Words come last. */
    final List<ListColumn<T>> declared(Frame frame, EClass kind, List<T> rows, Function<T, Inputs> part) {
        boolean plane = Boolean.TRUE.equals(frame.getPlane());
        return FrameParts.columns(kind).stream()
                .filter(column -> allColumns.getSelection()
                        || !column.isRare() && !(plane && OUT_OF_PLANE.contains(column.name()))
                        || rows.stream()
                                .map(row -> new Field(part.apply(row), null, column))
                                .anyMatch(field -> field.isWrong()
                                        || field.stored()
                                                .filter(value -> !value.equals(0.0))
                                                .isPresent()))
                .sorted(Comparator.comparing(
                        column -> column.kind() != Column.Kind.FLAG && !column.isNumeric() && !column.isList()))
                .map(column -> {
                    String label = PartInput.label(kind, column.name());
                    String unit = PartInput.unit(column);
                    String heading = column.isNumeric() ? column.name() + (unit.isEmpty() ? "" : ", " + unit) : label;
                    String tip = label
                            + FrameParts.help(column.name())
                                    .map(help -> ". " + Wordings.shown(help))
                                    .orElse("");
                    return column(
                            heading,
                            tip,
                            column.isNumeric() ? 64 : column.kind() == Column.Kind.FLAG ? 70 : 130,
                            row -> new PartInput(focus.model(), part.apply(row), column));
                })
                .toList();
    }

    /** A row that an undo has just taken away has nothing to edit. */
    final ListColumn<T> column(String heading, String tip, int width, Function<T, Editable> input) {
        return ListColumn.editing(
                Cell.of(heading),
                tip,
                Math.max(width, Face.PLAIN.width(heading) + 16),
                0,
                row -> Optional.of(row).filter(focus.model()::holds).map(input));
    }

    final ListColumn<T> names(String heading, List<? extends Identified> parts, Function<T, Cell> cell) {
        return new ListColumn<>(
                Cell.of(heading),
                heading,
                Math.max(nameWidth(parts), Face.PLAIN.width(heading) + 16),
                0,
                cell,
                row -> Optional.of(new AttributeInput(row, RigelPackage.Literals.IDENTIFIED__NAME, List.of())));
    }

    /** Room for the longest name beside an icon or an arrow, within reason. */
    static int nameWidth(List<? extends Identified> parts) {
        String longest = parts.stream()
                .map(Projects::name)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Math.max(76, Math.min(200, Face.PLAIN.width(longest) + 40));
    }

    /** What is wrong with each row. */
    final ListColumn<T> problems(Function<T, Inputs> part) {
        return ListColumn.of(
                Wordings.say("column.problem"),
                90,
                1,
                row -> Cell.of(FrameFocus.checked(focus)
                                .filter(checked -> focus.model().holds(row))
                                .stream()
                                .flatMap(checked -> checked.problemsOf(part.apply(row)).stream())
                                .map(problem -> Wordings.shown(problem.message()))
                                .collect(Collectors.joining(" ")))
                        .in(Palette.BAD));
    }

    static <P> List<P> among(List<Object> selection, Class<P> kind) {
        return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
