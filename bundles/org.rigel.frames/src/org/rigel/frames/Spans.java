package org.rigel.frames;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.analysis.Axes;
import org.rigel.analysis.BarForces;
import org.rigel.analysis.Diagram;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Solution;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.engine.FrameMember;

/** Where a frame holds one member, as far as its geometry tells. A doubtful restraint does not count. */
final class Spans {
    /** A bar holds a joint in a direction to which it has at least this cosine. */
    static final double HOLDS = 0.25;

    /** A part of the member's run, between two of its joints. The root of a cantilever is one of the two, else −1. */
    record Stretch(int first, int last, int root) {}

    private final Runs runs;
    private final Structure structure;
    private final Runs.Run run;
    private final int bar;
    private final int index;
    private final Axes axes;

    /** The place in the run of the free end of its cantilever, or −1. */
    private final int tip;

    Spans(Runs runs, int bar) {
        this.runs = runs;
        this.bar = bar;
        structure = runs.structure;
        run = runs.of(bar);
        index = runs.placeInRun(bar);
        axes = structure.axes(structure.bars().get(bar));
        tip = findTip();
    }

    FrameMember.Place place() {
        return new FrameMember.Place(run.places()[index + 1] - run.places()[index], span(held(2)), span(held(1)));
    }

    /** Between the nodes that hold it along its axis 1 (y) or 2 (z). */
    Stretch held(int axis) {
        return stretch(axes.get(axis), joint -> isHeld(joint, axes.get(axis), false));
    }

    /** My at the free end of its cantilever; 0 where it is no part of one. */
    double tipMoment(Solution solution) {
        if (tip < 0) {
            return 0;
        }
        int last = run.bars()[Math.max(tip - 1, 0)];
        return atJoint(last, run.joints()[tip], solution.bar(last).my());
    }

    private int findTip() {
        Stretch free = held(2).root() >= 0 ? held(2) : held(1);
        boolean atEnd = free.root() == free.first() && free.last() == run.bars().length;
        return atEnd ? free.last() : free.root() == free.last() && free.first() == 0 ? 0 : -1;
    }

    private double atJoint(int other, int joint, Diagram force) {
        return structure.bars().get(other).start() == joint ? force.after(0) : force.before(force.length());
    }

    /**
     * Those over which it deflects: between the nodes that are carried from below, between those that bear it under
     * these loads, and between supports and columns, which is the span of a truss.
     */
    Set<Stretch> deflecting(Solution solution) {
        IntPredicate carried = joint -> isHeld(joint, axes.z(), true);
        boolean lying = Math.abs(axes.z().z()) > HOLDS && runs.tips[bar] < 0;
        IntPredicate grounded = joint -> isSupported(joint, axes.z()) || lying && runs.anchors.isOnColumn(joint, run);
        Set<Stretch> stretches = new LinkedHashSet<>(List.of(stretch(axes.z(), carried)));
        Stretch whole = stretch(axes.z(), grounded);
        if (whole.root() < 0) {
            stretches.add(whole);
        }
        if (lying) {
            IntPredicate borne = carried.or(joint -> isLifted(joint, solution));
            Stretch own = stretch(axes.z(), borne);
            stretches.add(own);
            // Cantilevers whose tips an edge beam joins, and the chord of a truss that reaches out.
            overhang(own, borne).filter(found -> hogsAtRoot(found, solution)).ifPresent(stretches::add);
            overhang(whole, grounded)
                    .filter(found -> isHeld(run.joints()[found.first() + found.last() - found.root()], axes.z(), false))
                    .ifPresent(stretches::add);
        }
        return stretches;
    }

    /** The stretch as a cantilever, where just one of its ends rests on something. */
    private Optional<Stretch> overhang(Stretch stretch, IntPredicate rests) {
        boolean atFirst = rests.test(run.joints()[stretch.first()]);
        return stretch.root() >= 0 || atFirst == rests.test(run.joints()[stretch.last()])
                ? Optional.empty()
                : Optional.of(new Stretch(stretch.first(), stretch.last(), atFirst ? stretch.first() : stretch.last()));
    }

    /** Whether a crossing beam, a hanger or a spring pushes the run up at this joint. */
    private boolean isLifted(int joint, Solution solution) {
        List<Integer> meeting = runs.barsAt.get(joint);
        if (structure.restraint(joint, 2) == 0
                && meeting.stream().allMatch(other -> runs.of(other) == run || runs.tips[other] >= 0)) {
            return false;
        }
        double lift = 0;
        for (int other : meeting) {
            if (runs.of(other) == run) {
                BarForces forces = solution.bar(other);
                double shear = upwards(other, joint, forces.vy(), forces.vz());
                lift += structure.bars().get(other).start() == joint ? shear : -shear;
            }
        }
        return lift > Extremes.ABOVE_NOISE * solution.noise();
    }

    private boolean hogsAtRoot(Stretch cantilever, Solution solution) {
        int other = run.bars()[cantilever.root() == cantilever.first() ? cantilever.first() : cantilever.last() - 1];
        BarForces forces = solution.bar(other);
        return upwards(other, run.joints()[cantilever.root()], forces.mz(), forces.my())
                < -Extremes.ABOVE_NOISE * solution.noise() * forces.length();
    }

    /** The part in the vertical plane of a bar's shears or moments, which are given for its planes xy and xz. */
    private double upwards(int other, int joint, Diagram inY, Diagram inZ) {
        Vector local = new Vector(0, atJoint(other, joint, inY), atJoint(other, joint, inZ));
        return structure.axes(structure.bars().get(other)).toGlobal(local).z();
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
        boolean inPlan = !upright && Math.abs(axes.x().z()) < Runs.IN_LINE;
        for (int other : runs.barsAt.get(joint)) {
            Vector away = runs.from(joint, other);
            if (runs.of(other) != run
                    && runs.tips[other] < 0
                    && Math.abs(away.dot(direction)) > HOLDS
                    && runs.anchors.holds(other, inPlan)
                    && !(fromBelow && upright && away.z() > 0)) {
                return true;
            }
        }
        return isSupported(joint, direction);
    }
}
