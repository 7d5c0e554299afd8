package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.engine.ElementResult;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.LineLoad;
import org.rigel.model.Load;
import org.rigel.model.Node;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.frame.LoadsPanel;
import org.rigel.ui.frame.MembersPanel;
import org.rigel.ui.frame.NodesPanel;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Listing;
import org.rigel.workspace.Finding;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.edit.FrameContents;

class FrameEditingTest extends FrameCase {
    private static void awaitWrongInput(String place) {
        awaitMarkers(editor().file(), place + ": invalid");
        assertNotEquals(Status.PASS, result("AB").status());
    }

    @Test
    void forcesChecksAndMarkersFollowALoadAndASection() throws IOException {
        openBeam();
        assertEquals(67.5, moment("AB"), 1e-9);
        replace(turnTo("loads", LoadsPanel.class).grid(), 0, 1, "-10", "-28");
        awaitDrawn("28 kN/m");
        awaitMarkers(editor().file(), "AB: fail", "BC: fail");
        assertEquals(189, moment("BC"), 1e-9);

        // IPE300 resists 172.8 kN·m, and IPE330 resists 221.
        replace(turnTo("members", MembersPanel.class).grid(), 1, 1, "IPE300", "IPE330");
        awaitMarkers(editor().file(), "AB: fail");
        User.choose("undo");
        User.choose("undo");
        awaitMarkers(editor().file());
        assertEquals(67.5, moment("BC"), 1e-9);
    }

    @Test
    void noResultOutlivesAnEditThatBearsOnIt() throws IOException {
        Focus focus = openBeam();
        OpenModel model = focus.model();
        Project project = model.project();
        LineLoad load = (LineLoad) element("BC").getPlacement().getLoads().get(0);
        List<Runnable> edits = List.of(
                () -> load.setQz(-11.0),
                () -> frame().getNodes().get(2).setX(7.0),
                () -> project.getSections().get(0).setDesignation("IPE330"),
                () -> project.getMaterials().get(0).setGrade("S355"),
                () -> ((Combination) project.getLoadings().get(1))
                        .getTerms()
                        .get(0)
                        .setFactor(1.6),
                () -> EcoreUtil.remove(load),
                () -> EcoreUtil.remove(element("BC")));
        for (Runnable edit : edits) {
            ElementResult before = result("AB");
            focus.edit("edit.value", edit);
            assertFalse(model.result(element("AB")).filter(now -> now == before).isPresent());
            assertNotEquals(before.utilisation(), result("AB").utilisation());
        }
    }

    @Test
    void theLastOfABurstOfEditsIsTheOneAnalysed() throws IOException {
        Focus focus = openBeam();
        for (int step = 1; step <= 40; step++) {
            double qz = -step;
            focus.edit("edit.value", () -> FrameContents.loads(frame()).forEach(load -> ((LineLoad) load).setQz(qz)));
            if (step % 3 == 0 || step == 40) {
                assertEquals(1.5 * step * 36 / 8, moment("AB"), 1e-9);
            }
        }
        awaitMarkers(editor().file(), "AB: fail", "BC: fail");
    }

    @Test
    void aMechanismGetsAMarkerThatNamesANodeAndADirectionAlsoWhenClosed() throws IOException, CoreException {
        Focus focus = openBeam();
        IFile file = editor().file();
        replace(turnTo("nodes", NodesPanel.class).grid(), 0, 0, "ux uz", "uz");
        User.await("the marker", () -> markers(file).size() == 1);
        Finding finding = Finding.of(markers(file).get(0)).orElseThrow();
        assertTrue(
                finding.message().contains("node " + finding.place())
                        && finding.message().contains("ux"),
                finding.message());
        awaitWrongInput(finding.place());
        awaitDrawn("! " + finding.place());

        focus.select(List.of(element("AB")));
        focus.showTab(Focus.Tab.INPUTS);
        focus.reveal(finding);
        assertEquals(finding.place(), Projects.name((Node) focus.selection().get(0)));
        assertEquals(Focus.Tab.NODES, focus.tab());

        User.choose("save");
        User.choose("close");
        file.deleteMarkers(Finding.MARKER, false, IResource.DEPTH_ZERO);
        file.touch(null);
        awaitMarkers(file, finding.place() + ": invalid");
    }

