package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Loading;
import org.rigel.model.Node;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Ids;
import org.rigel.model.project.Projects;

/** Copies parts into a project, with the materials, sections and load cases that they use and it lacks. */
public final class Transplant {
    private final Project target;
    private final Set<String> names;
    private final Map<EObject, EObject> entries = new HashMap<>();

    public Transplant(Project target) {
        this.target = target;
        names = Parts.names(Projects.elements(target));
    }

    /** A project that holds only these parts and what they use, as for the clipboard. */
    public static Project extract(List<? extends EObject> parts) {
        Project extract = RigelFactory.eINSTANCE.createProject();
        new Transplant(extract).add(Fragments.gathered(parts), extract);
        return extract;
    }

    /** Adds all that another project holds. Returns the new groups and elements. */
    public List<EObject> addAll(Project source, Container place) {
        List<EObject> parts = new ArrayList<>(source.eContents());
        parts.removeIf(part -> part instanceof Loading);
        return add(parts, place);
    }

    public List<EObject> add(List<? extends EObject> parts, Container place) {
        List<EObject> added = new ArrayList<>();
        for (EObject part : parts) {
            if (part instanceof Element || part instanceof Group) {
                EObject copy = copy(part);
                if (copy instanceof Group group) {
                    // No frame goes into another.
                    (FrameContents.mayMove(group, place) ? place : target)
                            .getGroups()
                            .add(group);
                } else {
                    place.getElements().add((Element) copy);
                }
                added.add(copy);
            } else {
                entry((Identified) part);
            }
        }
        return added;
    }

    /** A copy that is not yet in the project. Its elements have names that are free there. */
    EObject copy(EObject part) {
        EObject copy = EcoreUtil.copy(part);
        adopt(copy, EcoreUtil.getRootContainer(part));
        if (copy instanceof Frame frame && !Fragments.isFragment(frame)) {
            frame.setName(Parts.freeName(
                    frame.getName(),
                    Projects.frames(target).stream()
                            .map(Frame::getName)
                            .collect(Collectors.toCollection(HashSet::new))));
        }
        if (copy instanceof Loading loading) {
            loading.setName(Parts.freeName(Projects.name(loading), Parts.names(target.getLoadings())));
        }
        return copy;
    }

    private void adopt(EObject copy, EObject source) {
        if (copy instanceof Identified identified) {
            identified.setId(null);
        }
        if (copy instanceof Element element) {
            element.setName(Parts.freeName(Projects.name(element), names));
        }
        if (copy instanceof UnreadCell cell && source != target) {
            keepReference(cell, source);
        }
        for (EReference reference : Uses.crossReferences(copy.eClass())) {
            if (copy.eGet(reference) instanceof Node node) {
                // A member that comes without its frame cannot bring its nodes.
                if (EcoreUtil.getRootContainer(node) != EcoreUtil.getRootContainer(copy)) {
                    copy.eUnset(reference);
                }
            } else if (copy.eGet(reference) instanceof Identified used) {
                copy.eSet(reference, entry(used));
            }
        }
        copy.eContents().forEach(child -> adopt(child, source));
    }

    /** An element whose code is not installed names its section and its materials by their ids. */
    private void keepReference(UnreadCell cell, EObject source) {
        for (EObject part : source.eContents()) {
            if (part instanceof Identified used
                    && !(part instanceof Element)
                    && Objects.equals(used.getId(), cell.getText())) {
                Identified own = (Identified) entry(used);
                Ids.complete(target);
                cell.setText(own.getId());
                return;
            }
        }
    }

    @SuppressWarnings("unchecked")
    private EObject entry(Identified used) {
        if (used.eContainer() == target) {
            return used;
        }
        EObject known = entries.get(used);
        if (known == null) {
            EObject copy = EcoreUtil.copy(used);
            adopt(copy, target);
            List<EObject> own = (List<EObject>) target.eGet(used.eContainingFeature());
            known = own.stream().filter(other -> alike(other, copy)).findFirst().orElse(copy);
            if (known == copy) {
                if (copy instanceof Loading loading) {
                    loading.setName(Parts.freeName(Projects.name(loading), Parts.names(target.getLoadings())));
                }
                own.add(copy);
            }
            entries.put(used, known);
        }
        return known;
    }

    private static boolean alike(EObject own, EObject copy) {
        Identified candidate = (Identified) copy;
        candidate.setId(((Identified) own).getId());
        boolean alike = EcoreUtil.equals(own, copy);
        candidate.setId(null);
        return alike;
    }
}
