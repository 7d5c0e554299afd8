package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B1;
import static org.rigel.code.precast.PrecastSymbols.B_TOTAL;
import static org.rigel.code.precast.PrecastSymbols.INFILL;
import static org.rigel.code.precast.PrecastSymbols.LG;
import static org.rigel.code.precast.PrecastSymbols.L_GIRDER;
import static org.rigel.code.precast.PrecastSymbols.L_SLAB;
import static org.rigel.code.precast.PrecastSymbols.L_TOTAL;
import static org.rigel.code.precast.PrecastSymbols.N_BAYS;
import static org.rigel.code.precast.PrecastSymbols.N_SPANS;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The grid of a building, and the width of its slabs. Girders run across it, and its outer walls bear. */
final class Layout {
    private static final Symbols S = SYMBOLS;
    private static final Clause GRID = GUIDE.clause("1");
    private static final double BEST_SPAN = 6000;
    private static final int MOST_SPANS = 40;
    private static final double[] WIDTHS = {1500, 1200, 1400, 1300, 1100, 1000};
    private static final double OTHER_WIDTH = 1200;

    private static final Formula GIRDER_SPAN = S.formula(GRID, "l_girder = B_total / n_spans");
    private static final Formula SLAB_SPAN = S.formula(GRID, "l_slab = L_total / n_bays");
    private static final Condition GIRDER_FITS = S.condition(Clause.INPUT, "3[m] <= l_girder <= 12[m]");
    private static final Condition SLAB_FITS = S.condition(Clause.INPUT, "3[m] <= l_slab <= 12[m]");
    private static final Formula IN_A_SPAN = S.formula(PRACTICE, "n_across = floor(lg / B1)");
    private static final Formula STRIP = S.formula(PRACTICE, "infill = lg - n_across * B1");
    private static final Condition LIGHT = S.condition(GRID, "v_long + v_short <= 6[kN/m2]");

    private static final Note CAST_IN_PLACE = note("warning.infill");
    private static final Note OFF_MODULE = note("warning.grid");
    private static final Note MANY_SPANS = note("warning.many-spans");
    private static final Note HOLLOW_CORE = note("warning.hollow-core");
    private static final Note END_SPANS = note("unchecked.walls");

    /** Its lines are those of {@link #derive}, which runs before any check. */
    static final Check CHECK = S.check("layout", GRID)
            .reporting("n_spans n_bays l_girder l_slab B1 infill")
            .by(sheet -> sheet.noteIf(
                            sheet.acts(INFILL), CAST_IN_PLACE.with(INFILL.unit().amount(sheet.get(INFILL))))
                    .noteIf(!isPreferred(sheet.get(L_GIRDER), sheet.get(L_SLAB)), OFF_MODULE)
                    .noteIf(sheet.count(N_SPANS) > 6, MANY_SPANS)
                    .noteIf(sheet.holds(LIGHT), HOLLOW_CORE)
                    .note(END_SPANS));

    private Layout() {}

    static void derive(Sheet sheet) {
        divide(sheet, B_TOTAL, N_SPANS, GIRDER_SPAN, GIRDER_FITS);
        divide(sheet, L_TOTAL, N_BAYS, SLAB_SPAN, SLAB_FITS);
        double lg = Math.rint(sheet.get(L_GIRDER));
        sheet.take(LG, lg, PRACTICE, L_GIRDER);
        if (!sheet.keepsGiven(B1)) {
            OptionalDouble dividing =
                    Arrays.stream(WIDTHS).filter(width -> lg % width == 0).findFirst();
            sheet.take(
                    B1,
                    dividing.orElse(OTHER_WIDTH),
                    PRACTICE,
                    text(dividing.isPresent() ? "basis.divides" : "basis.none-divides"));
        }
        sheet.derive(IN_A_SPAN).derive(STRIP);
    }

    private static void divide(Sheet sheet, Quantity size, Quantity count, Formula span, Condition fits) {
        boolean given = sheet.keepsGiven(count);
        if (!given) {
            double whole = sheet.get(size);
            int best = 2;
            for (int n = 3; n <= MOST_SPANS; n++) {
                if (Math.abs(whole / n - BEST_SPAN) <= Math.abs(whole / best - BEST_SPAN) + 1e-6) {
                    best = n;
                }
            }
            sheet.take(count, best, PRACTICE, size, text("basis.nearest-span"));
        }
        sheet.derive(span).requireInput(given ? count : size, fits, text("invalid.span"));
    }

    private static boolean isPreferred(double across, double along) {
        String grid = Math.round(Math.min(across, along)) + "x" + Math.round(Math.max(across, along));
        return List.of("6000x6000", "6000x9000", "6000x12000", "12000x12000").contains(grid);
    }
}
