package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.TABLE_3_4;

import org.rigel.calc.Condition;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Bearing under a force that is parallel to neither side of the pattern: its components lie within an ellipse. */
final class ObliqueBearing {
    private final Condition bothResist;
    private final Lines together;
    private final Lines apart;

    /** The notation names the forces {@code F1} and {@code F2}, and their resistances {@code R1} and {@code R2}. */
    ObliqueBearing(Symbols symbols, String renamed) {
        Notation names = new Notation(symbols, renamed);
        bothResist = names.condition(TABLE_3_4, "R1 > 0 and R2 > 0");
        together = names.lines(TABLE_3_4, "sqrt((F1 / R1)^2 + (F2 / R2)^2) <= 1");
        apart = names.lines(TABLE_3_4, "F1 <= R1", "F2 <= R2");
    }

    void verify(Sheet sheet) {
        (sheet.holds(bothResist) ? together : apart).accept(sheet);
    }
}
