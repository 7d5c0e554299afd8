package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.engine.Checker;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelTree;
import org.rigel.workspace.OpenModel;
import org.rigel.workspace.Settings;
import org.rigel.workspace.edit.Field;
import org.rigel.workspace.edit.Parts;

class TreeTest extends WorkbenchCase {
    @Test
    void everyActionIsOneStepOfUndo() throws IOException {
        Path file = write(BEAMS);
        Focus focus = open(file);
        User.choose("duplicate");
        assertEquals(List.of("B1", "B3", "B2"), names());

        select(element("B2"), 0).cut();
        assertEquals(List.of("B1", "B3"), names());
        User.choose("add-group");
        Group group = focus.model().project().getGroups().get(0);
        ModelTree tree = select(group, 0);
        tree.paste();
        assertEquals(List.of(element("B2")), group.getElements());
        assertEquals(150e6, value("B2", 1, "My"));

        User.rest();
        Rectangle target = tree.bounds(tree.rows().indexOf(group), 0);
        User.mouse(tree, SWT.MouseDown, tree.bounds(tree.rows().indexOf(element("B3")), 0), 0, 1);
        User.mouse(tree, SWT.MouseMove, target, SWT.BUTTON1, 0);
        User.mouse(tree, SWT.MouseUp, target, SWT.BUTTON1, 1);
        assertEquals(List.of(element("B2"), element("B3")), group.getElements());
        select(group, 0).delete();
        assertEquals(List.of("B1"), names());

        IntStream.range(0, 6).forEach(step -> User.choose("undo"));
        assertFalse(editor().isDirty());
        assertArrayEquals(
                Files.readAllBytes(file), ModelFile.content(focus.model().project()));
    }

    @Test
    void aSearchNarrowsTheTree() throws IOException {
        open(BEAMS);
        ModelTree tree = User.see(ModelTree.class);
        User.all(tree.getParent(), org.eclipse.swt.widgets.Text.class).get(0).setText("в2");
        User.await("the filter", () -> !tree.rows().contains(element("B1")));
        assertTrue(tree.rows().contains(element("B2")));
    }

    /** Whatever is done, the live results are those of a fresh check, and undo leads back to the file. */
    @Test
    void randomEditsLeaveNoStaleResult() throws IOException {
        Path file = write(BEAMS);
        Focus focus = open(file);
        OpenModel model = focus.model();
        Random random = new Random(7);
        Map<String, List<String>> texts = new TreeMap<>(Map.of(
                "My",
                List.of("10", "900", "x", ""),
                "section",
                List.of("IPE200", "HEB300", "no"),
                "grade",
                List.of("S235", "S355")));
        for (int step = 0; step < 200; step++) {
            List<Element> elements = Projects.elements(model.project());
            Element element = elements.get(random.nextInt(elements.size()));
            String name = List.copyOf(texts.keySet()).get(random.nextInt(texts.size()));
            List<String> choices = texts.getOrDefault(name, List.of());
            Field field = new Field(
                    element,
                    element.getCases().get(0),
                    Codes.installed().typeOf(element).orElseThrow().column(name).orElseThrow());
            switch (random.nextInt(8)) {
                case 0 -> model.undo();
                case 1 -> model.redo();
                case 2 -> focus.edit("do.duplicate", () -> Parts.duplicate(model.project(), List.of(element)));
                case 3 ->
                    focus.edit("do.delete", () -> Parts.delete(elements.size() > 1 ? List.of(element) : List.of()));
                case 4 ->
                    focus.edit(
                            "edit.value",
                            () -> model.project()
                                    .getMaterials()
                                    .get(0)
                                    .setGrade(random.nextBoolean() ? "S235" : "S460"));
                default ->
                    focus.edit(
                            "edit.value",
                            () -> field.write(choices.get(random.nextInt(choices.size())), Settings.style()));
            }
            Display.getCurrent().readAndDispatch();
        }
        User.await("the results", model::isSettled);
        List<String> faults = new ArrayList<>();
        for (Element element : Projects.elements(model.project())) {
            ElementResult fresh = Checker.check(ElementInput.of(element));
            assertEquals(
                    fresh.utilisation(), model.result(element).orElseThrow().utilisation());
            if (fresh.status() != Status.PASS) {
                faults.add(element.getName() + ": " + fresh.status().id());
            }
        }
        awaitMarkers(editor().file(), faults.toArray(String[]::new));
        while (model.undoLabel().isPresent()) {
            model.undo();
        }
        assertArrayEquals(Files.readAllBytes(file), ModelFile.content(model.project()));
    }
}
