package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Checker;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.engine.ElementType;
import org.rigel.engine.Library;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.model.CaseRow;
import org.rigel.model.Element;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Formulas;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Parts;

/** A grid with a row for each load case: of the selected element, or of all elements of one type. */
public final class TablePage extends Composite {
    /** An element under one load case. One with no load cases of its own has a single row. */
    public record Row(Element element, @Nullable CaseRow own) {
        int index() {
            return Math.max(0, element.getCases().indexOf(own));
        }
    }

    private record Content(List<ElementType> types, Optional<ElementType> type, List<Row> rows, Set<Column> used) {}

    private static final int WIDEST = 280;
    private static final int MEASURED_ROWS = 40;

    private final Focus focus;
    private final boolean ofCases;
    private final Chooser<ElementType> types;
    private final Button allColumns;
    private final Grid<Row> grid;
    private final Latest reading = new Latest(this);
    private final Map<ElementResult, Map<Integer, ElementResult>> byCase = new WeakHashMap<>();
    private final Set<Column> shown = new HashSet<>();
    private List<Object> followed = List.of();
    private List<Object> scope = List.of();

    TablePage(Composite parent, Focus focus, boolean ofCases) {
        super(parent, SWT.NONE);
        this.focus = focus;
        this.ofCases = ofCases;
        Composite strip = Controls.strip(Controls.tight(this, 1), 4);
        types = new Chooser<>(strip, List.of(), type -> Wordings.shown(type.title()), Session::changed);
        Controls.include(types.control(), !ofCases);
        if (ofCases) {
            Controls.button(strip, SWT.PUSH, Wordings.say("do.add-case"), () -> Edits.addCase(focus));
            Controls.button(strip, SWT.PUSH, Wordings.say("cases.remove"), this::removeCases);
        }
        allColumns = Controls.button(strip, SWT.CHECK, Wordings.say("table.all-columns"), Session::changed);
        grid = Controls.filling(Grid.sheet(this, focus.model()));
        grid.setEmptyText(Wordings.say("table.empty"));
        if (ofCases) {
            grid.growBy(() -> focus.element()
                    .map(element -> new Row(element, Parts.addCase(element)))
                    .orElseThrow());
        }
        grid.onSelect(this::selected);
        Controls.contextMenu(grid, ModelCommands::fillGridMenu);
        Session.follow(grid, this::refresh);
    }

    public Grid<Row> grid() {
        return grid;
    }

    /** The table of a selection or a group stays that table; that of an element's type takes the tree with it. */
    private void selected() {
        grid.focused().filter(row -> focus.element().isPresent()).ifPresent(row -> {
            focus.show(row.element(), focus.check(), row.index(), ofCases);
            followed = focus.selection();
        });
    }

    private void removeCases() {
        List<CaseRow> rows = grid.selection().stream()
                .flatMap(row -> Stream.ofNullable(row.own()))
                .map(Objects::requireNonNull)
                .toList();
        focus.edit("cases.remove", () -> Parts.delete(rows));
    }

    private void refresh() {
        List<Object> selection = focus.selection();
        boolean moved = selection != followed;
        followed = selection;
        Optional<ElementType> wanted = focus.element()
                .flatMap(Codes.installed()::typeOf)
                .filter(type -> moved || ofCases)
                .or(types::chosen);
        wanted.ifPresent(types::choose);
        List<Object> within =
                !ofCases && focus.element().isPresent() ? List.of(focus.model().project()) : selection;
        List<Object> key = List.of(within, wanted, allColumns.getSelection(), Settings.style());
        if (!key.equals(scope)) {
            grid.finishEditing();
            scope = key;
            shown.clear();
        }
        List<Element> elements = within == selection
                ? focus.elements()
                : Projects.elements(focus.model().project());
        reading.request(List.of(key, focus.model().edits()), () -> read(elements, wanted), this::show);
        if (moved) {
            selectElement();
        }
        grid.redraw();
    }

    private Content read(List<Element> elements, Optional<ElementType> wanted) {
        List<ElementType> present = elements.stream()
                .flatMap(element -> Codes.installed().typeOf(element).stream())
                .distinct()
                .toList();
        Optional<ElementType> type =
                wanted.filter(present::contains).or(() -> present.stream().findFirst());
        List<Row> rows = new ArrayList<>();
        Set<Column> used = new HashSet<>();
        type.ifPresent(known -> elements.stream()
                .filter(element -> element.eClass() == known.elementClass())
                .forEach(element -> focus.model().read(() -> {
                    List<Row> own = element.getCases().isEmpty()
                            ? List.of(new Row(element, null))
                            : element.getCases().stream()
                                    .map(row -> new Row(element, row))
                                    .toList();
                    known.columns().stream()
                            .filter(column -> !used.contains(column) && isUsed(known, column, own))
                            .forEach(used::add);
                    return rows.addAll(own);
                })));
        return new Content(present, type, rows, used);
    }

