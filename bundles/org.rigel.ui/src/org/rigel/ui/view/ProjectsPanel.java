package org.rigel.ui.view;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.rigel.calc.Status;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Branches;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Icon;
import org.rigel.ui.widget.Latest;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Palette;
import org.rigel.workspace.Finding;
import org.rigel.workspace.Models;

/** The projects of the workspace and their models, each marked by its worst problem. */
public final class ProjectsPanel extends Composite {
    private final Listing<IResource> list;
    private final Workspace workspace = new Workspace(this);
    private final Latest reading = new Latest(this);
    private Content content = new Content(Map.of(), Map.of());
    private Optional<IFile> followed = Optional.empty();

    private record Content(Map<IResource, List<IResource>> models, Map<IResource, Status> worst) {}

    ProjectsPanel(Composite parent) {
        super(parent, SWT.NONE);
        list = Controls.filling(new Listing<>(Controls.tight(this, 1), SWT.NONE));
        list.wrap();
        list.setColumns(List.of(ListColumn.of("", 60, 1, this::cell)));
        list.setBranches(
                new Branches<>(
                        IProject.class::isInstance,
                        project -> content.models().getOrDefault(project, List.of()),
                        project -> true),
                false);
        list.onOpen(row -> Optional.of(row)
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .ifPresentOrElse(Session::open, () -> list.toggle(row)));
        Controls.contextMenu(
                list,
                menu -> ModelCommands.fill(
                        menu,
                        List.of(
                                List.of(
                                        new Command(
                                                "new-model",
                                                () -> Wizards.newModel(
                                                        list.focused().map(IResource::getProject))),
                                        new Command("new-project", Wizards::newProject)),
                                List.of(
                                        onModel("rename", Wizards::rename),
                                        new Command(
                                                        "remove",
                                                        () -> list.focused().ifPresent(Wizards::delete))
                                                .when(() -> list.focused().isPresent())))));
        Session.follow(list, this::refresh);
    }

    private Command onModel(String id, Consumer<IFile> work) {
        Supplier<Optional<IFile>> model =
                () -> list.focused().filter(IFile.class::isInstance).map(IFile.class::cast);
        return new Command(id, () -> model.get().ifPresent(work))
                .when(() -> model.get().isPresent());
    }

    private void refresh() {
        reading.request(workspace.changes(), ProjectsPanel::read, found -> {
            content = found;
            list.setRows(List.copyOf(found.models().keySet()));
        });
        Optional<IFile> open = Session.editor().map(ModelEditor::file).filter(list.rows()::contains);
        if (!open.equals(followed)) {
            followed = open;
            list.select(open.stream().toList());
        }
    }

    private static Content read() {
        Content content = new Content(new LinkedHashMap<>(), new HashMap<>());
        for (IProject project : Models.projects()) {
            content.models().put(project, List.copyOf(Workspace.models(project)));
            Workspace.markers(project)
                    .forEach(marker -> Finding.of(marker)
                            .ifPresent(finding ->
                                    content.worst().merge(marker.getResource(), finding.status(), Status::worst)));
        }
        return content;
    }

    private Cell cell(IResource row) {
        if (row instanceof IFile file) {
            return Cell.of(Models.title(file))
                    .with(Optional.ofNullable(content.worst().get(file))
                            .map(Icon::of)
                            .orElse(Icon.MODEL));
        }
        return Cell.of(row.getName()).bold().across(Palette.BAND);
    }
}
