package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Element;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.ModelTree;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.workspace.Finding;
import org.rigel.workspace.Models;
import org.rigel.workspace.Settings;

/** Each test has its own models, and leaves no error in the log. */
abstract class WorkbenchCase {
    static final String BEAMS = """
            name,type,case,section,grade,L,My,Vz,restraint
            B1,steel-member,ULS1,IPE300,S275,6,96,64,continuous
            B2,steel-member,ULS1,IPE400,S275,7.5,210,85,continuous
            B2,steel-member,ULS2,IPE400,S275,7.5,150,60,continuous
            """;

    @TempDir
    Path folder = Path.of("");

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) ->
            Stream.of(status).filter(logged -> logged.matches(IStatus.ERROR)).forEach(errors::add);

    /** The first start opens the example of the product, beside the welcome page. */
    @BeforeAll
    static void awaitTheStart() {
        User.await("the first start", () -> !Settings.get(ModelEditor.RECENT).isEmpty());
    }

    @BeforeEach
    void listenToTheLog() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void closeAll() {
        Session.page().orElseThrow().closeAllEditors(false);
        User.rest();
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    Path write(String table) throws IOException {
        Path file = folder.resolve("Балки & колони.rigel");
        ModelFile.save(OpenedFile.table(table, "table").project(), file);
        return file;
    }

    Focus open(String table) throws IOException {
        return open(write(table));
    }

    static Focus open(Path file) {
        Wizards.open(file);
        Focus focus = User.await(() -> Session.editor()
                .filter(editor -> Models.path(editor.file()).equals(file))
                .flatMap(ModelEditor::focus));
        User.rest();
        return focus;
    }

    static ModelEditor editor() {
        return Session.editor().orElseThrow();
    }

    static Focus focus() {
        return User.await(Session::focus);
    }

    static Element element(String name) {
        return Projects.elements(focus().model().project()).stream()
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElseThrow();
    }

    static List<String> names() {
        return Projects.elements(focus().model().project()).stream()
                .map(Projects::name)
                .toList();
    }

    static ElementResult result(String name) {
        return User.await(() -> focus().model().result(element(name)));
    }

    /** The value that the checks get, in the base units. */
    static Object value(String name, int row, String column) {
        ElementInput input = result(name).input();
        return input.values(row)
                .value(input.type().orElseThrow().column(column).orElseThrow().symbol());
    }

    /** Clicks a part in the tree. */
    static ModelTree select(Object part, int held) {
        ModelTree tree = User.see(ModelTree.class);
        User.await("the row", () -> tree.rows().contains(part));
        User.click(tree, tree.rows().indexOf(part), 0, held);
        User.rest();
        return tree;
    }

    static List<IMarker> markers(IFile file) {
        try {
            return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits until the file's markers are these, each as {@code place: status}. */
    static void awaitMarkers(IFile file, String... expected) {
        User.await(
                "the markers " + List.of(expected),
                () -> markers(file).stream()
                        .flatMap(marker -> Finding.of(marker).stream())
                        .map(finding ->
                                finding.place() + ": " + finding.status().id())
                        .collect(Collectors.toSet())
                        .equals(Set.of(expected)));
    }
}
