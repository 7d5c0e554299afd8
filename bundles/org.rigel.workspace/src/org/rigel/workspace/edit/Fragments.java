package org.rigel.workspace.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Vector;
import org.rigel.frames.FrameInput;
import org.rigel.model.Bar;
import org.rigel.model.Container;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Group;
import org.rigel.model.Node;
import org.rigel.model.RigelFactory;
import org.rigel.model.project.Projects;

/**
 * Copies of some members and nodes of a frame. A fragment is a frame with no name that holds them, with the nodes that the
 * members need.
 */
public final class Fragments {
    private static final double PLACES_PER_METRE = 1e4;

    private final Frame frame;
    private final Container place;
    private final Map<List<Long>, Node> nodes = new HashMap<>();
    private final Set<Set<Node>> joined = new HashSet<>();
    private final Set<String> nodeNames;
    private final Transplant transplant;

    /** Prepares to add fragments to a frame, or to a group within one. */
    public Fragments(Container place) {
        this.place = place;
        frame = FrameContents.around(place).orElseThrow();
        frame.getNodes().forEach(node -> nodes.putIfAbsent(key(node), node));
        FrameInput.membersOf(frame).forEach(member -> joined.add(ends(member)));
        nodeNames = Parts.names(frame.getNodes());
        transplant = new Transplant(Parts.projectOf(frame));
    }

    public static boolean isFragment(EObject part) {
        return part instanceof Frame frame && frame.getName() == null;
    }

    /** The same parts, with those from within each frame as one fragment. The model is not changed. */
    public static List<EObject> gathered(List<? extends EObject> parts) {
        List<EObject> gathered = new ArrayList<>();
        Map<Frame, List<EObject>> within = new LinkedHashMap<>();
        for (EObject part : Parts.outermost(parts)) {
            List<? extends EObject> held =
                    part instanceof Group group && !(part instanceof Frame) ? Projects.elements(group) : List.of(part);
            Optional<Frame> frame = FrameContents.around(part.eContainer());
            if (frame.isPresent() && (part instanceof Node || held.stream().anyMatch(FrameContents::isMember))) {
                within.computeIfAbsent(frame.get(), unused -> new ArrayList<>()).addAll(held);
            } else {
                gathered.add(part);
            }
        }
        within.forEach((frame, own) -> gathered.add(fragment(frame, own)));
        return gathered;
    }

    /** A node that comes only as the end of a member brings its support, but not its loads. */
    private static Frame fragment(Frame frame, List<EObject> parts) {
        Set<EObject> chosen = new HashSet<>(parts);
        Set<EObject> needed = new LinkedHashSet<>(parts);
        parts.stream()
                .filter(FrameContents::isMember)
                .forEach(member -> FrameContents.ends((Element) member).forEach(needed::add));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copyAll(needed);
        copier.copyReferences();
        Frame fragment = RigelFactory.eINSTANCE.createFrame();
        fragment.setPlane(frame.getPlane());
        fragment.setGenerate(frame.getGenerate());
        for (EObject part : needed) {
            if (copier.get(part) instanceof Node node) {
                node.getLoads().removeIf(load -> !chosen.contains(part));
                fragment.getNodes().add(node);
            } else {
                fragment.getElements().add((Element) copier.get(part));
            }
        }
        RigelFactory.eINSTANCE.createProject().getGroups().add(fragment);
        return fragment;
    }

    /**
     * Adds a copy of a fragment, moved by some metres. A node that lands on another becomes that one, which keeps its own
     * support and loads. A member that lands on another is left out, as it would double its stiffness.
     *
     * @return the new members; the new nodes where there are none
     */
    public List<EObject> add(Frame fragment, Vector shift) {
        Frame copy = (Frame) transplant.copy(fragment);
        Map<Node, Node> landed = new HashMap<>();
        List<EObject> newNodes = new ArrayList<>();
        for (Node node : List.copyOf(copy.getNodes())) {
            node.setX(moved(node.getX(), shift.x()));
            node.setY(moved(node.getY(), shift.y()));
            node.setZ(moved(node.getZ(), shift.z()));
            landed.put(node, nodes.computeIfAbsent(key(node), unused -> {
                node.setName(Parts.freeName(Projects.name(node), nodeNames));
                node.setSource(null);
                frame.getNodes().add(node);
                newNodes.add(node);
                return node;
            }));
        }
        List<EObject> members = new ArrayList<>();
        for (Element member : List.copyOf(copy.getElements())) {
            Bar bar = member.getPlacement();
            if (bar != null) {
                bar.setStart(landed.get(bar.getStart()));
                bar.setEnd(landed.get(bar.getEnd()));
            }
            if (bar == null || joined.add(ends(member))) {
                place.getElements().add(member);
                members.add(member);
            }
        }
        return members.isEmpty() ? newNodes : members;
    }

    private static Set<Node> ends(Element member) {
        return FrameContents.ends(member).collect(Collectors.toSet());
    }

    private static @Nullable Double moved(@Nullable Double place, double shift) {
        return shift == 0 ? place : Double.valueOf(Math.round(1e9 * ((place == null ? 0 : place) + shift)) / 1e9);
    }

    private static List<Long> key(Node node) {
        return Stream.of(node.getX(), node.getY(), node.getZ())
                .map(place -> Math.round(Objects.requireNonNullElse(place, 0.0) * PLACES_PER_METRE))
                .toList();
    }
}
