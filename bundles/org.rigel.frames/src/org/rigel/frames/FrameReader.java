package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.engine.ElementInput;
import org.rigel.engine.Problem;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.Inputs;
import org.rigel.model.Material;
import org.rigel.model.MaterialKind;
import org.rigel.model.Node;
import org.rigel.model.Section;
import org.rigel.model.project.Projects;

/** Copies a frame out of the model, and tests its geometry. */
final class FrameReader {
    /** Nodes that are closer, in mm, are at one place. */
    static final double SAME_PLACE = 0.1;

    private final Frame frame;
    private final String name;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Node, Integer> indices = new HashMap<>();
    private final List<FrameInput.Joint> joints = new ArrayList<>();
    private final Map<EObject, Map<String, Double>> stated = new HashMap<>();
    private final Map<List<Object>, Integer> sizeGroups = new HashMap<>();
    private final FrameInput.Settings settings;

    FrameReader(Frame frame) {
        this.frame = frame;
        name = Objects.requireNonNullElse(frame.getName(), "");
        PartReader own = new PartReader(frame, name, problems);
        settings = new FrameInput.Settings(
                own.is("plane", true),
                own.is("imperfections", true),
                (int) own.number("columns", 1),
                own.is("second_order", true),
                own.is("stored", true));
    }

    FrameInput read() {
        frame.getNodes().forEach(this::readNode);
        LoadsReader loads = new LoadsReader(joints, settings.plane(), problems);
        frame.getLoads().forEach(load -> loads.read(load, name));
        frame.getNodes().forEach(node -> node.getLoads().forEach(load -> loads.read(load, indexOf(node))));
        List<FrameInput.Member> members = new ArrayList<>();
        Set<Integer> joined = new HashSet<>();
        for (Element element : FrameInput.membersOf(frame)) {
            FrameInput.Member member = readMember(element);
            FrameInput.Placement at = member.placement();
            if (at.start() != at.end()) {
                element.getPlacement().getLoads().forEach(load -> loads.read(load, members.size(), member));
            }
            joined.add(at.start());
            joined.add(at.end());
            members.add(member);
        }
        if (members.isEmpty()) {
            report(Problem.Severity.ERROR, name, Projects.location(frame), "frame.empty");
        }
        testJoints(joined);
        LoadingsReader loadings = new LoadingsReader(frame, loads.byCase, joints.size(), problems);
        return new FrameInput(
                name, Projects.location(frame), settings, joints, members, loadings.read(), loadings.notes, problems);
    }

    private int indexOf(@Nullable Node node) {
        return node == null ? -1 : indices.getOrDefault(node, -1);
    }

    private void readNode(Node node) {
        PartReader reader = new PartReader(node, Projects.name(node), problems);
        Vector at = reader.vector("#");
        if (settings.plane()
                && !joints.isEmpty()
                && Math.abs(at.y() - joints.get(0).at().y()) > 0) {
            reader.report("y", "node.off-plane", joints.get(0).name());
        }
        indices.put(node, joints.size());
        joints.add(new FrameInput.Joint(
                Projects.name(node), Projects.location(node), at, reader.fixity("held", Fixity.RIGID, "k_")));
    }

    private void testJoints(Set<Integer> joined) {
        Map<List<Long>, FrameInput.Joint> byPlace = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < joints.size(); i++) {
            FrameInput.Joint joint = joints.get(i);
            Vector at = joint.at().times(1 / SAME_PLACE);
            FrameInput.Joint twin =
                    byPlace.putIfAbsent(List.of(Math.round(at.x()), Math.round(at.y()), Math.round(at.z())), joint);
            if (joint.name().isEmpty() || !names.add(joint.name())) {
                report(Problem.Severity.ERROR, joint.name(), joint.location(), "node.name");
            } else if (!joined.contains(i)) {
                boolean loaded = !frame.getNodes().get(i).getLoads().isEmpty();
                report(
                        loaded ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        joint.name(),
                        joint.location(),
                        "node.loose");
            } else if (twin != null) {
                report(Problem.Severity.WARNING, joint.name(), joint.location(), "node.twin", twin.name());
            }
        }
    }

    private FrameInput.Member readMember(Element element) {
        Bar bar = element.getPlacement();
        String member = Projects.name(element);
        PartReader reader = new PartReader(bar, member, problems);
        int start = indexOf(bar.getStart());
        int end = indexOf(bar.getEnd());
        boolean placed = start >= 0 && end >= 0;
        if (!placed) {
            reader.report(start < 0 ? "start" : "end", "bar.no-node", start < 0 ? "start" : "end");
        } else if (joints.get(end).at().minus(joints.get(start).at()).length() < SAME_PLACE) {
            reader.report(
                    "end",
                    "bar.no-length",
                    joints.get(start).name(),
                    joints.get(end).name());
            placed = false;
        }
        if (!settings.stored() && !element.getCases().isEmpty()) {
            reader.report("", "bar.own-cases");
        }
        FrameInput.Placement placement = new FrameInput.Placement(
                start,
                placed ? end : start,
                reader.number("rotation", 0),
                reader.fixity("free_start", 0, "start_"),
                reader.fixity("free_end", 0, "end_"),
                reader.is("truss", true));
        Map<String, Double> values = new HashMap<>();
        List<Object> group = new ArrayList<>(List.of(element.eContainer()));
        boolean steel = true;
        for (EObject used : element.eCrossReferences()) {
            if (used instanceof Inputs entry) {
                values.putAll(stated.computeIfAbsent(entry, unused -> statedBy(entry, member)));
            }
            if (used instanceof Section) {
                group.add(used);
            }
            steel &= !(used instanceof Material material) || material.getKind() == MaterialKind.STEEL;
        }
        int sizeGroup = sizeGroups.computeIfAbsent(group, unused -> sizeGroups.size());
        return new FrameInput.Member(ElementInput.of(element), placement, Map.copyOf(values), steel, sizeGroup);
    }

    private Map<String, Double> statedBy(Inputs entry, String member) {
        Map<String, Double> values = new HashMap<>();
        for (Column column : FrameParts.columns(entry.eClass())) {
            if (Columns.declared(column.attribute()).containsKey("analysis")) {
                column.get(entry)
                        .ifPresent(stored -> column.objection(stored)
                                .ifPresentOrElse(
                                        why -> report(
                                                Problem.Severity.ERROR,
                                                member,
                                                Projects.location(entry),
                                                "part.cell",
                                                column.name(),
                                                stored,
                                                why),
                                        () -> values.put(column.name(), (Double) column.toSheet(stored))));
            }
        }
        return values;
    }

    private void report(Problem.Severity severity, String owner, String location, String key, Object... arguments) {
        problems.add(new Problem(severity, owner, location, "", Problem.NO_ROW, MESSAGES.text(key, arguments)));
    }
}
