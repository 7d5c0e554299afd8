package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.SHEAR;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.TEARING;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BS;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.joints.model.JointsPackage;

/** A pinned beam end with two bolted angle cleats. */
public final class WebCleatsCalculation extends BeamEndCalculation {
    private static final Symbols S = SYMBOLS.with("mm", "g")
            .with("", "n_s")
            .with("mm3", "W_net")
            .with("kN*m", "M_Ed Mc_Ed Mc_Rd")
            .with("kN", "Fver_Ed Fhor_Ed Fv_s_Ed Vb_leg_Rd Vb_s_Rd Vpl_Rd Vg_Rd Vn_Rd Vt_Rd Vwn_Rd")
            .with("kN", "Fb_ver_web_Rd Fb_hor_web_Rd Fb_ver_cleat_Rd Fb_hor_cleat_Rd")
            .with(Notch.WITH_NOTCH);
    private static final Clause METHOD = GUIDE.clause("11.3");
    private static final Quantity SUPPORT_LINES = S.quantity("n_s");

    private static final Note BOTTOM_NOTCH = note("unchecked.bottom-notch");
    private static final Note SHALLOW = note("warning.shallow-cleats");
    private static final Note DIRECTIONS = note("departure.cleat-bearing");
    private static final Note NET_MODULUS = note("departure.cleat-modulus");

    private static final Lines GEOMETRY =
            new Lines(S, Clause.MECHANICS, "z = leg - e2", "g = 2 * z + tw", "hw = h - tf - max(dn, tf)");
    private static final Formula SUPPORT_EDGE = S.formula(Clause.MECHANICS, "es = (bs - g) / 2");
    private static final Spacing SPACING = new Spacing("e1 e2", "e1_b e2_b es:bs");
    private static final List<Demand> FITS = List.of(
            new Demand(S, "e2", "z > tp + d0 / 2", "invalid.hole-in-leg"),
            new Demand(S, "e2_b", "e2_b <= z", "invalid.beam-in-support"),
            new Demand(S, "e1_b", "dn + e1_b >= tf + e1", "invalid.cleats-in-flange"),
            new Demand(S, "n1", "dn + e1_b + (n1 - 1) * p1 + e1 <= h - tf", "invalid.cleats-in-flange"));
    private static final Condition DEEP_CLEATS = S.condition(METHOD, "hp >= 0.6 * h");

    private static final Lines BEAM_BOLTS = new Lines(
            S,
            METHOD,
            "Fv_bolt_Rd = 2 * Fv_Rd",
            "M_Ed = V * z",
            "Fver_Ed = V / n1",
            "Fhor_Ed = 6 * M_Ed / (n1 * (n1 + 1) * p1)",
            "Fv_Ed = sqrt(Fver_Ed^2 + Fhor_Ed^2)",
            "Fv_Ed <= Fv_bolt_Rd");
    private static final Lines SUPPORT_BOLTS = new Lines(S, METHOD, "Fv_s_Ed = V / (2 * n1)", "Fv_s_Ed <= Fv_red_Rd");
    private static final Bearing LEG = new Bearing(S, "t=tp fu=fu_p Fv_bolt_Rd=Fv_red_Rd");
    private static final Lines BOTH_LEGS = new Lines(S, TABLE_3_4, "Vb_leg_Rd = 2 * Fb_group_Rd", "V <= Vb_leg_Rd");
    private static final Bearing SUPPORT = new Bearing(S, SUPPORT_PLY + " n2=n_s p2=g Fb_group_Rd=Vb_s_Rd", false);
    private static final Limit SUPPORT_VERDICT = S.limit(TABLE_3_4, "V + V_opp <= Vb_s_Rd");

    private static final BlockTearing CLEAT_BLOCK = new BlockTearing(S, "t=tp fy=fy_p fu=fu_p");
    private static final Lines CLEAT_SHEAR = new Lines(
            S,
            METHOD,
            "Vt_Rd = 2 * Veff_Rd",
            "Vpl_Rd = hp * tp * fy_p / (sqrt(3) * gamma_M0)",
            "Vg_Rd = 2 * Vpl_Rd / 1.27",
            "Vn_Rd = 2 * tp * (hp - n1 * d0) * fu_p / (sqrt(3) * gamma_M2)",
            "V <= min(Vg_Rd, Vn_Rd, Vt_Rd)");
    private static final ShearReduction REDUCTION = new ShearReduction(S, "V / 2", "Vpl_Rd");
    private static final Lines CLEAT_BENDING = new Lines(
            S,
            METHOD,
            "Mc_Ed = M_Ed / 2",
            "W_net = tp * (hp^3 - n1 * d0^3 - d0 * n1 * (n1^2 - 1) * p1^2) / (6 * hp)",
            "Mc_Rd = W_net * fy_p * k_V / gamma_M0",
            "Mc_Ed <= Mc_Rd");
    private static final Lines WEB_SHEAR = new Lines(
            S,
            SHEAR,
            "Vwg_Rd = hw * tw * fy / (sqrt(3) * gamma_M0)",
            "Vwn_Rd = (hw - n1 * d0) * tw * fu / (sqrt(3) * gamma_M2)",
            "V <= min(Vwg_Rd, Vwn_Rd)");
    private static final BlockTearing WEB_BLOCK = new BlockTearing(S, "t=tw e1=e1_b e2=e2_b");
    private static final Limit BLOCK_VERDICT = S.limit(TEARING, "V <= Veff_Rd");

