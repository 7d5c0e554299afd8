package org.rigel.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.rigel.frames.FrameParts;
import org.rigel.model.Frame;
import org.rigel.model.Node;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.project.Projects;
import org.rigel.ui.editor.Focus;
import org.rigel.ui.widget.Cell;
import org.rigel.ui.widget.ListColumn;
import org.rigel.ui.widget.Wordings;
import org.rigel.workspace.edit.Parts;

/** The nodes of a frame, with their supports. */
public final class NodesPanel extends PartsPanel<Node> {
    NodesPanel(Composite parent, Focus focus) {
        super(parent, focus, "frame.no-nodes");
    }

    @Override
    List<Node> rows(Frame frame) {
        return List.copyOf(frame.getNodes());
    }

    @Override
    List<ListColumn<Node>> columns(Frame frame, List<Node> rows) {
        List<ListColumn<Node>> columns = new ArrayList<>();
        columns.add(names(
                Wordings.shown(FrameParts.title(RigelPackage.Literals.NODE)),
                rows,
                node -> Cell.of(Projects.name(node)).with(FrameFocus.icon(focus.model(), node))));
        columns.addAll(declared(frame, RigelPackage.Literals.NODE, rows, node -> node));
        columns.add(problems(node -> node));
        return columns;
    }

    /** It starts a metre to the right of the selected node. */
    @Override
    List<Node> added(Frame frame, List<Object> selection) {
        Node node = RigelFactory.eINSTANCE.createNode();
        among(selection, Node.class).stream().findFirst().ifPresent(beside -> {
            node.setX(Objects.requireNonNullElse(beside.getX(), 0.0) + 1);
            node.setZ(beside.getZ());
            node.setY(beside.getY());
        });
        List<Node> nodes = frame.getNodes();
        if (Boolean.TRUE.equals(frame.getPlane()) && !nodes.isEmpty()) {
            node.setY(nodes.get(0).getY());
        }
        node.setName(Parts.freeName(
                nodes.isEmpty() ? "N1" : Projects.name(nodes.get(nodes.size() - 1)), Parts.names(nodes)));
        nodes.add(node);
        return List.of(node);
    }
}
