package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.TEARING;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BS;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.TP;
import static org.rigel.code.joints.JointSymbols.TW;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.joints.model.JointsPackage;

/** A pinned beam end with a partial-depth end plate, welded to the web. */
public final class EndPlateCalculation extends BeamEndCalculation {
    private static final Symbols S = SYMBOLS.with("mm", "hp_min tp_max ts_max a_min")
            .with("kN", "Vc_Rd V1_Rd V2_Rd V3_Rd V4_Rd V5_Rd V6_Rd V7_Rd V8_Rd");
    private static final Clause METHOD = GUIDE.clause("11.2");

    private static final Note NOTCH = note("unchecked.notch");
    private static final Note HIGH_SHEAR = note("warning.high-shear");
    private static final Note EIGHT_MODES = note("departure.end-plate");
    private static final Note SHEAR_WELD = note("departure.end-plate-weld");

    private static final Formula SUPPORT_EDGE = S.formula(Clause.MECHANICS, "es = (bs - p2) / 2");
    private static final Spacing SPACING = new Spacing("e1 e2", "es:bs");
    private static final List<Demand> FITS = List.of(
            new Demand(S, "n1", "hp <= h", "invalid.deep-plate"),
            new Demand(S, "p2", "p2 > tw + 2 * sqrt(2) * a + d0", "invalid.hole-in-web"));

    private static final Lines DEPTH_LIMITS =
            new Lines(S, METHOD, "Vc_Rd = h * tw * fy / (sqrt(3) * gamma_M0)", "hp_min = 0.6 * h");
    private static final Condition DEEP_ENOUGH = S.condition(METHOD, "hp >= hp_min");
    private static final Condition LOW_SHEAR = S.condition(METHOD, "V <= 0.75 * Vc_Rd");

    private static final Formula THICKEST_PLATE = S.formula(METHOD, "tp_max = d / 2.8 * sqrt(fub / fy_p)");
    private static final Formula THICKEST_FLANGE = S.formula(METHOD, "ts_max = d / 2.8 * sqrt(fub / fy_s)");
    private static final Condition PLATE_BENDS = S.condition(METHOD, "tp <= tp_max");
    private static final Condition EITHER_BENDS = S.condition(METHOD, "tp <= tp_max or ts <= ts_max");

    private static final Formula WELD_LENGTH = S.formula(METHOD, "Lw = min(hp, h - 2 * tf)");
    private static final Formula WEB_SHEAR = S.formula(METHOD, "V8_Rd = 0.9 * Lw * tw * fy / (sqrt(3) * gamma_M0)");
    private static final Formula LEAST_THROAT = S.formula(METHOD, "a_min = 1.27 * V8_Rd / (2 * Lw * fvw_d)");
    private static final Condition STRONG_WELD = S.condition(METHOD, "a >= max(3[mm], a_min)");

    private static final Lines BOLTS = new Lines(S, METHOD, "V1_Rd = 2 * n1 * Fv_red_Rd", "V <= V1_Rd");
    private static final Bearing PLATE = new Bearing(S, "t=tp fu=fu_p Fv_bolt_Rd=Fv_red_Rd Fb_group_Rd=V2_Rd");
    private static final Bearing SUPPORT = new Bearing(S, SUPPORT_PLY + " Fb_group_Rd=V3_Rd", false);
    private static final Limit PLATE_VERDICT = S.limit(TABLE_3_4, "V <= V2_Rd");
    private static final Limit SUPPORT_VERDICT = S.limit(TABLE_3_4, "V + V_opp <= V3_Rd");
    private static final Condition SHORT_PLATE = S.condition(METHOD, "hp < 1.36 * p2");
    private static final BlockTearing BLOCK = new BlockTearing(S, "t=tp fy=fy_p fu=fu_p");
    private static final Lines BLOCKS = new Lines(S, TEARING, "V6_Rd = 2 * Veff_Rd", "V <= V6_Rd");
    private static final Limit WEB_VERDICT = S.limit(METHOD, "V <= V8_Rd");