    public WebCleatsCalculation() {
        super(JointsPackage.Literals.STEEL_WEB_CLEATS);
    }

    @Override
    void validate(Sheet sheet) {
        GEOMETRY.accept(measure(sheet, 1).set(SUPPORT_LINES, 2));
        if (sheet.has(BS)) {
            sheet.derive(SUPPORT_EDGE);
        }
        SPACING.validate(sheet);
        Notch.validate(sheet);
        Demand.enforceAll(sheet, FITS);
    }

    @Override
    void delimit(Sheet sheet) {
        super.delimit(sheet);
        sheet.note(BOTTOM_NOTCH).noteIf(!sheet.holds(DEEP_CLEATS), SHALLOW);
    }

    @Override
    List<Check> modes() {
        return List.of(
                SPACING.check(),
                S.check("beam-bolts", TABLE_3_4)
                        .reporting("M_Ed Fver_Ed Fhor_Ed Fv_Ed Fv_Rd Fv_bolt_Rd")
                        .by(sheet -> BEAM_BOLTS.accept(Bolt.shear(sheet))),
                bearing("web", "t=tw", "e1_b", "e2_b"),
                bearing("cleat", "t=2*tp fu=fu_p", "e1", "e2"),
                S.check("support-bolts", TABLE_3_4)
                        .reporting("Fv_s_Ed")
                        .by(sheet -> SUPPORT_BOLTS.accept(sheet.derive(REDUCED_SHEAR))),
                S.check("leg-bearing", TABLE_3_4)
                        .reporting("Vb_leg_Rd")
                        .by(sheet -> BOTH_LEGS.accept(LEG.group(sheet, true))),
                S.check("support-bearing", TABLE_3_4)
                        .reporting("Vb_s_Rd")
                        .by(sheet -> SUPPORT.group(sheet, true).verify(SUPPORT_VERDICT)),
                S.check("cleat-shear", SHEAR)
                        .reporting("hp Vpl_Rd Vg_Rd Vn_Rd Vt_Rd")
                        .by(sheet -> CLEAT_SHEAR.accept(CLEAT_BLOCK.edge(sheet))),
                S.check("cleat-bending", METHOD)
                        .reporting("W_net Mc_Ed Mc_Rd")
                        .by(sheet ->
                                CLEAT_BENDING.accept(REDUCTION.derive(sheet).note(NET_MODULUS))),
                S.check("web-shear", SHEAR).reporting("Vwg_Rd Vwn_Rd").by(WEB_SHEAR),
                S.check("web-block-tearing", TEARING)
                        .reporting("Ant Anv Veff_Rd")
                        .by(sheet -> WEB_BLOCK.edge(sheet).verify(BLOCK_VERDICT)),
                Notch.BENDING,
                Notch.STABILITY);
    }

    /** Under the horizontal force the one line of bolts is one row, and its edge is an end. */
    private static Check bearing(String ply, String renamed, String end, String edge) {
        String down = "Fb_ver_" + ply + "_Rd";
        String sideways = "Fb_hor_" + ply + "_Rd";
        Bearing vertical = new Bearing(S, renamed + " e1=" + end + " e2=" + edge + " Fb_Rd=" + down);
        Bearing horizontal =
                new Bearing(S, renamed + " n1=n2 n2=n1 p2=p1 e1=" + edge + " e2=" + end + " Fb_Rd=" + sideways);
        ObliqueBearing both = new ObliqueBearing(S, "F1=Fver_Ed F2=Fhor_Ed R1=" + down + " R2=" + sideways);
        return S.check(ply + "-bearing", TABLE_3_4)
                .reporting(down + " " + sideways)
                .by(sheet -> both.verify(horizontal
                        .weakest(vertical.weakest(sheet, false), false)
                        .note(DIRECTIONS)));
    }

    @Override
    void draw(Drafter drafter) {
        BeamEndSketches.cleats(drafter);
    }
}
