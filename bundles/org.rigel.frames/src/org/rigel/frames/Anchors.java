package org.rigel.frames;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;

/** What keeps each run from sliding along itself. A tie between two like members holds neither: they move together. */
final class Anchors {
    private final Runs runs;

    /** By the first bar of a run: it is upright and stands on a support. */
    private final BitSet columns = new BitSet();

    /** It reaches a support or a diagonal. */
    private final BitSet braced = new BitSet();

    /** It is rigidly joined to a bar that crosses it. */
    private final BitSet framed = new BitSet();

    private final BitSet onColumns = new BitSet();

    Anchors(Runs runs) {
        this.runs = runs;
        for (int bar = 0; bar < runs.structure.bars().size(); bar++) {
            findSupport(bar, runs.structure.bars().get(bar).start());
            findSupport(bar, runs.structure.bars().get(bar).end());
        }
        for (int joint = 0; joint < runs.barsAt.size(); joint++) {
            for (int bar : runs.barsAt.get(joint)) {
                findCrossings(bar, joint);
            }
        }
    }

    private int key(int bar) {
        return runs.of(bar).bars()[0];
    }

    private void findSupport(int bar, int joint) {
        Vector along = runs.from(joint, bar);
        Fixity support = runs.structure.joints().get(joint).support();
        if (IntStream.range(0, 3).anyMatch(axis -> support.get(axis) > 0 && Math.abs(along.get(axis)) > Spans.HOLDS)) {
            braced.set(key(bar));
            columns.set(key(bar), columns.get(key(bar)) || support.uz() > 0 && Math.abs(along.z()) > Runs.IN_LINE);
        }
    }

    private void findCrossings(int bar, int joint) {
        Vector along = runs.from(joint, bar);
        for (int other : runs.barsAt.get(joint)) {
            if (key(other) == key(bar) || runs.tips[other] >= 0) {
                continue;
            }
            Vector across = runs.from(joint, other);
            if (Math.abs(along.dot(across)) > Spans.HOLDS) {
                braced.set(key(bar));
            } else if (!framed.get(key(bar))) {
                Vector about = along.cross(across);
                framed.set(key(bar), runs.takesMoment(bar, joint, about) && runs.takesMoment(other, joint, about));
            }
            if (columns.get(key(other))) {
                onColumns.set(key(bar));
            }
        }
    }

    /**
     * Whether a bar can hold what it meets.
     *
     * @param inPlan against the sideways movement of a beam. Rigid joints to other beams are then not enough, since
     *     α_cr knows nothing of lateral-torsional buckling.
     */
    boolean holds(int bar, boolean inPlan) {
        return braced.get(key(bar)) || (inPlan ? onColumns : framed).get(key(bar));
    }

    boolean isOnColumn(int joint, Runs.Run run) {
        return runs.barsAt.get(joint).stream().anyMatch(bar -> runs.of(bar) != run && columns.get(key(bar)));
    }
}
