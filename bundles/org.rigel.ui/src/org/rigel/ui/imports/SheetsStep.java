package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Line;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Reading;
import org.rigel.exchange.imports.TableImport;
import org.rigel.exchange.table.ElementTable;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Face;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;

/** The sheets as they were read, with each problem in its cell, under a row that says what each column stands for. */
final class SheetsStep extends Step {
    private static final Line READ_AS = new Line(0, new String[0], false);
    private static final String LEFT_OUT = "#";
    private static final int MOST_COLUMNS = 400;
    private static final List<String> OF_FORCES =
            List.of("element", "station", "case", "combination", "N", "Vy", "Vz", "Mx", "My", "Mz");

    private final Chooser<Integer> sheet;
    private final Chooser<String> type;
    private final Button add;
    private final Button remove;
    private final Grid<Line> grid;
    private Optional<Preview> preview = Optional.empty();

    SheetsStep(
            Composite parent,
            Choices choices,
            Runnable changed,
            Runnable adding,
            Runnable removing,
            Consumer<List<Problem>> pointing) {
        super(parent, "sheets", choices, changed);
        Composite strip = strip(this, 4);
        sheet = new Chooser<>(strip, List.of(), this::title, this::turn);
        type = new Chooser<>(strip, types(), SheetsStep::typeTitle, this::typeChosen);
        add = Controls.button(strip, SWT.PUSH, Words.say("file.add"), adding);
        add.setLayoutData(new GridData());
        remove = Controls.button(strip, SWT.PUSH, Words.say("file.remove"), removing);
        remove.setLayoutData(new GridData());
        grid = grid(this, changed);
        grid.onSelect(() -> grid.focused()
                .ifPresent(line -> pointing.accept(spots().entrySet().stream()
                        .filter(spot -> spot.getKey().line() == line.number)
                        .flatMap(spot -> spot.getValue().stream())
                        .toList())));
    }

    void offerFiles(Tables tables) {
        Controls.include(add, tables.saf().isEmpty());
        Controls.include(remove, tables.files().size() > 1);
    }

    @Override
    boolean isNeeded(Preview shown) {
        return true;
    }

    @Override
    void show(Preview shown) {
        boolean isFirst = preview.filter(earlier -> earlier.sheets.size() == shown.sheets.size())
                .isEmpty();
        preview = Optional.of(shown);
        sheet.offer(IntStream.range(0, shown.sheets.size()).boxed().toList());
        if (isFirst) {
            shown.sheets.stream()
                    .filter(each -> each.kind() != Reading.Kind.OTHER
                            || each.grid().sheet().equals("StructuralCurveMember"))
                    .findFirst()
                    .ifPresent(first -> sheet.choose(indexOf(shown, first)));
        }
        type.choose(choices.rule(Mapping.Kind.TYPE, ""));
        turn();
    }

    @Override
    boolean reveal(Problem problem) {
        for (Reading each : preview.map(shown -> shown.sheets).orElse(List.of())) {
            for (TableImport.Spot spot :
                    TableImport.inPlace(each, List.of(problem)).keySet()) {
                sheet.choose(indexOf(preview.orElseThrow(), each));
                turn();
                grid.rows().stream()
                        .filter(line -> line.number == spot.line())
                        .findFirst()
                        .ifPresent(line -> grid.select(line, spot.place() + 1));
                return true;
            }
        }
        return false;
    }

    private static int indexOf(Preview shown, Reading sought) {
        return IntStream.range(0, shown.sheets.size())
                .filter(index -> shown.sheets.get(index) == sought)
                .findFirst()
                .orElse(0);
    }

    private String title(int index) {
        Reading reading = preview.orElseThrow().sheets.get(index);
        return reading.grid().source() + (isSaf() ? "" : " — " + Words.say("sheet." + Wordings.idOf(reading.kind())));
    }

    /** Most tables are of members, so their type comes first. */
    private static List<String> types() {
        Codes codes = Codes.installed();
        return Stream.of(Stream.of(""), codes.frameMemberType().stream().map(ElementType::id), codes.typeIds().stream())
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }

    private static String typeTitle(String id) {
        return Codes.installed()
                .type(id)
                .map(known -> Words.say("type.all", known.title()))
                .orElse(Words.say("type.none"));
    }

    private void typeChosen() {
        choices.setRule(Mapping.Kind.TYPE, "", type.value());
        changed.run();
    }

    private boolean isSaf() {
        return preview.flatMap(shown -> shown.saf).isPresent();
    }

    private Optional<Reading> reading() {
        return preview.flatMap(shown -> sheet.chosen().map(shown.sheets::get));
    }

    private Map<TableImport.Spot, List<Problem>> spots() {
        return reading()
                .map(shown -> preview.orElseThrow().spots.getOrDefault(shown, Map.of()))
                .orElse(Map.of());
    }

