package org.rigel.ui.imports;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.rigel.engine.Codes;
import org.rigel.engine.column.Column;
import org.rigel.exchange.grid.Mapping;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Editable;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;

/** Gives known sections, grades and types for the names that a table has for them. */
final class NamesStep extends Step {
    private record Name(Mapping.Kind kind, String written) {}

    private final Grid<Name> grid;
    private final List<Editable.Option> types = Codes.installed().all().stream()
            .flatMap(code -> code.types().stream())
            .map(type -> new Editable.Option(Wordings.shown(type.title()), type.id()))
            .toList();
    private List<Editable.Option> known = List.of();
    private Set<String> unknown = Set.of();

    NamesStep(Composite parent, Choices choices, Runnable changed) {
        super(parent, "names", choices, changed);
        grid = grid(this, changed);
        grid.setColumns(List.of(
                ListColumn.of(Words.say("names.written"), 200, 1, name -> Cell.of(name.written)),
                editing("names.known", 200, 1, this::input)));
    }

    private Editable input(Name name) {
        String to = choices.rule(name.kind, name.written);
        return new Offer(
                name.written,
                to,
                Words.say("names.choose"),
                to.isEmpty() || unknown.contains(to),
                () -> name.kind == Mapping.Kind.TYPE ? types : known,
                chosen -> choices.setRule(name.kind, name.written, chosen));
    }

    @Override
    boolean isNeeded(Preview preview) {
        return !names(preview).isEmpty();
    }

    @Override
    void show(Preview preview) {
        unknown = preview.unknownNames;
        known = Offer.plain(preview.types.stream()
                .flatMap(type -> type.columns().stream()
                        .filter(column -> column.reference().isPresent() && column.kind() == Column.Kind.TEXT)
                        .flatMap(column -> type.calculation().suggestions(column.symbol()).stream())));
        grid.setRows(names(preview));
    }

    /** In the order of the alphabet, so that a row stays where it is when it is given its name. */
    private static List<Name> names(Preview preview) {
        Set<String> given = preview.renamings.stream().map(Mapping.Rule::to).collect(Collectors.toSet());
        return Stream.of(
                        preview.unknownTypes.stream().map(type -> new Name(Mapping.Kind.TYPE, type)),
                        preview.unknownNames.stream()
                                .filter(name -> !given.contains(name))
                                .map(name -> new Name(Mapping.Kind.SECTION, name)),
                        preview.renamings.stream().map(rule -> new Name(rule.kind(), rule.from())))
                .flatMap(names -> names)
                .distinct()
                .sorted(Comparator.comparing(Name::written))
                .toList();
    }
}
