package org.rigel.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.CaseRow;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Loading;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.Section;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/**
 * Writes values into the elements of a project. Equal grades, sections and load cases become one shared entry. It
 * remembers the entries that it found, so make a new one after any other edit.
 *
 * @noreference It is no part of the API.
 */
public final class Library {
    private final Project project;
    private final Map<List<Object>, EObject> entries = new HashMap<>();
    private final Map<String, Loading> loadings = new HashMap<>();
    private final Set<EObject> replaced = new HashSet<>();

    public Library(Project project) {
        this.project = project;
        Stream.<Inputs>concat(project.getMaterials().stream(), project.getSections().stream())
                .filter(entry -> entry.getUnread().isEmpty())
                .forEach(entry -> entries.putIfAbsent(content(entry), entry));
        project.getLoadings().forEach(loading -> loadings.putIfAbsent(Projects.name(loading), loading));
    }

    /** The load case or combination of this name; a new load case if there is none. */
    public Loading loading(String name) {
        return loadings.computeIfAbsent(name, unused -> {
            Loading loading = RigelFactory.eINSTANCE.createLoadCase();
            loading.setName(name);
            append(project.getLoadings(), loading);
            return loading;
        });
    }

    /**
     * Sets stored values on an element or a row, and empties the cells whose value is absent. A shared material or
     * section is never changed: the holder gets the entry that has its values so changed.
     */
    public void set(Inputs holder, Map<Column, Optional<Object>> values) {
        // New entries are listed in the same order, whatever that of the values.
        Map<EReference, EObject> drafts = new TreeMap<>(Comparator.comparing(EReference::getName));
        values.forEach((column, value) -> {
            EObject owner = column.reference()
                    .map(reference -> drafts.computeIfAbsent(reference, unused -> draft(holder, reference)))
                    .orElse(holder);
            if (owner instanceof Section && !value.equals(column.get(holder))) {
                dropStatedStiffness(owner);
            }
            value.ifPresentOrElse(
                    stored -> owner.eSet(column.attribute(), stored), () -> owner.eUnset(column.attribute()));
            if (holder.eIsSet(RigelPackage.Literals.INPUTS__UNREAD)) {
                holder.getUnread().removeIf(cell -> column.name().equalsIgnoreCase(cell.getColumn()));
            }
        });
        drafts.forEach((reference, draft) -> {
            if (holder.eGet(reference) instanceof EObject earlier) {
                replaced.add(earlier);
            }
            holder.eSet(reference, entryLike(draft));
        });
    }

    /** What was stated for the analysis of one section does not hold for another. */
    public static void dropStatedStiffness(EObject section) {
        section.eClass().getEAttributes().stream()
                .filter(attribute -> Columns.declared(attribute).containsKey("analysis"))
                .forEach(section::eUnset);
    }

    /** Writes what a design chose into its element. */
    public void apply(Element element, ElementInput designed) {
        designed.choice()
                .values()
                .forEach((symbol, value) -> designed.type()
                        .flatMap(type -> type.column(symbol))
                        .ifPresent(column -> setInAllCases(element, column, column.toStored(value))));
    }

    /**
     * Adds the parts of a designed element after it. No element is ever replaced: a part that is there already is not
     * added again, and one whose name is taken gets a number.
     */
    public void addParts(Element element, ElementResult designed) {
        List<Part> parts = designed.parts();
        if (parts.isEmpty() || !(element.eContainer() instanceof Container container)) {
            return;
        }
        Map<String, Element> named = new HashMap<>();
        Projects.elements(project).forEach(each -> named.put(Projects.name(each), each));
        int place = container.getElements().indexOf(element);
        for (Part part : parts) {
            Element made = part.type().newElement();
            part.values()
                    .values()
                    .forEach((symbol, value) -> part.type()
                            .column(symbol)
                            .ifPresent(column -> setInAllCases(made, column, column.toStored(value))));
            String name = (Projects.name(element) + " " + part.name()).strip();
            String free = name;
            for (int number = 2; named.containsKey(free) && !holdsSame(named.get(free), made, part); number++) {
                free = name + " (" + number + ")";
            }
            if (!named.containsKey(free)) {
                made.setName(free);
                container.getElements().add(++place, made);
            }
        }
    }

    private static boolean holdsSame(@Nullable Element known, Element made, Part part) {
        return known != null
                && known.eClass() == made.eClass()
                && part.type().columns().stream()
                        .allMatch(column -> column.get(known).equals(column.get(made)));
    }

    private void setInAllCases(Element element, Column column, Object stored) {
        EStructuralFeature feature =
                column.reference().isPresent() ? column.reference().get() : column.attribute();
        List<CaseRow> varying =
                element.getCases().stream().filter(row -> row.eIsSet(feature)).toList();
        varying.forEach(row -> set(row, Map.of(column, Optional.of(stored))));
        if (varying.isEmpty() || varying.size() < element.getCases().size()) {
            set(element, Map.of(column, Optional.of(stored)));
        }
    }

    /** Removes the entries with no name that {@link #set} replaced, and that nothing uses any more. */
    public void dropOrphans() {
        project.eAllContents().forEachRemaining(object -> {
            object.eCrossReferences().forEach(replaced::remove);
            // An element whose code is not installed holds its references as text.
            if (object instanceof UnreadCell cell) {
                replaced.removeIf(entry -> Objects.equals(((Identified) entry).getId(), cell.getText()));
            }
        });
        replaced.removeIf(entry -> !Projects.name((Identified) entry).isEmpty());
        entries.values().removeIf(replaced::contains);
        replaced.forEach(EcoreUtil::remove);
        replaced.clear();
    }

    private static EObject draft(Inputs holder, EReference reference) {
        EObject draft = EcoreUtil.create(reference.getEReferenceType());
        if (holder.eGet(reference) instanceof Inputs entry) {
            entry.eClass().getEAttributes().stream()
                    .filter(entry::eIsSet)
                    .forEach(own -> draft.eSet(own, entry.eGet(own)));
            ((Inputs) draft).getUnread().addAll(EcoreUtil.copyAll(entry.getUnread()));
        } else if (draft instanceof Material material) {
            material.setKind(MaterialKind.get(Columns.declared(reference).getOrDefault("kind", "steel")));
        }
        return draft;
    }

    private @Nullable EObject entryLike(EObject draft) {
        if (draft.eClass().getEAttributes().stream()
                .noneMatch(own -> own != RigelPackage.Literals.MATERIAL__KIND && draft.eIsSet(own))) {
            return null;
        }
        return entries.computeIfAbsent(content((Inputs) draft), unused -> {
            if (draft instanceof Material material) {
                append(project.getMaterials(), material);
            } else {
                append(project.getSections(), (Section) draft);
            }
            return draft;
        });
    }

    /** A plain add would first search the list. */
    private static <T> void append(List<T> list, T item) {
        ((InternalEList<T>) list).addUnique(item);
    }

    private static List<Object> content(Inputs entry) {
        List<Object> content = new ArrayList<>();
        for (EAttribute attribute : entry.eClass().getEAttributes()) {
            if (entry.eIsSet(attribute)) {
                Object value = entry.eGet(attribute);
                content.add(attribute);
                content.add(value instanceof String name ? Spelling.folded(name) : value);
            }
        }
        content.addAll(entry.getUnread());
        return content;
    }
}
