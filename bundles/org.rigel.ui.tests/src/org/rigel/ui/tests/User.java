package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.rigel.ui.editor.FormPage;
import org.rigel.ui.widget.Controls;
import org.rigel.ui.widget.Grid;
import org.rigel.ui.widget.Listing;
import org.rigel.ui.widget.Wordings;

/** Does what a user does. */
final class User {
    private static final long PATIENCE_MILLIS = Long.getLong("rigel.patience", 60_000);

    private User() {}

    static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** Lets the workbench run until something holds. */
    static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        do {
            assertTrue(System.currentTimeMillis() < end, "Waited in vain for " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(5, () -> {});
                display.sleep();
            }
        } while (!condition.getAsBoolean());
    }

    static <T> T await(Supplier<Optional<T>> finder) {
        await("a control or a value", () -> finder.get().isPresent());
        return finder.get().orElseThrow();
    }

    /** Waits until nothing is left to check or to show. */
    static void rest() {
        int[] quiet = {0};
        await("rest", () -> {
            boolean working = Stream.of(Job.getJobManager().find(null))
                    .anyMatch(job -> job.getState() != Job.SLEEPING && job.getPriority() <= Job.SHORT);
            quiet[0] = working ? 0 : quiet[0] + 1;
            return quiet[0] > 60 || quiet[0] > 3 && !Display.getCurrent().readAndDispatch();
        });
    }

    static <T> List<T> all(Control within, Class<T> kind) {
        return Controls.within(within)
                .filter(control -> kind.isInstance(control) && control.isVisible())
                .map(kind::cast)
                .toList();
    }

    static <T> T see(Class<T> kind) {
        return await(() -> all(window(), kind).stream().findFirst());
    }

    /** Chooses a command from the menu bar. */
    static void choose(String command) {
        await("the command " + command, () -> item(command).isEnabled());
        item(command).notifyListeners(SWT.Selection, new Event());
    }

    static Stream<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<MenuItem> items = List.of(menu.getItems());
        menu.notifyListeners(SWT.Hide, new Event());
        return items.stream()
                .flatMap(item -> item.getMenu() == null
                        ? Stream.of(item)
                        : Stream.concat(Stream.of(item), items(item.getMenu())));
    }

    private static MenuItem item(String command) {
        return items(window().getMenuBar())
                .filter(item ->
                        item.getData() instanceof ActionContributionItem action && command.equals(action.getId()))
                .findFirst()
                .orElseThrow();
    }

    static void press(Control control, int key, int held) {
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        event.stateMask = held;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void click(Listing<?> list, int row, int column, int held) {
        click(list, list.bounds(row, column), held, 1);
    }

    static void doubleClick(Listing<?> list, int row) {
        click(list, list.bounds(row, 1), 0, 1);
        click(list, list.bounds(row, 1), 0, 2);
    }

    private static void click(Control control, Rectangle box, int held, int count) {
        mouse(control, SWT.MouseDown, box, held, count);
        mouse(control, SWT.MouseUp, box, held, count);
    }

    static void mouse(Control control, int type, Rectangle box, int held, int count) {
        Event event = new Event();
        event.x = box.x + box.width / 2;
        event.y = box.y + box.height / 2;
        event.button = 1;
        event.count = count;
        event.stateMask = held;
        control.notifyListeners(type, event);
    }

    /** The text field that is open over a cell. */
    static Text editor(Grid<?> grid) {
        return await(() -> all(grid, Text.class).stream().findFirst());
    }

    /** Types into the selected cells, letter by letter, and presses a key. */
    static void type(Grid<?> grid, String text, int lastKey) {
        if (all(grid, Text.class).isEmpty()) {
            press(grid, SWT.F2, 0);
        }
        Text editor = editor(grid);
        IntStream.rangeClosed(Math.min(1, text.length()), text.length())
                .forEach(length -> editor.setText(text.substring(0, length)));
        Event key = new Event();
        key.keyCode = lastKey;
        key.detail = lastKey == SWT.CR ? SWT.TRAVERSE_RETURN : SWT.TRAVERSE_NONE;
        editor.notifyListeners(SWT.Traverse, key);
    }

    static void fill(String column, String text) {
        rest();
        FormPage page = see(FormPage.class);
        page.open(column);
        type(page.form(), text, SWT.CR);
    }

    static void push(Shell dialog, String key) {
        await(() -> all(dialog, Button.class).stream()
                        .filter(button -> button.getText().equals(Wordings.say(key)) && button.isEnabled())
                        .findFirst())
                .notifyListeners(SWT.Selection, new Event());
    }

    static String words(Shell dialog) {
        return all(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    /** Does something that opens dialogs, and answers each in turn. A window that only shows progress is let be. */
    static void answering(Runnable action, List<Consumer<Shell>> answers) {
        Deque<Consumer<Shell>> left = new ArrayDeque<>(answers);
        Set<Shell> answered = new HashSet<>();
        List<Throwable> failures = new ArrayList<>();
        Display display = Display.getCurrent();
        Runnable watcher = new Runnable() {
            @Override
            public void run() {
                display.timerExec(20, this);
                for (Shell shell : display.getShells()) {
                    if (!shell.isDisposed()
                            && shell.isVisible()
                            && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0
                            && all(shell, ProgressBar.class).isEmpty()
                            && answered.add(shell)) {
                        try {
                            assertFalse(left.isEmpty(), "A dialog that nobody expects: " + words(shell));
                            left.pop().accept(shell);
                        } catch (RuntimeException | AssertionError e) {
                            failures.add(e);
                            shell.close();
                        }
                    }
                }
            }
        };
        display.timerExec(20, watcher);
        try {
            action.run();
            await(
                    "the dialogs",
                    () -> !failures.isEmpty()
                            || left.isEmpty() && answered.stream().allMatch(Shell::isDisposed));
        } finally {
            display.timerExec(-1, watcher);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.get(0));
        }
    }
}
