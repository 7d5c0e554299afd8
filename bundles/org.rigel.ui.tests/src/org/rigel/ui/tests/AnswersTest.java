package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.CheckResult;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.column.Column;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.Exports;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.view.CalculationPanel;
import org.rigel.ui.view.DrawingPanel;
import org.rigel.ui.view.ResultsPanel;
import org.rigel.ui.view.Views;
import org.rigel.ui.view.WhatIfPanel;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Examples;
import org.rigel.workspace.Settings;
import org.rigel.workspace.advice.Advisor;
import org.rigel.workspace.advice.Proposal;
import org.rigel.workspace.advice.Sweep;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Transplant;

class AnswersTest extends WorkbenchCase {
    private static List<Proposal> fixes(String name) {
        return new Advisor(focus().model(), element(name)).fixes(new NullProgressMonitor());
    }

    @Test
    void aFixOffersTheLightestSectionThatPassesAndTheNearestName() throws IOException {
        open(BEAMS.replace("6,96", "6,200").replace("IPE400,S275", "IPE400,S257"));
        // 200 kN·m at 275 MPa needs 727 cm³: IPE300 has 628, and IPE330 has 804.
        assertEquals(
                List.of(Optional.of("IPE330")),
                fixes("B1").stream().map(fix -> fix.changes().get(0).value()).toList());
        assertEquals(Optional.of("S275"), fixes("B2").get(0).changes().get(0).value());
    }

    /** The least of each count that a design can choose, in the examples of every code. */
    @Test
    void aFixGetsTheVerdictThatItPromised() throws IOException {
        Focus focus = open(BEAMS);
        int mended = 0;
        for (ElementType type : Codes.installed().all().stream()
                .flatMap(code -> code.types().stream())
                .toList()) {
            for (Column count : type.columns().stream()
                    .filter(column -> column.isOpen() && column.kind() == Column.Kind.COUNT)
                    .toList()) {
                Project project = focus.model().project();
                List<EObject> added = new ArrayList<>();
                focus.edit("edit.value", () -> {
                    added.addAll(new Transplant(project).add(List.of(Examples.starter(type)), project));
                    new Field((Element) added.get(0), null, count).write("1", Settings.style());
                });
                String name = ((Element) added.get(0)).getName();
                for (Proposal fix : fixes(name)) {
                    focus.edit("edit.fix", () -> Proposal.apply(List.of(fix), project));
                    assertEquals(Status.PASS, result(name).status(), type.id());
                    assertEquals(fix.after().utilisation(), result(name).utilisation());
                    focus.model().undo();
                    mended++;
                }
            }
        }
        assertTrue(mended > 0);
    }

    @Test
    void aDesignShowsOldAndNewBeforeItChangesAnything() throws IOException {
        open(BEAMS);
        select(element("B2"), SWT.MOD1);
        User.answering(() -> User.choose("design"), List.of(dialog -> {
            Listing<?> list = User.all(dialog, Listing.class).get(0);
            list.copy();
            assertTrue(
                    Clips.text().contains("IPE300 → IPE240") && Clips.text().contains("IPE400 → IPE330"), Clips.text());
            assertFalse(editor().isDirty());
            User.push(dialog, "apply");
        }));
        assertEquals(List.of("IPE240", "IPE330"), List.of(value("B1", 0, "section"), value("B2", 1, "section")));
        User.choose("undo");
        assertFalse(editor().isDirty());
    }

    @Test
    void theResultsAreSortedFilteredAndOpenedDownToALoadCase() throws IOException {
        open(BEAMS.replace("210", "400"));
        Views.CALCULATION.show();
        Views.RESULTS.show();
        ResultsPanel panel = User.see(ResultsPanel.class);
        Listing<Object> list = panel.list();
        User.await("the rows", () -> list.rows().equals(List.of(element("B1"), element("B2"))));
        Rectangle heading = list.bounds(0, 4);
        heading.y = 0;
        User.mouse(list, SWT.MouseDown, heading, 0, 1);
        User.await("the worst first", () -> list.rows().get(0) == element("B2"));

        list.toggle(element("B2"));
        list.toggle(list.rows().get(1));
        User.click(list, 3, 1, 0);
        CheckResult shown = User.await(() -> User.see(CalculationPanel.class)
                .shown()
                .filter(check -> check.caseName().equals("ULS2")));
        assertEquals(150 / (1307 * 0.275), shown.utilisation().orElseThrow(), 0.001);

        list.toggle(element("B2"));
        Combo filter = User.all(panel, Combo.class).get(0);
        for (int choice : new int[] {1, 0}) {
            filter.select(choice);
            filter.notifyListeners(SWT.Selection, new Event());
            User.await(
                    "the filter",
                    () -> list.rows().size() == 2 - choice && list.rows().contains(element("B2")));
        }
        Path file = folder.resolve("results.csv");
        Exports.results(focus().model(), List.of(element("B2")), file);
        assertTrue(Files.readString(file).contains("B2,steel-member,fail"));
    }

