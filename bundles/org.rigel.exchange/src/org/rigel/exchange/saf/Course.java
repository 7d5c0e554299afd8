package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Vector;
import org.rigel.calc.Note;
import org.rigel.model.Bar;
import org.rigel.model.Element;
import org.rigel.model.Node;

/** A member of the workbook: a line through some nodes. In the model it is one element between each two. */
final class Course {
    /** Places that are closer, in m, are one. */
    static final double SAME_PLACE = 0.001;

    /** A place may miss its member by so much, since lengths are written rounded. */
    static final double OVERRUN = 0.005;

    /** @param axes the workbook's axes of the member from this node on, in the model's global ones */
    record Stop(double at, Node node, Axes axes) {}

    record Piece(Element element, double from, double to, Axes axes) {
        Bar bar() {
            return element.getPlacement();
        }
    }

    /** Distances from the start, the smaller first. */
    record Stretch(double from, double to, boolean reversed) {}

    final String name;
    final SafRow row;
    final Sections.Made section;
    final List<Stop> stops = new ArrayList<>(2);
    final List<Piece> pieces = new ArrayList<>(1);
    final List<Note> notes;

    /** Why it cannot be checked. */
    Optional<Note> refusal;

    boolean truss;

    /** The lengths of its spans at the start and at the end, between the workbook's own nodes. */
    private double firstSpan;

    private double lastSpan;

    Course(String name, SafRow row, Sections.Made section) {
        this.name = name;
        this.row = row;
        this.section = section;
        notes = new ArrayList<>(section.notes());
        refusal = section.refusal();
    }

    double length() {
        return stops.get(stops.size() - 1).at();
    }

    /** Puts an internal node on it. */
    void pass(Node node) {
        for (int i = 0; i + 1 < stops.size(); i++) {
            Stop stop = stops.get(i);
            Vector away = stop.axes().toLocal(Nodes.at(node).minus(Nodes.at(stop.node())));
            if (stop.node() == node || stops.get(i + 1).node() == node) {
                return;
            }
            if (Math.hypot(away.y(), away.z()) < OVERRUN
                    && away.x() > SAME_PLACE
                    && stop.at() + away.x() < stops.get(i + 1).at() - SAME_PLACE) {
                stops.add(i + 1, new Stop(stop.at() + away.x(), node, stop.axes()));
                return;
            }
        }
        row.obstacle("member.node-off", node.getName());
    }

    /** Call it when all the workbook's nodes are on it. */
    void measureSpans() {
        firstSpan = stops.get(1).at();
        lastSpan = length() - stops.get(stops.size() - 2).at();
    }

    /** The stop at a place, with a new node of this name if there is none. */
    Stop stopAt(double at, Nodes nodes, SafRow cause, String nodeName) {
        int next = 0;
        while (stops.get(next).at() < at - SAME_PLACE) {
            next++;
        }
        if (stops.get(next).at() > at + SAME_PLACE) {
            Stop before = stops.get(next - 1);
            Vector start = Nodes.at(before.node());
            Vector place = start.plus(Nodes.at(stops.get(next).node())
                    .minus(start)
                    .times((at - before.at()) / (stops.get(next).at() - before.at())));
            stops.add(next, new Stop(at, nodes.add(cause, nodeName, place), before.axes()));
        }
        return stops.get(next);
    }

    Piece pieceAt(double at) {
        return pieces.stream().filter(piece -> at <= piece.to()).findFirst().orElse(pieces.get(pieces.size() - 1));
    }

    /** The distance from the start of the row's {@code Position x}, after so many steps of its {@code Delta x}. */
    double position(SafRow of, int steps) {
        double step = steps == 0 ? 0 : distance(of, "Delta x", length());
        return placed(of, "Position x", distance(of, "Position x", length()) + steps * step);
    }

    /** Where the row's load lies. */
    Stretch stretch(SafRow of) {
        boolean reversed = isFromEnd(of);
        boolean onSpan = of.wordOrFirst("Extent", "Full", "Span").equals("Span");
        double span = !onSpan ? length() : reversed ? lastSpan : firstSpan;
        double start = of.has("Start point") ? distance(of, "Start point", span) : 0;
        double end = of.has("End point") || onSpan && start > 0 ? distance(of, "End point", span) : span;
        if (start == 0 && end == 0 && of.is("Extent", "Full")) {
            end = span;
        }
        if (span < length() - SAME_PLACE && (isRelative(of) || !of.has("End point"))) {
            of.warn("load.span", name);
        }
        if (start >= end) {
            throw new Rejection("load.no-width", start, end);
        }
        double first = placed(of, "Start point", start);
        double last = placed(of, "End point", end);
        return new Stretch(Math.min(first, last), Math.max(first, last), reversed);
    }

    private static boolean isFromEnd(SafRow of) {
        return of.wordOrFirst("Origin", "From start", "From end").equals("From end");
    }

    private static boolean isRelative(SafRow of) {
        return of.word("Coordinate definition", "Absolute", "Relative").equals("Relative");
    }

    private static double distance(SafRow of, String header, double span) {
        return isRelative(of) ? span * of.number(header, Measure.PLAIN) : of.number(header, Measure.LENGTH);
    }

    private double placed(SafRow of, String header, double fromOrigin) {
        double at = within(header, fromOrigin);
        return isFromEnd(of) ? length() - at : at;
    }

    double within(String header, double at) {
        if (at < -OVERRUN || at > length() + OVERRUN) {
            throw new Rejection("member.past-end", header, at, name, length());
        }
        return Math.max(0, Math.min(at, length()));
    }
}
