package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.FormPage;
import org.rigel.ui.editor.Line;
import org.rigel.ui.view.ProblemsPanel;
import org.rigel.ui.view.ResultsPanel;
import org.rigel.ui.view.Views;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Models;

class MarkersTest extends WorkbenchCase {
    @Test
    void aForceThatIsTooLargeGetsAMarkerUntilItIsUndone() throws IOException {
        Path file = write(BEAMS);
        String saved = Files.readString(file);
        open(file);
        assertFalse(editor().isDirty());

        User.fill("My", "400");
        assertTrue(editor().isDirty());
        User.choose("save");
        assertFalse(editor().isDirty());
        assertTrue(Files.readString(file).contains("400\""));
        awaitMarkers(editor().file(), "B1: fail");
        assertEquals(IMarker.SEVERITY_ERROR, markers(editor().file()).get(0).getAttribute(IMarker.SEVERITY, -1));

        User.choose("undo");
        User.choose("save");
        awaitMarkers(editor().file());
        assertEquals(saved, Files.readString(file));
    }

    @Test
    void anEditTakesTheOldResultAwayAndChecksNothingElseAgain() throws IOException {
        Focus focus = open(BEAMS);
        ElementResult other = result("B2");
        ElementResult earlier = result("B1");
        User.fill("My", "400");
        assertNotEquals(Optional.of(earlier), focus.model().result(element("B1")));
        assertEquals(Status.FAIL, result("B1").status());
        assertSame(other, result("B2"));

        Views.RESULTS.show();
        Listing<Object> results = User.see(ResultsPanel.class).list();
        User.rest();
        assertTrue(results.texts(element("B1")).contains(Wordings.shown(Status.FAIL)));
        Views.PROBLEMS.show();
        Listing<ProblemsPanel.Row> problems = User.see(ProblemsPanel.class).list();
        User.await(
                "the problem",
                () -> problems.rows().stream()
                        .anyMatch(row -> row.finding().place().equals("B1")));
    }

    @Test
    void aMarkerOpensTheVeryField() throws IOException {
        Focus focus = open(BEAMS.replace("150,60", "150,sixty"));
        Views.PROBLEMS.show();
        Listing<ProblemsPanel.Row> problems = User.see(ProblemsPanel.class).list();
        User.await("the problem", () -> problems.rows().size() == 1);
        User.doubleClick(problems, 0);

        Grid<Line> form = User.see(FormPage.class).form();
        assertEquals("sixty", User.editor(form).getText());
        assertEquals(Optional.of(element("B2")), focus.element());
        assertEquals(1, focus.row());
        User.type(form, "60", SWT.CR);
        awaitMarkers(editor().file());
    }

    @Test
    void theBuilderChecksAModelThatIsNotOpen() throws CoreException, IOException {
        IProject project = Models.project("Built");
        IFile file = Models.create(
                project,
                "beams",
                OpenedFile.table(BEAMS.replace("6,96", "6,960"), "table").project());
        awaitMarkers(file, "B1: fail");

        Files.copy(
                write(BEAMS.replace("IPE400", "IPE401")),
                Models.path(file),
                java.nio.file.StandardCopyOption.REPLACE_EXISTING);
        Files.setLastModifiedTime(Models.path(file), java.nio.file.attribute.FileTime.fromMillis(0));
        Models.refresh(new NullProgressMonitor());
        awaitMarkers(file, "B2: invalid");
        project.delete(true, null);
    }

    @Test
    void whatIsNotCoveredIsAWarning() throws IOException {
        open("name,type,section,grade,L,My\nA1,steel-member,L100x10,S275,3,2\n");
        awaitMarkers(editor().file(), "A1: not-covered");
        assertEquals(IMarker.SEVERITY_WARNING, markers(editor().file()).get(0).getAttribute(IMarker.SEVERITY, -1));
    }

    @Test
    void anElementOfACodeThatIsNotInstalledGetsAMarkerAndIsSavedWhole() throws IOException {
        Path file = write(BEAMS);
        String foreign = Files.readString(file).replaceFirst("(?s)(.*)steel-member", "$1timber-truss");
        Files.writeString(file, foreign);
        open(file);
        awaitMarkers(editor().file(), "B2: invalid");
        select(element("B2"), 0);

        select(element("B1"), 0);
        User.fill("My", "97");
        User.choose("save");
        assertEquals(foreign.replace("\"96\"", "\"97\""), Files.readString(file));
    }

    @Test
    void theSketchFollowsTheForm() throws IOException {
        open(BEAMS);
        FormPage page = User.see(FormPage.class);
        Predicate<String> drawn = figure -> page.sketch().stream()
                .flatMap(scene -> scene.texts().stream())
                .anyMatch(text -> text.text().contains(figure));
        User.await("the sketch", () -> drawn.test("300"));
        User.fill("section", "IPE450");
        User.await("the new sketch", () -> drawn.test("450"));
        assertEquals(2, focus().model().project().getSections().size());
    }
}
