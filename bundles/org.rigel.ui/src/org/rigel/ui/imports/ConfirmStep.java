package org.rigel.ui.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.text.Text;
import org.rigel.exchange.table.Change;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Palette;
import org.rigel.ui.widget.Wordings;

/** What was assumed, for the user to confirm, and what the import will do to the model. */
final class ConfirmStep extends Step {
    private final Listing<Cell> assumptions;
    private final Listing<Cell> outcome;
    private final Button takesSettings;
    private final Button confirmed;
    private List<String> assumed = List.of();

    ConfirmStep(Composite parent, Choices choices, Runnable changed, Runnable toggled) {
        super(parent, "confirm", choices, changed);
        Composite halves = Controls.filling(strip(this, 2));
        assumptions = list(halves);
        outcome = list(halves);
        takesSettings =
                Controls.across(Controls.button(this, SWT.CHECK, Words.say("confirm.settings"), this::settingsChosen));
        confirmed = Controls.across(Controls.button(this, SWT.CHECK, Words.say("confirm.agreed"), toggled));
    }

    private static Listing<Cell> list(Composite parent) {
        Listing<Cell> list = Controls.filling(new Listing<>(parent, SWT.BORDER | SWT.MULTI));
        list.wrap();
        list.setColumns(List.of(ListColumn.of("", 200, 1, cell -> cell)));
        return list;
    }

    private void settingsChosen() {
        choices.takesSettings = takesSettings.getSelection();
        changed.run();
    }

    boolean isConfirmed() {
        return assumed.isEmpty() || confirmed.getSelection();
    }

    @Override
    boolean isNeeded(Preview preview) {
        return true;
    }

    @Override
    void show(Preview preview) {
        List<String> now = preview.toConfirm().stream().map(Wordings::shown).toList();
        if (!now.equals(assumed)) {
            assumed = now;
            confirmed.setSelection(false);
        }
        Controls.include(confirmed, !assumed.isEmpty());
        Controls.include(takesSettings, preview.changes.isPresent());
        Controls.include(assumptions, !assumed.isEmpty());
        assumptions.setRows(Stream.concat(
                        Stream.of(heading(Words.say("confirm.assumed"))),
                        assumed.stream().map(Cell::of))
                .toList());
        List<Cell> rows = new ArrayList<>();
        preview.changes.ifPresentOrElse(
                changes -> {
                    rows.add(heading(
                            changes.isEmpty()
                                    ? Words.say("confirm.same")
                                    : Words.say("confirm.changes", changes.size())));
                    changes.stream()
                            .sorted(Comparator.comparing(change -> !isLeft(change)))
                            .forEach(change ->
                                    rows.add(Cell.of(change).in(isLeft(change) ? Palette.WARY : Palette.INK)));
                },
                () -> {
                    rows.add(heading(
                            Words.say("confirm.new", preview.results.elements().size())));
                    preview.results
                            .elements()
                            .forEach(result ->
                                    rows.add(Cell.of(result.input().name()).with(Icon.of(result))));
                });
        outcome.setRows(rows);
    }

    /** Whether the model stays different from the files there. */
    private static boolean isLeft(Text text) {
        return text instanceof Change change
                && Set.of(Change.Kind.KEPT, Change.Kind.ABSENT, Change.Kind.CONFLICT)
                        .contains(change.kind());
    }

    private static Cell heading(String text) {
        return Cell.of(text).bold().across(Palette.BAND);
    }
}
