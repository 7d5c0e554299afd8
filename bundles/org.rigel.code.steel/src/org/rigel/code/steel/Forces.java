package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.VY_ED;
import static org.rigel.code.steel.SteelSymbols.VZ_ED;

import java.util.Optional;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;

/** The magnitudes of a member's forces, and the forces for which its shape has no rules. */
final class Forces {
    private static final Quantity N_ED = SYMBOLS.quantity("N_Ed");
    static final Quantity MY = SYMBOLS.quantity("My");
    static final Quantity MZ = SYMBOLS.quantity("Mz");
    static final Quantity VZ = SYMBOLS.quantity("Vz");
    static final Quantity VY = SYMBOLS.quantity("Vy");
    private static final Quantity VZ_AT_M = SYMBOLS.quantity("Vz_at_M");
    private static final Quantity VZ_M = SYMBOLS.quantity("Vz_M");
    private static final Condition SHEAR_AT_M = SYMBOLS.condition(Clause.INPUT, "abs(Vz_at_M) <= abs(Vz)");

    private static final Note TORSION = note("reason.torsion");
    private static final Note AXIAL_ONLY = note("reason.axial-only");
    private static final Note TEE_LIKE = note("reason.tee-like");

    static final Check SCOPE = SYMBOLS.check("scope", EN_1993_1_1.clause("6.2"))
            .when(sheet -> refusal(sheet).isPresent())
            .by(sheet -> sheet.notCovered(refusal(sheet).orElseThrow()).stop());

    private Forces() {}

    static void prepare(Sheet sheet) {
        if (sheet.has(VZ_AT_M)) {
            sheet.requireInput(VZ_AT_M, SHEAR_AT_M);
        }
        sheet.set(N_ED, Math.abs(sheet.get(N)))
                .set(NC_ED, Math.max(-sheet.get(N), 0))
                .set(MY_ED, Math.abs(sheet.get(MY)))
                .set(MZ_ED, Math.abs(sheet.get(MZ)))
                .set(VZ_ED, Math.abs(sheet.get(VZ)))
                .set(VY_ED, Math.abs(sheet.get(VY)))
                .set(VZ_M, Math.abs(sheet.get(VZ_AT_M, sheet.get(VZ))));
    }

    static boolean inTension(Values values) {
        return values.get(N) > 0;
    }

    static boolean bends(Values values) {
        return values.acts(MY_ED) || values.acts(MZ_ED);
    }

    private static Optional<Note> refusal(Sheet values) {
        CrossSection section = values.get(CROSS_SECTION);
        boolean sideways = values.acts(MZ) || values.acts(VY);
        if (Torsion.isBeyondScope(values)) {
            return Optional.of(TORSION);
        }
        if (section.isAxialOnly() && (sideways || values.acts(MY) || values.acts(VZ))) {
            return Optional.of(AXIAL_ONLY);
        }
        return section.isTeeLike() && sideways ? Optional.of(TEE_LIKE) : Optional.empty();
    }
}
