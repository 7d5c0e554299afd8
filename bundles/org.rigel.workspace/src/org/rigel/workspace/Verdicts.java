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
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementInput;
import org.rigel.engine.ElementResult;
import org.rigel.model.Element;

/** The results of an open model. An edit takes away those that it touches at once; a job brings new ones, and markers. */
final class Verdicts {
    private static final long BATCH_NANOS = 40_000_000;

    private final OpenModel model;
    private final Markers markers;
    private final Map<Element, ElementResult> results = new ConcurrentHashMap<>();
    private final Deque<Element> queue = new ArrayDeque<>();
    private final Set<Element> waiting = new HashSet<>();
    private final Map<Element, List<Finding>> outdated = new HashMap<>();
    private final Job job;

    Verdicts(OpenModel model) {
        this.model = model;
        markers = new Markers(model.file());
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
        job.schedule();
    }

    boolean isSettled() {
        return job.getState() == Job.NONE;
    }

    void close() {
        job.cancel();
        markers.release();
    }

    private void work(IProgressMonitor monitor) throws CoreException {
        boolean more = true;
        while (more && !monitor.isCanceled()) {
            markers.replace(takeOutdated());
            Map<Element, List<Finding>> findings = new HashMap<>();
            long start = System.nanoTime();
            while (more && System.nanoTime() - start < BATCH_NANOS) {
                Optional<Element> next = next();
                next.ifPresent(element -> findings.put(element, check(element)));
                more = next.isPresent();
            }
            markers.replace(findings);
            model.announce();
        }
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
        Optional<ElementInput> input =
                model.read(() -> Optional.of(element).filter(model::holds).map(ElementInput::of));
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