    public EndPlateCalculation() {
        super(JointsPackage.Literals.STEEL_END_PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        if (measure(sheet, 2).has(BS)) {
            sheet.derive(SUPPORT_EDGE);
        }
        SPACING.validate(sheet);
        Demand.enforceAll(sheet, FITS);
    }

    @Override
    void delimit(Sheet sheet) {
        super.delimit(sheet);
        Fillet.delimit(sheet, TW, TP);
        sheet.note(NOTCH).note(EIGHT_MODES);
    }

    @Override
    List<Check> modes() {
        return List.of(
                SPACING.check(),
                S.check("plate-depth", METHOD).reporting("hp hp_min Vc_Rd").by(EndPlateCalculation::depth),
                S.check("ductility", METHOD).reporting("tp_max").by(EndPlateCalculation::ductility),
                S.check("weld", METHOD).reporting("a_min").by(EndPlateCalculation::weld),
                S.check("bolt-shear", TABLE_3_4)
                        .reporting("Fv_Rd Fv_red_Rd V1_Rd")
                        .by(sheet -> BOLTS.accept(Bolt.shear(sheet).derive(REDUCED_SHEAR))),
                S.check("plate-bearing", TABLE_3_4)
                        .reporting("k1 alpha_b_end alpha_b_inner Fb_end_Rd Fb_inner_Rd Fb_sum V2_Rd")
                        .by(sheet -> PLATE.group(sheet, true).verify(PLATE_VERDICT)),
                S.check("support-bearing", TABLE_3_4)
                        .reporting("V3_Rd")
                        .by(sheet -> SUPPORT.group(sheet, true).verify(SUPPORT_VERDICT)),
                mode("plate-gross-shear", "V4_Rd", "2 * hp * tp * fy_p / (1.27 * sqrt(3) * gamma_M0)"),
                mode("plate-net-shear", "V5_Rd", "2 * tp * (hp - n1 * d0) * fu_p / (sqrt(3) * gamma_M2)"),
                S.check("plate-block-tearing", TEARING)
                        .reporting("V6_Rd")
                        .by(sheet -> BLOCKS.accept(BLOCK.strip(sheet, !sheet.branch(SHORT_PLATE)))),
                mode("plate-bending", "V7_Rd", "4 * (tp * hp^2 / 6) * fy_p / ((p2 - tw) * gamma_M0)"),
                S.check("web-shear", METHOD)
                        .reporting("V8_Rd")
                        .by(sheet -> sheet.derive(WEB_SHEAR).verify(WEB_VERDICT)),
                S.check("joint", METHOD)
                        .reporting("V_Rd")
                        .by(new Lines(
                                S,
                                METHOD,
                                "V_Rd = max(0, min(V1_Rd, V2_Rd, V3_Rd - V_opp, V4_Rd, V5_Rd, V6_Rd, V7_Rd, V8_Rd))")));
    }

    private static Check mode(String id, String symbol, String resistance) {
        return S.check(id, METHOD)
                .reporting(symbol)
                .by(new Lines(S, METHOD, symbol + " = " + resistance, "V <= " + symbol));
    }

    private static void depth(Sheet sheet) {
        DEPTH_LIMITS.accept(sheet);
        sheet.require(DEEP_ENOUGH).noteIf(!sheet.holds(LOW_SHEAR), HIGH_SHEAR);
    }

    private static void ductility(Sheet sheet) {
        if (sheet.derive(THICKEST_PLATE).has(BS)) {
            sheet.derive(THICKEST_FLANGE).require(EITHER_BENDS);
        } else {
            sheet.require(PLATE_BENDS);
        }
    }

    private static void weld(Sheet sheet) {
        Fillet.strength(sheet, Part.WEB)
                .derive(WELD_LENGTH)
                .derive(WEB_SHEAR)
                .derive(LEAST_THROAT)
                .require(STRONG_WELD)
                .note(SHEAR_WELD);
    }

    @Override
    void draw(Drafter drafter) {
        BeamEndSketches.endPlate(drafter);
    }
}
