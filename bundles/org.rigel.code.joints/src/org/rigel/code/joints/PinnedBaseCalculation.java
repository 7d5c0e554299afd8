package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.M;
import static org.rigel.code.joints.JointSymbols.N;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.joints.model.JointsPackage;

/** A base plate under an axially loaded I column. */
public final class PinnedBaseCalculation extends BaseCalculation {
    private static final Symbols S = Foundation.WITH_BEARING.with("kN", "Nj_Rd");
    private static final Clause AXIAL = EN_1993_1_8.clause("6.2.8.2");
    static final Quantity N_ANCHORS = S.quantity("n_anchors");

    private static final Note NOT_PINNED = note("reason.not-pinned");
    private static final Note EFFECTIVE_AREA = note("departure.pinned-base");
    private static final Note POSITIONS = note("unchecked.anchor-positions");

    private static final Formula UNDER_COLUMN =
            S.formula(AXIAL, "A_eff = 2 * Af + max(0, h - 2 * tf - 2 * c) * min(tw + 2 * c, bp)");
    private static final Lines COMPRESSION =
            new Lines(S, AXIAL, "Nj_Rd = fjd * A_eff", "abs(N) <= Nj_Rd", "A_req = abs(N) / fjd");

    public PinnedBaseCalculation() {
        super(JointsPackage.Literals.STEEL_BASE_PINNED);
    }

    @Override
    void delimit(Sheet sheet) {
        if (sheet.get(N) > 0 || sheet.acts(M)) {
            throw sheet.outOfScope(AXIAL, NOT_PINNED);
        }
        super.delimit(sheet.set(BaseShear.SHEARED_ANCHORS, sheet.get(N_ANCHORS)).noteIf(sheet.has(BOLT), POSITIONS));
    }

    @Override
    List<Check> modes() {
        return List.of(
                Foundation.GROUT,
                Foundation.STRENGTH,
                S.check("compression", AXIAL)
                        .reporting("A_eff Nj_Rd A_req c_req t_req")
                        .by(PinnedBaseCalculation::compression),
                BaseShear.CHECK,
                BaseShear.WELD,
                BaseShear.DETAILING);
    }

    private static void compression(Sheet sheet) {
        area(sheet);
        COMPRESSION.accept(sheet.note(EFFECTIVE_AREA));
        Foundation.leastPlate(sheet, PinnedBaseCalculation::area);
    }

    private static double area(Sheet sheet) {
        return sheet.derive(Foundation.UNDER_FLANGE).derive(UNDER_COLUMN).get(UNDER_COLUMN.target());
    }
}
