package org.rigel.workspace.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rigel.calc.text.Text;
import org.rigel.model.Element;
import org.rigel.model.Project;
import org.rigel.model.project.Ids;

/** Undo and redo. Each method that changes the model returns the elements whose results it outdates. */
public final class History {
    private static final int MOST_STEPS = 500;

    private final Project project;
    private final Journal journal = new Journal();
    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();
    private volatile long state;
    private long states;

    /** The reversals lead to the state. */
    private record Entry(Text label, Object gesture, List<Runnable> reversals, long state) {}

    public History(Project project) {
        this.project = project;
        project.eAdapters().add(journal);
    }

    /** A number that is the same whenever undo or redo comes back to the same point. */
    public long state() {
        return state;
    }

    /** A change that throws is taken back whole. */
    public List<Element> perform(Text label, Object gesture, Runnable change) {
        try {
            change.run();
            if (journal.hasAdditions()) {
                Ids.complete(project);
            }
        } catch (RuntimeException e) {
            reverse(journal.takeReversals());
            journal.takeReversals();
            throw e;
        }
        List<Runnable> reversals = journal.takeReversals();
        if (!reversals.isEmpty()) {
            if (isLatest(gesture)) {
                done.element().reversals().addAll(reversals);
            } else {
                done.push(new Entry(label, gesture, reversals, state));
            }
            if (done.size() > MOST_STEPS) {
                done.removeLast();
            }
            undone.clear();
            state = ++states;
        }
        return journal.takeTouched(project);
    }

    /** The parts whose values or lists have changed since it was last called, as far as a frame may depend on them. */
    public Set<EObject> takeChanged() {
        return journal.takeChanged();
    }

    public List<Element> retract(Object gesture) {
        return isLatest(gesture) ? step(done, new ArrayDeque<>()) : List.of();
    }

    public List<Element> undo() {
        return step(done, undone);
    }

    public List<Element> redo() {
        return step(undone, done);
    }

    public Optional<Text> undoLabel() {
        return done.stream().findFirst().map(Entry::label);
    }

    public Optional<Text> redoLabel() {
        return undone.stream().findFirst().map(Entry::label);
    }

    private boolean isLatest(Object gesture) {
        return !done.isEmpty() && done.element().gesture() == gesture;
    }

    private List<Element> step(Deque<Entry> from, Deque<Entry> to) {
        if (!from.isEmpty()) {
            Entry entry = from.pop();
            reverse(entry.reversals());
            to.push(new Entry(entry.label(), new Object(), journal.takeReversals(), state));
            state = entry.state();
        }
        return journal.takeTouched(project);
    }

    private static void reverse(List<Runnable> reversals) {
        for (int i = reversals.size() - 1; i >= 0; i--) {
            reversals.get(i).run();
        }
    }
}
