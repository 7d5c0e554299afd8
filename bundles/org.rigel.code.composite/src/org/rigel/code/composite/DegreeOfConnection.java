package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.DECK_ANCHORED;
import static org.rigel.code.composite.CompositeSymbols.DUCTILE;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.METHOD;
import static org.rigel.code.composite.CompositeSymbols.RIB_POSITION;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.composite.model.BendingMethod;
import org.rigel.code.composite.model.RibPosition;
import org.rigel.code.composite.model.RowLayout;

/** Whether a beam has connectors enough for their slip to stay within what they can take. */
final class DegreeOfConnection {
    private static final Symbols S = SYMBOLS.with("", "n_total n_f eta eta_min k_f eta_1 eta_3 eta_w");
    private static final Clause EQUAL = DRAFT.clause("4.3.1");
    private static final Clause BETWEEN = DRAFT.clause("4.3.2");
    private static final Clause WIDER = DRAFT.clause("4.3.3");
    private static final Note STEEL_FLANGES = note("departure.steel-flanges");
    private static final Note NAILED_AS_STUDS = note("departure.hvb-as-studs");
    private static final Note NO_REDISTRIBUTION = note("extension.no-redistribution");

    private static final Formula ROWS = S.formula(Clause.MECHANICS, "rows = floor(L / (2 * spacing))");
    private static final Formula COUNTING = S.formula(Clause.MECHANICS, "n = rows * n_eff");
    private static final Formula FIXED = S.formula(Clause.MECHANICS, "n_total = 2 * rows * n_r");
    private static final Formula FULL = S.formula(DRAFT.clause("4.1.12"), "n_f = ceil(N_cf / P_Rd)");
    private static final Formula DEGREE = S.formula(EQUAL, "eta = n * P_Rd / N_cf");
    private static final Formula FLANGES = S.formula(BETWEEN, "k_f = b_fb * t_fb / (b_f * t_f)");
    private static final Condition BALANCED = S.condition(BETWEEN, "k_f <= 3");
    private static final Condition HEAVIER_BELOW = S.condition(BETWEEN, "k_f > 1");

    private static final Condition SHORT_FOR_EQUAL = S.condition(EQUAL, "L <= 25[m]");
    private static final Formula FOR_EQUAL =
            S.formula(EQUAL, "4.1", "eta_1 = max(0.4, 1 - 355[MPa] / fy * (0.75 - 0.03 * L[m]))");
    private static final Formula FULL_FOR_EQUAL = S.formula(EQUAL, "4.2", "eta_1 = 1");
    private static final Condition SHORT_FOR_TRIPLE = S.condition(EQUAL, "L <= 20[m]");
    private static final Formula FOR_TRIPLE =
            S.formula(EQUAL, "4.3", "eta_3 = max(0.4, 1 - 355[MPa] / fy * (0.3 - 0.015 * L[m]))");
    private static final Formula FULL_FOR_TRIPLE = S.formula(EQUAL, "4.4", "eta_3 = 1");
    private static final Formula AS_EQUAL = S.formula(EQUAL, "eta_min = eta_1");
    private static final Formula INTERPOLATED = S.formula(BETWEEN, "eta_min = eta_1 + (eta_3 - eta_1) * (k_f - 1) / 2");

    private static final List<Condition> WIDER_RANGE = Stream.of(
                    "d == 19[mm] and h_sc >= 76[mm]",
                    "b_fb == b_f and t_fb == t_f",
                    "n_r == 1 and spacing == rib_pitch",
                    "b_0 / h_p >= 2 and h_p <= 60[mm]")
            .map(text -> S.condition(WIDER, text))
            .toList();
    private static final Formula FOR_WIDER = S.formula(
                    WIDER, "4.5", "eta_w = max(0.4, 1 - min(1, 355[MPa] / fy) * (1 - 0.04 * L[m]))")
            .noting(note("departure.wider-range"), note("unconfirmed.wider-range"));
    private static final Formula AS_WIDER = S.formula(WIDER, "eta_min = min(eta_1, eta_w)");

    private static final Formula FOR_PEAK = S.formula(Clause.MECHANICS, "eta_min = k_peak");
    private static final Formula FOLLOWING_SHEAR = S.formula(DRAFT.clause("4.4.5"), "eta_min = 1");
    private static final Limit ENOUGH = S.limit(EQUAL, "eta >= eta_min");

    static final Check CHECK = S.check("degree-of-connection", DRAFT.clause("4.3, 4.4.3"))
            .reporting("n n_r n_total spacing n_f eta eta_min k_peak")
            .by(DegreeOfConnection::verify);

    private DegreeOfConnection() {}

    /** Whether the connectors can slip enough to share the shear equally. */
    static boolean redistributes(Sheet sheet) {
        return sheet.is(DUCTILE) && sheet.holds(BALANCED);
    }

    private static void verify(Sheet sheet) {
        sheet.derive(ROWS)
                .derive(COUNTING)
                .derive(FIXED)
                .derive(FULL)
                .derive(DEGREE)
                .derive(FLANGES);
        if (sheet.is(DUCTILE) && sheet.branch(BALANCED)) {
            leastOfDuctile(sheet.note(STEEL_FLANGES).noteIf(Connectors.isNailed(sheet), NAILED_AS_STUDS));
        } else {
            sheet.derive(sheet.is(LAYOUT, RowLayout.UNIFORM) ? FOR_PEAK : FOLLOWING_SHEAR)
                    .note(NO_REDISTRIBUTION);
        }
        sheet.verify(ENOUGH);
    }

    private static void leastOfDuctile(Sheet sheet) {
        sheet.derive(sheet.branch(SHORT_FOR_EQUAL) ? FOR_EQUAL : FULL_FOR_EQUAL);
        if (isInWiderRange(sheet)) {
            sheet.derive(FOR_WIDER).derive(AS_WIDER);
        } else if (sheet.branch(HEAVIER_BELOW)) {
            sheet.derive(sheet.branch(SHORT_FOR_TRIPLE) ? FOR_TRIPLE : FULL_FOR_TRIPLE)
                    .derive(INTERPOLATED);
        } else {
            sheet.derive(AS_EQUAL);
        }
    }

    private static boolean isInWiderRange(Sheet sheet) {
        return Connectors.isStud(sheet)
                && Connectors.isAcrossRibs(sheet)
                && sheet.is(DECK_ANCHORED)
                && !sheet.is(RIB_POSITION, RibPosition.ONE_SIDE)
                && sheet.is(METHOD, BendingMethod.LINEAR)
                && WIDER_RANGE.stream().allMatch(sheet::branch);
    }
}
