package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;

import org.rigel.calc.Clause;
import org.rigel.engine.FrameMember;

/** Global analysis to EN 1993-1-1 5.2 and 5.3. */
final class FrameMethod implements FrameMember.Method {
    private static final double BASIC_LEAN = 1.0 / 200;

    @Override
    public Clause secondOrderClause() {
        return EN_1993_1_1.clause("5.2.1").equation("5.1");
    }

    @Override
    public double firstOrderFrom() {
        return 10;
    }

    @Override
    public Clause imperfectionClause() {
        return EN_1993_1_1.clause("5.3.2");
    }

    @Override
    public double lean(double height, int columns) {
        double alpha_h = Math.max(2.0 / 3, Math.min(2 / Math.sqrt(height / 1000), 1));
        double alpha_m = Math.sqrt(0.5 * (1 + 1.0 / columns));
        return BASIC_LEAN * alpha_h * alpha_m;
    }

    @Override
    public double leanNeededBelow() {
        return 0.15;
    }

    @Override
    public double bowMattersAbove() {
        return 0.25;
    }
}
