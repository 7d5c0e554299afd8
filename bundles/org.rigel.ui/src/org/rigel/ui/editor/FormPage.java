package org.rigel.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rigel.drawing.Scene;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.model.Project;
import org.rigel.model.Section;
import org.rigel.ui.dialog.SectionFacts;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.widget.Branches;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Formulas;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Page;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Piece;
import org.rigel.ui.widget.ScenePainter;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Settings;

/** The form of the selected part with its help, beside the sketch. */
public final class FormPage extends SashForm {
    private static final int INPUT_COLUMN = 2;

    /** A sketch that would have to shrink more than this to be seen whole is scrolled. */
    private static final double SMALLEST_SKETCH = 0.72;

    private final Focus focus;
    private final Grid<Line> form;
    private final Page help;
    private final Page sketch;
    private final Latest explaining = new Latest(this);
    private final Latest sketching = new Latest(this);
    private final Set<String> kept = new HashSet<>();
    private List<Line> lines = List.of();
    private List<Object> shownState = List.of();
    private Object shownPart = "";
    private List<Problem> problems = List.of();
    private Optional<Insight> insight = Optional.empty();
    private List<Scene> scenes = List.of();

    FormPage(Composite parent, Focus focus) {
        super(parent, SWT.HORIZONTAL);
        this.focus = focus;
        setSashWidth(2);
        setBackground(Palette.LINE);
        Composite left = Controls.tight(new Composite(this, SWT.NONE), 1);
        form = Controls.filling(Grid.form(left, focus.model(), INPUT_COLUMN));
        form.setBranches(new Branches<>(line -> !line.children().isEmpty(), Line::children, Line::startsOpen), false);
        showColumns();
        help = Controls.lines(new Page(left, SWT.V_SCROLL, 0, 0), 3, 10);
        sketch = new Page(this, SWT.V_SCROLL, 6, 6);
        setWeights(60, 40);
        form.onSelect(this::showHelp);
        sketch.addListener(SWT.Resize, event -> Session.changed());
        Session.follow(form, this::refresh);
        Session.follow(sketch, this::refreshSketch);
    }

    /** The column of symbols is as wide as the widest of them. */
    private void showColumns() {
        int symbols = lines.stream().mapToInt(FormPage::symbolWidth).max().orElse(0);
        form.setColumns(List.of(
                ListColumn.of("", 120, 3, Line::label),
                ListColumn.of("", Math.max(44, Math.min(76, symbols + 10)), 0, FormPage::symbol),
                ListColumn.editing(Cell.of(""), "", 112, 2, Line::input),
                ListColumn.of(
                        "",
                        64,
                        0,
                        line -> line.field()
                                .map(input -> Cell.of(input.field().unit(Settings.style()))
                                        .in(Palette.MUTED))
                                .orElse(Cell.of("")))));
    }

    private static int symbolWidth(Line line) {
        int own = line.field()
                .map(input -> input.field().column())
                .filter(Column::isNumeric)
                .map(column -> Formulas.of(column.symbol().printed()).width())
                .orElse(0);
        return line.children().stream().mapToInt(FormPage::symbolWidth).reduce(own, Math::max);
    }

    public Grid<Line> form() {
        return form;
    }

    /** What the sketch shows; nothing while it is out of date. */
    public List<Scene> sketch() {
        return sketch.isCurrent() ? scenes : List.of();
    }

    /** Unfolds the field of a column, and opens it for typing. */
    public void open(String column) {
        lines.forEach(line -> open(line, Lines.FIELD + column, List.of()));
    }

    private void open(Line line, String key, List<Line> folds) {
        if (line.key().equals(key)) {
            folds.forEach(fold -> form.setOpen(fold, true));
            form.finishEditing();
            form.select(form.rows().stream()
                    .dropWhile(row -> !row.equals(line))
                    .skip(1)
                    .limit(1)
                    .toList());
            form.select(List.of(line));
            form.edit();
            showHelp();
        }
        line.children()
                .forEach(child -> open(
                        child,
                        key,
                        Stream.concat(folds.stream(), Stream.of(line)).toList()));
    }

    private static Cell symbol(Line line) {
        return line.field()
                .map(input -> input.field().column())
                .filter(Column::isNumeric)
                .map(column -> Cell.of(column.name())
                        .drawn(Formulas.of(column.symbol().printed()))
                        .toRight())
                .orElse(Cell.of(""));
    }

