package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR2_LENGTH;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.engine.Peak;

/** Where the upper row of a girder's main bars may stop. */
final class Curtailment {
    private static final Symbols S =
            SYMBOLS.with("mm", "d_1 x_1 L2_req").with("", "xi_R_1").with("kN/m", "qw");
    private static final Clause DIAGRAM = GUIDE.clause("3.5.4");

    private static final Formula LOWER_DEPTH = S.formula(DIAGRAM, "d_1 = h - a_1");
    private static final StressBlock BLOCK = new StressBlock(S, "_1", "fyd", "As1", "b", "d_1", "fc", "M_Rd1");
    private static final Formula CUT = S.formula(DIAGRAM, "x_cut = l0 / 2 - sqrt(max(0, l0^2 / 4 - 2 * M_Rd1 / q))");
    private static final Formula SHEAR = S.formula(DIAGRAM, "Q_w = q * (l0 / 2 - x_cut)");
    private static final Condition IN_END_ZONE = S.condition(DIAGRAM, "x_cut <= l0 / 4");
    private static final Formula OF_END = S.formula(DIAGRAM, "qw = qsw");
    private static final Formula OF_MIDDLE = S.formula(DIAGRAM, "qw = qsw2");
    private static final Formula EXTENSION = S.formula(DIAGRAM, "W = max(Q_w / (2 * qw) + 5 * bar2, 20 * bar2)");
    private static final Formula NEEDED = S.formula(DIAGRAM, "L2_req = min(Lb, l0 - 2 * x_cut + 2 * W)");
    private static final Formula LEAST = S.formula(PRACTICE, "bar2_length = min(Lb, 10[mm] * ceil(L2_req / 10[mm]))");
    private static final Condition TOO_LONG = S.condition(PRACTICE, "bar2_length > Lb");
    private static final Formula WHOLE = S.formula(PRACTICE, "bar2_length = Lb");
    private static final Condition REACHES = S.condition(DIAGRAM, "L2_req <= bar2_length");

    /** One bar serves every load case. */
    static final Peak LONGEST = new Peak(BAR2_LENGTH);

    static final Check CHECK = S.check("curtailment", DIAGRAM)
            .reporting("M_Rd1 Q_w x_cut W L2_req bar2_length")
            .when(sheet -> sheet.acts(BAR2))
            .by(Curtailment::check);

    private Curtailment() {}

    private static void check(Sheet sheet) {
        BLOCK.rectangle(sheet.derive(LOWER_DEPTH))
                .derive(CUT)
                .derive(SHEAR)
                .derive(sheet.branch(IN_END_ZONE) ? OF_END : OF_MIDDLE)
                .derive(EXTENSION)
                .derive(NEEDED);
        if (!sheet.keepsGiven(BAR2_LENGTH)) {
            LONGEST.raise(sheet.derive(LEAST));
        }
        if (sheet.holds(TOO_LONG)) {
            sheet.derive(WHOLE);
        }
        sheet.require(REACHES).rank(sheet.get(NEEDED.target()));
    }
}
