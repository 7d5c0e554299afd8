package org.rigel.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.rigel.calc.Status;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Code;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Verdicts;
import org.rigel.ui.widget.Branches;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Chooser;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Parts;

/** The verdict on each element of the model in front. A row opens into its checks, and a check into its load cases. */
public final class ResultsPanel extends Composite {
    private enum Shown {
        ALL,
        NOT_PASSING,
        PASS,
        FAIL,
        NOT_COVERED,
        INVALID;

        boolean admits(Status status) {
            return this == ALL || this == NOT_PASSING && status != Status.PASS || name().equals(status.name());
        }
    }

    private enum Grouping {
        NONE,
        GROUP,
        TYPE,
        STATUS
    }

    private record Query(
            Shown shown, Optional<Code> code, Grouping grouping, Optional<ResultOrder> order, boolean reversed) {}

    private static final int[] WIDTHS = {150, 160, 140, 84, 110, 132, 52};
    private static final int[] SHARES = {4, 6, 4, 0, 0, 0, 0};

    private final Chooser<Shown> shown;
    private final Chooser<Optional<Code>> code;
    private final Chooser<Grouping> grouping;
    private final Listing<Object> list;
    private final Latest reading = new Latest(this);
    private Optional<ResultRows> source = Optional.empty();
    private Map<ResultRows.Heading, List<Object>> groups = Map.of();
    private Optional<ResultOrder> order = Optional.empty();
    private boolean reversed;
    private Optional<Element> followed = Optional.empty();

    ResultsPanel(Composite parent) {
        super(parent, SWT.NONE);
        Composite strip = Controls.strip(Controls.tight(this, 1), 4);
        shown = Chooser.of(strip, "results.shown", List.of(Shown.values()), Session::changed);
        code = new Chooser<>(
                strip,
                List.of(Optional.empty()),
                each -> each.map(known -> Wordings.shown(known.title())).orElse(Wordings.say("results.all-codes")),
                Session::changed);
        grouping = Chooser.of(strip, "results.grouping", List.of(Grouping.values()), Session::changed);
        Controls.tool(new ToolBar(strip, SWT.FLAT), Icon.EXPORT, Wordings.say("export.results"), this::export);
        list = Controls.filling(new Listing<>(this, SWT.MULTI));
        list.setBranches(
                new Branches<>(
                        row -> source.filter(rows -> rows.folds(row)).isPresent(),
                        this::children,
                        ResultRows.Heading.class::isInstance),
                true);
        list.wrap();
        list.onHeading(this::sortBy);
        list.onSelect(this::selected);
        list.onOpen(row -> {
            Session.focus().ifPresent(focus -> focus.showTab(Focus.Tab.INPUTS));
            if (row instanceof ResultRows.Check) {
                Views.CALCULATION.show();
            } else {
                Session.editor().ifPresent(editor -> editor.getSite().getPage().activate(editor));
            }
        });
        Controls.contextMenu(
                list,
                menu -> ModelCommands.fill(
                        menu,
                        List.of(
                                List.of(ModelCommands.FIX, ModelCommands.DESIGN, ModelCommands.REPORT),
                                List.of(ModelCommands.COPY, new Command("listed-results", this::export)))));
        showColumns();
        Session.follow(list, this::refresh);
    }

    public Listing<Object> list() {
        return list;
    }

    private void showColumns() {
        list.setColumns(Stream.of(ResultOrder.values())
                .map(column -> {
                    String title = Wordings.sayOf("column", column);
                    String mark = order.equals(Optional.of(column)) ? reversed ? "▴ " : "▾ " : "";
                    return new ListColumn<Object>(
                            Cell.of(mark
                                    + Wordings.MESSAGES
                                            .first("column.short." + Wordings.idOf(column))
                                            .map(Wordings::shown)
                                            .orElse(title)),
                            title,
                            WIDTHS[column.ordinal()],
                            SHARES[column.ordinal()],
                            row -> source.map(rows -> rows.cell(row, column)).orElse(Cell.of("")),
                            row -> Optional.empty());
                })
                .toList());
    }

    /** A third click brings back the order of the model. */
    private void sortBy(int index) {
        Optional<ResultOrder> clicked = Optional.of(ResultOrder.values()[index]);
        boolean again = order.equals(clicked);
        order = again && reversed ? Optional.empty() : clicked;
        reversed = again && !reversed;
        showColumns();
        Session.changed();
    }

