package org.rigel.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.analysis.BarLoad;
import org.rigel.analysis.Loads;
import org.rigel.analysis.Shape;
import org.rigel.analysis.Solution;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;
import org.rigel.calc.Halt;
import org.rigel.engine.FrameMember;

/** The loads that stand for the initial bows of the rigidly joined spans that carry much of their Euler load. */
final class Bows {
    /** Ends the name of a situation that has them. */
    static final String MARK = "e0";

    /** A span bends in a shape if it leaves its chord by this part of the most that any of them moves. */
    private static final double BENT = 1e-6;

    /** A parabola over a stretch of a run. The rise is its height over its length, as a global vector. */
    private record Bow(Runs.Run run, Spans.Stretch stretch, Vector rise) {
        double length() {
            return run.places()[stretch.last()] - run.places()[stretch.first()];
        }

        Vector slope(int place) {
            return rise.times(4 - 8 * (run.places()[place] - run.places()[stretch.first()]) / length());
        }
    }

    private final Structure structure;
    private final Solution upright;
    private final List<Bow> bows;

    private Bows(Structure structure, Solution upright, List<Bow> bows) {
        this.structure = structure;
        this.upright = upright;
        this.bows = bows;
    }

    /** Empty where no member needs one under these forces. */
    static Optional<Bows> of(FrameModel model, Runs runs, FrameMember.Method method, Solution upright) {
        Structure structure = model.structure();
        List<Bow> bows = new ArrayList<>();
        for (int bar = 0; bar < structure.bars().size(); bar++) {
            Structure.Bar own = structure.bars().get(bar);
            double compression = own.truss() ? 0 : compression(upright, bar);
            for (int axis = 1; axis <= 2 && compression > 0; axis++) {
                Vector across = structure.axes(own).get(axis);
                Bow unit = new Bow(runs.of(bar), new Spans(runs, bar).held(axis), across);
                double stiffness =
                        axis == 1 ? own.rigidity().eiz() : own.rigidity().eiy();
                if (compression > method.bowMattersAbove() * Math.pow(Math.PI / unit.length(), 2) * stiffness
                        && !(structure.plane() && Math.abs(across.y()) > Spans.HOLDS)
                        && hasMomentJoint(runs, unit, structure.axes(own).get(3 - axis))
                        && bows.stream().noneMatch(known -> isSame(known, unit))) {
                    bows.add(new Bow(unit.run(), unit.stretch(), across.times(rise(model, bar, axis))));
                }
            }
        }
        bows.removeIf(bow -> bow.rise().length() == 0);
        return bows.isEmpty() ? Optional.empty() : Optional.of(new Bows(structure, upright, bows));
    }

    private static double compression(Solution solution, int bar) {
        return Math.max(-solution.bar(bar).n().extremes().least(), 0);
    }

    private static boolean isSame(Bow known, Bow unit) {
        return known.run() == unit.run()
                && known.stretch().equals(unit.stretch())
                && Math.abs(known.rise().dot(unit.rise())) > known.rise().length() / 2;
    }

    /** None for a member that is not checked, or whose own check will refuse its input. */
    private static double rise(FrameModel model, int bar, int axis) {
        FrameInput.Member member = model.input().members().get(bar);
        try {
            return member.rules()
                    .filter(rules -> member.steel())
                    .map(rules -> rules.bow(model.sized(bar).values(0), axis == 2))
                    .orElse(0.0);
        } catch (Halt wrongInput) {
            return 0;
        }
    }

    private static boolean hasMomentJoint(Runs runs, Bow bow, Vector about) {
        Spans.Stretch span = bow.stretch();
        return isRigid(runs, bow.run().bars()[span.first()], bow.run().joints()[span.first()], about)
                || isRigid(runs, bow.run().bars()[span.last() - 1], bow.run().joints()[span.last()], about);
    }

    private static boolean isRigid(Runs runs, int bar, int joint, Vector about) {
        boolean clamped = IntStream.range(0, 3)
                .anyMatch(axis ->
                        runs.structure.restraint(joint, 3 + axis) > 0 && Math.abs(about.get(axis)) > Spans.HOLDS);
        return runs.takesMoment(bar, joint, about)
                && (clamped
                        || runs.barsAt.get(joint).stream()
                                .anyMatch(other ->
                                        other != bar && runs.tips[other] < 0 && runs.takesMoment(other, joint, about)));
    }

    /** Each span bows the way in which this sway bends it, and so adds to the sway. One that stays straight has none. */
    Loads feeding(Shape sway) {
        Loads loads = new Loads(structure.joints().size());
        double moved = IntStream.range(0, structure.joints().size())
                .mapToDouble(joint -> sway.movement(joint).length())
                .max()
                .orElse(0);
        for (Bow bow : bows) {
            double offset = offset(bow, sway);
            if (Math.abs(offset) > BENT * moved) {
                add(loads, bow, Math.signum(offset));
            }
        }
        return loads;
    }

    /** The mean distance of the span from its chord, by Simpson's rule. */
    private static double offset(Bow bow, Shape sway) {
        Runs.Run run = bow.run();
        Spans.Stretch span = bow.stretch();
        Vector mean = sway.movement(run.joints()[span.first()])
                .plus(sway.movement(run.joints()[span.last()]))
                .times(-0.5);
        for (int i = span.first(); i < span.last(); i++) {
            List<Vector> moved = sway.along(run.bars()[i], 2);
            double share = (run.places()[i + 1] - run.places()[i]) / bow.length();
            mean = mean.plus(
                    moved.get(0).plus(moved.get(1).times(4)).plus(moved.get(2)).times(share / 6));
        }
        return mean.dot(bow.rise().unit());
    }

    /** 8 N e0 / L² along the span, against 4 N e0 / L at each end. */
    private void add(Loads loads, Bow bow, double sign) {
        Runs.Run run = bow.run();
        for (int i = bow.stretch().first(); i < bow.stretch().last(); i++) {
            Structure.Bar bar = structure.bars().get(run.bars()[i]);
            double force = sign * compression(upright, run.bars()[i]);
            Vector line = structure.axes(bar).toLocal(bow.rise().times(8 * force / bow.length()));
            loads.onBar(run.bars()[i], new BarLoad.Line(0, structure.reach(bar).length(), line, line))
                    .onJoint(run.joints()[i], bow.slope(i).times(-force), Vector.ZERO)
                    .onJoint(run.joints()[i + 1], bow.slope(i + 1).times(force), Vector.ZERO);
        }
    }
}
