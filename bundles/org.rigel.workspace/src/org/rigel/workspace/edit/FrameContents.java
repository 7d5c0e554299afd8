package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rigel.frames.FrameInput;
import org.rigel.model.Bar;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Inputs;
import org.rigel.model.Load;
import org.rigel.model.Node;
import org.rigel.model.Project;
import org.rigel.model.project.Projects;

/** Ways through the parts of a frame. */
public final class FrameContents {
    private FrameContents() {}

    /** The frame that is a part, or the nearest that holds it. */
    public static Optional<Frame> around(EObject part) {
        return Stream.iterate(part, Objects::nonNull, EObject::eContainer)
                .filter(Frame.class::isInstance)
                .map(Frame.class::cast)
                .findFirst();
    }

    public static boolean isMember(Object part) {
        return part instanceof Element element && Projects.frameOf(element).isPresent();
    }

    /** The node, member or frame by which a user knows a part. */
    public static EObject ownerOf(EObject part) {
        return part instanceof Load || part instanceof Bar ? ownerOf(part.eContainer()) : part;
    }

    /** The frame, its nodes, its bars and all its loads. */
    public static List<Inputs> all(Frame frame) {
        List<Inputs> all = new ArrayList<>(List.of(frame));
        all.addAll(frame.getNodes());
        FrameInput.membersOf(frame).forEach(member -> all.add(member.getPlacement()));
        all.addAll(loads(frame));
        return all;
    }

    public static List<Load> loads(Frame frame) {
        List<Load> loads = new ArrayList<>(frame.getLoads());
        frame.getNodes().forEach(node -> loads.addAll(node.getLoads()));
        FrameInput.membersOf(frame)
                .forEach(member -> loads.addAll(member.getPlacement().getLoads()));
        return loads;
    }

    /** The members that end at a node, or the frames, nodes and members that carry a load of a case. */
    public static List<EObject> users(Project project, EObject entry) {
        if (entry instanceof Node node) {
            return Projects.elements(project).stream()
                    .filter(member ->
                            member.getPlacement() != null && ends(member).anyMatch(node::equals))
                    .<EObject>map(member -> member)
                    .toList();
        }
        return Projects.frames(project).stream()
                .flatMap(frame -> loads(frame).stream())
                .filter(load -> load.getOf() == entry)
                .map(FrameContents::ownerOf)
                .distinct()
                .toList();
    }

    static Stream<Node> ends(Element member) {
        return Stream.of(member.getPlacement().getStart(), member.getPlacement().getEnd())
                .filter(Objects::nonNull);
    }

    /** A member stays in the frame that has its nodes, and no frame goes into another. */
    static boolean mayMove(EObject part, Container target) {
        if (part instanceof Frame
                || part instanceof Group group && !Projects.frames(group).isEmpty()) {
            return around(target).isEmpty();
        }
        boolean placed = part instanceof Group group
                ? Projects.elements(group).stream().anyMatch(FrameContents::isMember)
                : isMember(part);
        return !placed || around(part).equals(around(target));
    }
}
