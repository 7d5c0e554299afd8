package org.rigel.model.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.model.CaseRow;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.ForeignElement;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Loading;

/** Ways through a project. */
public final class Projects {
    private Projects() {}

    /** The elements of a project or a group, in the order of its file: those of its groups first. */
    public static List<Element> elements(Container container) {
        List<Element> all = new ArrayList<>();
        container.getGroups().forEach(group -> all.addAll(elements(group)));
        all.addAll(container.getElements());
        return all;
    }

    /** The frames of a project or a group, at any depth. */
    public static List<Frame> frames(Container container) {
        List<Frame> all = new ArrayList<>();
        for (Group group : container.getGroups()) {
            if (group instanceof Frame frame) {
                all.add(frame);
            }
            all.addAll(frames(group));
        }
        return all;
    }

    /** The frame of which an element is a member: the nearest around it, if the element has a bar. */
    public static Optional<Frame> frameOf(Element element) {
        EObject around = element.getPlacement() == null ? null : element.eContainer();
        while (around != null && !(around instanceof Frame)) {
            around = around.eContainer();
        }
        return around instanceof Frame frame ? Optional.of(frame) : Optional.empty();
    }

    /** A new row of the class that suits this element. It is not yet one of the element's cases. */
    public static CaseRow newCase(Element element) {
        EClass type = element.eClass();
        return (CaseRow) EcoreUtil.create((EClass) type.getEPackage().getEClassifier(type.getName() + "Case"));
    }

    /** The name of a row's load case or combination; empty where it has none. */
    public static String caseName(CaseRow row) {
        Loading loading = row.getOf();
        return loading == null ? "" : name(loading);
    }

    public static String name(Identified part) {
        return Objects.requireNonNullElse(part.getName(), "");
    }

    /** The word in the {@code type} column. */
    public static String typeId(Element element) {
        return element instanceof ForeignElement foreign
                ? Objects.requireNonNullElse(foreign.getType(), "")
                : wordFor(element.eClass());
    }

    /** How tables and files name a class: SteelMember is {@code steel-member}. */
    public static String wordFor(EClass type) {
        StringBuilder word = new StringBuilder();
        for (char letter : type.getName().toCharArray()) {
            if (Character.isUpperCase(letter) && !word.isEmpty()) {
                word.append('-');
            }
            word.append(Character.toLowerCase(letter));
        }
        return word.toString();
    }

    /** The file and line that these inputs were read from, as {@code members.csv:7}; empty for new ones. */
    public static String location(Inputs inputs) {
        String source = inputs.getSource();
        return source == null ? "" : source + ":" + inputs.getLine();
    }
}
