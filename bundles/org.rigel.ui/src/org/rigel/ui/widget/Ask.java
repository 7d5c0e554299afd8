package org.rigel.ui.widget;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.rigel.workspace.Models;
import org.rigel.workspace.Settings;

/** A message, or a question with a few answers. */
public final class Ask extends Dialogue {
    public static final int CANCELLED = -1;

    private int answer;

    private Ask(String title) {
        super(title, 1);
    }

    public static void tell(String title, String message) {
        choose(title, message, Wordings.say("close"));
    }

    public static boolean confirm(String title, String message, String yes) {
        return choose(title, message, yes, Wordings.say("cancel")) == 0;
    }

    /** The index of the answer, or {@link #CANCELLED} if the window was closed. */
    public static int choose(String title, String message, String... answers) {
        Ask ask = new Ask(title);
        Controls.across(Controls.label(ask.body, message.length() > 1500 ? message.substring(0, 1500) + "…" : message));
        for (int i = 0; i < answers.length; i++) {
            int index = i;
            ask.addButton(answers[i], () -> {
                ask.answer = index;
                ask.accept();
            });
        }
        return ask.ask(480, 0, () -> Optional.of(ask.answer)).orElse(CANCELLED);
    }

    /** A file of the system's own dialog. The first extension is added to a name for saving that has none of them. */
    public static Optional<Path> file(int style, String title, String name, List<String> extensions) {
        FileDialog dialog = new FileDialog(owner(), style);
        dialog.setText(title);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        dialog.setFilterPath(Settings.get("folder").isEmpty() ? Models.folder().toString() : Settings.get("folder"));
        // GTK tells the letter cases apart, and older programs write capitals.
        String patterns = "*." + String.join(";*.", extensions);
        dialog.setFilterExtensions(new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT)});
        dialog.setFilterNames(new String[] {String.join(", ", extensions).toUpperCase(Locale.ROOT)});
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Settings.put("folder", dialog.getFilterPath());
        if (style == SWT.OPEN
                || extensions.stream()
                        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.of(Path.of(chosen));
        }
        return Optional.of(Path.of(chosen + "." + extensions.get(0))).filter(file -> mayWrite(title, file));
    }

    /** Asks before a file is replaced. */
    public static boolean mayWrite(String title, Path file) {
        return !Files.exists(file)
                || confirm(title, Wordings.say("file.exists", file.toString()), Wordings.say("replace"));
    }
}
