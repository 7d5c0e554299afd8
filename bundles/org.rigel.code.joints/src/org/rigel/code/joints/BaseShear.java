package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.SIMPLIFIED;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TF;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.TW;
import static org.rigel.code.joints.JointSymbols.V;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** The way of the shear from a column into its foundation: the weld, then friction and the anchors. */
final class BaseShear {
    private static final Symbols S = SYMBOLS.with("", "nv alpha_bc").with("kN", "Ff_Rd Fvb_Rd Vw_Rd");
    private static final Clause SLIDING = EN_1993_1_8.clause("6.2.2");

    /** The count of anchors that may take shear. */
    static final Quantity SHEARED_ANCHORS = S.quantity("nv");

    private static final Quantity VA_RD = S.quantity("Va_Rd");
    private static final Quantity FF_ED = S.quantity("Ff_Ed");

    private static final Note NO_ANCHORS = note("reason.base-shear");
    private static final Note NO_WELD = note("reason.no-weld");
    private static final Note FITTED_HOLES = note("unchecked.anchor-holes");

    private static final Formula FRICTION = S.formula(SLIDING, "6.1", "Ff_Rd = 0.2 * max(0, -N)");
    private static final Condition MILD_ANCHORS =
            S.condition(SLIDING, "fyb <= 640[MPa]").noting(note("unconfirmed.anchor-shear"));
    private static final Lines WITH_ANCHORS = new Lines(
            S,
            SLIDING,
            "alpha_bc = 0.44 - 0.0003 * fyb[MPa]",
            "Fvb_Rd = min(k_cut * alpha_bc * fub * As / gamma_M2, 0.66 * fu_p * d * tp / gamma_M2, Va_Rd)",
            "V_Rd = Ff_Rd + nv * Fvb_Rd",
            "abs(V) <= V_Rd");
    private static final Formula FRICTION_ALONE = S.formula(SLIDING, "V_Rd = Ff_Rd");
    private static final Condition HELD = S.condition(SLIDING, "abs(V) <= V_Rd");
    private static final Limit VERDICT = S.limit(SLIDING, "abs(V) <= V_Rd");

    private static final Lines WELDS = new Lines(
            S,
            SIMPLIFIED,
            "Vw_Rd = 2 * (h - 2 * tf) * a * fvw_d",
            "Nw_Rd = (2 * b - tw) * a * fvw_d",
            "abs(V) <= Vw_Rd");
    private static final Limit FLANGE_WELD = S.limit(SIMPLIFIED, "Ff_Ed <= Nw_Rd");

    static final Check CHECK = S.check("base-shear", SLIDING)
            .reporting("Ff_Rd Fvb_Rd V_Rd")
            .when(sheet -> sheet.acts(V))
            .by(BaseShear::run);
    static final Check WELD = S.check("base-weld", SIMPLIFIED)
            .reporting("Vw_Rd Nw_Rd")
            .when(BaseShear::loadsWeld)
            .by(BaseShear::weld);
    static final Check DETAILING = S.check("weld-detailing", Fillet.DETAILING)
            .when(sheet -> loadsWeld(sheet) && sheet.has(THROAT) && !Fillet.isTooThin(sheet, TW, TF, TP))
            .by(sheet -> sheet.require(Fillet.LEAST_THROAT));

    private BaseShear() {}

    private static boolean loadsWeld(Values values) {
        return values.acts(V) || values.acts(FF_ED);
    }

    private static void run(Sheet sheet) {
        sheet.derive(FRICTION);
        if (sheet.has(BOLT) && sheet.has(VA_RD) && sheet.acts(SHEARED_ANCHORS) && sheet.branch(MILD_ANCHORS)) {
            WITH_ANCHORS.accept(sheet.note(FITTED_HOLES));
        } else if (sheet.derive(FRICTION_ALONE).holds(HELD)) {
            sheet.verify(VERDICT);
        } else {
            sheet.branch(HELD);
            sheet.notCovered(NO_ANCHORS);
        }
    }

    private static void weld(Sheet sheet) {
        if (!sheet.has(THROAT)) {
            sheet.notCovered(NO_WELD);
        } else if (Fillet.isTooThin(sheet, TW, TF, TP)) {
            sheet.notCovered(Fillet.THIN_PART);
        } else {
            Fillet.warnOfLeg(sheet, TW, TF, TP);
            WELDS.accept(Fillet.strength(sheet, Part.COLUMN));
            if (sheet.acts(FF_ED)) {
                sheet.verify(FLANGE_WELD);
            }
        }
    }
}
