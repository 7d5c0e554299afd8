package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_MESH;

import java.util.Optional;
import java.util.stream.IntStream;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.engine.Choice;
import org.rigel.engine.Design;
import org.rigel.engine.Search;

/** Finds the fewest meshes with which an element passes. A further mesh can break a rule, so each count is tried. */
final class MeshSearch {
    /** Enough for a wall a metre thick. */
    private static final int MOST_TRIALS = 400;

    private static final Note NONE_PASSES = note("warning.no-count");

    private MeshSearch() {}

    static Design design(Search search, Wall main) {
        Values inputs = search.inputs();
        if (inputs.given(N_MESH)) {
            return Design.NOTHING_OPEN;
        }
        int least = Detailing.leastMeshes(inputs);
        int most = Math.max(least, most(inputs, main));
        Optional<Choice> found = search.first(
                IntStream.rangeClosed(least, most).limit(MOST_TRIALS).mapToObj(MeshSearch::meshes));
        if (found.isPresent()) {
            return Design.of(found.get());
        }
        return Design.of(meshes(most), NONE_PASSES.with(least, most, search.obstacles(meshes(most))));
    }

    private static Choice meshes(int count) {
        return Choice.NONE.with(N_MESH, count);
    }

    /** Four meshes in a centimetre of the thinnest wall that takes the count (7.9), and a ratio of 0.025 (5.2.6). */
    private static int most(Values inputs, Wall main) {
        double t = inputs.get(main.thickness);
        for (Flange flange : Flange.values()) {
            if (flange.isIn(inputs) && !inputs.has(flange.wall.meshes)) {
                t = Math.min(t, flange.thickness(inputs));
            }
        }
        double perMillimetre = Meshes.find(inputs)
                .map(mesh -> Math.min(0.4, 0.025 / mesh.area()))
                .orElse(0.4);
        return (int) Math.floor(perMillimetre * t + 1e-9);
    }
}
