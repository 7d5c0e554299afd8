package org.rigel.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.model.Element;
import org.rigel.workspace.edit.FrameContents;

/** The results of an open model. An edit takes away those that it touches at once; a job brings new ones, and markers. */
final class Verdicts {
    /** Each batch makes the views read the model again, so batches are long, unless the user awaits one. */
    private static final long BATCH_NANOS = 500_000_000;

    private static final long AFTER_EDIT_NANOS = 15_000_000;
    private static final int LARGEST_HANDFUL = 128;

    private final AtomicBoolean edited = new AtomicBoolean();

    private final OpenModel model;
    private final Markers markers;
    private final Map<Element, ElementResult> results = new ConcurrentHashMap<>();
    private final Deque<Element> queue = new ArrayDeque<>();
    private final Set<Element> waiting = new HashSet<>();
    private final Map<Element, List<Finding>> outdated = new HashMap<>();
    private final Job job;
    private int handful = 1;

    Verdicts(OpenModel model, Markers markers) {
        this.model = model;
        this.markers = markers;
        job = Job.createSystem(model.file().getName(), (ICoreRunnable) this::work);
        job.setPriority(Job.INTERACTIVE);
    }

    Optional<ElementResult> of(Element element) {
        return Optional.ofNullable(results.get(element));
    }

    /** The latest edit goes first, so that it need not wait for a large model. */
    synchronized void outdate(List<Element> elements) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            Element element = elements.get(i);
            if (results.remove(element) != null) {
                outdated.put(element, List.of());
            }
            waiting.add(element);
            queue.push(element);
        }
        edited.set(true);
        job.schedule();
    }

    boolean isSettled() {
        return job.getState() == Job.NONE;
    }

    /** Markers that are not those of the file are made anew by the builder. */
    void close(boolean current) {
        job.cancel();
        markers.release();
        if (!current) {
            Builder.checkLater(model.file());
        }
    }

    private void work(IProgressMonitor monitor) throws CoreException {
        boolean more = true;
        while (more && !monitor.isCanceled()) {
            markers.replace(takeOutdated());
            Map<Element, List<Finding>> findings = new ConcurrentHashMap<>();
            long end = System.nanoTime() + BATCH_NANOS;
            while (more && System.nanoTime() < end) {
                if (edited.getAndSet(false)) {
                    end = Math.min(end, System.nanoTime() + AFTER_EDIT_NANOS);
                    handful = 1;
                }
                more = checkHandful(findings);
            }
            markers.replace(findings);
            model.announce();
        }
    }

    /** Checks on all cores as many elements as are done before a new edit would be kept waiting. Whether there were any. */
    private boolean checkHandful(Map<Element, List<Finding>> findings) {
        List<Element> elements = Stream.generate(this::next)
                .limit(handful)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        long start = System.nanoTime();
        elements.parallelStream().forEach(element -> findings.put(element, check(element)));
        handful = System.nanoTime() - start < AFTER_EDIT_NANOS
                ? Math.min(LARGEST_HANDFUL, 2 * handful)
                : Math.max(2, handful / 2);
        return !elements.isEmpty();
    }

    private synchronized Map<Element, List<Finding>> takeOutdated() {
        Map<Element, List<Finding>> taken = Map.copyOf(outdated);
        outdated.clear();
        return taken;
    }

    private synchronized Optional<Element> next() {
        while (!queue.isEmpty()) {
            Element element = queue.pop();
            if (waiting.remove(element)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    private List<Finding> check(Element element) {
        Optional<ElementInput> input = model.read(() -> Optional.of(element)
                .filter(model::holds)
                .filter(own -> !FrameContents.isMember(own))
                .map(ElementInput::of));
        if (input.isEmpty()) {
            return List.of();
        }
        ElementResult result = Checker.check(input.get());
        result.fault()
                .ifPresent(
                        fault -> ILog.get().warn("A check of " + result.input().typeId() + " stopped", fault));
        synchronized (this) {
            if (waiting.contains(element)) {
                return List.of();
            }
            results.put(element, result);
            outdated.remove(element);
        }
        return Finding.of(element.getId(), result);
    }
}