    private void turn() {
        List<ListColumn<Line>> columns = new ArrayList<>();
        List<Line> rows = new ArrayList<>();
        Map<TableImport.Spot, List<Problem>> spots = spots();
        reading().ifPresent(shown -> {
            Set<Integer> faulty =
                    spots.keySet().stream().map(TableImport.Spot::line).collect(Collectors.toSet());
            columns.add(ListColumn.of(
                    Words.say("sheet.row"),
                    104,
                    0,
                    line -> line == READ_AS
                            ? Cell.of(Words.say("sheet.read-as")).bold().on(Palette.BAND)
                            : faulty.contains(line.number)
                                    ? Cell.of(String.valueOf(line.number)).with(Icon.INVALID)
                                    : Cell.of(String.valueOf(line.number)).in(Palette.MUTED)));
            Map<Integer, String> headings = Headings.of(shown);
            List<Editable.Option> targets = targets(shown);
            int width = shown.grid().head().stream()
                    .mapToInt(line -> line.place(line.filled() - 1) + 1)
                    .max()
                    .orElse(0);
            for (int place = 0; place < Math.min(width, MOST_COLUMNS); place++) {
                columns.add(column(shown, place, headings.getOrDefault(place, ""), targets, spots));
            }
            rows.addAll(isSaf() ? List.of() : List.of(READ_AS));
            rows.addAll(shown.grid().lines());
        });
        Controls.include(
                type.control(),
                !isSaf()
                        && !preview.orElseThrow().hasForces()
                        && (!type.value().isEmpty()
                                || reading()
                                        .filter(shown -> !shown.columns().containsValue("type"))
                                        .isPresent()));
        grid.setColumns(columns);
        grid.setRows(rows);
    }

    private ListColumn<Line> column(
            Reading shown,
            int place,
            String heading,
            List<Editable.Option> targets,
            Map<TableImport.Spot, List<Problem>> spots) {
        String meaning = shown.columns().getOrDefault(place, "");
        Optional<String> rule = choices.mapping.to(Mapping.Kind.COLUMN, heading);
        Optional<Editable> input = Optional.of(heading)
                .filter(name -> !name.isEmpty())
                .map(name -> new Offer(
                        Words.say("sheet.column", name),
                        rule.map(to -> to.isEmpty() ? LEFT_OUT : to).orElse(meaning),
                        "",
                        false,
                        () -> targets,
                        to -> choices.mapping = to.isEmpty()
                                ? choices.mapping.without(Mapping.Kind.COLUMN, name)
                                : choices.mapping.with(Mapping.Kind.COLUMN, name, to.equals(LEFT_OUT) ? "" : to)));
        String told = rule.orElse(meaning);
        String title = told.isEmpty()
                ? Words.say(rule.isPresent() ? "sheet.left-out" : "sheet.unread")
                : role(told).or(() -> label(told)).orElse(told);
        int widest = shown.grid().head().stream()
                .filter(line -> line.filled() > 1)
                .mapToInt(line -> Face.BOLD.width(line.at(place)))
                .max()
                .orElse(0);
        return new ListColumn<>(
                Cell.of(heading),
                heading,
                Math.min(200, Math.max(widest + 16, isSaf() ? 60 : Face.BOLD.width(title) + 34)),
                0,
                line -> {
                    if (line == READ_AS) {
                        return Cell.of(input.isPresent() ? title : "")
                                .bold()
                                .in(told.isEmpty() ? Palette.WARY : Palette.ACCENT)
                                .on(Palette.BAND);
                    }
                    Cell cell = Cell.of(line.at(place))
                            .in(
                                    meaning.isEmpty() && !isSaf() || line.number < shown.headerLine()
                                            ? Palette.MUTED
                                            : Palette.INK);
                    List<Problem> problems = spots.getOrDefault(
                            new TableImport.Spot(line.number, place),
                            spots.getOrDefault(
                                    new TableImport.Spot(line.number, TableImport.Spot.WHOLE_ROW), List.of()));
                    return tinted(line.number == shown.headerLine() ? cell.bold() : cell, problems);
                },
                line -> input.filter(unused -> line == READ_AS));
    }

    private static Cell tinted(Cell cell, List<Problem> problems) {
        boolean isWrong = problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
        return problems.isEmpty()
                ? cell
                : isWrong ? cell.in(Palette.BAD).on(Palette.BAD_TINT) : cell.on(Palette.WARY_TINT);
    }

    private static Optional<String> role(String column) {
        return Words.MESSAGES.first("role." + column).map(Wordings::shown);
    }

    /** A number is known by its symbol, and anything else by its label. */
    private Optional<String> label(String name) {
        return usedTypes()
                .flatMap(known -> known
                        .column(name)
                        .filter(column -> !column.isNumeric())
                        .flatMap(column -> known.label(column.symbol()))
                        .stream())
                .findFirst()
                .map(Wordings::shown);
    }

    private Stream<ElementType> usedTypes() {
        return Stream.concat(
                        Codes.installed().type(choices.rule(Mapping.Kind.TYPE, "")).stream(),
                        preview.orElseThrow().types.stream())
                .distinct();
    }

    /** What a column of this sheet may stand for. */
    private List<Editable.Option> targets(Reading shown) {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("", Words.say("sheet.automatic"));
        labels.put(LEFT_OUT, Words.say("sheet.leave-out"));
        if (shown.kind() != Reading.Kind.FORCES) {
            Stream.of("name", "type", "case", ElementTable.FINITE_ELEMENTS)
                    .forEach(key -> labels.put(key, role(key).orElse(key)));
            usedTypes()
                    .forEach(known -> known.columns()
                            .forEach(column -> labels.putIfAbsent(
                                    column.name(),
                                    column.name()
                                            + known.label(column.symbol())
                                                    .map(label -> " — " + Wordings.shown(label))
                                                    .orElse(""))));
        }
        if (shown.kind() != Reading.Kind.ELEMENTS) {
            OF_FORCES.forEach(key -> labels.putIfAbsent(key, role(key).orElse(key)));
        }
        return labels.entrySet().stream()
                .map(entry -> new Editable.Option(entry.getValue(), entry.getKey()))
                .toList();
    }
}
