package org.rigel.cli;

import java.util.Objects;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Text;

/** Tells of each tenth of a long task. */
final class Progress extends NullProgressMonitor {
    /** Fewer units of work are done before anyone waits. */
    private static final int LONG = 100;

    private final Console console;
    private String task = "";
    private int total;
    private int done;

    Progress(Console console) {
        this.console = console;
    }

    @Override
    public void beginTask(@Nullable String name, int work) {
        task = Objects.requireNonNullElse(name, "");
        total = work;
    }

    @Override
    public void worked(int work) {
        done += work;
        if (total >= LONG && 10 * done / total > 10 * (done - work) / total) {
            console.say(Text.verbatim(task + ": " + 10 * (10 * done / total) + " %"));
        }
    }
}
