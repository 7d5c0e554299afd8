package org.rigel.frames;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Structure;
import org.rigel.analysis.Vector;

/** The straight runs of a structure: bars that follow one another in line, or nearly so. */
final class Runs {
    /** The cosine of the sharpest kink within a run. An arch of short chords is so one run. */
    static final double IN_LINE = 0.94;

    /**
     * Bar i of a run lies between its joints i and i + 1.
     *
     * @param places the distance of each joint from the first
     */
    record Run(int[] bars, int[] joints, double[] places) {}

    final Structure structure;
    final List<List<Integer>> barsAt = new ArrayList<>();
    /** For a bar that leads only to free ends, its joint towards them; else −1. */
    final int[] tips;

    final Anchors anchors;

    private final Vector[] directions;
    private final Run[] runOf;
    private final int[] placeInRun;

    Runs(Structure structure) {
        this.structure = structure;
        int count = structure.bars().size();
        structure.joints().forEach(joint -> barsAt.add(new ArrayList<>()));
        directions = new Vector[count];
        for (int index = 0; index < count; index++) {
            Structure.Bar bar = structure.bars().get(index);
            barsAt.get(bar.start()).add(index);
            barsAt.get(bar.end()).add(index);
            directions[index] = structure.reach(bar).unit();
        }
        tips = new int[count];
        Arrays.fill(tips, -1);
        IntStream.range(0, barsAt.size()).forEach(this::prune);
        runOf = new Run[count];
        placeInRun = new int[count];
        boolean[] taken = new boolean[count];
        IntStream.range(0, count).filter(bar -> !taken[bar]).forEachOrdered(bar -> collect(bar, taken));
        anchors = new Anchors(this);
    }

    Run of(int bar) {
        return runOf[bar];
    }

    int placeInRun(int bar) {
        return placeInRun[bar];
    }

    int otherEnd(int bar, int joint) {
        Structure.Bar own = structure.bars().get(bar);
        return own.start() == joint ? own.end() : own.start();
    }

    /** The direction of a bar, away from one of its joints. */
    Vector from(int joint, int bar) {
        return structure.bars().get(bar).start() == joint ? directions[bar] : directions[bar].times(-1);
    }

    /** Whether the bar's end at this joint passes on a moment about a global direction. */
    boolean takesMoment(int bar, int joint, Vector about) {
        Structure.Bar own = structure.bars().get(bar);
        Fixity end = own.start() == joint ? own.atStart() : own.atEnd();
        Vector local = structure.axes(own).toLocal(about);
        return end.ry() > 0 && Math.abs(local.y()) > 0.5 || end.rz() > 0 && Math.abs(local.z()) > 0.5;
    }

    private void prune(int first) {
        int joint = first;
        while (structure.joints().get(joint).support().equals(Fixity.FREE)) {
            List<Integer> left =
                    barsAt.get(joint).stream().filter(bar -> tips[bar] < 0).toList();
            if (left.size() != 1) {
                return;
            }
            tips[left.get(0)] = joint;
            joint = otherEnd(left.get(0), joint);
        }
    }

    private void collect(int seed, boolean[] taken) {
        Deque<Integer> bars = new ArrayDeque<>(List.of(seed));
        taken[seed] = true;
        Structure.Bar own = structure.bars().get(seed);
        int first = extend(seed, own.start(), taken, bars::addFirst);
        extend(seed, own.end(), taken, bars::addLast);
        Run run = new Run(
                bars.stream().mapToInt(Integer::intValue).toArray(),
                new int[bars.size() + 1],
                new double[bars.size() + 1]);
        run.joints[0] = first;
        for (int i = 0; i < run.bars.length; i++) {
            run.joints[i + 1] = otherEnd(run.bars[i], run.joints[i]);
            run.places[i + 1] = run.places[i]
                    + structure.reach(structure.bars().get(run.bars[i])).length();
            runOf[run.bars[i]] = run;
            placeInRun[run.bars[i]] = i;
        }
    }

    /** Follows the run through a joint, and gives the joint at which it ends. */
    private int extend(int seed, int through, boolean[] taken, IntConsumer found) {
        int bar = seed;
        int joint = through;
        for (int next = continuation(bar, joint);
                next >= 0 && !taken[next] && continuation(next, joint) == bar;
                next = continuation(bar, joint)) {
            taken[next] = true;
            found.accept(next);
            joint = otherEnd(next, joint);
            bar = next;
        }
        return joint;
    }

    private int continuation(int bar, int joint) {
        int best = -1;
        double straightest = IN_LINE;
        for (int other : barsAt.get(joint)) {
            double cosine = -from(joint, bar).dot(from(joint, other));
            if (cosine > straightest && tips[other] < 0 == tips[bar] < 0) {
                best = other;
                straightest = cosine;
            }
        }
        return best;
    }
}
