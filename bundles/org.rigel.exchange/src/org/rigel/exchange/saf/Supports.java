package org.rigel.exchange.saf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.model.Bar;
import org.rigel.model.Freedom;
import org.rigel.model.Node;

/** Reads the supports and the releases. */
final class Supports {
    final Map<String, Support> byName = new HashMap<>();
    final Map<Node, Fixity> byNode = new HashMap<>();

    private final Nodes nodes;
    private final Members members;
    private final Conventions conventions;
    private final boolean plane;
    private final Map<List<Object>, Fixity> ends = new HashMap<>();

    /** @param turn gives a direction of the support in the model's axes */
    record Support(Node node, UnaryOperator<Vector> turn) {}

    /** @param plane whether the frame is held in the plane XZ, for which SAF needs a support at each node */
    Supports(SafBook book, Nodes nodes, Members members, Conventions conventions, boolean plane) {
        this.nodes = nodes;
        this.members = members;
        this.conventions = conventions;
        this.plane = plane;
        book.eachForAnalysis(SafSheet.SUPPORTS, this::read);
    }

    private void read(SafRow row) {
        Fixity given = Fixities.read(row);
        Support support = (row.has("Boundary condition")
                        ? row.word("Boundary condition", "In node", "On beam").equals("On beam")
                        : row.has("Member") && !row.has("Node"))
                ? onBeam(row)
                : new Support(row.reference("Node", nodes.byName, SafSheet.NODES), conventions.global()::toLocal);
        Fixity turned = Fixities.turned(given, support.turn());
        Fixity earlier = byNode.getOrDefault(support.node(), Fixity.FREE);
        Fixity all = Fixity.of(freedom -> plane && freedom % 2 == 1 ? 0 : earlier.get(freedom) + turned.get(freedom));
        byNode.put(support.node(), all);
        byName.put(row.text("Name"), support);
        Fixities.write(all, support.node(), support.node().getHeld(), Fixity.RIGID, "k_");
    }

    private Support onBeam(SafRow row) {
        Course course = members.of(row, "Member");
        boolean local = Loads.isLocal(row);
        Course.Stop stop = course.stopAt(course.position(row, 0), nodes, row, row.required("Name"));
        return new Support(stop.node(), local ? stop.axes()::toGlobal : conventions.global()::toLocal);
    }

    /** Call it when the members have their elements. */
    void release(SafRow row) {
        Course course = members.of(row, "Member");
        String position = row.word("Position", "Begin", "End", "Both");
        Fixity fixity = Fixities.turned(Fixities.read(row), conventions.local()::toLocal);
        if (!position.equals("End")) {
            Bar bar = course.pieces.get(0).bar();
            release(bar, fixity, bar.getFree_start(), "start_");
        }
        if (!position.equals("Begin")) {
            Bar bar = course.pieces.get(course.pieces.size() - 1).bar();
            release(bar, fixity, bar.getFree_end(), "end_");
        }
    }

    /** Of two releases at one end, the softer holds. */
    private void release(Bar bar, Fixity fixity, List<Freedom> free, String end) {
        Fixity earlier = ends.getOrDefault(List.of(bar, end), Fixity.FIXED);
        Fixity both = Fixity.of(freedom -> Math.min(earlier.get(freedom), fixity.get(freedom)));
        ends.put(List.of(bar, end), both);
        Fixities.write(both, bar, free, 0, end);
    }
}
