package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.frames.FrameInput;
import org.rigel.frames.FrameModel;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.LoadAxes;
import org.rigel.model.LoadCase;
import org.rigel.model.Node;
import org.rigel.model.project.Projects;

/** Writes one frame: its nodes, members, supports, releases and loads. */
final class FrameRows {
    private static final double MM = 1000;

    /** In the order of the frame's members. */
    final List<String> members = new ArrayList<>();

    private final Draft draft;
    private final LoadRows loads;
    private final Frame frame;
    private final FrameModel model;
    private final List<String> nodes = new ArrayList<>();

    /** @param prefix tells its names from those of other frames */
    FrameRows(Draft draft, SectionRows sections, Frame frame, FrameModel model, String prefix) {
        this.draft = draft;
        this.frame = frame;
        this.model = model;
        loads = new LoadRows(draft);
        Set<String> taken = new HashSet<>();
        frame.getNodes().forEach(node -> write(node, SectionRows.free(taken, prefix + Projects.name(node))));
        taken.clear();
        for (Element member : FrameInput.membersOf(frame)) {
            write(member, SectionRows.free(taken, prefix + Projects.name(member), "Member"), sections);
        }
    }

    private void write(Node node, String name) {
        Fixity own = model.input().joints().get(nodes.size()).support();
        Fixity held =
                Fixity.of(freedom -> model.structure().plane() && freedom % 2 == 1 ? Fixity.RIGID : own.get(freedom));
        nodes.add(name);
        draft.add(SafSheet.NODES, name).coordinates(Nodes.at(node));
        if (!held.equals(Fixity.FREE)) {
            put(
                    draft.add(SafSheet.SUPPORTS, "S-" + name)
                            .put("Boundary condition", "In node")
                            .put("Node", name),
                    held);
        }
        node.getLoads().forEach(load -> loads.write(load, name, "S-" + name));
    }

    private static void put(Draft.Line line, Fixity fixity) {
        for (int freedom = 0; freedom < Structure.FREEDOMS; freedom++) {
            double stiffness = fixity.get(freedom);
            boolean spring = stiffness > 0 && stiffness < Fixity.RIGID;
            line.put(Fixities.FREEDOMS.get(freedom), spring ? "Flexible" : stiffness == 0 ? "Free" : "Rigid");
            if (spring) {
                line.put(
                        Fixities.SPRINGS.get(freedom),
                        Fixities.measure(freedom).written(freedom < 3 ? stiffness : stiffness / (MM * MM)));
            }
        }
    }

    private void write(Element member, String name, SectionRows sections) {
        int index = members.size();
        Structure.Bar bar = model.structure().bars().get(index);
        double length = model.length(index) / MM;
        members.add(name);
        Draft.Line line = draft.add(SafSheet.MEMBERS, name)
                .put("Cross section", sections.of(member, model.properties(index)))
                .put("Nodes", nodes.get(bar.start()) + ";" + nodes.get(bar.end()))
                .put("Segments", "Line")
                .put("Length", length)
                .put("LCS", "z by vector")
                .put("LCS Rotation", Nodes.orZero(member.getPlacement().getRotation()))
                .coordinates(Axes.along(model.structure().reach(bar), 0).z())
                .put("System line", "Centre")
                .put("Behaviour in analysis", bar.truss() ? "Axial force only" : "Standard");
        SafSheet.MEMBERS.headers.stream()
                .filter(header -> header.startsWith("Analysis"))
                .forEach(header -> line.put(header.replace(" [mm]", ""), 0));
        if (!bar.truss()) {
            release(name, "Begin", bar.atStart());
            release(name, "End", bar.atEnd());
        }
        member.getPlacement().getLoads().forEach(load -> loads.write(load, name, length));
        draft.keep(Input.Kind.MEMBER, name, member, input -> true);
    }

    private void release(String member, String position, Fixity end) {
        if (!end.equals(Fixity.FIXED)) {
            put(draft.numbered(SafSheet.RELEASES, "H").put("Member", member).put("Position", position), end);
        }
    }

    /** The factor on its self weight in a load case. */
    double weight(LoadCase of) {
        return frame.getLoads().stream()
                .filter(load -> load.getOf() == of)
                .mapToDouble(load -> Objects.requireNonNullElse(load.getFactor(), 1.0))
                .sum();
    }

    /** Writes the self weight as loads, since SAF's has no factor. That of a truss bar does not bend it. */
    void writeWeight(LoadCase of) {
        double factor = weight(of);
        for (int index = 0; index < members.size() && factor != 0; index++) {
            Structure.Bar bar = model.structure().bars().get(index);
            Vector weight = Vector.Z.times(-factor * model.weight(index));
            if (bar.truss()) {
                Vector x = model.structure().axes(bar).x();
                Vector half = weight.minus(x.times(weight.dot(x))).times(model.length(index) / MM / 2);
                IntStream.of(bar.start(), bar.end())
                        .forEach(joint -> loads.onNode(of, half, Vector.ZERO, nodes.get(joint)));
                weight = Vector.X.times(weight.dot(x));
            }
            loads.line(
                    of,
                    members.get(index),
                    bar.truss() ? LoadAxes.LOCAL : LoadAxes.GLOBAL,
                    weight,
                    weight,
                    Optional.empty());
        }
    }
}
