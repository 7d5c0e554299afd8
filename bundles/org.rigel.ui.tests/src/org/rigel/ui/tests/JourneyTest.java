package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rigel.calc.Status;
import org.rigel.calc.text.Language;
import org.rigel.engine.Codes;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.FormPage;
import org.rigel.ui.editor.ModelTree;
import org.rigel.ui.view.CalculationPanel;
import org.rigel.ui.view.Views;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Command;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Examples;
import org.rigel.workspace.Models;
import org.rigel.workspace.edit.Transplant;

class JourneyTest extends WorkbenchCase {
    private static void name(Shell dialog, String name) {
        User.all(dialog, Text.class).get(0).setText(name);
        User.push(dialog, "ok");
    }

    @Test
    void fromANewProjectToAReport() throws IOException {
        User.answering(
                () -> User.choose("new-project"),
                List.of(dialog -> name(dialog, "Склад"), dialog -> name(dialog, "Рама"), dialog -> {
                    User.all(dialog, Text.class).get(0).setText("steel-member");
                    User.all(dialog, Text.class).get(1).setText("Б1");
                    User.push(dialog, "add");
                }));
        IFile file = editor().file();
        assertEquals("/Склад/Рама.rigel", file.getFullPath().toString());
        assertEquals(Status.PASS, result("Б1").status());

        Object section = value("Б1", 0, "section");
        User.fill("My", "250");
        awaitMarkers(file, "Б1: fail");
        User.answering(() -> User.choose("fix"), List.of(dialog -> User.push(dialog, "apply")));
        awaitMarkers(file);
        assertEquals(Status.PASS, result("Б1").status());
        assertNotEquals(section, value("Б1", 0, "section"));

        User.choose("undo");
        awaitMarkers(file, "Б1: fail");
        assertEquals(section, value("Б1", 0, "section"));
        User.choose("redo");

        Clips.put(BEAMS.replace(',', '\t'));
        User.see(ModelTree.class).paste();
        User.choose("save");
        User.choose("close");
        open(Models.path(file));
        assertEquals(List.of("Б1", "B1", "B2"), names());
        assertEquals(250e6, value("Б1", 0, "My"));

        Path report = folder.resolve("report.pdf");
        User.answering(
                () -> User.choose("report"),
                List.of(
                        dialog -> {
                            User.all(dialog, Text.class).get(1).setText(report.toString());
                            User.push(dialog, "report.write");
                        },
                        dialog -> User.push(dialog, "close")));
        assertEquals("%PDF", new String(Files.readAllBytes(report), 0, 4, StandardCharsets.US_ASCII));
    }

    @Test
    void everyTypeStartsFromAnElementThatPassesAndHasItsFormAndItsCalculation() throws IOException {
        Project project = RigelFactory.eINSTANCE.createProject();
        Transplant transplant = new Transplant(project);
        Codes.installed()
                .all()
                .forEach(code ->
                        code.types().forEach(type -> transplant.add(List.of(Examples.starter(type)), project)));
        Path file = folder.resolve("types.rigel");
        ModelFile.save(project, file);
        Focus focus = open(file);
        Views.CALCULATION.show();
        for (Element element : Projects.elements(focus.model().project())) {
            focus.select(List.of(element));
            assertEquals(Status.PASS, User.await(focus::result).status(), Projects.typeId(element));
            User.rest();
            User.await(() -> User.see(CalculationPanel.class).shown());
            assertTrue(User.see(FormPage.class).form().rows().size() > 2, Projects.typeId(element));
            User.window().update();
        }
    }

    @Test
    void noMenuShowsAKeyOrACommandOfThePlatform() {
        for (MenuItem item : User.items(User.window().getMenuBar()).toList()) {
            assertFalse(item.getText().matches("[a-z.-]+|%.*"), item.getText());
            assertTrue(
                    !(item.getData() instanceof ActionContributionItem action) || action.getAction() instanceof Command,
                    item.getText());
        }
        assertEquals(5, User.window().getMenuBar().getItemCount());
        assertEquals(Wordings.MESSAGES.keys(Language.EN), Wordings.MESSAGES.keys(Language.UK));
    }
}