    private boolean isUsed(ElementType type, Column column, List<Row> rows) {
        Element element = rows.get(0).element();
        if (ofCases && column.isPerCase() && !column.isRare()) {
            return Lines.applies(type, column, ElementInput.of(element).values(0)) || isFilled(column, rows);
        }
        return (!ofCases || Field.varies(element, column)) && (column.isRequired() || isFilled(column, rows));
    }

    private static boolean isFilled(Column column, List<Row> rows) {
        return rows.stream()
                .map(row -> new Field(row.element(), row.own(), column))
                .anyMatch(field -> field.stored().isPresent() || field.isWrong());
    }

    private void show(Content content) {
        types.offer(content.types());
        content.type().ifPresent(types::choose);
        shown.addAll(content.used());
        List<ListColumn<Row>> columns = new ArrayList<>();
        if (!ofCases) {
            columns.add(new ListColumn<>(
                    Cell.of(Wordings.say("column.element")),
                    Wordings.say("column.element"),
                    widthOf(content, 110, row -> Projects.name(row.element())),
                    0,
                    row -> Verdicts.name(focus.model(), row.element()),
                    row -> Optional.of(
                            new AttributeInput(row.element(), RigelPackage.Literals.IDENTIFIED__NAME, List.of()))));
        }
        String caseTitle = Wordings.say("column.case");
        columns.add(ListColumn.editing(Cell.of(caseTitle), caseTitle, 116, 0, row -> Optional.of(caseName(row))));
        content.type()
                .ifPresent(type -> type.columns().stream()
                        .filter(column ->
                                shown.contains(column) || allColumns.getSelection() && (!ofCases || column.isPerCase()))
                        .forEach(column -> columns.add(column(type, column, content))));
        columns.add(ListColumn.of(Wordings.say("column.utilisation"), 120, 0, this::utilisation));
        grid.setColumns(columns);
        grid.setRows(content.rows());
        if (grid.focused().isEmpty()) {
            selectElement();
        }
    }

    private void selectElement() {
        focus.element()
                .ifPresent(element -> grid.select(grid.rows().stream()
                        .filter(row -> row.element() == element)
                        .skip(focus.row())
                        .limit(1)
                        .toList()));
    }

    private ListColumn<Row> column(ElementType type, Column column, Content content) {
        String label = FieldInput.label(type, column);
        String unit = Wordings.shown(Settings.style().units().shown(column.unit()));
        Piece symbol = Piece.row(
                Formulas.of(column.symbol().printed()),
                Piece.text(unit.isEmpty() ? "" : ", " + unit, Face.PLAIN, Palette.MUTED));
        Cell heading = column.isNumeric() ? Cell.of(label).drawn(symbol) : Cell.of(label);
        Function<Row, Editable> input = row -> new FieldInput(
                focus.model(),
                type,
                new Field(row.element(), row.own(), column),
                () -> isFaulted(row, column),
                () -> "");
        int width = widthOf(
                content,
                Math.max(70, (column.isNumeric() ? symbol.width() : Face.PLAIN.width(label)) + 16),
                row -> column.isNumeric() && !column.isList()
                        ? ""
                        : Cell.of(input.apply(row)).text());
        return ListColumn.editing(heading, label, width, 0, row -> Optional.of(input.apply(row)));
    }

    /** The first rows stand for all. */
    private static int widthOf(Content content, int least, Function<Row, String> text) {
        return Math.max(
                least,
                Math.min(
                        WIDEST,
                        content.rows().stream()
                                        .limit(MEASURED_ROWS)
                                        .map(text)
                                        .mapToInt(Face.PLAIN::width)
                                        .max()
                                        .orElse(0)
                                + 38));
    }

    private boolean isFaulted(Row row, Column column) {
        return focus.model().result(row.element()).stream()
                .flatMap(result -> result.problems().stream())
                .anyMatch(problem -> problem.column().equals(column.name())
                        && (problem.row() == Problem.NO_ROW || problem.row() == row.index()));
    }

    /** A load case of several is checked alone once it is in sight. */
    private Cell utilisation(Row row) {
        return focus.model()
                .result(row.element())
                .filter(result -> row.index() < result.input().caseCount())
                .map(result -> result.input().caseCount() == 1 || result.input().isAnalysed()
                        ? result
                        : byCase.computeIfAbsent(result, unused -> new HashMap<>())
                                .computeIfAbsent(
                                        row.index(),
                                        index -> Checker.check(result.input().only(index))))
                .map(Cell::of)
                .orElse(Cell.of(""));
    }

    private static Editable caseName(Row row) {
        CaseRow own = row.own();
        return Editable.of(() -> own == null ? "" : Projects.caseName(own), name -> {
            if (own != null) {
                own.setOf(name.isEmpty() ? null : new Library(Parts.projectOf(row.element())).loading(name));
            } else if (!name.isEmpty() && row.element().getCases().isEmpty()) {
                Parts.addCase(row.element(), name);
            } else if (!name.isEmpty()) {
                caseName(new Row(row.element(), row.element().getCases().get(0)))
                        .write(name);
            }
        });
    }
}