    private List<Object> children(Object row) {
        return row instanceof ResultRows.Heading heading
                ? groups.getOrDefault(heading, List.of())
                : source.map(rows -> rows.children(row)).orElse(List.of());
    }

    private void selected() {
        Session.focus().ifPresent(focus -> {
            List<Object> elements =
                    list.selection().stream().filter(Element.class::isInstance).toList();
            Object row = list.focused().orElse("");
            if (elements.size() > 1) {
                focus.select(elements);
            } else if (row instanceof ResultRows.Check check) {
                int governing = source.flatMap(rows -> rows.resultOf(check))
                        .map(CheckResult::row)
                        .orElse(Problem.NO_ROW);
                focus.show(
                        check.element(),
                        check.id(),
                        check.row() == Problem.NO_ROW ? governing : check.row(),
                        check.row() != Problem.NO_ROW);
            } else if (row instanceof Element element) {
                focus.show(element, "", Problem.NO_ROW, false);
            }
            followed = focus.element();
        });
    }

    private void export() {
        source.ifPresent(rows -> Exports.results(
                rows.model(),
                groups.values().stream()
                        .flatMap(List::stream)
                        .map(Element.class::cast)
                        .toList()));
    }

    private void refresh() {
        Optional<OpenModel> front = Session.focus().map(Focus::model);
        if (!front.equals(source.map(ResultRows::model))) {
            source = front.map(ResultRows::new);
            groups = Map.of();
            reading.forget();
            list.forgetFolds();
            list.setRows(List.of());
        }
        list.setEmptyText(Wordings.say(front.isEmpty() ? "view.no-model" : "results.none"));
        front.ifPresent(model -> {
            Query query = new Query(shown.value(), code.value(), grouping.value(), order, reversed);
            reading.request(
                    List.of(model, model.changes(), query),
                    () -> Map.entry(codes(model), read(model, query)),
                    found -> {
                        code.offer(found.getKey());
                        groups = found.getValue();
                        list.setRows(
                                query.grouping() == Grouping.NONE
                                        ? groups.values().stream().findFirst().orElse(List.of())
                                        : List.copyOf(groups.keySet()));
                        follow();
                        if (!code.value().equals(query.code())) {
                            Session.changed();
                        }
                    });
        });
        follow();
    }

    private void follow() {
        Optional<Element> element = Session.focus().flatMap(Focus::element);
        if (!element.equals(followed) && !list.rows().isEmpty()) {
            followed = element;
            list.select(element.stream().toList());
        }
        list.redraw();
    }

    private static List<Optional<Code>> codes(OpenModel model) {
        Stream<Optional<Code>> present = model.read(() -> Projects.elements(model.project())).stream()
                .flatMap(element -> model.result(element).stream())
                .map(result -> result.input().type().map(ElementType::code));
        return Stream.concat(Stream.of(Optional.<Code>empty()), present)
                .distinct()
                .toList();
    }

    /** An element that awaits its result stays in the list, so that a filter never hides a fault. */
    private static Map<ResultRows.Heading, List<Object>> read(OpenModel model, Query query) {
        List<Element> elements = new ArrayList<>(model.read(() -> Projects.elements(model.project())));
        elements.removeIf(element -> model.result(element)
                .filter(result -> !query.shown().admits(result.status())
                        || query.code().isPresent()
                                && !query.code().equals(result.input().type().map(ElementType::code)))
                .isPresent());
        query.order().ifPresent(order -> {
            Map<Element, String> keys = new HashMap<>();
            elements.forEach(element ->
                    keys.put(element, model.result(element).map(order::key).orElse("")));
            Comparator<Element> ascending = Comparator.comparing(element -> keys.getOrDefault(element, ""));
            elements.sort(query.reversed() ? ascending.reversed() : ascending);
        });
        Map<ResultRows.Heading, List<Object>> groups = new LinkedHashMap<>();
        elements.forEach(element -> groups.computeIfAbsent(
                        new ResultRows.Heading(heading(model, element, query.grouping())), unused -> new ArrayList<>())
                .add(element));
        return groups;
    }

    private static String heading(OpenModel model, Element element, Grouping grouping) {
        return switch (grouping) {
            case NONE -> "";
            case GROUP ->
                element.eContainer() instanceof Group group
                        ? Parts.title(group, Settings.language())
                        : Wordings.say("results.no-group");
            case TYPE -> Verdicts.typeTitle(element);
            case STATUS ->
                model.result(element)
                        .map(result -> Wordings.shown(result.status()))
                        .orElse(Wordings.say("checking"));
        };
    }
}
