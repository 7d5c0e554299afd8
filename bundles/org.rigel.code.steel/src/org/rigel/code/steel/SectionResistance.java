package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.N_FLANGE_HOLES;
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

/** Resistance of the section to compression and to bending, and the effect of holes in the tension flange. */
final class SectionResistance {
    private static final Symbols S = SYMBOLS.with("", "k_holes");
    private static final Clause SQUASH = EN_1993_1_1.clause("6.2.4");
    private static final Clause BENDING = EN_1993_1_1.clause("6.2.5");
    private static final Clause HOLES = EN_1993_1_1.clause("6.2.5(4)");

    private static final Formula NC_RD = S.formula(SQUASH, "6.10", "Nc_Rd = Ac * fy / gamma_M0");
    private static final Limit SQUASHED = S.limit(SQUASH, "6.9", "N_Ed <= Nc_Rd");

    private static final Condition FLANGE_LEFT = S.condition(Clause.INPUT, "n_flange_holes * d0 < b");
    private static final Formula K_HOLES =
            S.formula(HOLES, "6.16", "k_holes = min(0.9 * (1 - n_flange_holes * d0 / b) * fu / (gamma_M2 * fd), 1)");
    private static final Condition HOLES_MATTER = S.condition(HOLES, "k_holes < 1");
    private static final Note HOLES_METHOD = note("extension.flange-holes");
    private static final Terms MOMENTS =
            new Terms(Map.of(MY_ED, "My_Ed / (k_holes * Mc_y_Rd)", MZ_ED, "Mz_Ed / (k_holes * Mc_z_Rd)"));
    private static final Function<Values, Limit> BENT = MOMENTS.limits(S, HOLES, "# <= 1");
    private static final Function<Values, Limit> BENT_AND_PULLED = MOMENTS.limits(S, HOLES, "N_Ed / Nt_Rd + # <= 1");

    static final Check COMPRESSION = S.check("compression", SQUASH)
            .reporting("Nc_Rd")
            .when(sheet -> sheet.acts(NC_ED))
            .by(sheet -> sheet.derive(NC_RD).verify(SQUASHED));
    static final Check BENDING_Y = bending("y", MY_ED);
    static final Check BENDING_Z = bending("z", MZ_ED);
    static final Check FLANGE_HOLES = S.check("flange-holes", HOLES)
            .reporting("k_holes")
            .when(sheet -> Forces.bends(sheet) && sheet.acts(N_FLANGE_HOLES))
            .by(SectionResistance::flangeHoles);

    private SectionResistance() {}

    private static Check bending(String axis, Quantity moment) {
        Formula resistance = S.formula(BENDING, "Mc_#_Rd = W# * fy / gamma_M0".replace("#", axis));
        Limit verdict = S.limit(BENDING, "6.12", "M#_Ed <= Mc_#_Rd".replace("#", axis));
        return S.check("bending-" + axis, BENDING)
                .reporting(resistance.target().name())
                .when(sheet -> sheet.acts(moment))
                .by(sheet -> sheet.derive(resistance).verify(verdict));
    }

    private static void flangeHoles(Sheet sheet) {
        if (!sheet.get(CROSS_SECTION).hasWeb()) {
            throw sheet.invalid(N_FLANGE_HOLES, MESSAGES.text("invalid.flange-holes"));
        }
        sheet.requireInput(N_FLANGE_HOLES, FLANGE_LEFT).derive(K_HOLES);
        if (sheet.branch(HOLES_MATTER) && !Tension.refuses(sheet)) {
            sheet.note(HOLES_METHOD).verify((Forces.inTension(sheet) ? BENT_AND_PULLED : BENT).apply(sheet));
        }
    }
}