    @Test
    void whatIfFindsWhereTheBeamStopsPassing() throws IOException {
        open(BEAMS);
        Views.WHAT_IF.show();
        Sweep sweep = User.await(User.see(WhatIfPanel.class)::shown);
        // The moment varies in steps of 2.4 kN·m, and the resistance is 628.4 cm³ · 275 MPa.
        assertEquals(172.8e6, sweep.passing().get(0)[1], 2.5e6);
        assertFalse(editor().isDirty());
    }

    @Test
    void theDrawingFollowsTheModelAndIsExported() throws IOException {
        Focus focus = open(BEAMS);
        ElementType type = Codes.installed().all().stream()
                .flatMap(code -> code.types().stream())
                .filter(each -> each.calculation().hasDrawings())
                .findFirst()
                .orElseThrow();
        Project project = focus.model().project();
        focus.edit(
                "edit.value",
                () -> focus.select(new Transplant(project).add(List.of(Examples.starter(type)), project)));
        Views.DRAWING.show();
        DrawingPanel panel = User.see(DrawingPanel.class);
        User.await("the sheets", () -> !panel.sheets().isEmpty());
        focus.edit("edit.value", () -> project.setAuthor("Ґудзь"));
        User.await(
                "the title block",
                () -> panel.sheets().stream()
                        .flatMap(sheet -> sheet.scene().texts().stream())
                        .anyMatch(text -> text.text().equals("Ґудзь")));

        Path file = folder.resolve("sheets.pdf");
        User.answering(
                () -> Exports.drawings(focus.model(), focus.elements(), file),
                List.of(dialog -> User.push(dialog, "close")));
        assertTrue(Files.size(file) > 10_000);
        Views.CALCULATION.show();
    }

    @Test
    void longWorkShowsProgressAndIsCancelled() {
        Display.getCurrent().asyncExec(new Runnable() {
            @Override
            public void run() {
                Stream.of(Display.getCurrent().getShells())
                        .filter(shell -> shell.getText().equals("Endless") && shell.isVisible())
                        .findFirst()
                        .ifPresentOrElse(
                                shell -> User.push(shell, "cancel"),
                                () -> Display.getCurrent().timerExec(20, this));
            }
        });
        assertEquals(
                Optional.empty(),
                Work.run(
                        "Endless",
                        work -> work.map(Collections.nCopies(Integer.MAX_VALUE, 1_000_000), nanos -> {
                            java.util.concurrent.locks.LockSupport.parkNanos(nanos);
                            return nanos;
                        })));
    }

    @Test
    void anElementThatOnlyGivesValuesIsNotCalledAPass() throws IOException {
        open("name,type,s_k\nRoof,load-snow,1.5\n");
        Views.RESULTS.show();
        Listing<Object> list = User.see(ResultsPanel.class).list();
        assertEquals(Status.PASS, result("Roof").status());
        User.await("its row", () -> list.rows().contains(element("Roof")));
        assertTrue(list.texts(element("Roof")).contains(Wordings.say("values-only")));
    }

    @Test
    void everyExampleHasUkrainianNames() {
        for (Code code : Codes.installed().all()) {
            Map<String, String> names = code.exampleNames(Language.UK);
            for (Code.Sample sample : code.samples()) {
                Project model = sample instanceof Code.Example example
                        ? OpenedFile.table(example.table(), example.id()).project()
                        : ((Code.Model) sample).read();
                Projects.elements(model).stream()
                        .map(Projects::name)
                        .forEach(name ->
                                assertFalse(names.getOrDefault(name, name).matches(".*[a-z]{3}.*"), name));
            }
        }
    }

    @Test
    void whereNoDesignHelpsAFixEnlargesTheSection() throws IOException {
        Focus focus = open(BEAMS);
        Project project = focus.model().project();
        ElementType type = Codes.installed().type("ferrocement-plate").orElseThrow();
        focus.edit("edit.value", () -> {
            Element plate = (Element) new Transplant(project)
                    .add(List.of(Examples.starter(type)), project)
                    .get(0);
            plate.setName("P");
            new Field(plate, null, type.column("t").orElseThrow()).write("12", Settings.style());
        });
        assertEquals(Status.FAIL, result("P").status());
        Proposal fix = fixes("P").get(0);
        assertEquals(
                List.of("t"),
                fix.changes().stream().map(change -> change.column().name()).toList());
        assertEquals(Status.PASS, fix.after().status());
    }
}
