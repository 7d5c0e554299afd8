package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BS;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SECTION;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Shape;

/** What the pinned beam ends share: an I beam, a plate or cleats, and two lines of bolts in a support. */
abstract class BeamEndCalculation extends JointCalculation {
    /** The end rotation of the beam pulls on the bolts in the support. */
    static final Formula REDUCED_SHEAR = SYMBOLS.formula(GUIDE.clause("11.2"), "Fv_red_Rd = 0.8 * Fv_Rd");

    static final String SUPPORT_PLY = "t=ts fu=fu_s e2=es Fv_bolt_Rd=Fv_red_Rd";

    private static final Note AXIAL_FORCE = note("reason.axial-force");
    private static final Note TYING = note("unchecked.tying");
    private static final Note SUPPORT = note("unchecked.support");
    private static final Note SUPPORTING_WEB = note("info.supporting-web");
    private static final Formula DEPTH = SYMBOLS.formula(Clause.MECHANICS, "hp = 2 * e1 + (n1 - 1) * p1");
    private static final Formula OUTER_PLY = SYMBOLS.formula(TABLE_3_3, "t_outer = min(tp, ts)");

    BeamEndCalculation(EClass elementClass) {
        super(elementClass, Sizing.TWO_ROWS_OR_MORE, Part.WEB, Part.PLATE, Part.SUPPORT);
    }

    static Sheet measure(Sheet sheet, int lines) {
        Bolt.take(sheet);
        Profiles.takeI(sheet);
        return sheet.set(N2, lines).derive(DEPTH).derive(OUTER_PLY);
    }

    @Override
    void delimit(Sheet sheet) {
        if (sheet.acts(N)) {
            throw outOfScope(sheet, AXIAL_FORCE);
        }
        sheet.note(TYING).note(SUPPORT).noteIf(!sheet.has(BS), SUPPORTING_WEB);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input == SECTION ? Catalogue.names(Shape.ROLLED_I) : super.suggestions(input);
    }
}
