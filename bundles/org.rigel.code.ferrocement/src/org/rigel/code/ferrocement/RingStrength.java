package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The normal section of a ring. */
final class RingStrength {
    private static final Symbols S =
            SYMBOLS.with("MPa", "n m_code:m_SP96 m_cap").with("", "k_s z").with("kN*m", "M_Ed");
    private static final Clause BENT = SP_96.clause("6.1.12");
    private static final Clause COMPRESSED = SP_96.clause("6.1.16");
    private static final Clause CAP = SP_63.whole();

    private static final Note CAPPED = note("departure.ring-cap");
    private static final Note CRUSHED = note("reason.crushed");

    private static final Condition LIGHT_IN_BENDING = S.condition(BENT, "Rt <= 0.38 * Rc");
    private static final Formula XI_BENT = S.formula(BENT, "6.19", "xi_cir = Rt / (Rb + 3.35 * Rt)");
    private static final Formula XI_BENT_LIGHT = S.formula(BENT, "6.22", "xi_cir = 0.73 * Rt / (Rb + 2 * Rt)");
    private static final Formula K_S_LIGHT = S.formula(BENT, "6.21", "k_s = 0.234");
    private static final Formula MEAN_STRESS = S.formula(COMPRESSED, "n = abs(N) / A_b");
    private static final Formula XI = S.formula(COMPRESSED, "6.38", "xi_cir = (n + Rt) / (Rb + 3.35 * Rt)");
    private static final Condition LIGHT = S.condition(COMPRESSED, "xi_cir < 0.15");
    private static final Formula XI_LIGHT = S.formula(COMPRESSED, "6.39", "xi_cir = (n + 0.73 * Rt) / (Rb + 2 * Rt)");
    private static final Formula K_S = S.formula(BENT, "k_s = 1.6 * xi_cir * (1 - 1.35 * xi_cir)");
    private static final Formula M_CODE = S.formula(BENT, "6.17", "m_code = Rc * sin(pi * xi_cir) / pi + Rt * k_s");
    private static final Formula Z_BENT = S.formula(CAP, "z = Rt / (Rc + 1.7 * Rt)");
    private static final Formula Z = S.formula(CAP, "z = max((n + Rt) / (Rc + 1.7 * Rt), n / Rc)");
    private static final Formula M_CAP = S.formula(
                    CAP, "m_cap = Rc * sin(pi * z) / pi + Rt * max(0, 1 - 1.7 * z) * (0.2 + 1.3 * z)")
            .noting(note("unconfirmed.ring-cap"));
    private static final Condition CAP_GOVERNS = S.condition(CAP, "m_cap < m_code");
    private static final Formula M_U = S.formula(BENT, "M_u = min(m_code, m_cap) * A_b * rm");
    private static final Limit BENDING_VERDICT = S.limit(BENT, "abs(M) <= M_u");

    private static final Formula N_T = S.formula(Clause.MECHANICS, "N_t = Rt * A_b");
    private static final Formula IN_TENSION = S.formula(Clause.MECHANICS, "N_u = 1 / (1 / N_t + abs(M / N) / M_u)")
            .noting(note("extension.ring-tension"));
    private static final Limit TENSION_VERDICT = S.limit(Clause.MECHANICS, "N <= N_u");

    private static final Formula N_C = S.formula(COMPRESSED, "N_c = Rc * A_b");
    private static final Limit SQUASH_VERDICT = S.limit(COMPRESSED, "abs(N) <= N_c");
    private static final Condition BELOW_SQUASH = S.condition(COMPRESSED, "abs(N) < N_c");
    private static final Formula M_ED = S.formula(COMPRESSED, "M_Ed = abs(N) * eta * e0");
    private static final Limit MOMENT_VERDICT = S.limit(COMPRESSED, "6.37", "M_Ed <= M_u");

    static final Check BENDING = S.check("bending", BENT)
            .reporting("xi_cir M_u")
            .when(sheet -> !sheet.acts(N))
            .by(sheet -> inBending(sheet).verify(BENDING_VERDICT));

    static final Check TENSION = S.check("tension", Clause.MECHANICS)
            .reporting("N_t N_u")
            .when(sheet -> sheet.get(N) > 0)
            .by(sheet -> inBending(sheet).derive(N_T).derive(IN_TENSION).verify(TENSION_VERDICT));

    static final Check COMPRESSION = S.check("compression", COMPRESSED)
            .reporting("N_c xi_cir M_Ed M_u")
            .when(Slenderness::isStable)
            .by(RingStrength::compression);

    private RingStrength() {}

    private static Sheet inBending(Sheet sheet) {
        if (sheet.branch(LIGHT_IN_BENDING)) {
            sheet.derive(XI_BENT_LIGHT).derive(K_S_LIGHT);
        } else {
            sheet.derive(XI_BENT).derive(K_S);
        }
        return resistance(sheet, Z_BENT);
    }

    private static void compression(Sheet sheet) {
        if (!sheet.derive(N_C).verify(SQUASH_VERDICT).holds(BELOW_SQUASH)) {
            sheet.fail(CRUSHED);
            return;
        }
        if (sheet.derive(MEAN_STRESS).derive(XI).branch(LIGHT)) {
            sheet.derive(XI_LIGHT);
        }
        resistance(sheet.derive(K_S), Z).derive(M_ED).verify(MOMENT_VERDICT);
    }

    private static Sheet resistance(Sheet sheet, Formula z) {
        sheet.derive(M_CODE).derive(z).derive(M_CAP);
        return sheet.noteIf(sheet.holds(CAP_GOVERNS), CAPPED).derive(M_U);
    }
}
