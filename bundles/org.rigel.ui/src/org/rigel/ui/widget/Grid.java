package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.rigel.workspace.OpenModel;

/** A list whose cells are edited as in a spreadsheet or, with one column of inputs, as a form. */
public final class Grid<T> extends Listing<T> {
    /** Empty in a dialog, whose cells are no part of a model. */
    private final Optional<OpenModel> model;

    private final Runnable edited;
    private final int formColumn;
    private final CellEditor editor;
    private @Nullable Supplier<T> growing;

    private Grid(Composite parent, int style, Optional<OpenModel> model, Runnable edited, int formColumn) {
        super(parent, style);
        this.model = model;
        this.edited = edited;
        this.formColumn = formColumn;
        editor = new CellEditor(this, this::advance);
        addListener(SWT.Traverse, event -> {
            if (event.keyCode == SWT.TAB && !ListGestures.holds(event, SWT.MOD1) && advance(event)) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
            }
        });
    }

    /** A value is entered with Enter, into every selected cell. */
    public static <T> Grid<T> sheet(Composite parent, OpenModel model) {
        return new Grid<>(parent, SWT.MULTI, Optional.of(model), () -> {}, -1);
    }

    /** The same for the values of a dialog, which hears of each edit. */
    public static <T> Grid<T> inDialog(Composite parent, Runnable edited) {
        return new Grid<>(parent, SWT.MULTI | SWT.BORDER, Optional.empty(), edited, -1);
    }

    /** A value is entered as it is typed. */
    public static <T> Grid<T> form(Composite parent, OpenModel model, int column) {
        Grid<T> form = new Grid<>(parent, SWT.NONE, Optional.of(model), () -> {}, column);
        form.wrap();
        return form;
    }

    /** Lets a paste add rows. The supplier adds one to the model. */
    public void growBy(Supplier<T> adding) {
        growing = adding;
    }

    /** Opens the focused cell for typing. */
    public void edit() {
        column = isForm() ? formColumn : column;
        input().ifPresent(input -> type(input, input.text(), true));
    }

    /** Selects one cell, and scrolls to it. */
    public void select(T row, int index) {
        moveTo(rows.items.indexOf(row), index, false, false);
    }

    public void finishEditing() {
        editor.finish();
    }

    public void fillDown() {
        int first = rows.selected.nextSetBit(0);
        int source = rows.selected.cardinality() == 1 ? first - 1 : first;
        if (source >= 0 && !isForm()) {
            List<Runnable> writes = new ArrayList<>();
            range().forEach(index -> inputAt(source, index)
                    .map(Editable::text)
                    .ifPresent(text -> rows.selected.stream()
                            .forEach(row ->
                                    inputAt(row, index).ifPresent(input -> writes.add(() -> input.write(text))))));
            apply("edit.fill", () -> writes.forEach(Runnable::run));
        }
    }

    @Override
    public void copy() {
        Clips.put(rows.selected.stream()
                .mapToObj(row -> range().mapToObj(index -> inputAt(row, index)
                                .map(Editable::text)
                                .orElseGet(() -> texts(rows.items.get(row)).get(index)))
                        .toList())
                .toList());
    }

    @Override
    public void delete() {
        writeAll("edit.clear", "");
    }

    @Override
    public void paste() {
        List<List<String>> table = Clips.table();
        int top = Math.max(0, rows.selected.nextSetBit(0));
        int left = range().min().orElse(0);
        int width = table.stream().mapToInt(List::size).max().orElse(0);
        Supplier<T> adding = growing;
        if (table.size() == 1 && width == 1) {
            writeAll("edit.paste", table.get(0).get(0));
        } else if (isForm()
                || left + width > columns.size()
                || adding == null && top + table.size() > rows.items.size()) {
            Ask.tell(Wordings.say("edit.paste"), Wordings.say("paste.too-large", table.size(), width));
        } else {
            apply("edit.paste", () -> {
                for (int i = 0; i < table.size(); i++) {
                    T row = adding == null || top + i < rows.items.size() ? rows.items.get(top + i) : adding.get();
                    for (int j = 0; j < table.get(i).size(); j++) {
                        String text = table.get(i).get(j);
                        columns.get(left + j).input().apply(row).ifPresent(input -> input.write(text));
                    }
                }
            });
        }
    }

    @Override
    boolean isWide(int row, int index) {
        return index == formColumn
                && index + 1 < columns.size()
                && inputAt(row, index).filter(Editable::isWords).isPresent();
    }

    @Override
    ListPainter.Look look() {
        return isForm() ? ListPainter.Look.FORM : ListPainter.Look.CELLS;
    }

    @Override
    void moveTo(int row, int index, boolean extending, boolean toggling) {
        editor.finish();
        super.moveTo(row, isForm() ? formColumn : index, extending, toggling);
        if (!isForm() && column > 0) {
            int fixed = tiling.left(1);
            bring(
                    getHorizontalBar(),
                    tiling.left(column) - fixed,
                    tiling.left(column + 1) - fixed,
                    getClientArea().width - fixed);
        }
    }

    @Override
    void scrolled() {
        super.scrolled();
        if (editor.isOpen() && rows.focus < 0) {
            editor.finish();
        } else if (editor.isOpen()) {
            editor.place(bounds(rows.focus, column));
        }
    }

    @Override
    void clicked(Event event) {
        input().ifPresent(input -> {
            Rectangle box = bounds(rows.focus, column);
            boolean onButton = event.x > box.x + box.width - INDENT - PADDING && box.contains(event.x, event.y);
            if (onButton && hasButton(input)) {
                choose(input);
            } else if (isForm() ? box.contains(event.x, event.y) : event.count == 2) {
                open(input);
            }
        });
    }

    @Override
    boolean pressed(Event event) {
        Optional<Editable> input = input();
        boolean chord = ListGestures.holds(event, SWT.MOD1) != ListGestures.holds(event, SWT.ALT);
        if (!isForm() && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)) {
            moveTo(
                    rows.focus,
                    column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1),
                    ListGestures.holds(event, SWT.SHIFT),
                    false);
        } else if (input.isEmpty()) {
            return super.pressed(event);
        } else if (event.keyCode == SWT.F4 || event.keyCode == ' ' && hasButton(input.get())) {
            choose(input.get());
        } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            open(input.get());
        } else if (event.character >= ' ' && event.character != SWT.DEL && !chord) {
            type(input.get(), String.valueOf(event.character), false);
        } else {
            return false;
        }
        return true;
    }

    private void apply(String label, Runnable change) {
        try {
            model.ifPresentOrElse(open -> open.edit(Wordings.MESSAGES.text(label), change), change);
            edited.run();
            redraw();
        } catch (Editable.Refusal e) {
            getDisplay().asyncExec(() -> Ask.tell(Wordings.say(label), String.valueOf(e.getMessage())));
        }
    }

    private boolean isForm() {
        return formColumn >= 0;
    }

    private IntStream range() {
        return isForm()
                ? IntStream.of(formColumn)
                : IntStream.rangeClosed(Math.min(column, anchorColumn), Math.max(column, anchorColumn));
    }

    private Optional<Editable> input() {
        return inputAt(rows.focus, isForm() ? formColumn : column);
    }

    private Optional<Editable> inputAt(int row, int index) {
        return row < 0 || row >= rows.items.size()
                ? Optional.empty()
                : columns.get(index).input().apply(rows.items.get(row));
    }

    private void open(Editable input) {
        if (input.options().isEmpty()) {
            edit();
        } else {
            choose(input);
        }
    }

    private void choose(Editable input) {
        if (input.hasPicker()) {
            input.pick().ifPresent(change -> {
                apply("edit.value", change);
                if (model.isEmpty() && rows.selected.cardinality() > 1) {
                    input().ifPresent(picked -> writeAll("edit.value", picked.text()));
                }
            });
        } else if (!input.options().isEmpty()) {
            Rectangle box = bounds(rows.focus, isForm() ? formColumn : column);
            Menu menu = Controls.popup(this, toDisplay(box.x, box.y + box.height));
            input.options()
                    .forEach(
                            option -> Controls.item(menu, option.label(), () -> writeAll("edit.value", option.text())));
            menu.setVisible(true);
        }
    }

    private void type(Editable input, String start, boolean selected) {
        Object gesture = new Object();
        Consumer<String> live = text -> {
            model.orElseThrow().retract(gesture);
            model.orElseThrow().edit(Wordings.MESSAGES.text("edit.value"), gesture, () -> input.write(text));
        };
        CellEditor.Typing typing = isForm()
                ? new CellEditor.Typing(
                        live, text -> {}, () -> model.orElseThrow().retract(gesture))
                : new CellEditor.Typing(text -> {}, text -> writeAll("edit.value", text), () -> {});
        column = isForm() ? formColumn : column;
        editor.open(bounds(rows.focus, column), start, selected, typing);
    }

    private void writeAll(String label, String text) {
        List<Editable> inputs = rows.selected.stream()
                .boxed()
                .flatMap(row -> range().boxed().flatMap(index -> inputAt(row, index).stream()))
                .toList();
        apply(label, () -> inputs.forEach(input -> input.write(text)));
    }

    /** Goes on to the next input, as Tab, Enter or an arrow key asks. Whether there is one. */
    private boolean advance(Event key) {
        int step = key.keyCode == SWT.ARROW_UP || ListGestures.holds(key, SWT.SHIFT) ? -1 : 1;
        int across = isForm() || key.keyCode != SWT.TAB ? 1 : columns.size();
        for (int at = rows.focus * across + (across == 1 ? 0 : column) + step;
                at >= 0 && at < rows.items.size() * across;
                at += step) {
            int index = isForm() ? formColumn : across == 1 ? column : at % across;
            if (inputAt(at / across, index).isPresent()) {
                moveTo(at / across, index, false, false);
                return true;
            }
        }
        return false;
    }
}
