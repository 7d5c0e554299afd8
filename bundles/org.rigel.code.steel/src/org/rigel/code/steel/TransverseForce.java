package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_5;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.A_STIFF;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.F;
import static org.rigel.code.steel.SteelSymbols.LOAD_TYPE;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.Map;
import java.util.function.Function;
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
import org.rigel.code.steel.model.LoadType;

/** An unstiffened web under a force on its flange, alone and with bending (EN 1993-1-5 6, 7.2). */
final class TransverseForce {
    private static final Symbols S = SYMBOLS.with("", "kF m1 m2 lambda_F chi_F eta_1")
            .with("mm", "s_b:s_s l_e l_y")
            .with("kN", "Fcr F_Rd")
            .with("kN*m", "My_F:M_y,F");
    private static final Clause TYPES = EN_1993_1_5.clause("6.1");
    private static final Clause RESISTANCE = EN_1993_1_5.clause("6.2");
    private static final Clause REDUCTION = EN_1993_1_5.clause("6.4");
    private static final Clause LENGTH = EN_1993_1_5.clause("6.5");
    private static final Clause INTERACTION = EN_1993_1_5.clause("7.2");
    private static final Note ONLY_I = note("reason.transverse-force");
    private static final Note HELD_FLANGE = note("unchecked.loaded-flange");

    private static final Quantity MY_AT_F = S.quantity("My_at_F");
    private static final Quantity MY_F = S.quantity("My_F");
    private static final Condition MOMENT_AT_F = S.condition(Clause.INPUT, "abs(My_at_F) <= abs(My)");

    private static final Formula BEARING = S.formula(EN_1993_1_5.clause("6.3"), "s_b = min(ss, hw)");
    private static final Formula K_SPAN = S.formula(TYPES, "kF = 6");
    private static final Formula K_SPAN_STIFFENED = S.formula(TYPES, "kF = 6 + 2 * (hw / a_stiff)^2");
    private static final Formula K_THROUGH = S.formula(TYPES, "kF = 3.5");
    private static final Formula K_THROUGH_STIFFENED = S.formula(TYPES, "kF = 3.5 + 2 * (hw / a_stiff)^2");
    private static final Formula K_END =
            S.formula(TYPES, "kF = min(2 + 6 * (s_b + c_end) / hw, 6)").noting(note("departure.end-force"));
    private static final Formula CRITICAL = S.formula(REDUCTION, "6.5", "Fcr = 0.9 * kF * E * tw^3 / hw");
    private static final Formula M1 = S.formula(LENGTH, "6.8", "m1 = b / tw");
    private static final Formula M2_STOCKY = S.formula(LENGTH, "6.9", "m2 = 0");
    private static final Formula M2_SLENDER = S.formula(LENGTH, "6.9", "m2 = 0.02 * (hw / tf)^2");
    private static final Formula END_LENGTH =
            S.formula(LENGTH, "6.13", "l_e = min(kF * E * tw^2 / (2 * fy * hw), s_b + c_end)");
    private static final Formula LOADED = S.formula(LENGTH, "6.10", "l_y = s_b + 2 * tf * (1 + sqrt(m1 + m2))");
    private static final Formula WITHIN_PANEL = S.formula(LENGTH, "l_y = min(l_y, a_stiff)");
    private static final Formula NEAR_END = S.formula(
            LENGTH,
            "6.11, 6.12",
            "l_y = min(l_y, l_e + tf * sqrt(m1 / 2 + (l_e / tf)^2 + m2), l_e + tf * sqrt(m1 + m2))");
    private static final Formula SLENDERNESS = S.formula(REDUCTION, "6.4", "lambda_F = sqrt(l_y * tw * fy / Fcr)");
    private static final Condition SLENDER = S.condition(LENGTH, "lambda_F > 0.5");
    private static final Formula CHI = S.formula(REDUCTION, "6.3", "chi_F = min(0.5 / lambda_F, 1)");
    private static final Formula F_RD = S.formula(RESISTANCE, "6.1", "F_Rd = fy * chi_F * l_y * tw / gamma_M1");
    private static final Limit VERDICT = S.limit(EN_1993_1_5.clause("6.6"), "6.14", "F <= F_Rd");

    private static final Function<Values, Formula> PUSHED = direct("N_Ed / Nc_Rd");
    private static final Function<Values, Formula> PULLED = direct("N_Ed / Nt_Rd");
    private static final Limit TOGETHER = S.limit(INTERACTION, "7.2", "F / F_Rd + 0.8 * eta_1 <= 1.4");

    static final Check CHECK = S.check("transverse-force", EN_1993_1_5.clause("6"))
            .reporting("kF l_y lambda_F chi_F F_Rd")
            .when(sheet -> sheet.acts(F) && !BearingStiffener.isPresent(sheet))
            .by(TransverseForce::run);
    static final Check WITH_BENDING = S.check("transverse-force-bending", INTERACTION)
            .reporting("eta_1")
            .when(sheet -> sheet.has(F_RD.target()) && (sheet.acts(N) || sheet.acts(MY_F) || sheet.acts(MZ_ED)))
            .by(sheet -> sheet.derive((Forces.inTension(sheet) ? PULLED : PUSHED).apply(sheet))
                    .verify(TOGETHER));

    private TransverseForce() {}

    private static Function<Values, Formula> direct(String axial) {
        return new Terms(Map.of(N, axial, MY_F, "My_F / (Wy * fd)", MZ_ED, "Mz_Ed / (Wz * fd)"))
                .formulas(S, EN_1993_1_5.clause("4.6"), "eta_1 = #");
    }

    static void validate(Sheet sheet) {
        if (sheet.has(MY_AT_F)) {
            sheet.requireInput(MY_AT_F, MOMENT_AT_F);
        }
        if (sheet.acts(F)) {
            sheet.requireInputs(LOAD_TYPE);
        }
    }

    private static void run(Sheet sheet) {
        if (!sheet.get(CROSS_SECTION).isI()) {
            sheet.notCovered(ONLY_I);
            return;
        }
        sheet.note(HELD_FLANGE).set(MY_F, Math.abs(sheet.get(MY_AT_F, sheet.get(MY_ED))));
        sheet.derive(BEARING).derive(coefficient(sheet)).derive(CRITICAL).derive(M1);
        if (sheet.is(LOAD_TYPE, LoadType.END)) {
            sheet.derive(END_LENGTH);
        }
        if (slenderness(sheet, M2_STOCKY).branch(SLENDER)) {
            slenderness(sheet, M2_SLENDER);
        }
        sheet.derive(CHI).derive(F_RD).verify(VERDICT);
    }

    private static Formula coefficient(Values values) {
        return switch (values.get(LOAD_TYPE)) {
            case SPAN -> values.has(A_STIFF) ? K_SPAN_STIFFENED : K_SPAN;
            case THROUGH -> values.has(A_STIFF) ? K_THROUGH_STIFFENED : K_THROUGH;
            case END -> K_END;
        };
    }

    private static Sheet slenderness(Sheet sheet, Formula m2) {
        sheet.derive(m2).derive(LOADED);
        if (sheet.has(A_STIFF)) {
            sheet.derive(WITHIN_PANEL);
        }
        if (sheet.is(LOAD_TYPE, LoadType.END)) {
            sheet.derive(NEAR_END);
        }
        return sheet.derive(SLENDERNESS);
    }
}
