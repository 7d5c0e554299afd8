package org.rigel.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.rigel.calc.text.Text;
import org.rigel.engine.Code;
import org.rigel.engine.install.Dropins;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.ui.widget.Work;
import org.rigel.workspace.Drafts;
import org.rigel.workspace.Examples;
import org.rigel.workspace.Models;
import org.rigel.workspace.Settings;

/** What the workbench opens when it starts. */
public final class Start {
    private static final String OPEN = "open";
    private static final String STARTED = "started";
    private static final int POLL_MILLIS = 700;
    private static final long LONGEST_STOP_MILLIS = 5000;

    private final List<Path> files;
    private final Handover handover;

    Start(List<Path> files, Handover handover) {
        this.files = files;
        this.handover = handover;
    }

    /** Offers the unsaved edits that a killed run left. One that is neither taken nor dropped waits for the next start. */
    public static void recover() {
        String title = Wordings.say("recover.title");
        for (Path model : Drafts.origins()) {
            int answer = Ask.choose(
                    title,
                    Wordings.say("recover.question", model.toString()),
                    Wordings.say("recover.yes"),
                    Wordings.say("recover.no"));
            if (answer == 0) {
                Work.run(title, work -> Models.file(model)).ifPresent(Session::recover);
            } else if (answer == 1) {
                Drafts.discard(model);
            }
        }
    }

    static void remember() {
        Optional<ModelEditor> front = Session.editor();
        Stream<ModelEditor> frontLast = Stream.concat(
                Session.editors().stream().filter(editor -> !front.equals(Optional.of(editor))), front.stream());
        Settings.putFiles(OPEN, frontLast.map(editor -> Models.path(editor.file())));
    }

    void run(Shell window) {
        boolean first = Settings.get(STARTED).isEmpty();
        Settings.put(STARTED, "true");
        recover();
        List<Path> reopened = Settings.files(OPEN).stream()
                .filter(file -> !Files.exists(Drafts.of(file)))
                .toList();
        if (first || reopened.isEmpty() && files.isEmpty() && Session.editors().isEmpty()) {
            WelcomeEditor.open();
        }
        Stream.concat(reopened.stream(), files.stream()).forEach(Wizards::open);

        Job catchingUp = Job.createSystem("examples", (ICoreRunnable) monitor -> {
            for (Code.Sample example :
                    first && files.isEmpty() ? Examples.first().stream().toList() : List.<Code.Sample>of()) {
                IFile model = Examples.install(example);
                Session.later(() -> Session.open(model));
            }
            for (Code.Sample example : first ? Examples.all() : List.<Code.Sample>of()) {
                if (!monitor.isCanceled()) {
                    Examples.install(example);
                }
            }
            Models.checkAll(monitor);
        });
        catchingUp.setPriority(Job.BUILD);
        catchingUp.schedule();
        window.addListener(SWT.Dispose, event -> stop(catchingUp));
        listen(window);
        tellOfDropins();
    }

    /** The workspace must not close under an example that is being written. */
    private static void stop(Job job) {
        job.cancel();
        try {
            job.join(LONGEST_STOP_MILLIS, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void tellOfDropins() {
        List<Text> problems = Dropins.problems();
        if (!problems.isEmpty()) {
            Ask.tell("Rigel", Wordings.shown(Text.join("\n\n", problems)));
        }
    }

    private void listen(Shell window) {
        if (window.isDisposed()) {
            return;
        }
        if (Stream.of(window.getShells()).noneMatch(Shell::isVisible)) {
            for (List<Path> request : handover.take()) {
                window.setMinimized(false);
                window.forceActive();
                request.forEach(Wizards::open);
            }
        }
        window.getDisplay().timerExec(POLL_MILLIS, () -> listen(window));
    }
}
