package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.SIMPLIFIED;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BP;
import static org.rigel.code.joints.JointSymbols.FULL_LENGTH;
import static org.rigel.code.joints.JointSymbols.SECTION;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.THROAT;
import static org.rigel.code.joints.JointSymbols.TP;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.JointsPackage;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Shape;

/** One angle or two in tension, welded to a gusset by one leg. */
public final class WeldedAngleCalculation extends JointCalculation {
    private static final Symbols S =
            SYMBOLS.with("mm", "lh lt le L_eff a_max y0 b_eff").with("kN", "Fe F_heel F_toe N_tear_Rd Ng_Rd");
    private static final Clause ONE_LEG = EN_1993_1_8.clause("4.13");
    private static final Clause METHOD = GUIDE.clause("11.6");

    static final Word<Boolean> END_WELD = S.flag("end_weld");
    private static final Word<Boolean> BALANCE = S.flag("balance");

    private static final Note FIXING = note("unchecked.gusset-fixing");
    private static final Note GUSSET_WIDTH = note("unchecked.gusset-width");
    private static final Note HEEL_SHARE = note("unchecked.heel-share");
    private static final Note ALL_CHECKED = note("departure.welded-angle");

    private static final Formula EQUAL_WELDS = S.formula(Clause.INPUT, "L_toe = L_heel");
    private static final Lines WHOLE = new Lines(S, Fillet.DETAILING, "lh = L_heel", "lt = L_toe");
    private static final Lines ONE_FREE_END = new Lines(S, Fillet.DETAILING, "lh = L_heel - a", "lt = L_toe - a");
    private static final Lines TWO_FREE_ENDS =
            new Lines(S, Fillet.DETAILING, "lh = L_heel - 2 * a", "lt = L_toe - 2 * a");
    private static final Formula ACROSS_END = S.formula(Fillet.DETAILING, "le = b");
    private static final Formula OPEN_END = S.formula(Fillet.DETAILING, "le = 0");
    private static final Formula LAP_LENGTH = S.formula(Fillet.LONG_JOINTS, "Lj = max(L_heel, L_toe)");
    private static final List<Demand> SOME_LEFT = List.of(
            new Demand(S, "L_heel", "lh > 0", "invalid.no-length"),
            new Demand(S, "L_toe", "lt > 0", "invalid.no-length"));
    private static final Demand WIDE_GUSSET = new Demand(S, "bp", "bp >= b", "invalid.narrow-gusset");

    private static final Formula LARGEST_THROAT = S.formula(Clause.MECHANICS, "a_max = max(3[mm], t / sqrt(2))");
    private static final Condition FITS_TOE = S.condition(Clause.MECHANICS, "a <= a_max");
    private static final Condition LONG_SIDES = S.condition(Fillet.DETAILING, "min(lh, lt) >= L_min");
    private static final Condition LONG_END = S.condition(Fillet.DETAILING, "le >= L_min");

    private static final Lines WELDS = new Lines(
            S, SIMPLIFIED, "L_eff = n_angles * (lh + lt + le)", "Nw_Rd = L_eff * beta_Lw * a * fvw_d", "N <= Nw_Rd");
    private static final Lines STATICS = new Lines(
            S,
            Clause.MECHANICS,
            "y0 = (b^2 + (b2 - t) * t) / (2 * (b + b2 - t))",
            "Fe = N * le / L_eff",
            "F_heel = N / n_angles * (1 - y0 / b) - Fe / 2",
            "F_toe = N / n_angles * y0 / b - Fe / 2",
            "max(F_heel / lh, abs(F_toe) / lt) <= beta_Lw * a * fvw_d");
    private static final Formula YIELD =
            S.formula(ONE_LEG, "Npl_Rd = n_angles * A_eff * fy / gamma_M0").noting(note("unconfirmed.welded-angle"));
    private static final Limit YIELD_VERDICT = S.limit(ONE_LEG, "N <= Npl_Rd");
    private static final Formula SPREAD = S.formula(METHOD, "b_eff = b + (L_heel + L_toe) * tan(30[deg])");
    private static final Formula BOUNDED_SPREAD =
            S.formula(METHOD, "b_eff = min(b + (L_heel + L_toe) * tan(30[deg]), bp)");
    private static final Lines GUSSET = new Lines(S, METHOD, "Ng_Rd = b_eff * tp * fy_p / gamma_M0", "N <= Ng_Rd");

    public WeldedAngleCalculation() {
        super(JointsPackage.Literals.STEEL_WELDED_ANGLE, Sizing.FILLET, Part.PLY, Part.PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        Profiles.takeAngle(sheet);
        sheet.deriveUnlessGiven(EQUAL_WELDS).requireInputs(THROAT);
        (sheet.is(FULL_LENGTH) ? WHOLE : sheet.is(END_WELD) ? ONE_FREE_END : TWO_FREE_ENDS).accept(sheet);
        Demand.enforceAll(sheet.derive(sheet.is(END_WELD) ? ACROSS_END : OPEN_END), SOME_LEFT);
        if (sheet.derive(LAP_LENGTH).has(BP)) {
            WIDE_GUSSET.enforce(sheet);
        }
    }

    @Override
    void delimit(Sheet sheet) {
        requireTension(sheet);
        Fillet.delimit(sheet, T, TP);
        Fillet.requireShortLap(sheet);
        sheet.note(FIXING).noteIf(!sheet.is(BALANCE), HEEL_SHARE).note(ALL_CHECKED);
    }

    @Override
    List<Check> modes() {
        return List.of(
                S.check("weld-detailing", Fillet.DETAILING)
                        .reporting("L_min a_max")
                        .by(WeldedAngleCalculation::detailing),
                S.check("weld", SIMPLIFIED)
                        .reporting("fvw_d beta_Lw L_eff Nw_Rd")
                        .by(sheet ->
                                WELDS.accept(Fillet.strength(sheet, Part.PLY).derive(Fillet.LAP))),
                S.check("weld-balance", Clause.MECHANICS)
                        .reporting("y0 F_heel F_toe")
                        .when(sheet -> sheet.is(BALANCE))
                        .by(STATICS),
                S.check("angle-section", ONE_LEG)
                        .reporting("A_eff Npl_Rd")
                        .by(sheet -> sheet.derive(YIELD).verify(YIELD_VERDICT)),
                S.check("gusset-tearing", METHOD)
                        .reporting("N_tear_Rd")
                        .by(new Lines(
                                S,
                                METHOD,
                                "N_tear_Rd = (L_heel + L_toe + b) * tp * fy_p / (sqrt(3) * gamma_M0)",
                                "N <= N_tear_Rd")),
                S.check("gusset-section", METHOD).reporting("b_eff Ng_Rd").by(WeldedAngleCalculation::gusset));
    }

    private static void detailing(Sheet sheet) {
        sheet.require(Fillet.LEAST_THROAT)
                .derive(LARGEST_THROAT)
                .require(FITS_TOE)
                .derive(Fillet.LEAST_LENGTH)
                .require(LONG_SIDES);
        if (sheet.is(END_WELD)) {
            sheet.require(LONG_END);
        }
    }

    private static void gusset(Sheet sheet) {
        GUSSET.accept(sheet.derive(sheet.has(BP) ? BOUNDED_SPREAD : SPREAD));
        sheet.noteIf(!sheet.has(BP), GUSSET_WIDTH.with(BP.unit().amount(sheet.get(SPREAD.target()))));
    }

    @Override
    void draw(Drafter drafter) {
        AngleSketches.welded(drafter);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input == SECTION ? Catalogue.names(Shape.ANGLE) : super.suggestions(input);
    }
}
