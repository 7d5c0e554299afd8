package org.rigel.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rigel.calc.Status;
import org.rigel.ui.dialog.ProposalDialog;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Finding;
import org.rigel.workspace.Models;

/** The markers of the model in front, or of every model. */
public final class ProblemsPanel extends Composite {
    /** One marker. */
    public record Row(IFile file, Finding finding) {}

    private final Button everyModel;
    private final Button fix;
    private final Label count;
    private final Listing<Row> list;
    private final Workspace workspace = new Workspace(this);
    private final Latest reading = new Latest(this);

    ProblemsPanel(Composite parent) {
        super(parent, SWT.NONE);
        Composite strip = Controls.strip(Controls.tight(this, 1), 3);
        count = Controls.across(Controls.label(strip, ""));
        everyModel = Controls.button(strip, SWT.CHECK, Wordings.say("problems.all-models"), Session::changed);
        fix = Controls.button(strip, SWT.PUSH, Wordings.say("do.fix"), this::fix);
        list = Controls.filling(new Listing<>(this, SWT.MULTI));
        list.wrap();
        list.setEmptyText(Wordings.say("problems.none"));
        list.onOpen(ProblemsPanel::open);
        list.onSelect(this::selected);
        Controls.contextMenu(
                list,
                menu -> ModelCommands.fill(
                        menu,
                        List.of(List.of(
                                new Command("fix", this::fix).with(Icon.FIX).when(fix::isEnabled),
                                ModelCommands.COPY))));
        Session.follow(list, this::refresh);
    }

    public Listing<Row> list() {
        return list;
    }

    private static void open(Row row) {
        Session.open(row.file()).ifPresent(editor -> editor.whenOpen(focus -> focus.reveal(row.finding())));
    }

    private void selected() {
        list.focused()
                .ifPresent(row -> Session.focus()
                        .filter(focus -> focus.model().file().equals(row.file()))
                        .ifPresent(focus -> focus.find(row.finding().element())
                                .ifPresent(element -> focus.show(
                                        element,
                                        row.finding().check(),
                                        row.finding().row(),
                                        false))));
        Session.changed();
    }

    private void fix() {
        list.focused()
                .ifPresent(row -> Session.open(row.file())
                        .ifPresent(editor -> editor.whenOpen(
                                focus -> focus.find(row.finding().element())
                                        .ifPresent(element -> ProposalDialog.fix(focus.model(), element)))));
    }

    private void refresh() {
        Optional<IFile> only = Session.editor().map(ModelEditor::file).filter(file -> !everyModel.getSelection());
        reading.request(
                List.of(only, workspace.changes()),
                () -> read(only.<IResource>map(file -> file).orElse(Models.root())),
                rows -> {
                    List<ListColumn<Row>> columns = new ArrayList<>(List.of(
                            ListColumn.of(
                                    Wordings.say("column.element"),
                                    130,
                                    1,
                                    row -> Cell.of(row.finding().place())
                                            .with(Icon.of(row.finding().status()))),
                            ListColumn.of(
                                    Wordings.say("column.problem"),
                                    300,
                                    8,
                                    row -> Cell.of(row.finding().message()))));
                    if (only.isEmpty()) {
                        columns.add(ListColumn.of(
                                Wordings.say("tree.model"), 140, 2, row -> Cell.of(Models.title(row.file()))));
                    }
                    list.setColumns(columns);
                    list.setRows(rows);
                    long warnings = rows.stream()
                            .filter(row -> row.finding().status() == Status.NOT_COVERED)
                            .count();
                    count.setText(Wordings.say("problems.count", rows.size() - warnings, warnings));
                });
        fix.setEnabled(
                list.focused().filter(row -> !row.finding().element().isEmpty()).isPresent());
    }

    private static List<Row> read(IResource within) {
        Map<String, String> keys = new HashMap<>();
        return Workspace.markers(within).stream()
                .flatMap(marker ->
                        Finding.of(marker).map(finding -> new Row((IFile) marker.getResource(), finding)).stream())
                .sorted(Comparator.<Row, String>comparing(row -> row.file().getName())
                        .thenComparing(row -> keys.computeIfAbsent(row.finding().place(), ResultOrder::padded))
                        .thenComparing(row -> row.finding().message()))
                .toList();
    }
}
