package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.rigel.calc.text.Language;
import org.rigel.ui.app.Start;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.Drafts;
import org.rigel.workspace.Settings;

class TrustTest extends WorkbenchCase {
    @Test
    void unsavedEditsAreOfferedAfterAKill() throws IOException {
        Path file = write(BEAMS);
        byte[] saved = Files.readAllBytes(file);
        open(file);
        User.fill("My", "111");
        Path drafts = Drafts.of(file).getParent();
        Map<Path, String> left = new HashMap<>();
        User.await("the draft", () -> {
            left.clear();
            Stream.of(drafts.toFile().listFiles())
                    .map(File::toPath)
                    .filter(Files::isRegularFile)
                    .forEach(draft -> left.put(draft, contentOf(draft)));
            return left.getOrDefault(Drafts.of(file), "").contains("\"111\"");
        });
        // Closing removes the draft, which a kill would have left.
        Session.page().orElseThrow().closeAllEditors(false);
        assertEquals(List.of(), Drafts.origins());
        for (Map.Entry<Path, String> draft : left.entrySet()) {
            Files.writeString(draft.getKey(), draft.getValue());
        }

        User.answering(Start::recover, List.of(dialog -> User.push(dialog, "recover.yes")));
        assertEquals(111e6, value("B1", 0, "My"));
        assertTrue(editor().isDirty());
        assertArrayEquals(saved, Files.readAllBytes(file));
        User.choose("save");
        assertEquals(List.of(), Drafts.origins());
    }

    private static String contentOf(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }

    @Test
    void aFileThatChangesOnDiskIsReloaded() throws IOException {
        Focus earlier = open(BEAMS);
        write(BEAMS.replace("6,96", "6,900"));
        User.await("the reload", () -> focus() != earlier);
        assertEquals(900e6, value("B1", 0, "My"));
        awaitMarkers(editor().file(), "B1: fail");
    }

    @Test
    void neitherUnsavedEditsNorAnotherProgramsAreLostUnasked() throws IOException {
        open(BEAMS);
        User.fill("My", "111");
        Path file = write(BEAMS.replace("6,96", "6,900"));
        User.await("the question", () -> editor().notice().equals(Wordings.say("editor.changed")));
        assertEquals(111e6, value("B1", 0, "My"));
        User.answering(() -> User.choose("save"), List.of(dialog -> User.push(dialog, "cancel")));
        assertTrue(Files.readString(file).contains("\"900\""));

        User.answering(() -> User.choose("close"), List.of(dialog -> User.push(dialog, "cancel")));
        assertTrue(editor().isDirty());
        User.answering(
                () -> User.choose("close"),
                List.of(dialog -> User.push(dialog, "do.save"), dialog -> User.push(dialog, "replace")));
        assertTrue(Files.readString(file).contains("\"111\""));
        assertEquals(List.of(), Session.editors());
    }

    @Test
    void aDamagedFileNamesItsLineAndIsNotWritten() throws IOException {
        Path file = write(BEAMS);
        String damaged = Files.readString(file).replaceFirst("<section ", "<section <");
        Files.writeString(file, damaged);
        Wizards.open(file);
        awaitMarkers(editor().file(), (Settings.language() == Language.EN ? "Line" : "Рядок") + " 4: invalid");
        User.await("the message", () -> editor().notice().contains("4"));
        assertFalse(editor().save());
        assertEquals(damaged, Files.readString(file));
    }

    @Test
    void aDroppedTableBecomesAModelAndStaysAsItIs() throws IOException {
        Path table = Files.writeString(folder.resolve("dropped.csv"), BEAMS);
        DropTarget target = (DropTarget) User.window().getData(DND.DROP_TARGET_KEY);
        Event drop = new Event();
        drop.data = new String[] {table.toString()};
        target.notifyListeners(DND.Drop, drop);
        User.await(
                "the model",
                () -> Session.editor()
                        .filter(editor -> editor.file().getName().equals("dropped.rigel"))
                        .isPresent());
        assertEquals(List.of("B1", "B2"), names());
        assertEquals(BEAMS, Files.readString(table));
    }
}
