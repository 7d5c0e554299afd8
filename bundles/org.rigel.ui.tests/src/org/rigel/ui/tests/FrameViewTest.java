package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.engine.Code;
import org.rigel.engine.ElementResult;
import org.rigel.frames.FrameResult;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.Pick;
import org.rigel.frames.picture.Tabulation;
import org.rigel.frames.template.Template;
import org.rigel.model.Section;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelTree;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.frame.ForcesPanel;
import org.rigel.ui.frame.FrameCanvas;
import org.rigel.ui.frame.FrameFocus;
import org.rigel.ui.frame.Topic;
import org.rigel.ui.view.ResultsPanel;
import org.rigel.ui.view.Views;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Examples;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.advice.FrameProposal;

class FrameViewTest extends FrameCase {
    @Test
    void thePictureTheTreeAndTheResultsShareTheSelection() throws IOException {
        Focus focus = openBeam();
        Views.RESULTS.show();
        Listing<Object> results = User.see(ResultsPanel.class).list();
        FrameCanvas canvas = User.see(FrameCanvas.class);
        awaitDrawn("0.39");
        User.mouse(canvas, SWT.MouseDown, canvas.bounds(Pick.member(1)), 0, 1);
        User.mouse(canvas, SWT.MouseUp, canvas.bounds(Pick.member(1)), 0, 1);
        User.rest();
        assertEquals(List.of(element("BC")), User.see(ModelTree.class).selection());
        assertEquals(List.of(element("BC")), results.selection());

        User.click(results, 0, 1, 0);
        awaitDrawn("AB");
        select(element("BC"), 0);
        awaitDrawn("BC");
        assertEquals(Focus.Tab.FRAME, focus.tab());
    }

    @Test
    void thePictureIsZoomedPannedAndRotated() throws IOException {
        openBeam();
        FrameCanvas canvas = User.see(FrameCanvas.class);
        awaitDrawn("0.39");
        Rectangle middle = canvas.bounds(Pick.node(1));
        int half = canvas.bounds(Pick.node(2)).x - middle.x;
        User.mouse(canvas, SWT.MouseVerticalWheel, middle, 0, 3);
        assertEquals(1.25 * half, canvas.bounds(Pick.node(2)).x - middle.x, 2);

        Rectangle aside = new Rectangle(middle.x + 40, middle.y + 20, 0, 0);
        // A move that comes before the press is no drag.
        User.mouse(canvas, SWT.MouseMove, aside, SWT.BUTTON1, 0);
        for (int held : new int[] {SWT.BUTTON1, SWT.BUTTON3}) {
            User.mouse(canvas, SWT.MouseDown, middle, 0, 1);
            User.mouse(canvas, SWT.MouseMove, aside, held, 0);
            User.mouse(canvas, SWT.MouseUp, aside, held, 1);
            assertEquals(aside.x, canvas.bounds(Pick.node(1)).x, 1);
        }
        assertEquals(new Camera(-20, 10), canvas.framing().camera());
        User.press(canvas, '0', 0);
        assertEquals(middle, canvas.bounds(Pick.node(1)));
    }

    @Test
    void theWorkbenchTheFilesAndTheReportGiveTheSameNumbers() throws IOException {
        Focus focus = openBeam();
        ForcesPanel forces = turnTo("forces", ForcesPanel.class);
        awaitDrawn("67.5");
        Listing<Tabulation.Line> list = forces.list();
        User.await("the forces", () -> !list.rows().isEmpty());
        assertTrue(
                list.rows().stream().map(list::texts).toList().contains(List.of("AB", "3", "0", "0", "67.5", "ULS")));
        assertTrue(list.rows().stream().map(list::texts).toList().contains(List.of("AB", "0", "0", "45", "0", "ULS")));

        forces.export(folder.resolve("forces.csv"));
        forces.export(folder.resolve("forces.json"));
        assertEquals(67.5, figure("forces.csv", "members,AB,[^\n]*,([0-9.]+),0,3,"), 1e-9);
        assertEquals(45, figure("forces.json", "\"node\": \"A\"[^}]*\"Fz\": ([0-9.]+)"), 1e-9);
        assertEquals(67.5, figure("forces.json", "\"x\": 3,[^}]*\"My\": ([0-9.]+)"), 1e-9);

        double utilisation = result("AB").utilisation().orElseThrow();
        assertEquals(67.5 / (628.4 * 0.275), utilisation, 1e-3);
        Exports.results(focus.model(), List.of(element("AB")), folder.resolve("checks.csv"));
        Exports.results(focus.model(), List.of(element("AB")), folder.resolve("checks.json"));
        assertEquals(utilisation, figure("checks.csv", "AB,steel-member,pass,([0-9.]+)"), 1e-9);
        assertEquals(utilisation, figure("checks.json", "\"utilisation\": ([0-9.]+)"), 1e-9);

        focus.select(List.of(element("AB")));
        String report = reportOnTheSelection();
        for (String text : List.of(">67.5<", ">45<", ">0.39<", "selected elements: 1 of the project")) {
            assertTrue(report.contains(text), text);
        }
    }

