package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;

/**
 * Notes how to reverse each change of a model, and which elements it touches. EMF's ChangeRecorder would visit or copy
 * whole lists for each edit; this costs only as much as the edit itself.
 */
@NonNullByDefault({})
final class Journal extends EContentAdapter {
    private final Set<Element> touched = new LinkedHashSet<>();
    private final Set<EObject> shared = new HashSet<>();
    private final Set<EObject> changed = new HashSet<>();
    private List<Runnable> reversals = new ArrayList<>();
    private boolean additions;

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (change.isTouch() || !(change.getFeature() instanceof EStructuralFeature feature)) {
            return;
        }
        EObject owner = (EObject) change.getNotifier();
        reversals.add(feature.isMany() ? listReversal(owner, feature, change) : reversal(owner, feature, change));
        // A material or a section matters to a frame only through the members that use it.
        if (!(owner instanceof Project)
                || feature.isMany()
                        && feature != RigelPackage.Literals.PROJECT__MATERIALS
                        && feature != RigelPackage.Literals.PROJECT__SECTIONS) {
            changed.add(owner);
        }
        if (!(owner instanceof Container)) {
            touchOwner(owner);
        } else if (feature.isMany() && change.getEventType() != Notification.MOVE) {
            additions |= change.getEventType() == Notification.ADD || change.getEventType() == Notification.ADD_MANY;
            touchAll(change.getOldValue());
            touchAll(change.getNewValue());
        }
    }

    Set<EObject> takeChanged() {
        Set<EObject> taken = Set.copyOf(changed);
        changed.clear();
        return taken;
    }

    boolean hasAdditions() {
        return additions;
    }

    List<Runnable> takeReversals() {
        List<Runnable> taken = reversals;
        reversals = new ArrayList<>();
        additions = false;
        return taken;
    }

    List<Element> takeTouched(Project project) {
        if (!shared.isEmpty()) {
            touched.addAll(Uses.of(project, shared));
        }
        List<Element> taken = List.copyOf(touched);
        touched.clear();
        shared.clear();
        return taken;
    }

    private void touchOwner(EObject part) {
        if (part instanceof Element element) {
            touched.add(element);
        } else if (part instanceof Identified) {
            shared.add(part);
        } else if (part != null) {
            touchOwner(part.eContainer());
        }
    }

    private void touchAll(Object value) {
        if (value instanceof Collection<?> parts) {
            parts.forEach(this::touchAll);
        } else if (value instanceof Container group) {
            touched.addAll(Projects.elements(group));
        } else if (value instanceof Element element) {
            touched.add(element);
        }
    }

    private static Runnable reversal(EObject owner, EStructuralFeature feature, Notification change) {
        Object earlier = change.getOldValue();
        return feature.isUnsettable() && !change.wasSet()
                ? () -> owner.eUnset(feature)
                : () -> owner.eSet(feature, earlier);
    }

    @SuppressWarnings("unchecked")
    private static Runnable listReversal(EObject owner, EStructuralFeature feature, Notification change) {
        EList<Object> list = (EList<Object>) owner.eGet(feature);
        int at = change.getPosition();
        Object earlier = change.getOldValue();
        return switch (change.getEventType()) {
            case Notification.ADD -> () -> list.remove(at);
            case Notification.ADD_MANY -> removal(list, at, ((Collection<?>) change.getNewValue()).size());
            case Notification.REMOVE -> () -> list.add(at, earlier);
            case Notification.REMOVE_MANY ->
                insertion(list, new ArrayList<>((Collection<?>) earlier), (int[]) change.getNewValue());
            case Notification.MOVE -> () -> list.move((int) (Integer) earlier, at);
            default -> at == Notification.NO_INDEX ? () -> {} : () -> list.set(at, earlier);
        };
    }

    private static Runnable removal(List<Object> list, int at, int count) {
        return () -> {
            for (int i = count - 1; i >= 0; i--) {
                list.remove(at + i);
            }
        };
    }

    /** A list that was cleared has no positions. */
    private static Runnable insertion(List<Object> list, List<Object> items, int[] positions) {
        return () -> {
            for (int i = 0; i < items.size(); i++) {
                list.add(positions == null ? i : positions[i], items.get(i));
            }
        };
    }
}
