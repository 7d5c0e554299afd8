package org.rigel.frames;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rigel.analysis.Buckling;
import org.rigel.analysis.Solution;

/**
 * A frame under one load case or combination.
 *
 * @param lean the direction of its sway imperfection, as {@code +X}, then {@code e0} for bows; empty where it has none
 * @param solution that of first order where the frame is not {@code stable}
 * @param buckling empty where it was not asked for, or no factor buckles the frame
 * @param stable false where second order was asked for, and has no stable solution
 */
public record Situation(
        FrameInput.Loading loading, String lean, Solution solution, Optional<Buckling> buckling, boolean stable) {
    public String name() {
        return lean.isEmpty() ? loading.name() : loading.name() + " " + lean;
    }

    public OptionalDouble alphaCr() {
        return buckling.stream().mapToDouble(Buckling::factor).findFirst();
    }
}
