package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.rigel.ui.editor.Session;
import org.rigel.ui.imports.ImportWizard;
import org.rigel.ui.imports.Words;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;

/** Works the import wizard. */
record Importing(Shell wizard) {
    static void run(Path file, Consumer<Importing> work) {
        run(List.of(file), work);
    }

    static void run(List<Path> files, Consumer<Importing> work) {
        User.answering(() -> ImportWizard.start(files), List.of(dialog -> work.accept(new Importing(dialog))));
        User.await(Session::focus);
        User.rest();
    }

    Button button(String key) {
        return User.await(() -> User.all(wizard, Button.class).stream()
                .filter(button -> button.getText().equals(Words.say(key)))
                .findFirst());
    }

    void push(String key) {
        Button button = button(key);
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
        User.rest();
    }

    /** Presses Next until this page is in front. */
    Importing turnTo(String step) {
        User.rest();
        while (!User.words(wizard).contains(Words.say("lead." + step))) {
            assertTrue(button("next").isEnabled(), "There is no page " + step);
            push("next");
        }
        return this;
    }

    Grid<?> grid(int index) {
        return User.all(wizard, Grid.class).get(index);
    }

    void type(int grid, int row, int column, String text) {
        User.click(grid(grid), row, column, 0);
        User.type(grid(grid), text, SWT.CR);
        User.rest();
    }

    /** Cells that have a list take their value from the clipboard, as a test cannot open a menu. */
    void paste(int grid, int row, int column, String text) {
        User.click(grid(grid), row, column, 0);
        Clips.put(text);
        grid(grid).paste();
        User.rest();
    }

    /** All that the lists in sight say. */
    String lists() {
        return User.all(wizard, Listing.class).stream()
                .map(list -> lines((Listing<?>) list))
                .collect(Collectors.joining("\n"));
    }

    static <T> String focused(Listing<T> list) {
        return String.join("|", list.texts(list.focused().orElseThrow()));
    }

    private static <T> String lines(Listing<T> list) {
        return list.rows().stream()
                .map(row -> String.join("|", list.texts(row)))
                .collect(Collectors.joining("\n"));
    }

    /** Confirms what was assumed, without which nothing is imported. */
    void confirm() {
        turnTo("confirm");
        assertFalse(User.all(wizard, Button.class).stream()
                .anyMatch(button -> button.getText().equals(Wordings.say("wizard.import")) && button.isEnabled()));
        push("confirm.agreed");
        User.push(wizard, "wizard.import");
    }
}
