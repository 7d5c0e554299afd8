package org.rigel.ui.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ProgressBar;
import org.rigel.model.file.ModelFileException;
import org.rigel.workspace.Models;

/** Long work, off the UI thread. The user waits for it, sees its progress and may cancel it. */
public final class Work extends NullProgressMonitor {
    private static final int QUIET_MILLIS = 400;
    private static final int[] INPUT = {SWT.KeyDown, SWT.Traverse, SWT.MouseDown, SWT.MouseUp, SWT.Selection, SWT.Close
    };

    private volatile int all;
    private volatile int done;
    private volatile boolean cancelled;

    /** What is to be done. */
    @FunctionalInterface
    public interface Task<T> {
        T run(Work work) throws IOException, CoreException, ModelFileException;
    }

    private Work() {}

    @Override
    public void beginTask(@Nullable String name, int units) {
        all = units;
        done = 0;
    }

    @Override
    public synchronized void worked(int units) {
        done += units;
    }

    @Override
    public boolean isCanceled() {
        return cancelled;
    }

    /** Does something with each item, as one unit of work. */
    public <S, T> List<T> map(List<S> items, Function<S, T> step) {
        beginTask("", items.size());
        List<T> made = new ArrayList<>();
        for (S item : items) {
            if (cancelled) {
                throw new OperationCanceledException();
            }
            made.add(step.apply(item));
            worked(1);
        }
        return made;
    }

    /** Empty if it was cancelled, or if it failed, which the user is told. */
    public static <T> Optional<T> run(String title, Task<T> task) {
        Display display = Display.getCurrent();
        Work work = new Work();
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Job.createSystem(title, (ICoreRunnable) monitor -> {
                    try {
                        outcome.complete(task.run(work));
                    } catch (IOException | CoreException | ModelFileException | RuntimeException | Error e) {
                        outcome.completeExceptionally(e);
                    }
                    display.wake();
                })
                .schedule();
        awaitQuietly(display, outcome);
        if (!outcome.isDone()) {
            work.new Progress(title, outcome).show();
        }
        Optional<Throwable> failure = outcome.handle((result, cause) -> Optional.<Throwable>ofNullable(cause))
                .join();
        failure.filter(cause -> !(cause instanceof OperationCanceledException))
                .ifPresent(cause -> report(title, cause));
        return failure.isPresent() ? Optional.empty() : Optional.of(outcome.join());
    }

    private static void report(String title, Throwable cause) {
        if (cause instanceof Exception expected && !(cause instanceof RuntimeException)) {
            Ask.tell(title, Wordings.shown(Models.explain(expected)));
        } else {
            ILog.get().error(title, cause);
            Ask.tell(title, Wordings.say("fault", Platform.getLogFileLocation().toOSString()));
        }
    }

    /** Short work shows no window. The workbench is painted meanwhile, but takes no input. */
    private static void awaitQuietly(Display display, CompletableFuture<?> outcome) {
        Listener deaf = event -> {
            event.doit = false;
            event.type = SWT.None;
        };
        IntStream.of(INPUT).forEach(type -> display.addFilter(type, deaf));
        AtomicBoolean late = new AtomicBoolean();
        display.timerExec(QUIET_MILLIS, () -> late.set(true));
        try {
            while (!outcome.isDone() && !late.get()) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
        } finally {
            IntStream.of(INPUT).forEach(type -> display.removeFilter(type, deaf));
        }
    }

    private final class Progress extends Dialogue {
        private final CompletableFuture<?> outcome;
        private final ProgressBar bar;
        private final Button cancel;

        Progress(String title, CompletableFuture<?> outcome) {
            super(title, 1);
            this.outcome = outcome;
            Controls.label(body, title + "…");
            bar = Controls.across(new ProgressBar(body, SWT.NONE));
            cancel = addButton(Wordings.say("cancel"), this::cancel);
        }

        void show() {
            shell.getDisplay().asyncExec(this::follow);
            ask(380, 0, Optional::empty);
        }

        private void follow() {
            if (outcome.isDone()) {
                accept();
            } else {
                bar.setSelection(100 * done / Math.max(1, all));
                shell.getDisplay().timerExec(80, this::follow);
            }
        }

        @Override
        protected void cancel() {
            cancelled = true;
            cancel.setEnabled(false);
        }
    }
}
