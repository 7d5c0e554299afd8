package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.engine.Library;
import org.rigel.model.Arrangement;
import org.rigel.model.CaseRow;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Material;
import org.rigel.model.Project;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;

/** Adds, copies, moves and deletes the parts of a model. */
public final class Parts {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

    private Parts() {}

    /** The name itself if it is free, and otherwise the next free number: B1 gives B2. It is added to those taken. */
    public static String freeName(String wanted, Set<String> taken) {
        Matcher numbered = NUMBERED.matcher(wanted);
        String stem = numbered.matches() ? numbered.group(1) : wanted + " ";
        long number = numbered.matches() ? Long.parseLong(numbered.group(2)) : 1;
        String name = wanted;
        while (!taken.add(name)) {
            name = stem + ++number;
        }
        return name;
    }

    public static Set<String> names(List<? extends Identified> parts) {
        return parts.stream().map(Projects::name).collect(Collectors.toCollection(HashSet::new));
    }

    /** What a user calls a part. A material or a section with no name goes by its content. */
    public static String title(EObject part, Language language) {
        if (part instanceof Group group) {
            return Objects.requireNonNullElse(group.getName(), "");
        }
        String name = part instanceof Identified identified ? Projects.name(identified) : "";
        if (name.isEmpty() && part instanceof Material material) {
            return Objects.requireNonNullElse(material.getGrade(), "");
        }
        if (name.isEmpty() && part instanceof Section section) {
            String sizes = Stream.of(
                            section.getH(),
                            section.getD(),
                            section.getB(),
                            section.getTw(),
                            section.getTf(),
                            section.getT())
                    .filter(Objects::nonNull)
                    .map(size -> Numbers.exact(size, language))
                    .collect(Collectors.joining("×"));
            String pair = section.getArrangement() == Arrangement.SINGLE ? "" : "2 × ";
            return (pair + Objects.requireNonNullElse(section.getDesignation(), "") + " " + sizes).strip();
        }
        return name;
    }

    /** The group that takes what is added at a part: the part itself, the group that holds it, or the project. */
    public static Container containerAt(Project project, Object part) {
        if (part instanceof Container container) {
            return container;
        }
        return part instanceof Identified own && own.eContainer() instanceof Container holder ? holder : project;
    }

    /** Puts a copy of each part after it. */
    public static List<EObject> duplicate(Project project, List<EObject> parts) {
        Transplant transplant = new Transplant(project);
        List<EObject> copies = new ArrayList<>();
        for (EObject part : outermost(parts)) {
            EObject copy = transplant.copy(part);
            siblings(part).add(siblings(part).indexOf(part) + 1, copy);
            copies.add(copy);
        }
        return copies;
    }

    /** Moves elements and groups into a group, or to the place of an element. */
    public static void move(Project project, List<EObject> parts, Object place) {
        Container target = containerAt(project, place);
        List<EObject> moved = new ArrayList<>(outermost(parts));
        moved.removeIf(part -> part == place
                || !FrameContents.mayMove(part, target)
                || EcoreUtil.isAncestor(part, target)
                || !(part instanceof Element || part instanceof Group));
        List<Element> elements = target.getElements();
        int from = moved.isEmpty() || !(moved.get(0) instanceof Element first) ? -1 : elements.indexOf(first);
        boolean downwards = place instanceof Element element && from >= 0 && from < elements.indexOf(element);
        delete(moved);
        int at = place instanceof Element element ? elements.indexOf(element) + (downwards ? 1 : 0) : elements.size();
        for (EObject part : moved) {
            if (part instanceof Group group) {
                target.getGroups().add(group);
            } else {
                elements.add(at++, (Element) part);
            }
        }
    }

    public static void delete(List<? extends EObject> parts) {
        Map<List<EObject>, Set<EObject>> byList = new IdentityHashMap<>();
        outermost(parts)
                .forEach(part -> byList.computeIfAbsent(siblings(part), unused -> new HashSet<>())
                        .add(part));
        byList.forEach((list, gone) -> {
            for (int i = list.size() - 1; i >= 0; i--) {
                if (gone.contains(list.get(i))) {
                    list.remove(i);
                }
            }
        });
    }

    public static Project projectOf(EObject part) {
        return (Project) EcoreUtil.getRootContainer(part);
    }

    /** Adds a load case beside those that the element has, or the one that it stands for itself. */
    public static CaseRow addCase(Element element) {
        if (element.getCases().isEmpty()) {
            addCase(element, "1");
        }
        String last =
                Projects.caseName(element.getCases().get(element.getCases().size() - 1));
        return addCase(element, last.isEmpty() ? "2" : last);
    }

    /** A new, empty load case. The values that the element had for all cases stay in force. */
    public static CaseRow addCase(Element element, String name) {
        CaseRow row = Projects.newCase(element);
        Set<String> taken =
                element.getCases().stream().map(Projects::caseName).collect(Collectors.toCollection(HashSet::new));
        row.setOf(new Library(projectOf(element)).loading(freeName(name, taken)));
        element.getCases().add(row);
        return row;
    }

    /** The parts that no other of them holds. */
    public static List<EObject> outermost(List<? extends EObject> parts) {
        Set<EObject> all = new HashSet<>(parts);
        List<EObject> outer = new ArrayList<>(parts);
        outer.removeIf(part -> part.eContainer() == null
                || Stream.iterate(part.eContainer(), Objects::nonNull, EObject::eContainer)
                        .anyMatch(holder -> !(holder instanceof Project) && all.contains(holder)));
        return outer;
    }

    @SuppressWarnings("unchecked")
    private static List<EObject> siblings(EObject part) {
        return (List<EObject>) part.eContainer().eGet(part.eContainingFeature());
    }
}
