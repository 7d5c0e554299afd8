package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN_LOADS;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.B1;
import static org.rigel.code.precast.PrecastSymbols.CAGES;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The sizes and the loads of a ribbed slab. */
final class SlabSection {
    private static final Symbols S =
            SYMBOLS.with("kN/m2", "g1_n v_n").with("", "gamma_v").with("mm", "b_over");
    private static final Clause SIZES = GUIDE.clause("2.1, 2.2");
    private static final Clause WIDTH = GUIDE.clause("2.5.1");
    private static final Clause LOADING = GUIDE.clause("2.2, 2.3");

    private static final Formula RIB_TOP = S.formula(PRACTICE, "b_top = b_bot + 20[mm]");
    private static final List<Formula> GEOMETRY = List.of(
            S.formula(SIZES, "length = span - 30[mm]"),
            S.formula(PRACTICE, "Lb = length - 20[mm]"),
            S.formula(SIZES, "l0 = span - b_girder / 2"),
            S.formula(SIZES, "Bf = B1 - 30[mm]"),
            S.formula(SIZES, "b = b_bot + b_top"),
            S.formula(SIZES, "A = Bf * hf + b * (h - hf)"));
    private static final Condition THIN_FLANGE = S.condition(WIDTH, "10 * hf < h");
    private static final Formula THIN_OVERHANG = S.formula(WIDTH, "b_over = min(l0 / 6, (Bf - b) / 2, 3 * hf)");
    private static final Formula OVERHANG =
            S.formula(WIDTH, "b_over = min(l0 / 6, (Bf - b) / 2)").noting(note("departure.overhang"));
    private static final Formula EFFECTIVE_WIDTH = S.formula(WIDTH, "bf = b + 2 * b_over");
    private static final Condition USUAL =
            S.condition(SIZES, "350[mm] <= h <= 450[mm] and 50[mm] <= hf <= 60[mm] and bar1 <= 25[mm]");
    private static final Note UNUSUAL = note("warning.slab-sizes");
    private static final Note ODD_WIDTH = note("warning.slab-width");

    private static final Formula OWN_WEIGHT = S.formula(LOADING, "g1_n = 25[kN/m3] * A / B1");
    private static final Formula PERMANENT = S.formula(GUIDE.table("2.1"), "g_d = 1.1 * g1_n + 1.2 * g_floor");
    private static final Formula IMPOSED = S.formula(LOADING, "v_n = v_long + v_short");
    private static final Condition HEAVY = S.condition(DBN_LOADS.whole(), "v_n >= 2[kN/m2]");
    private static final Formula OF_HEAVY = S.formula(GUIDE.table("2.1"), "gamma_v = 1.2");
    private static final Formula OF_LIGHT =
            S.formula(DBN_LOADS.whole(), "gamma_v = 1.3").noting(note("unconfirmed.light-load"));
    private static final List<Formula> EFFECTS = List.of(
            S.formula(LOADING, "v_d = gamma_v * v_n"),
            S.formula(LOADING, "v_long_d = gamma_v * v_long"),
            S.formula(LOADING, "q = gamma_n * (g_d + v_d) * B1"),
            S.formula(SNIP, "q1 = gamma_n * (g_d + v_d / 2) * B1"),
            S.formula(LOADING, "M = q * l0^2 / 8"),
            S.formula(LOADING, "Q = q * l0 / 2"),
            S.formula(LOADING, "M_n = gamma_n * (g1_n + g_floor + v_n) * B1 * l0^2 / 8"),
            S.formula(LOADING, "M_long = gamma_n * (g1_n + g_floor + v_long) * B1 * l0^2 / 8"));

    static final Check SECTION = S.check("section", SIZES)
            .reporting("l0 b bf A h hf b_bot b_top bar1 bar2 bar_w s1 s2 bar_top bar_mesh s_mesh bar_loop")
            .by(SlabSection::section);

    static final Check LOADS = S.check("loads", LOADING)
            .reporting("g1_n g_d v_d v_long_d M M_n M_long Q")
            .by(sheet -> {
                sheet.derive(OWN_WEIGHT)
                        .derive(PERMANENT)
                        .derive(IMPOSED)
                        .derive(sheet.branch(HEAVY) ? OF_HEAVY : OF_LIGHT);
                EFFECTS.forEach(sheet::derive);
                sheet.rank(sheet.get(M));
            });

    private SlabSection() {}

    private static void section(Sheet sheet) {
        sheet.take(CAGES, 2, SIZES).deriveUnlessGiven(RIB_TOP);
        GEOMETRY.forEach(sheet::derive);
        sheet.derive(sheet.branch(THIN_FLANGE) ? THIN_OVERHANG : OVERHANG)
                .derive(EFFECTIVE_WIDTH)
                .noteIf(!sheet.holds(USUAL), UNUSUAL)
                .noteIf(!Modules.isMultiple(sheet.get(B1), 100), ODD_WIDTH);
    }
}
