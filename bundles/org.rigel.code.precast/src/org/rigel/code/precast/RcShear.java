package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.DSTU_3760;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.ASL;
import static org.rigel.code.precast.PrecastSymbols.FCK;
import static org.rigel.code.precast.PrecastSymbols.FYWD;
import static org.rigel.code.precast.PrecastSymbols.LEGS;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.V;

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

/** The shear of an rc-section, and the rules for its stirrups. */
final class RcShear {
    private static final Symbols S = SYMBOLS.with("", "k rho nu cot_theta:cotθ rho_w rho_w_min")
            .with("MPa", "sigma_c v_c fyk_w")
            .with("kN/m", "qw S_strut")
            .with("kN", "V_Rd_c V_Rd_s V_Rd_max V_Rd");
    private static final Clause WITHOUT = DSTU.clause("4.6.2");
    private static final Clause WITH = DSTU.clause("4.6.3");
    private static final Clause RULES = DSTU.clause("8.2.6");
    private static final Quantity FYK_W = S.quantity("fyk_w");
    private static final Quantity V_RD = S.quantity("V_Rd");

    private static final List<Formula> BY_CONCRETE = List.of(
            S.formula(WITHOUT, "k = min(2, 1 + sqrt(200[mm] / d))"),
            S.formula(WITHOUT, "rho = min(0.02, Asl / (b * d))"),
            S.formula(WITHOUT, "nu = 0.6 * (1 - fck / 250[MPa])"),
            S.formula(WITHOUT, "sigma_c = Nc / Ac"),
            S.formula(
                    WITHOUT,
                    "v_c[MPa] = max(0.18 / 1.3 * k * (100 * rho * fck[MPa])^(1 / 3), 0.035 * k^1.5 * sqrt(fck[MPa]))"),
            S.formula(WITHOUT, "V_Rd_c = clamp(v_c + 0.15 * min(sigma_c, 0.2 * fc), 0, 0.5 * nu * fc) * b * d"));
    private static final Formula CONCRETE_ALONE =
            S.formula(WITHOUT, "V_Rd = V_Rd_c").noting(note("warning.no-stirrups"));
    private static final List<Formula> BY_STIRRUPS = List.of(
            S.formula(WITH, "qw = legs * pi * bar_w^2 / 4 * fywd / s_w").noting(note("unconfirmed.bars")),
            S.formula(WITH, "S_strut = clamp(2.5 * (1 - sigma_c / fc), 0, 1) * b * nu * fc"),
            S.formula(WITH, "cot_theta = clamp(sqrt(max(0, S_strut / qw - 1)), 1, 2.5)"),
            S.formula(WITH, "V_Rd_s = qw * 0.9 * d * cot_theta"),
            S.formula(WITH, "V_Rd_max = S_strut * 0.9 * d / (cot_theta + 1 / cot_theta)"),
            S.formula(WITH, "V_Rd = max(V_Rd_c, min(V_Rd_s, V_Rd_max))"));
    private static final Limit VERDICT = S.limit(WITH, "abs(V) <= V_Rd");
    private static final Note NO_BARS = note("reason.no-tension-bars");
    private static final Note IN_TENSION = note("unconfirmed.shear-in-tension");
    private static final Note NO_GAIN = note("extension.struts");
    private static final Note SHIFT = note("unchecked.shift");

    private static final Formula RATIO = S.formula(RULES, "rho_w = legs * pi * bar_w^2 / 4 / (b * s_w)");
    private static final Formula LEAST_RATIO = S.formula(RULES, "rho_w_min = 0.08 * sqrt(fck[MPa]) / fyk_w[MPa]");
    private static final Condition ENOUGH = S.condition(RULES, "rho_w >= rho_w_min");
    private static final Condition CLOSE = S.condition(RULES, "s_w <= 0.75 * d");

    static final Check CHECK = S.check("shear", DSTU.clause("4.6.2, 4.6.3"))
            .reporting("d V_Rd_c V_Rd cot_theta V_Rd_s V_Rd_max")
            .when(sheet -> sheet.acts(V))
            .by(RcShear::check);

    static final Check DETAILING = S.check("stirrup-detailing", RULES)
            .reporting("rho_w rho_w_min")
            .when(sheet -> sheet.acts(LEGS) && sheet.has(V_RD))
            .by(sheet -> sheet.take(FYK_W, BarClass.of(sheet, STEEL_W).number("fyk"), DSTU_3760.whole(), STEEL_W)
                    .derive(RATIO)
                    .derive(LEAST_RATIO)
                    .require(ENOUGH)
                    .require(CLOSE));

    private RcShear() {}

    private static void check(Sheet sheet) {
        if (!sheet.note(SHIFT).acts(ASL)) {
            sheet.notCovered(NO_BARS);
            return;
        }
        ConcreteClass.of(sheet).take(sheet, FCK).noteIf(sheet.get(N) > 0, IN_TENSION);
        BY_CONCRETE.forEach(sheet::derive);
        if (sheet.acts(LEGS)) {
            sheet.take(FYWD, BarClass.of(sheet, STEEL_W).number("fywd"), DSTU.whole(), STEEL_W)
                    .noteIf(sheet.get(N) < 0, NO_GAIN);
            BY_STIRRUPS.forEach(sheet::derive);
        } else {
            sheet.derive(CONCRETE_ALONE);
        }
        sheet.verify(VERDICT);
    }
}
