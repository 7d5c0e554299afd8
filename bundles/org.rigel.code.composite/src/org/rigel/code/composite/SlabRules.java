package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.RENUMBERED;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.BAR_CLEAR;
import static org.rigel.code.composite.CompositeSymbols.HEIGHT;
import static org.rigel.code.composite.CompositeSymbols.HOOP_R;
import static org.rigel.code.composite.CompositeSymbols.H_HAUNCH;
import static org.rigel.code.composite.CompositeSymbols.SLAB_EDGE;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.U_BAR_D;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The concrete and the bars that must surround a connector. */
final class SlabRules {
    private static final Symbols S = SYMBOLS.with("mm", "c_top c_min");
    private static final Quantity C_NOM = S.quantity("c_nom");
    private static final Clause COVERS = DRAFT.clause("6.2.2, 6.2.3");
    private static final Clause HAUNCHES = DRAFT.clause("6.4.1, 6.4.2");
    private static final Clause EDGES = DRAFT.clause("6.3.2");
    private static final Note FIT = note("extension.fit");
    private static final Note NO_HEIGHT = note("unchecked.cover");
    private static final Note NO_BAR_CLEAR = note("unchecked.separation");
    private static final Note NO_EDGE = note("unchecked.slab-edge");
    private static final Note NO_U_BARS = note("reason.no-u-bars");
    private static final Note EDGE_BARS = note("info.slab-edge");

    private static final Formula OVER_TOP = S.formula(Clause.MECHANICS, "c_top = h_slab + h_haunch - H");
    private static final Formula PROTECTING = S.formula(DRAFT.clause("6.2.2"), "c_min = max(20[mm], c_nom - 5[mm])")
            .noting(note("departure.cover"), note("unconfirmed.cover"));
    private static final Formula FLUSH =
            S.formula(DRAFT.clause("6.2.3"), "c_min = 0").noting(note("unchecked.no-cover"));
    private static final Condition COVERED = S.condition(COVERS, "c_top >= c_min");

    private static final Condition ABOVE_BARS = S.condition(DRAFT.clause("6.1.1"), "bar_clear >= 30[mm]");
    private static final Condition ABOVE_HAUNCH_BARS = S.condition(DRAFT.clause("6.4.3"), "bar_clear >= 40[mm]");
    private static final Condition BARS_IN_SLAB =
            S.condition(Clause.MECHANICS, "bar_clear < h_slab + h_haunch").noting(FIT);
    private static final Condition BARS_ABOVE_FLANGE =
            S.condition(Clause.MECHANICS, "bar_clear < H").noting(FIT);

    private static final Condition SIDE_COVER = S.condition(DRAFT.clause("6.4.2"), "min(e_v, e_top) >= 50[mm]");
    private static final Condition HAUNCH_SLOPE = S.condition(DRAFT.clause("6.4.1"), "e_top >= h_haunch");
    private static final Condition RIB_SLOPE =
            S.condition(DRAFT.clause("5.2.1.3"), "e_top >= h_p").noting(RENUMBERED);

    private static final Condition NEAR_EDGE = S.condition(EDGES, "slab_edge < 300[mm]");
    private static final Condition STUD_FROM_EDGE = S.condition(EDGES, "slab_edge >= 6 * d");
    private static final Condition STOUT_U_BARS = S.condition(EDGES, "u_bar_d >= 0.5 * d");
    private static final Condition PROFILE_INSIDE =
            S.condition(Clause.MECHANICS, "slab_edge >= b_con / 2").noting(FIT);
    private static final Condition HOOP_INSIDE =
            S.condition(Clause.MECHANICS, "slab_edge > hoop_r").noting(FIT);
    private static final Condition AXIS_INSIDE =
            S.condition(Clause.MECHANICS, "slab_edge > 0").noting(FIT);

    static final Check COVER = S.check("cover", COVERS).reporting("c_top c_min").by(SlabRules::cover);
    static final Check SEPARATION =
            S.check("separation", DRAFT.clause("6.1.1, 6.4.3")).by(SlabRules::separation);
    static final Check HAUNCH = S.check("haunch", HAUNCHES)
            .when(Connectors::isHaunched)
            .by(sheet -> sheet.require(SIDE_COVER).require(sheet.acts(H_HAUNCH) ? HAUNCH_SLOPE : RIB_SLOPE));
    static final Check FREE_EDGE = S.check("slab-edge", EDGES).by(SlabRules::freeEdge);

    private SlabRules() {}

    private static void cover(Sheet sheet) {
        if (sheet.has(HEIGHT)) {
            sheet.derive(OVER_TOP).derive(sheet.has(C_NOM) ? PROTECTING : FLUSH).require(COVERED);
        } else {
            sheet.note(NO_HEIGHT).omit();
        }
    }

    private static void separation(Sheet sheet) {
        if (sheet.has(BAR_CLEAR)) {
            sheet.require(Connectors.isHaunched(sheet) ? ABOVE_HAUNCH_BARS : ABOVE_BARS)
                    .require(Connectors.mayStandInRows(sheet) ? BARS_ABOVE_FLANGE : BARS_IN_SLAB);
        } else {
            sheet.note(NO_BAR_CLEAR).omit();
        }
    }

    private static void freeEdge(Sheet sheet) {
        if (!sheet.has(SLAB_EDGE) || !sheet.holds(NEAR_EDGE)) {
            sheet.noteIf(!sheet.has(SLAB_EDGE), NO_EDGE).omit();
            return;
        }
        sheet.note(EDGE_BARS).branch(NEAR_EDGE);
        if (!sheet.acts(U_BAR_D)) {
            sheet.fail(NO_U_BARS);
        }
        if (Connectors.isStud(sheet)) {
            sheet.require(STUD_FROM_EDGE).require(STOUT_U_BARS);
        } else {
            sheet.require(Connectors.isProfile(sheet) ? PROFILE_INSIDE : AXIS_INSIDE);
        }
        if (Connectors.hasHoop(sheet) && sheet.has(HOOP_R)) {
            sheet.require(HOOP_INSIDE);
        }
    }
}
