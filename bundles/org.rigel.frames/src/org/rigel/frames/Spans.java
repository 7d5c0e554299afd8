package org.rigel.frames;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.Diagram;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Solution;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.engine.FrameMember;

/** Where a frame holds one member, as far as its geometry tells. A doubtful restraint does not count. */
final class Spans {
    /** A bar holds a joint in a direction to which it has at least this cosine. */
    private static final double HOLDS = 0.25;

    /** A part of the member's run, between two of its joints. The root of a cantilever is one of the two, else −1. */
    record Stretch(int first, int last, int root) {}

    private final Runs runs;
    private final Structure structure;
    private final Runs.Run run;
    private final int bar;
    private final int index;
    private final Axes axes;

    Spans(Runs runs, int bar) {
        this.runs = runs;
        this.bar = bar;
        structure = runs.structure;
        run = runs.of(bar);
        index = runs.placeInRun(bar);
        axes = structure.axes(structure.bars().get(bar));
    }

    FrameMember.Place place() {
        return new FrameMember.Place(
                run.places()[index + 1] - run.places()[index],
                span(stretch(axes.z(), joint -> isHeld(joint, axes.z(), false))),
                span(stretch(axes.y(), joint -> isHeld(joint, axes.y(), false))));
    }

    /**
     * Those over which it deflects: between the nodes that carry it from below, and its whole run, which is the span
     * of a truss.
     */
    List<Stretch> deflecting() {
        Stretch own = stretch(axes.z(), joint -> isHeld(joint, axes.z(), true));
        Stretch whole = stretch(axes.z(), joint -> isSupported(joint, axes.z()));
        return own.equals(whole) || whole.root() >= 0 ? List.of(own) : List.of(own, whole);
    }

    FrameMember.Span span(Stretch stretch) {
        boolean cantilever = stretch.root() >= 0;
        return new FrameMember.Span(
                run.places()[stretch.last()] - run.places()[stretch.first()],
                cantilever,
                cantilever
                        && IntStream.range(0, Structure.FREEDOMS)
                                .allMatch(freedom ->
                                        structure.restraint(run.joints()[stretch.root()], freedom) == Fixity.RIGID));
    }

    /** The largest movement of the member along z, from the chord of a span or from the root of a cantilever. */
    double deflection(Stretch stretch, Solution solution, Diagram along) {
        boolean forwards = run.joints()[index] == structure.bars().get(bar).start();
        return along.plusLine(
                        -chord(stretch, solution, forwards ? index : index + 1),
                        -chord(stretch, solution, forwards ? index + 1 : index))
                .extremes()
                .largest();
    }

    private double chord(Stretch stretch, Solution solution, int at) {
        IntToDoubleFunction moved = i -> solution.movement(run.joints()[i]).dot(axes.z());
        if (stretch.root() >= 0) {
            return moved.applyAsDouble(stretch.root());
        }
        double part = (run.places()[at] - run.places()[stretch.first()])
                / (run.places()[stretch.last()] - run.places()[stretch.first()]);
        return (1 - part) * moved.applyAsDouble(stretch.first()) + part * moved.applyAsDouble(stretch.last());
    }

    private Stretch stretch(Vector direction, IntPredicate held) {
        int first = index;
        while (first > 0 && !held.test(run.joints()[first])) {
            first--;
        }
        int last = index + 1;
        while (last < run.bars().length && !held.test(run.joints()[last])) {
            last++;
        }
        if (runs.tips[bar] >= 0) {
            return new Stretch(first, last, runs.tips[bar] == run.joints()[index] ? last : first);
        }
        return new Stretch(first, last, isFreeEnd(last, direction) ? first : isFreeEnd(first, direction) ? last : -1);
    }

    /** The end of the run, where no other bar goes on and the support lets it move this way. */
    private boolean isFreeEnd(int at, Vector direction) {
        int joint = run.joints()[at];
        return runs.barsAt.get(joint).stream()
                                .filter(other -> runs.tips[other] < 0)
                                .count()
                        == 1
                && IntStream.range(0, 3)
                        .noneMatch(
                                axis -> structure.restraint(joint, axis) > 0 && Math.abs(direction.get(axis)) > HOLDS);
    }

    /** The plane of a plane frame is no support: it only keeps the analysis flat. */
    private boolean isSupported(int joint, Vector direction) {
        Fixity support = structure.joints().get(joint).support();
        return IntStream.range(0, 3)
                .anyMatch(axis -> support.get(axis) == Fixity.RIGID && Math.abs(direction.get(axis)) > 2 * HOLDS);
    }

    private boolean isHeld(int joint, Vector direction, boolean fromBelow) {
        boolean upright = Math.abs(direction.z()) > HOLDS;
        for (int other : runs.barsAt.get(joint)) {
            Vector away = runs.from(joint, other);
            if (runs.of(other) != run
                    && runs.tips[other] < 0
                    && Math.abs(away.dot(direction)) > HOLDS
                    && !(fromBelow && upright && away.z() > 0)) {
                return true;
            }
        }
        return isSupported(joint, direction);
    }
}