    private void refresh() {
        Object part = focus.selection().get(0);
        if (part != shownPart) {
            form.finishEditing();
            shownPart = part;
            problems = List.of();
            kept.clear();
            form.forgetFolds();
        }
        int row = focus.row();
        focus.result().ifPresent(result -> {
            problems = result.problems();
            explaining.request(List.of(result, row), () -> Insight.of(result, row), found -> {
                insight = Optional.of(found);
                form.redraw();
                showHelp();
            });
        });
        List<Object> state =
                List.of(part, row, focus.model().edits(), problems, Settings.style(), FrameFocus.checked(focus));
        if (!state.equals(shownState)) {
            form.focused().filter(line -> !kept.isEmpty()).ifPresent(line -> kept.add(line.key()));
            shownState = state;
            lines = new Lines(
                            focus,
                            problems,
                            field -> currentInsight()
                                    .map(known -> known.derived(field.column()))
                                    .orElse(""),
                            kept)
                    .of(part);
            showColumns();
            form.setRows(lines);
            showHelp();
        }
        focus.takeSoughtColumn().ifPresent(this::open);
    }

    private Optional<Insight> currentInsight() {
        return insight.filter(
                known -> focus.result().equals(Optional.of(known.result())) && known.row() == focus.row());
    }

    private void showHelp() {
        String text = form.focused()
                .flatMap(Line::field)
                .map(this::helpOf)
                .orElse(Wordings.say(shownPart instanceof Project ? "help.project" : "help.form"));
        help.show(width -> List.of(
                Piece.rule(width),
                Piece.paragraph(text, Face.SMALL, Palette.MUTED, width - 16).padded(8, 4)));
    }

    private String helpOf(FieldInput input) {
        Column column = input.field().column();
        List<String> parts = new ArrayList<>();
        input.type().help(column).ifPresent(help -> parts.add(Wordings.shown(help)));
        String range = column.isNumeric() ? Wordings.shown(column.range().describe(column.unit())) : "";
        if (!range.isEmpty()) {
            parts.add(Wordings.say("help.range", range));
        }
        if (!input.hint().isEmpty()
                && (column.fallback().isPresent() || input.text().isEmpty())) {
            parts.add(Wordings.say(
                    "help.default",
                    (input.hint() + " " + Wordings.shown(input.field().unit(Settings.style()))).strip()));
        }
        if (column.isOpen()) {
            parts.add(Wordings.say("help.open"));
        }
        insight.filter(known -> known.result().input().type().equals(Optional.of(input.type())))
                .map(known -> known.clausesOf(column))
                .filter(clauses -> !clauses.isEmpty())
                .ifPresent(clauses -> parts.add(Wordings.say("help.clauses", clauses)));
        parts.add(Wordings.say("help.column", column.name()));
        return String.join(" ", parts);
    }

    private void refreshSketch() {
        double width = sketch.contentWidth() / ScenePainter.PIXELS;
        int row = focus.row();
        Optional<ElementResult> result = focus.result();
        if (focus.element().isEmpty()) {
            sketching.forget();
            scenes = List.of();
            Object part = focus.selection().get(0);
            sketch.show(part instanceof Section section ? SectionFacts.of(section)::pieces : room -> List.of());
        } else if (result.isEmpty()) {
            sketching.forget();
            sketch.outdate();
        } else if (sketching.request(
                List.of(result.get(), row, width),
                () -> result.get().sketch(row, Settings.language(), width).stream()
                        .toList(),
                this::showSketch)) {
            sketch.outdate();
        }
    }

    private void showSketch(List<Scene> drawn) {
        scenes = drawn;
        if (drawn.isEmpty()) {
            sketch.say(Wordings.say("sketch.none"));
            return;
        }
        Scene scene = drawn.get(0);
        sketch.show(width -> {
            double whole = Math.max(
                    SMALLEST_SKETCH * ScenePainter.PIXELS, (sketch.getClientArea().height - 14) / scene.height());
            return List.of(ScenePainter.piece(
                    scene, width, Math.min(Math.min(ScenePainter.PIXELS, whole), width / scene.width())));
        });
    }
}
