package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementResult;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Reading;
import org.rigel.exchange.imports.TableImport;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;

/** Groups finite elements into members, and gives these their sections and lengths. */
final class MembersStep extends Step {
    private static final int FIRST_LINE = 2;

    private final Grid<Member> grid;
    private List<String> finiteElements = List.of();
    private Optional<Reading> table = Optional.empty();
    private Map<Member, Set<Integer>> faults = Map.of();
    private Map<Member, ElementResult> results = Map.of();

    MembersStep(Composite parent, Choices choices, Runnable changed) {
        super(parent, "members", choices, changed);
        Composite strip = strip(this, 4);
        grid = grid(this, this::edited);
        Controls.button(
                strip, SWT.PUSH, Words.say("members.join"), () -> replace(parts -> List.of(Member.joined(parts))));
        Controls.button(
                strip,
                SWT.PUSH,
                Words.say("members.split"),
                () -> replace(parts ->
                        parts.stream().flatMap(part -> part.split().stream()).toList()));
        Controls.button(strip, SWT.PUSH, Words.say("members.remove"), () -> replace(parts -> List.of()));
        Controls.button(strip, SWT.PUSH, Words.say("members.rest"), this::addRest);
        List<ListColumn<Member>> columns = new ArrayList<>();
        IntStream.range(0, Member.COLUMNS.size()).forEach(index -> columns.add(column(index)));
        columns.add(ListColumn.of(
                Wordings.say("column.utilisation"),
                170,
                0,
                member -> Optional.ofNullable(results.get(member)).map(Cell::of).orElse(Cell.of(""))));
        grid.setColumns(columns);
        grid.growBy(() -> {
            Member added = new Member(List.of());
            choices.members.add(added);
            return added;
        });
    }

    private ListColumn<Member> column(int index) {
        String name = Member.COLUMNS.get(index);
        List<Editable.Option> names = Offer.plain(Codes.installed().frameMemberType().stream()
                .flatMap(type -> type.column(name).stream()
                        .flatMap(column -> type.calculation().suggestions(column.symbol()).stream())));
        return editing(
                "member." + name,
                110,
                index == Member.LENGTH ? 0 : 1,
                member -> new Offer(
                        Words.say("member." + name),
                        member.cells.get(index),
                        "",
                        faults.getOrDefault(member, Set.of()).contains(index),
                        () -> names,
                        text -> member.cells.set(index, text)));
    }

    @Override
    boolean isNeeded(Preview preview) {
        return preview.members.isPresent();
    }

    @Override
    void show(Preview preview) {
        finiteElements = preview.finiteElements;
        table = preview.members;
        if (choices.members.isEmpty()) {
            finiteElements.forEach(number -> choices.members.add(Member.of(number)));
        }
        faults = new HashMap<>();
        results = new HashMap<>();
        table.ifPresent(sheet -> {
            preview.spots
                    .getOrDefault(sheet, Map.of())
                    .keySet()
                    .forEach(spot -> at(spot).ifPresent(
                                    member -> faults.computeIfAbsent(member, unused -> new HashSet<>())
                                            .add(Math.max(0, spot.place()))));
            Map<String, ElementResult> byName = new HashMap<>();
            preview.results
                    .elements()
                    .forEach(result -> byName.put(result.input().name(), result));
            choices.members.forEach(member -> Optional.ofNullable(byName.get(member.cells.get(Member.NAME)))
                    .ifPresent(result -> results.put(member, result)));
        });
        grid.setRows(List.copyOf(choices.members));
    }

    @Override
    boolean reveal(Problem problem) {
        Optional<TableImport.Spot> spot = table.flatMap(sheet ->
                TableImport.inPlace(sheet, List.of(problem)).keySet().stream().findFirst());
        spot.ifPresent(found -> at(found).ifPresent(member -> grid.select(member, Math.max(0, found.place()))));
        return spot.isPresent();
    }

    private Optional<Member> at(TableImport.Spot spot) {
        int index = spot.line() - FIRST_LINE;
        return index >= 0 && index < choices.members.size()
                ? Optional.of(choices.members.get(index))
                : Optional.empty();
    }

    private void replace(UnaryOperator<List<Member>> change) {
        grid.finishEditing();
        List<Member> selected = grid.selection();
        if (!selected.isEmpty()) {
            int place = choices.members.indexOf(selected.get(0));
            List<Member> made = change.apply(selected);
            choices.members.removeAll(new HashSet<>(selected));
            choices.members.addAll(place, made);
            edited();
            grid.select(made);
            grid.setFocus();
        }
    }

    private void addRest() {
        Set<String> grouped = choices.members.stream()
                .flatMap(member -> member.finiteElements().stream())
                .collect(Collectors.toSet());
        List<Member> rest = finiteElements.stream()
                .filter(number -> !grouped.contains(number))
                .map(Member::of)
                .toList();
        choices.members.addAll(rest);
        edited();
        grid.select(rest);
    }

    private void edited() {
        results = Map.of();
        grid.setRows(List.copyOf(choices.members));
        changed.run();
    }
}