    private double figure(String file, String pattern) throws IOException {
        String content = Files.readString(folder.resolve(file));
        Matcher found = Pattern.compile(pattern).matcher(content);
        assertTrue(found.find(), content);
        return Double.parseDouble(found.group(1));
    }

    private String reportOnTheSelection() throws IOException {
        Path file = folder.resolve("report.html");
        String format = Settings.get("report.format");
        Settings.put("report.format", "HTML");
        User.answering(
                () -> User.choose("report"),
                List.of(
                        dialog -> {
                            User.all(dialog, Combo.class).get(0).select(1);
                            User.all(dialog, Text.class).get(1).setText(file.toString());
                            User.push(dialog, "report.write");
                        },
                        dialog -> User.push(dialog, "close")));
        Settings.put("report.format", format);
        return Files.readString(file);
    }

    @Test
    void aDesignShowsTheMassesAndThenGetsWhatItPromised() throws IOException {
        Focus focus = openBeam();
        User.answering(() -> User.choose("design"), List.of(dialog -> {
            // 67.5 kN·m needs 245 cm³: IPE200 has 221, and IPE220 has 285. They go from 42.2 to 26.2 kg/m.
            assertTrue(User.words(dialog).matches("(?s).*253\\.\\d kg → 157\\.\\d kg.*"), User.words(dialog));
            assertFalse(editor().isDirty());
            User.push(dialog, "apply");
        }));
        assertEquals(
                List.of("IPE220"),
                focus.model().project().getSections().stream()
                        .map(Section::getDesignation)
                        .toList());
        assertEquals(Status.PASS, result("BC").status());
        User.choose("undo");
        assertFalse(editor().isDirty());
    }

    @Test
    void aDesignLeavesAloneAnotherFrameWithTheSameSection() throws IOException {
        Focus focus = openBeam();
        User.choose("duplicate");
        String copy = focus.elements().get(0).getName();
        User.answering(() -> User.choose("design"), List.of(dialog -> User.push(dialog, "apply")));
        assertEquals(List.of("IPE300", "IPE220"), List.of(value("AB", 0, "section"), value(copy, 0, "section")));
    }

    @Test
    void aCancelledDesignProposesNothing() throws IOException {
        OpenModel model = openBeam().model();
        IProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);
        assertThrows(OperationCanceledException.class, () -> FrameProposal.of(model, frame(), cancelled));
    }

    @Test
    void eachWizardMakesAFrameThatPassesAsOneStepOfUndo() throws IOException {
        Focus focus = openBeam();
        for (Template template : Template.values()) {
            User.answering(() -> User.choose("add-frame"), List.of(dialog -> {
                Combo kinds = User.all(dialog, Combo.class).get(0);
                kinds.select(template.ordinal());
                kinds.notifyListeners(SWT.Selection, new Event());
                User.all(dialog, Button.class).stream()
                        .filter(box -> box.getText().equals(Wordings.say("frame.wizard.design")))
                        .forEach(box -> box.setSelection(false));
                User.push(dialog, "add");
            }));
            FrameResult made = User.await(() -> FrameFocus.checked(focus)).result();
            assertEquals(Wordings.shown(template), made.input().name());
            assertEquals(
                    List.of(Status.PASS),
                    made.members().stream()
                            .map(ElementResult::status)
                            .distinct()
                            .toList());
            User.choose("undo");
            assertFalse(editor().isDirty());
        }
    }

    @Test
    void everyExampleOfAFrameOpensOnItsPictureAndHasEveryOther() {
        List<Code.Sample> examples =
                Examples.all().stream().filter(Code.Model.class::isInstance).toList();
        assertEquals(4, examples.size());
        for (Code.Sample example : examples) {
            Session.page().orElseThrow().closeAllEditors(false);
            Wizards.open(example);
            assertEquals(List.of(), analysed().problems());
            FrameCanvas canvas = User.see(FrameCanvas.class);
            Set<String> captions = new HashSet<>();
            List<Topic> topics = List.of(
                    Topic.UTILISATION,
                    Topic.LOADS,
                    Topic.DEFLECTION,
                    Topic.N,
                    Topic.MY,
                    Topic.REACTIONS,
                    Topic.BUCKLING);
            for (Topic topic : topics) {
                show(topic);
                User.await("the picture " + topic, () -> canvas.scene().isPresent() && captions.add(canvas.caption()));
                canvas.update();
            }
        }
    }
}
