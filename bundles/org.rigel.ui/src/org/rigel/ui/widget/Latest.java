package org.rigel.ui.widget;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Works out what a control shows, off the UI thread. Only the answer to the latest request is shown. */
public final class Latest {
    private final Control owner;
    private final Display display;
    private final AtomicReference<Optional<Runnable>> pending = new AtomicReference<>(Optional.empty());
    private final Job job = Job.createSystem("view", (ICoreRunnable) monitor -> work());
    private volatile Object wanted = new Object();

    public Latest(Control owner) {
        this.owner = owner;
        display = owner.getDisplay();
        job.setPriority(Job.SHORT);
    }

    /** Whether the request is new: one with the key of the last is passed over. */
    public <T> boolean request(Object key, Supplier<T> work, Consumer<T> show) {
        if (key.equals(wanted)) {
            return false;
        }
        wanted = key;
        pending.set(Optional.of(() -> {
            T answer = work.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (wanted == key && !owner.isDisposed()) {
                        show.accept(answer);
                    }
                });
            }
        }));
        job.schedule();
        return true;
    }

    /** Drops the request in hand. */
    public void forget() {
        wanted = new Object();
    }

    private void work() {
        pending.getAndSet(Optional.empty()).ifPresent(Runnable::run);
    }
}
