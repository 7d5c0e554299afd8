package org.rigel.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.rigel.engine.Code;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;
import org.rigel.ui.dialog.NameDialog;
import org.rigel.ui.imports.ImportWizard;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Examples;
import org.rigel.workspace.Models;
import org.rigel.workspace.edit.Parts;

/** Makes, opens, renames and deletes the projects and the models of the workspace. */
public final class Wizards {
    private Wizards() {}

    public static void newProject() {
        String title = Wordings.say("do.new-project");
        new NameDialog(
                        title,
                        List.of(),
                        "",
                        named -> Files.exists(Models.folder().resolve(named.name())))
                .open()
                .flatMap(named -> Work.run(title, work -> Models.project(named.name())))
                .ifPresent(project -> newModel(Optional.of(project)));
    }

    /** A new model goes straight on to its first element. */
    public static void newModel(Optional<IProject> place) {
        String title = Wordings.say("do.new-model");
        List<String> projects = Stream.concat(
                        Stream.concat(
                                place.map(IProject::getName).stream(), Stream.of(Wordings.say("wizard.own-project"))),
                        Models.projects().stream().map(IProject::getName))
                .distinct()
                .toList();
        new NameDialog(title, projects, "", Wizards::isTaken)
                .open()
                .flatMap(named -> Work.run(title, work -> {
                    Project model = RigelFactory.eINSTANCE.createProject();
                    model.setTitle(named.name());
                    return Models.create(Models.project(named.project()), named.name(), model);
                }))
                .flatMap(Session::open)
                .ifPresent(editor -> editor.whenOpen(focus -> Session.later(() -> Edits.addElement(focus))));
    }

    /** Opens a new, empty model in the user's own project, under this name or the next that is free. */
    public static Optional<ModelEditor> create(String name) {
        Project model = RigelFactory.eINSTANCE.createProject();
        model.setTitle(name);
        return Work.run(name, work -> store(name, model)).flatMap(Session::open);
    }

    /** Writes a new model in the user's own project, under this name or the next that is free. */
    public static IFile store(String name, Project model) throws CoreException {
        IProject project = Models.project(Wordings.say("wizard.own-project"));
        Set<String> taken =
                Models.in(project).stream().map(Models::title).collect(Collectors.toCollection(HashSet::new));
        return Models.create(project, Parts.freeName(Models.nameLike(name), taken), model);
    }

    /** A model is opened where it lies. A table becomes a new model, and is itself left as it is. */
    public static void open(Path path) {
        String title = Wordings.say("do.open").replace("…", "");
        if (OpenedFile.isModel(path.toString())) {
            Work.run(title, work -> Models.file(path)).ifPresent(Session::open);
        } else {
            ImportWizard.open(path);
        }
    }

    public static void open(Code.Sample example) {
        Work.run(Wordings.shown(example.title()), work -> Examples.install(example))
                .ifPresent(Session::open);
    }

    public static void rename(IFile file) {
        String title = Wordings.say("do.rename");
        boolean wasOpen = !editorsIn(file).isEmpty();
        new NameDialog(
                        title,
                        List.of(),
                        Models.title(file),
                        named -> isTaken(new NameDialog.Named(file.getProject().getName(), named.name())))
                .open()
                .filter(named -> editorsIn(file).stream()
                        .allMatch(editor -> editor.getSite().getPage().closeEditor(editor, true)))
                .flatMap(named -> Work.run(title, work -> {
                    IFile renamed = Models.file(file.getProject(), named.name());
                    file.move(renamed.getFullPath(), true, null);
                    return renamed;
                }))
                .filter(renamed -> wasOpen)
                .ifPresent(Session::open);
    }

    public static void delete(IResource resource) {
        String title = Wordings.say("do.delete");
        if (Ask.choose(
                        title,
                        Wordings.say(
                                resource instanceof IFile ? "delete.model" : "delete.project",
                                resource.getLocation().toOSString()),
                        Wordings.say("cancel"),
                        title)
                == 1) {
            editorsIn(resource).forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
            Work.run(title, work -> {
                resource.delete(IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT, null);
                return resource;
            });
        }
    }

    private static List<ModelEditor> editorsIn(IResource resource) {
        return Session.editors().stream()
                .filter(editor -> resource.contains(editor.file()))
                .toList();
    }

    private static boolean isTaken(NameDialog.Named named) {
        return Files.exists(Models.folder().resolve(named.project()).resolve(named.name() + "." + ModelFile.EXTENSION));
    }
}
