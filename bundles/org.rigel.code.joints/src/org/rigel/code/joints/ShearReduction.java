package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The share {@code k_V} of a plate's bending resistance that a high shear leaves. */
final class ShearReduction {
    private static final Clause INTERACTION = EN_1993_1_1.clause("6.2.8");

    private final Condition low;
    private final Formula full;
    private final Formula reduced;

    ShearReduction(Symbols symbols, String force, String resistance) {
        low = symbols.condition(INTERACTION, force + " <= 0.5 * " + resistance);
        full = symbols.formula(INTERACTION, "k_V = 1");
        reduced = symbols.formula(INTERACTION, "k_V = max(0, 1 - (2 * (" + force + ") / " + resistance + " - 1)^2)");
    }

    Sheet derive(Sheet sheet) {
        return sheet.derive(sheet.branch(low) ? full : reduced);
    }
}