    @Test
    void aLoadThatIsNoNumberStaysInItsCellAndNothingPasses() throws IOException {
        openBeam();
        Grid<Load> grid = turnTo("loads", LoadsPanel.class).grid();
        replace(grid, 1, 1, "-10", "heavy");
        awaitWrongInput("BC");
        assertTrue(grid.texts(grid.rows().get(1)).contains("heavy"));
    }

    @Test
    void pastedRowsAddNodesMembersAndLoads() throws IOException {
        openBeam();
        Grid<Node> nodes = turnTo("nodes", NodesPanel.class).grid();
        User.click(nodes, 2, 0, 0);
        Clips.put("C\t6\t0\tuz\nD\t9\t0\t\nE\t12\t0\tuz\n");
        nodes.paste();
        Grid<Element> members = turnTo("members", MembersPanel.class).grid();
        User.click(members, 1, 0, 0);
        Clips.put("BC\tB\tC\nCD\tC\tD\nDE\tD\tE\n");
        members.paste();
        Grid<Load> loads = turnTo("loads", LoadsPanel.class).grid();
        User.click(loads, 1, 0, 0);
        Clips.put("BC\tG\t\t-10\nCD\tG\t\t-10\nDE\tG\t\t-10\n");
        loads.paste();
        // Over the middle support of two equal spans, the moment is q L² / 8 again.
        assertEquals(67.5, moment("CD"), 1e-6);
        assertEquals(67.5 * 9 / 16, moment("AB"), 1e-6);

        User.rest();
        User.click(loads, 3, 0, 0);
        User.push(User.window(), "do.delete");
        assertEquals(3, FrameContents.loads(frame()).size());
        IntStream.range(0, 4).forEach(step -> User.choose("undo"));
        assertEquals(List.of("AB", "BC"), names());
        assertFalse(editor().isDirty());
    }

    @Test
    void aCopyOfMembersJoinsTheNodesThatItLandsOn() throws IOException {
        Focus focus = openBeam();
        focus.select(List.of(element("AB"), element("BC")));
        User.answering(() -> User.choose("duplicate"), List.of(dialog -> {
            User.all(dialog, Text.class).get(0).setText("6");
            User.push(dialog, "add");
        }));
        assertEquals(List.of(4, 5), List.of(names().size(), frame().getNodes().size()));
        assertEquals(67.5 * 9 / 16, moment("AB"), 1e-6);
    }

    @Test
    void aNodeOrALoadCaseInUseIsNotDeleted() throws IOException {
        Focus focus = openBeam();
        for (EObject used : List.of(
                frame().getNodes().get(1), focus.model().project().getLoadings().get(0))) {
            User.answering(() -> Edits.delete(focus, List.of(used)), List.of(dialog -> {
                assertTrue(User.words(dialog).contains("AB, BC"), User.words(dialog));
                User.push(dialog, "close");
            }));
        }
        assertFalse(editor().isDirty());
    }

    @Test
    void thePickerTriesASectionUnderTheForcesOfTheFrame() throws IOException {
        openBeam();
        Grid<Element> grid = turnTo("members", MembersPanel.class).grid();
        User.click(grid, 0, 0, 0);
        IntStream.range(0, 4).forEach(step -> User.press(grid, SWT.ARROW_RIGHT, 0));
        User.answering(() -> User.press(grid, SWT.F4, 0), List.of(dialog -> {
            User.all(dialog, Text.class).get(0).setText("IPE240");
            Listing<?> list = User.all(dialog, Listing.class).get(0);
            // 67.5 kN·m on 366.6 cm³ at 275 MPa.
            User.await("the utilisation", () -> {
                list.copy();
                return Clips.text().contains("0.67");
            });
            User.push(dialog, "choose");
        }));
        assertEquals(0.67, result("AB").utilisation().orElseThrow(), 0.005);
    }
}
