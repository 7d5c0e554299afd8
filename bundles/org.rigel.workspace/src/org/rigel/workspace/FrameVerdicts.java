package org.rigel.workspace;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.engine.CombinationException;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementResult;
import org.rigel.frames.FrameInput;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Identified;
import org.rigel.model.Material;
import org.rigel.model.Node;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;
import org.rigel.workspace.edit.Uses;

/**
 * The results of the frames of an open model. An edit that may bear on a frame takes away its result at once, with those
 * of all its members. A job of its own analyses it again, so that other elements need not wait.
 */
final class FrameVerdicts {
    private final OpenModel model;
    private final Markers markers;
    private final Map<Frame, CheckedFrame> results = new ConcurrentHashMap<>();
    private final Set<Frame> known = new HashSet<>();
    private final Set<Frame> waiting = new LinkedHashSet<>();
    private final Job job;

    FrameVerdicts(OpenModel model, Markers markers) {
        this.model = model;
        this.markers = markers;
        job = Job.createSystem(model.file().getName(), (ICoreRunnable) this::work);
        job.setPriority(Job.SHORT);
    }

    Optional<CheckedFrame> of(Frame frame) {
        return Optional.ofNullable(results.get(frame));
    }

    Optional<ElementResult> of(Element member) {
        return results.values().stream()
                .flatMap(checked -> checked.result(member).stream())
                .findFirst();
    }

    /** Call it in the edit, with the parts whose values or lists changed. */
    synchronized void outdate(Set<EObject> changed) {
        known.addAll(Projects.frames(model.project()));
        for (Frame frame : known) {
            if (!model.holds(frame) || changed.stream().anyMatch(part -> bearsOn(part, frame))) {
                results.remove(frame);
                waiting.add(frame);
                job.schedule();
            }
        }
        known.removeIf(frame -> !model.holds(frame));
    }

    /** The elements beside a frame decide which load cases it shows, and one of them how they combine. */
    private boolean bearsOn(EObject part, Frame frame) {
        if (EcoreUtil.isAncestor(frame, part)) {
            return true;
        }
        EObject whole = part;
        while (!(whole instanceof Identified || whole instanceof Container) && whole.eContainer() != null) {
            whole = whole.eContainer();
        }
        if (whole instanceof Material || whole instanceof Section) {
            return Uses.isAnyUser(FrameInput.membersOf(frame), whole);
        }
        return whole instanceof Element element ? isBasis(element) : !(whole instanceof Node);
    }

    private boolean isBasis(Element element) {
        try {
            return Combinations.rule(model.project()).basisType().equals(Projects.typeId(element));
        } catch (CombinationException noRule) {
            return false;
        }
    }

    boolean isSettled() {
        return job.getState() == Job.NONE;
    }

    void close() {
        job.cancel();
    }

    private void work(IProgressMonitor monitor) throws CoreException {
        for (List<Frame> due = due(); !due.isEmpty() && !monitor.isCanceled(); due = due()) {
            markers.replace(due.stream().collect(Collectors.toMap(frame -> frame, frame -> List.of())));
            Frame frame = due.get(0);
            Optional<CheckedFrame> checked = model.read(() -> take(frame)).map(CheckedFrame.Reading::checked);
            if (checked.isPresent()) {
                markers.replace(Map.of(frame, model.read(() -> publish(checked.get()))));
            }
            model.announce();
        }
    }

    private synchronized List<Frame> due() {
        return List.copyOf(waiting);
    }

    private Optional<CheckedFrame.Reading> take(Frame frame) {
        synchronized (this) {
            waiting.remove(frame);
        }
        return Optional.of(frame).filter(model::holds).map(CheckedFrame.Reading::of);
    }

    /** A result that an edit has overtaken is dropped. */
    private synchronized List<Finding> publish(CheckedFrame checked) {
        if (waiting.contains(checked.frame())) {
            return List.of();
        }
        results.put(checked.frame(), checked);
        return checked.findings();
    }
}
