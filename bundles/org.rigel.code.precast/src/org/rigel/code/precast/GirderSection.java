package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Symbols;

/** The sizes and the loads of a girder. */
final class GirderSection {
    private static final Symbols S = SYMBOLS;
    private static final Clause SIZES = GUIDE.clause("3.1, 3.4");
    private static final Clause LOADING = GUIDE.clause("3.1, 3.2");

    private static final List<Formula> EFFECTS = List.of(
            S.formula(GUIDE.clause("3.1"), "l0 = span - b_col - l_corbel"),
            S.formula(Clause.MECHANICS, "A = b * h"),
            S.formula(LOADING, "q = gamma_n * ((g_d + v_d) * spacing + 1.1 * 25[kN/m3] * A)"),
            S.formula(SNIP, "q1 = q - gamma_n * v_d * spacing / 2"),
            S.formula(LOADING, "M = q * l0^2 / 8"),
            S.formula(LOADING, "M_02 = 0.08 * q * l0^2"),
            S.formula(LOADING, "M_04 = 0.12 * q * l0^2"),
            S.formula(LOADING, "Q = q * l0 / 2"));
    private static final List<Formula> GEOMETRY = List.of(
            S.formula(SIZES, "d_opt = sqrt(M / (0.289 * fc * b))"),
            S.formula(PRACTICE, "length = span - b_col - 40[mm]"),
            S.formula(PRACTICE, "Lb = length - 20[mm]"));
    private static final Condition USUAL =
            S.condition(SIZES, "span / 15 <= h <= span / 10 and 0.3 * h <= b <= 0.5 * h");
    private static final Condition USUAL_BARS =
            S.condition(SIZES, "20[mm] <= bar1 <= 32[mm] and bar2 == 0 or 20[mm] <= bar2 <= bar1 <= 32[mm]");
    private static final Note UNUSUAL = note("warning.girder-sizes");
    private static final Note UNUSUAL_BARS = note("warning.girder-bars");

    static final Check LOADS = S.check("loads", LOADING)
            .reporting("q M M_02 M_04 Q")
            .by(sheet -> {
                EFFECTS.forEach(sheet::derive);
                sheet.rank(sheet.get(M));
            });

    static final Check SECTION = S.check("section", SIZES)
            .reporting("l0 d_opt b h cages bar1 bar2 bar_w s1 s2 bar_top bar_loop")
            .by(sheet -> {
                GEOMETRY.forEach(sheet::derive);
                boolean modular = Modules.isMultiple(sheet.get(B), 50) && Modules.isMultiple(sheet.get(H), 50);
                sheet.noteIf(!modular || !sheet.holds(USUAL), UNUSUAL)
                        .noteIf(!sheet.holds(USUAL_BARS), UNUSUAL_BARS)
                        .rank(sheet.get(M));
            });

    private GirderSection() {}
}
