package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.model.Combination;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Loading;
import org.rigel.model.Project;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;

/** Finds what uses a material, a section or a load case. */
public final class Uses {
    private final Set<? extends EObject> entries;
    private final Set<String> ids = new HashSet<>();
    private final Map<EClass, List<EReference>> references = new HashMap<>();

    private Uses(Set<? extends EObject> entries) {
        this.entries = entries;
        entries.forEach(entry -> ids.add(((Identified) entry).getId()));
    }

    /** The elements that use any of these entries. */
    public static List<Element> of(Project project, Set<? extends EObject> entries) {
        return elements(project, entries).toList();
    }

    public static Optional<Element> first(Project project, EObject entry) {
        return elements(project, Set.of(entry)).findFirst();
    }

    public static boolean isAnyUser(List<Element> elements, EObject entry) {
        return elements.stream().anyMatch(new Uses(Set.of(entry))::isUser);
    }

    /** Removes a material or a section that has no name, once nothing uses it. */
    public static void dropIfUnused(EObject entry) {
        if (entry.eContainer() instanceof Project project
                && entry instanceof Inputs
                && Projects.name((Identified) entry).isEmpty()
                && first(project, entry).isEmpty()) {
            EcoreUtil.remove(entry);
        }
    }

    /** The elements and the combinations that use an entry. */
    public static List<Identified> all(Project project, Identified entry) {
        List<Identified> users = new ArrayList<>(of(project, Set.of(entry)));
        for (Loading loading : project.getLoadings()) {
            if (loading instanceof Combination combination
                    && combination.getTerms().stream().anyMatch(term -> term.getLoadCase() == entry)) {
                users.add(combination);
            }
        }
        return users;
    }

    private static Stream<Element> elements(Project project, Set<? extends EObject> entries) {
        return Projects.elements(project).stream().filter(new Uses(entries)::isUser);
    }

    private boolean isUser(Element element) {
        boolean found = refers(element);
        for (int i = 0; !found && i < element.getCases().size(); i++) {
            found = refers(element.getCases().get(i));
        }
        return found;
    }

    private boolean refers(Inputs holder) {
        for (EReference reference : references.computeIfAbsent(holder.eClass(), Uses::crossReferences)) {
            if (holder.eGet(reference) instanceof EObject entry && entries.contains(entry)) {
                return true;
            }
        }
        // An element whose code is not installed holds its references as text.
        return holder.eIsSet(RigelPackage.Literals.INPUTS__UNREAD)
                && holder.getUnread().stream().anyMatch(cell -> ids.contains(cell.getText()));
    }

    static List<EReference> crossReferences(EClass type) {
        return type.getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .toList();
    }
}
