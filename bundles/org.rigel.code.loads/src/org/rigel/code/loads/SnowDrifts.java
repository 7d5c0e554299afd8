package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_3;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.loads.model.SnowRoof;

/** Drifted snow, as a persistent action and as an accidental one. */
final class SnowDrifts {
    private static final Symbols S = SnowCalculation.S;

    private static final Clause PITCHED = EN_1991_1_3.clause("5.3.3");
    private static final Clause STEP = EN_1991_1_3.clause("5.3.6");
    private static final Clause PARAPET = EN_1991_1_3.clause("6.2");
    private static final Note RECALLED = note("unconfirmed.exceptional-drift");

    private static final Note STEEP_VALLEY = note("reason.steep-valley");
    private static final Note DRIFT_BY_SITE = note("info.drift-by-site");

    private static final Formula HALF = S.formula(PITCHED, "s_half = s / 2").noting(note("info.half-load"));
    private static final Formula HALF_2 = S.formula(PITCHED, "s_half_2 = s_2 / 2");
    private static final Condition STEEP = S.condition(EN_1991_1_3.clause("5.3.4(4)"), "max(pitch, pitch2) >= 60[deg]");
    private static final Formula IN_VALLEY =
            S.formula(EN_1991_1_3.table("5.2"), "mu_2 = min(1.6, 0.8 + 0.8 * (pitch + pitch2) / (2 * 30[deg]))");
    private static final Formula BLOWN = S.formula(
            STEP, "5.8", "mu_w = clamp(min((b_upper + b_roof) / (2 * h_step), 2[kN/m3] * h_step / s_ground), 0.8, 4)");
    private static final String LENGTH = "l_s = clamp(2 * h_step, 5[m], 15[m])";
    private static final Formula STEP_LENGTH = S.formula(STEP, "5.9", LENGTH);
    private static final Condition SLIDES = S.condition(STEP, "pitch_upper > 15[deg]");
    private static final Formula MU_UPPER = SnowCalculation.sliding("mu_upper", "pitch_upper");
    private static final Formula SLID =
            S.formula(STEP, "mu_s = mu_upper * b_slide / l_s").noting(note("info.sliding"));
    private static final Formula NONE_SLID = S.formula(STEP, "mu_s = 0");
    private static final Formula AT_STEP = S.formula(STEP, "5.7", "mu_2 = mu_w + mu_s");
    private static final Formula AT_PARAPET =
            S.formula(PARAPET, "6.1", "mu_2 = clamp(2[kN/m3] * h_step / s_ground, 0.8, 2)");
    private static final Formula PARAPET_LENGTH = S.formula(PARAPET, "6.3", LENGTH);
    private static final Formula PEAK = S.formula(EN_1991_1_3.clause("5.2"), "5.1", "s_drift = mu_2 * u");

    private static final Clause ANNEX_B = EN_1991_1_3.annex("B");
    private static final Formula DEPTH = S.formula(Clause.MECHANICS, "h_valley = b_roof / (cot(pitch) + cot(pitch2))");
    private static final Formula FILLED_VALLEY = S.formula(ANNEX_B, "mu_exc = min(2[kN/m3] * h_valley / s_ground, 5)")
            .noting(RECALLED, note("info.valley-limit"));
    private static final Formula REACH = S.formula(ANNEX_B, "l_exc = min(5 * h_step, b_roof, 15[m])");
    private static final Formula FILLED_STEP = S.formula(
                    ANNEX_B, "mu_exc = min(2[kN/m3] * h_step / s_ground, 2 * max(b_roof, b_upper) / l_exc, 8)")
            .noting(RECALLED);
    private static final Formula FILLED_PARAPET =
            S.formula(ANNEX_B, "mu_exc = min(2[kN/m3] * h_step / s_ground, 2 * b_roof / l_exc, 8)");
    private static final Formula EXCEPTIONAL_PEAK = S.formula(
                    EN_1991_1_3.clause("5.2"), "5.3", "s_exc = mu_exc * s_ground")
            .noting(note("info.exceptional-drift"));

    static final Check PERSISTENT = S.check("drift", EN_1991_1_3.clause("5.3.3–5.3.6, 6.2"))
            .reporting("s_half s_half_2 mu_w mu_s mu_2 l_s s_drift")
            .when(sheet -> SnowCalculation.hasTwoSlopes(sheet) || SnowCalculation.hasStep(sheet))
            .by(SnowDrifts::persistent);

    static final Check EXCEPTIONAL = S.check("exceptional-drift", ANNEX_B)
            .reporting("mu_exc l_exc s_exc")
            .when(sheet -> sheet.has(PEAK.target()))
            .by(SnowDrifts::exceptional);

    private SnowDrifts() {}

    private static void persistent(Sheet sheet) {
        SnowRoof roof = sheet.get(SnowCalculation.ROOF);
        if (roof == SnowRoof.DUOPITCH) {
            sheet.derive(HALF).derive(HALF_2).rank(Math.max(sheet.get(HALF.target()), sheet.get(HALF_2.target())));
            return;
        }
        if (roof == SnowRoof.MULTISPAN && sheet.holds(STEEP)) {
            sheet.notCovered(STEEP_VALLEY).stop();
            return;
        }
        switch (roof) {
            case MULTISPAN -> sheet.derive(IN_VALLEY);
            case ABUTTING -> atStep(sheet);
            default -> sheet.derive(AT_PARAPET).derive(PARAPET_LENGTH);
        }
        sheet.derive(PEAK).rank(sheet.get(PEAK.target()));
    }

    private static void atStep(Sheet sheet) {
        sheet.derive(BLOWN).derive(STEP_LENGTH);
        if (sheet.branch(SLIDES)) {
            sheet.derive(MU_UPPER).derive(SLID);
        } else {
            sheet.derive(NONE_SLID);
        }
        sheet.derive(AT_STEP);
    }

    private static void exceptional(Sheet sheet) {
        switch (sheet.get(SnowCalculation.ROOF)) {
            case MULTISPAN -> sheet.derive(DEPTH).derive(FILLED_VALLEY);
            case ABUTTING -> sheet.derive(REACH).derive(FILLED_STEP);
            default -> sheet.derive(REACH).derive(FILLED_PARAPET);
        }
        sheet.derive(EXCEPTIONAL_PEAK)
                .noteIf(!isUkrainian(sheet), DRIFT_BY_SITE)
                .rank(sheet.get(EXCEPTIONAL_PEAK.target()));
    }
}
