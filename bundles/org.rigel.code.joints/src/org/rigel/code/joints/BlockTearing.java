package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.TEARING;

import org.rigel.calc.Formula;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The resistance {@code Veff_Rd} of a block of one ply to tearing out along its holes. */
final class BlockTearing {
    private static final String SHEAR_FACE = "(e1 + (n1 - 1) * p1 - (n1 - 0.5) * d0)";

    private final Quantity lineCount;
    private final Formula besideOneLine;
    private final Formula acrossLines;
    private final Formula oneFace;
    private final Lines symmetricAreas;
    private final Formula concentric;
    private final Formula eccentric;

    BlockTearing(Symbols symbols, String renamed) {
        Notation names = new Notation(symbols, renamed);
        lineCount = names.quantity("n2");
        besideOneLine = names.formula(TEARING, "Ant = t * (e2 - d0 / 2)");
        acrossLines = names.formula(TEARING, "Ant = t * (e2 + (n2 - 1) * p2 - (n2 - 0.5) * d0)");
        oneFace = names.formula(TEARING, "Anv = t * " + SHEAR_FACE);
        symmetricAreas = names.lines(
                TEARING, "Ant = t * ((n2 - 2) * (p2 - d0) + min(p2, 2 * e2) - d0)", "Anv = 2 * t * " + SHEAR_FACE);
        String parts = "fu * Ant / gamma_M2 + fy * Anv / (sqrt(3) * gamma_M0)";
        concentric = names.formula(TEARING.equation("3.9"), "Veff_Rd = " + parts);
        eccentric = names.formula(TEARING.equation("3.10"), "Veff_Rd = 0.5 * " + parts);
    }

    /** All the lines tear out towards one edge. */
    Sheet edge(Sheet sheet) {
        return sheet.derive(sheet.count(lineCount) == 1 ? besideOneLine : acrossLines)
                .derive(oneFace)
                .derive(eccentric);
    }

    /** The middle tears out, or else both sides. */
    Sheet symmetric(Sheet sheet) {
        symmetricAreas.accept(sheet);
        return sheet.derive(concentric);
    }

    /** The strip between an outer line and its edge. */
    Sheet strip(Sheet sheet, boolean evenTension) {
        return sheet.derive(besideOneLine).derive(oneFace).derive(evenTension ? concentric : eccentric);
    }
}
