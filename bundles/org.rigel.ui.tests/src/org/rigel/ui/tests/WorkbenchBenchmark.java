package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.rigel.model.Element;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.FormPage;
import org.rigel.ui.editor.ModelEditor;
import org.rigel.ui.editor.ModelTree;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.view.Views;
import org.rigel.workspace.Finding;
import org.rigel.workspace.Models;

/** Measures the workbench with a large model. It is no test: {@code releng/benchmark workbench} runs it. */
class WorkbenchBenchmark extends WorkbenchCase {
    private static final String ROW = "%-52s %-26s %-24s %s%n";
    private static final int ELEMENTS = Integer.getInteger("rigel.elements", 10_000);
    private static final int EDITS = 40;

    private final java.lang.management.ThreadMXBean threads = java.lang.management.ManagementFactory.getThreadMXBean();
    private double longestHold;
    private double longestWork;

    @Test
    void measure() throws IOException {
        StringBuilder table = new StringBuilder("name,type,case,section,grade,L,N,My,Vz\n");
        Random random = new Random(1);
        for (int row = 0; row < 3 * ELEMENTS; row++) {
            table.append("M%d,steel-member,ULS%d,HEB%d,S275,4,%d,%d,30\n"
                    .formatted(
                            row / 3,
                            row % 3,
                            200 + row / 3 % 5 * 20,
                            -20 - random.nextInt(280),
                            5 + random.nextInt(row / 3 % 10 == 5 ? 200 : 55)));
        }
        Path file = write(table.toString());
        open(Files.copy(
                Models.path(Models.projects().stream()
                        .flatMap(WorkbenchBenchmark::models)
                        .findFirst()
                        .orElseThrow()),
                folder.resolve("small.rigel")));
        User.await("the examples", () -> Job.getJobManager().isIdle());

        long used = processorMillis();
        long start = System.nanoTime();
        Wizards.open(file);
        Focus focus = User.await(() -> Session.editor()
                .filter(editor -> Models.path(editor.file()).equals(file))
                .flatMap(ModelEditor::focus));
        ModelTree tree = User.see(ModelTree.class);
        User.await(
                "the tree",
                () -> tree.rows().size() > ELEMENTS && focus.result().isPresent());
        double shown = millisSince(start);
        User.await("the results", focus.model()::isSettled);
        double checked = millisSince(start);
        print(
                "workbench, open %,d members x 3 cases".formatted(ELEMENTS),
                checked,
                5000,
                "the form is ready after %.0f ms; %d ms of processor time".formatted(shown, processorMillis() - used));

        double[] markers = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            if (edit == EDITS / 2) {
                Views.PROBLEMS.show();
                User.rest();
            }
            Element element = element("M" + edit * ELEMENTS / EDITS);
            hold(() -> focus.select(List.of(element)));
            FormPage page = User.see(FormPage.class);
            do {
                idle(150);
            } while (!page.form().texts(page.form().rows().get(0)).contains(element.getName()));
            hold(() -> page.open("My"));
            idle(50);
            AtomicLong marked = new AtomicLong();
            IResourceChangeListener listener = event -> Stream.of(event.findMarkerDeltas(Finding.MARKER, false))
                    .filter(delta -> delta.getKind() == IResourceDelta.ADDED
                            && delta.getAttribute("element", "").equals(element.getId()))
                    .forEach(delta -> marked.set(System.nanoTime()));
            Models.root().getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
            start = System.nanoTime();
            hold(() -> User.editor(page.form()).setText("900"));
            while (marked.get() == 0) {
                assertTrue(millisSince(start) < 20_000, "No marker came");
                idle(10);
            }
            markers[edit] = (marked.get() - start) / 1e6;
            Models.root().getWorkspace().removeResourceChangeListener(listener);
            idle(150);
        }
        Arrays.sort(markers);
        print(
                "workbench, edit to marker, worst of " + EDITS,
                markers[EDITS - 1],
                200,
                "median %.0f ms".formatted(markers[EDITS / 2]));
        print(
                "workbench, longest hold of the UI thread",
                longestHold,
                50,
                "at most %.0f ms of its own work".formatted(longestWork));
        assertTrue(editor().isDirty());
    }

    private static Stream<IFile> models(IProject project) {
        try {
            return Models.in(project).stream();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private void idle(int millis) {
        Display display = Display.getCurrent();
        boolean[] over = {false};
        boolean[] busy = {false};
        display.timerExec(millis, () -> over[0] = true);
        while (!over[0]) {
            hold(() -> busy[0] = display.readAndDispatch());
            if (!busy[0] && !over[0]) {
                display.sleep();
            }
        }
    }

    private void hold(Runnable event) {
        long start = System.nanoTime();
        long work = threads.getCurrentThreadCpuTime();
        event.run();
        longestHold = Math.max(longestHold, millisSince(start));
        longestWork = Math.max(longestWork, (threads.getCurrentThreadCpuTime() - work) / 1e6);
    }

    /** Of all threads. It says more than the clock does on a busy machine. */
    private static long processorMillis() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toMillis)
                .orElse(0L);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String work, double millis, int target, String more) {
        System.out.printf(
                Locale.ROOT,
                ROW,
                work,
                "%.0f ms".formatted(millis),
                target + " ms: " + (millis <= target ? "met" : "MISSED"),
                more);
    }
}
