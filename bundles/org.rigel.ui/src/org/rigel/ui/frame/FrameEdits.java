package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rigel.frames.template.Template;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Project;
import org.rigel.ui.editor.Edits;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.editor.ModelCommands;
import org.rigel.ui.editor.Session;
import org.rigel.ui.editor.Wizards;
import org.rigel.ui.widget.Ask;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Fragments;
import org.rigel.workspace.edit.Parts;
import org.rigel.workspace.edit.Transplant;

/** Adds frames, and copies and deletes their members and nodes. Each is one step of undo. */
public final class FrameEdits {
    private FrameEdits() {}

    /** With no model open, the frame gets one of its own. */
    public static void addFrame() {
        ModelCommands.finishTyping();
        if (!Template.isAvailable()) {
            Ask.tell(Wordings.say("frame.add"), Wordings.say("frame.no-code"));
            return;
        }
        new FrameWizard()
                .open()
                .ifPresent(order -> Session.focus()
                        .ifPresentOrElse(
                                focus -> add(focus, order),
                                () -> Wizards.create(Wordings.shown(order.template()))
                                        .ifPresent(editor ->
                                                editor.whenOpen(focus -> Session.later(() -> add(focus, order))))));
    }

    private static void add(Focus focus, FrameWizard.Order order) {
        List<Frame> added = new ArrayList<>();
        focus.edit("frame.add", () -> added.add(order.build(focus.model().project())));
        focus.select(added);
        focus.showTab(Focus.Tab.FRAME);
        if (order.designs()) {
            FrameDesignDialog.design(focus.model(), added.get(0));
        }
    }

    /** The frame stays in view. */
    static void delete(Focus focus, List<? extends EObject> parts) {
        Optional<Frame> frame = FrameFocus.frame(focus);
        if (!parts.isEmpty()
                && Edits.delete(focus, parts)
                && FrameFocus.frame(focus).isEmpty()) {
            focus.select(frame.stream().toList());
        }
    }

    /**
     * Puts copies of members and nodes into the selected frame, where the user says, and the other parts beside it.
     *
     * @return false, with nothing done, unless there are such copies and a frame is selected
     */
    public static boolean place(Focus focus, String label, List<EObject> parts) {
        Optional<Frame> frame = FrameFocus.frame(focus);
        Map<Boolean, List<EObject>> fragments =
                parts.stream().collect(Collectors.partitioningBy(Fragments::isFragment));
        if (frame.isEmpty() || fragments.getOrDefault(true, List.of()).isEmpty()) {
            return false;
        }
        Project project = focus.model().project();
        Container place = Optional.of(
                        Parts.containerAt(project, focus.selection().get(0)))
                .filter(own -> own != project)
                .orElse(frame.get());
        String title = Wordings.say(label);
        new ShiftDialog(title, Boolean.TRUE.equals(frame.get().getPlane()))
                .open()
                .ifPresent(shifts -> {
                    List<EObject> added = new ArrayList<>();
                    focus.edit(label, () -> {
                        Fragments target = new Fragments(place);
                        shifts.forEach(shift -> fragments
                                .getOrDefault(true, List.of())
                                .forEach(fragment -> added.addAll(target.add((Frame) fragment, shift))));
                        List<EObject> others = fragments.getOrDefault(false, List.of()).stream()
                                .filter(part -> part instanceof Element || part instanceof Group)
                                .toList();
                        added.addAll(new Transplant(project).add(others, project));
                    });
                    if (added.isEmpty()) {
                        Ask.tell(title, Wordings.say("frame.shift.nothing"));
                    } else {
                        focus.select(added);
                    }
                });
        return true;
    }
}
