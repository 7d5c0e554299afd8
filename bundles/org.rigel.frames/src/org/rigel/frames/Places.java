package org.rigel.frames;

import java.util.List;
import java.util.stream.IntStream;
import org.rigel.analysis.Structure;
import org.rigel.engine.FrameMember;

/** Where a structure holds its bars, for checks whose forces come from another program. */
public final class Places {
    private Places() {}

    /** One for each bar. Only the geometry and the supports are read. */
    public static List<FrameMember.Place> of(Structure structure) {
        Runs runs = new Runs(structure);
        return IntStream.range(0, structure.bars().size())
                .mapToObj(bar -> new Spans(runs, bar).place())
                .toList();
    }
}
