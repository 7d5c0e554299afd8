package org.rigel.ui.editor;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.engine.Codes;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Group;
import org.rigel.model.Identified;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.Section;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import org.rigel.ui.dialog.ElementWizard;
import org.rigel.ui.frame.FrameEdits;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Clips;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Fragments;
import org.rigel.workspace.edit.FrameContents;
import org.rigel.workspace.edit.Parts;
import org.rigel.workspace.edit.Transplant;
import org.rigel.workspace.edit.Uses;

/** What is done to the parts that are selected in the tree. Each is one step of undo. */
public final class Edits {
    private static final int MOST_NAMES = 12;

    private Edits() {}

    public static void addElement(Focus focus) {
        Project project = focus.model().project();
        new ElementWizard(focus.element().flatMap(Codes.installed()::typeOf), Parts.names(Projects.elements(project)))
                .open()
                .ifPresent(chosen -> add(focus, "edit.add-element", place -> {
                    List<EObject> added = new Transplant(project).add(List.of(chosen.starter()), place);
                    ((Element) added.get(0)).setName(chosen.name());
                    return added;
                }));
    }

    public static void addGroup(Focus focus) {
        add(focus, "do.add-group", place -> {
            Group group = RigelFactory.eINSTANCE.createGroup();
            group.setName(Parts.freeName(
                    Wordings.say("tree.group"),
                    place.getGroups().stream().map(ModelTree::title).collect(Collectors.toCollection(HashSet::new))));
            place.getGroups().add(group);
            return List.of(group);
        });
    }

    public static void addMaterial(Focus focus, MaterialKind kind) {
        add(focus, "do.add-material", place -> {
            Material material = RigelFactory.eINSTANCE.createMaterial();
            material.setKind(kind);
            focus.model().project().getMaterials().add(material);
            return List.of(material);
        });
    }

    public static void addSection(Focus focus) {
        add(focus, "do.add-section", place -> {
            Section section = RigelFactory.eINSTANCE.createSection();
            focus.model().project().getSections().add(section);
            return List.of(section);
        });
    }

    public static void addCase(Focus focus) {
        focus.element().ifPresent(element -> {
            focus.edit("do.add-case", () -> Parts.addCase(element));
            focus.showCase(element.getCases().size() - 1);
            focus.showTab(Focus.Tab.CASES);
        });
    }

    public static void duplicate(Focus focus) {
        if (!FrameEdits.place(focus, "do.duplicate", Fragments.gathered(focus.parts()))) {
            add(focus, "do.duplicate", place -> Parts.duplicate(focus.model().project(), focus.parts()));
        }
    }

    static void move(Focus focus, Object target) {
        if (target instanceof Element || target instanceof Container) {
            List<EObject> parts = focus.parts();
            focus.edit("edit.move", () -> Parts.move(focus.model().project(), parts, target));
        }
    }

    /** The clipboard gets a model of its own, which any other can take in. */
    public static void copy(Focus focus) {
        if (!focus.parts().isEmpty()) {
            Clips.put(new String(ModelFile.content(Transplant.extract(focus.parts())), StandardCharsets.UTF_8));
        }
    }

    /** Takes parts of a model, or an element table with its header. */
    public static void paste(Focus focus) {
        String text = Clips.text();
        String source = Wordings.say("paste.clipboard");
        OpenedFile pasted = text.startsWith("<?xml")
                ? OpenedFile.read(text.getBytes(StandardCharsets.UTF_8), source + "." + ModelFile.EXTENSION)
                : OpenedFile.table(text, source);
        if (pasted.project().eContents().isEmpty()) {
            Ask.tell(Wordings.say("edit.paste"), Wordings.say("paste.nothing") + "\n\n" + describe(pasted.problems()));
        } else if (pasted.problems().isEmpty()
                || Ask.confirm(Wordings.say("edit.paste"), describe(pasted.problems()), Wordings.say("do.paste"))) {
            if (!FrameEdits.place(
                    focus, "edit.paste", List.copyOf(pasted.project().eContents()))) {
                Projects.frames(pasted.project()).stream()
                        .filter(Fragments::isFragment)
                        .forEach(frame -> frame.setName(Wordings.say("tab.frame")));
                add(
                        focus,
                        "edit.paste",
                        place -> new Transplant(focus.model().project()).addAll(pasted.project(), place));
            }
        }
    }

    public static String describe(List<Problem> problems) {
        return problems.stream()
                .map(problem -> (problem.location().isEmpty() ? "" : problem.location() + ": ")
                        + Wordings.shown(problem.message()))
                .collect(Collectors.joining("\n"));
    }

    static void delete(Focus focus) {
        List<EObject> parts = focus.parts();
        if (!parts.isEmpty()) {
            EObject last = parts.get(parts.size() - 1);
            List<?> siblings = (List<?>) last.eContainer().eGet(last.eContainingFeature());
            int place = siblings.indexOf(last) - parts.size() + 1;
            if (delete(focus, parts) && !siblings.isEmpty()) {
                focus.select(siblings.stream()
                        .skip(Math.max(0, Math.min(place, siblings.size() - 1)))
                        .limit(1)
                        .toList());
            }
        }
    }

    /** Nothing is deleted if something that stays would lose its material, section or load case. */
    public static boolean delete(Focus focus, List<? extends EObject> parts) {
        for (EObject part : parts) {
            List<EObject> users = new ArrayList<>();
            if (part instanceof Identified entry && !(part instanceof Element)) {
                users.addAll(Uses.all(focus.model().project(), entry));
                users.addAll(FrameContents.users(focus.model().project(), entry));
            }
            List<EObject> staying = users.stream()
                    .filter(user -> !EcoreUtil.isAncestor(parts, user))
                    .toList();
            if (!staying.isEmpty()) {
                Ask.tell(
                        Wordings.say("do.delete"),
                        Wordings.say("delete.in-use", ModelTree.title(part), names(staying)));
                return false;
            }
        }
        focus.edit("do.delete", () -> Parts.delete(parts));
        return true;
    }

    public static String names(List<? extends EObject> parts) {
        String first = parts.stream().limit(MOST_NAMES).map(ModelTree::title).collect(Collectors.joining(", "));
        return parts.size() > MOST_NAMES ? Wordings.say("names.more", first, parts.size() - MOST_NAMES) : first;
    }

    private static void add(Focus focus, String label, Function<Container, List<? extends EObject>> adding) {
        Container place =
                Parts.containerAt(focus.model().project(), focus.selection().get(0));
        List<EObject> added = new ArrayList<>();
        focus.edit(label, () -> added.addAll(adding.apply(place)));
        if (!added.isEmpty()) {
            focus.select(added);
            focus.showTab(Focus.Tab.INPUTS);
        }
    }
}
