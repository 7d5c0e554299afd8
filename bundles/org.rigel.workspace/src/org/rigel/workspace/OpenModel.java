package org.rigel.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.text.Text;
import org.rigel.engine.ElementResult;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Project;
import org.rigel.model.file.ModelFile;
import org.rigel.model.file.ModelFileException;
import org.rigel.model.project.Projects;
import org.rigel.workspace.edit.History;

/**
 * An open model, with its undo history and its results. One thread edits it, and may read it freely; any other reads it
 * through {@link #read} or {@link #copy}.
 */
public final class OpenModel {
    private static final long DRAFT_DELAY_MILLIS = 700;
    private static final long LONGEST_DRAFT_DELAY_MILLIS = 5000;
    private static final long NEVER_SAVED = -1;

    private final IFile file;
    private final Path path;
    private final Project project;
    private final History history;
    private final Verdicts verdicts;
    private final FrameVerdicts frames;
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private final Job drafting = Job.createSystem("draft", (ICoreRunnable) monitor -> keepDraft());
    private final DiskState disk;
    private final Object storing = new Object();
    private final AtomicLong changes = new AtomicLong();
    private volatile Runnable listener = () -> {};
    private volatile long savedState;
    private volatile long edits;
    private volatile long draftDelay = DRAFT_DELAY_MILLIS;
    private volatile boolean closed;

    private OpenModel(IFile file, Project project, DiskState disk) {
        this.file = file;
        this.path = Models.path(file);
        this.project = project;
        this.disk = disk;
        history = new History(project);
        Markers markers = new Markers(file);
        verdicts = new Verdicts(this, markers);
        frames = new FrameVerdicts(this, markers);
    }

    public static OpenModel open(IFile file) throws IOException, ModelFileException {
        Path path = Models.path(file);
        DiskState disk = new DiskState(path);
        Markers.OPENING.add(file);
        try {
            return new OpenModel(file, Models.read(disk.read(), path), disk).started();
        } finally {
            Markers.OPENING.remove(file);
            Builder.checkLater(file);
        }
    }

    /** Opens the unsaved edits that an earlier run left. The file stays as it is until they are saved. */
    public static OpenModel recover(IFile file) throws IOException, ModelFileException {
        Path path = Models.path(file);
        DiskState disk = new DiskState(path);
        disk.accept();
        OpenModel model = new OpenModel(file, Models.read(Files.readAllBytes(Drafts.of(path)), path), disk);
        model.savedState = NEVER_SAVED;
        return model.started();
    }

    private OpenModel started() {
        verdicts.outdate(Projects.elements(project));
        frames.outdate(Set.of(project));
        return this;
    }

    public IFile file() {
        return file;
    }

    public Project project() {
        return project;
    }

    public boolean holds(EObject part) {
        return EcoreUtil.getRootContainer(part) == project;
    }

    /** Empty from an edit of the element until it is checked again. */
    public Optional<ElementResult> result(Element element) {
        return verdicts.of(element).or(() -> frames.of(element));
    }

    /** Its own load cases, or those that its frame has given it. */
    public int caseCount(Element element) {
        return frames.of(element)
                .map(result -> result.input().caseCount())
                .orElse(element.getCases().size());
    }

    /** Empty from an edit that bears on the frame until it is analysed again. */
    public Optional<CheckedFrame> frame(Frame frame) {
        return frames.of(frame);
    }

    /** Whether every element has its result and its markers. */
    public boolean isSettled() {
        return verdicts.isSettled() && frames.isSettled();
    }

    /** Hears, on any thread, of each edit, save and batch of results. */
    public void onChange(Runnable changed) {
        listener = changed;
    }

    /** Grows with each edit, undo and redo. */
    public long edits() {
        return edits;
    }

    /** Makes a change as one step of undo. */
    public void edit(Text label, Runnable change) {
        edit(label, new Object(), change);
    }

    /** The same, where the changes of one gesture, such as typing a number, join into one step. */
    public void edit(Text label, Object gesture, Runnable change) {
        write(() -> history.perform(label, gesture, change));
    }

    /** Takes back what a gesture did, and leaves nothing to redo. */
    public void retract(Object gesture) {
        write(() -> history.retract(gesture));
    }

    public void undo() {
        write(history::undo);
    }

    public void redo() {
        write(history::redo);
    }

    public Optional<Text> undoLabel() {
        return history.undoLabel();
    }

    public Optional<Text> redoLabel() {
        return history.redoLabel();
    }

    private void write(Supplier<List<Element>> change) {
        lock.writeLock().lock();
        try {
            verdicts.outdate(change.get());
            frames.outdate(history.takeChanged());
            edits++;
        } finally {
            lock.writeLock().unlock();
        }
        drafting.schedule(draftDelay);
        announce();
    }

    /** Grows with each edit, save and batch of results. */
    public long changes() {
        return changes.get();
    }

    void announce() {
        changes.incrementAndGet();
        listener.run();
    }

    /** Reads the model while no edit runs. Keep it short: an edit waits for it. */
    public <T> T read(Supplier<T> reading) {
        lock.readLock().lock();
        try {
            return reading.get();
        } finally {
            lock.readLock().unlock();
        }
    }

    /** A copy of the whole model, for long work. It gives way to an edit, and starts again. */
    public Project copy() {
        return readYielding(() -> {
            EcoreUtil.Copier copier = new YieldingCopier(lock::hasQueuedThreads);
            Project copy = (Project) copier.copy(project);
            copier.copyReferences();
            return copy;
        });
    }

    private <T> T readYielding(Supplier<T> reading) {
        while (true) {
            try {
                return read(reading);
            } catch (CancellationException e) {
                Thread.yield();
            }
        }
    }

    public boolean isDirty() {
        return history.state() != savedState;
    }

    public void save() throws IOException, CoreException {
        synchronized (storing) {
            Map.Entry<Long, byte[]> saved = read(() -> Map.entry(history.state(), ModelFile.content(project)));
            disk.write(saved.getValue());
            savedState = saved.getKey();
            keepDraft();
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        announce();
    }

    /** Whether another program has changed or removed the file since it was read or saved. */
    public boolean differsOnDisk() {
        return disk.differs();
    }

    /** Keeps this model in spite of what is now on disk. */
    public void overrule() {
        disk.accept();
        savedState = NEVER_SAVED;
        drafting.schedule();
        announce();
    }

    private void keepDraft() {
        synchronized (storing) {
            if (closed) {
                return;
            }
            try {
                if (isDirty()) {
                    long start = System.currentTimeMillis();
                    // A copy of a large model would outlive several collections, and each would hold the UI thread.
                    Drafts.write(path, readYielding(() -> ModelFile.content(project, lock::hasQueuedThreads)));
                    // A large model must not keep a core busy with its drafts.
                    draftDelay = Math.max(
                            DRAFT_DELAY_MILLIS,
                            Math.min(LONGEST_DRAFT_DELAY_MILLIS, 4 * (System.currentTimeMillis() - start)));
                } else {
                    Drafts.discard(path);
                }
            } catch (IOException e) {
                ILog.get().warn("No draft of " + path + " was kept", e);
            }
        }
    }

    /** Drops what is not saved. */
    public void close() {
        synchronized (storing) {
            closed = true;
            Drafts.discard(path);
        }
        listener = () -> {};
        boolean current = !isDirty() && !differsOnDisk() && isSettled();
        frames.close();
        verdicts.close(current);
    }
}
