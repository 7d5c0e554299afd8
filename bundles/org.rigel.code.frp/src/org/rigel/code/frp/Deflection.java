package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.L;
import static org.rigel.code.frp.FrpSymbols.M_G;
import static org.rigel.code.frp.FrpSymbols.M_N;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.frp.model.DeflectionOf;
import org.rigel.engine.Peak;

/** The deflection of a simply supported span under a uniform load. */
final class Deflection {
    private static final Symbols S = SYMBOLS.with(Boolean.class, "cracked")
            .with("kN*m", "M_max")
            .with("kN*m2", "B_v")
            .with("1/MPa", "c_n")
            .with("", "phi_lim psi_f")
            .with("mm", "f_g f_v f f_lim");
    private static final Clause DEFLECTION = HRYMAK.clause("4.4");
    private static final Word<DeflectionOf> DEFLECTION_OF = S.word("deflection_of", DeflectionOf.class);
    private static final Word<Boolean> CRACKED = S.flag("cracked");
    private static final Quantity C_N = S.quantity("c_n");
    private static final Quantity PSI_F = S.quantity("psi_f");

    private static final Note STIFFNESS = note("unconfirmed.stiffness");
    private static final Formula GREATEST = S.formula(DEFLECTION, "M_max = max(M_n, M_Ed, M_fat)");
    private static final Condition CRACKS = S.condition(DEFLECTION, "M_max > M_crc0");
    private static final Formula ONCE_CRACKED =
            S.formula(DEFLECTION, "B_v = 0.85 * Eb * I_cr").noting(STIFFNESS, note("departure.cracked-stiffness"));
    private static final Formula UNCRACKED =
            S.formula(DEFLECTION, "B_v = 0.85 * Eb * I_red").noting(STIFFNESS, note("warning.uncracked"));
    private static final Formula CREEP = S.formula(DEFLECTION, "phi_lim = c_n * xi_creep * Eb");
    private static final Formula PERMANENT =
            S.formula(DEFLECTION, "4.6", "f_g = 5 / 48 * (M_g * L^2 * (1 + phi_lim) / B_v)");
    private static final Formula VARIABLE = S.formula(DEFLECTION, "4.6", "f_v = 5 / 48 * (M_v * L^2 / B_v)");
    private static final Formula TOTAL =
            S.formula(HRYMAK.clause("4.5"), "f = psi_f * (f_g + f_v)").noting(note("unconfirmed.deflection-limit"));
    private static final Formula LIVE =
            S.formula(HRYMAK.clause("4.5"), "f = psi_f * f_v").noting(note("departure.live-deflection"));
    private static final Formula LIMIT = S.formula(DEFLECTION, "f_lim = L / span_ratio");
    private static final Limit VERDICT = S.limit(DEFLECTION, "f <= f_lim");

    private static final Note UNCHECKED = note("unchecked.deflection");
    private static final Note CREEP_PRODUCT = note("departure.creep");
    private static final Note CAUTIOUS_CREEP = note("info.cautious-creep");

    /** A member that one load case cracks stays cracked under the others. */
    static final Peak GREATEST_MOMENT = new Peak(GREATEST.target());

    static final Check CHECK = S.check("deflection", DEFLECTION)
            .reporting("cracked B_v phi_lim f_g f_v psi_f f f_lim")
            .by(Deflection::check);

    private Deflection() {}

    private static void check(Sheet sheet) {
        if (!Scope.runs(sheet, sheet.acts(M_N) && sheet.has(L), UNCHECKED)) {
            sheet.deriveUnseen(GREATEST);
            return;
        }
        GREATEST_MOMENT.raise(sheet.derive(GREATEST));
        boolean cracked = sheet.branch(CRACKS);
        sheet.set(CRACKED, cracked).derive(cracked ? ONCE_CRACKED : UNCRACKED);
        Materials.takeOfConcrete(sheet, C_N);
        sheet.derive(CREEP)
                .derive(PERMANENT)
                .noteIf(sheet.acts(M_G), CREEP_PRODUCT)
                .noteIf(sheet.acts(M_G) && cracked, CAUTIOUS_CREEP)
                .derive(VARIABLE);
        Materials.takeLowCycle(sheet, PSI_F, HRYMAK.table("4.4"));
        sheet.derive(sheet.is(DEFLECTION_OF, DeflectionOf.LIVE) ? LIVE : TOTAL)
                .derive(LIMIT)
                .verify(VERDICT);
    }
}
