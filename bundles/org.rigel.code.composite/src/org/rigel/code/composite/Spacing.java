package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.LAYOUT;
import static org.rigel.code.composite.CompositeSymbols.L_CON;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.S_T;

import java.util.Optional;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.composite.model.RowLayout;

/** Where the connectors stand on the flange: along the beam, across it, and from its edge. */
final class Spacing {
    private static final Symbols S = SYMBOLS.with("mm", "s_limit s_t_min s_restraint e_restraint");
    private static final Quantity E_D = S.quantity("e_D");
    private static final Clause STUDS = DRAFT.clause("6.7.4");
    private static final Clause NAILED = DRAFT.clause("6.9.2–6.9.5");
    private static final Clause EDGE = DRAFT.clause("6.6.2");
    private static final Clause RESTRAINT = DRAFT.clause("6.5.2");
    private static final Note NO_SPACING = note("unchecked.spacing");
    private static final Note NO_FLANGE = note("unchecked.flange-edge");
    private static final Note FIT = note("extension.fit");
    private static final Note LEAST_ACROSS = note("info.least-s-t");

    private static final Formula EVEN = S.formula(Clause.INPUT, "s_close = spacing");
    private static final Formula AT_SUPPORT = S.formula(DRAFT.clause("4.4.5"), "s_close = spacing / k_peak");
    private static final Formula WIDEST = S.formula(DRAFT.clause("6.5.3"), "s_limit = min(6 * h_slab, 800[mm])");
    private static final Formula WIDEST_NAILED = S.formula(NAILED, "s_limit = min(4 * h_slab, 600[mm])");
    private static final Condition NOT_TOO_FAR = S.condition(DRAFT.clause("6.5.3"), "spacing <= s_limit");
    private static final Condition STUDS_APART = S.condition(STUDS, "s_close >= 5 * d");
    private static final Condition NAILED_APART = S.condition(NAILED, "s_close >= 100[mm]");
    private static final Condition BLOCKS_APART =
            S.condition(Clause.MECHANICS, "s_close > l_con").noting(FIT);
    private static final Condition WALLS_APART =
            S.condition(Clause.MECHANICS, "s_close > t_con").noting(FIT);
    private static final Condition BARS_APART =
            S.condition(Clause.MECHANICS, "s_close > tie_d").noting(FIT);

    private static final Formula ACROSS_SOLID = S.formula(STUDS, "s_t_min = 2.5 * d");
    private static final Formula ACROSS_OTHER = S.formula(STUDS, "s_t_min = 4 * d");
    private static final Formula ACROSS_NAILED = S.formula(NAILED, "s_t_min = 50[mm]");
    private static final Formula CLOSEST_ACROSS =
            S.formula(Clause.INPUT, "s_t = s_t_min").noting(LEAST_ACROSS);
    private static final Condition APART_ACROSS = S.condition(DRAFT.clause("6.7.4, 6.9"), "s_t >= s_t_min");

    private static final Formula BESIDE_STUD = S.formula(EDGE, "e_D = (b_f - (n_r - 1) * s_t - d) / 2");
    private static final Formula BESIDE_PROFILE = S.formula(EDGE, "e_D = (b_f - b_con) / 2");
    private static final Formula BESIDE_AXIS = S.formula(EDGE, "e_D = (b_f - (n_r - 1) * s_t) / 2");
    private static final Condition INSIDE_EDGE = S.condition(EDGE, "e_D >= 20[mm]");

    private static final Formula HOLDING = S.formula(RESTRAINT, "s_restraint = 22 * t_f * epsilon");
    private static final Formula HOLDING_IN_RIBS = S.formula(RESTRAINT, "s_restraint = 15 * t_f * epsilon");
    private static final Formula HELD_EDGE =
            S.formula(RESTRAINT, "e_restraint = 9 * t_f * epsilon").noting(note("unconfirmed.restraint"));
    private static final Condition HELD_ALONG = S.condition(RESTRAINT, "spacing <= s_restraint");
    private static final Condition HELD_ACROSS = S.condition(RESTRAINT, "e_D <= e_restraint");

    static final Word<Boolean> RESTRAINED = S.flag("flange_restrained");

    static final Check CHECK = S.check("spacing", DRAFT.clause("6.5.3, 6.7.4, 6.9"))
            .reporting("s_limit")
            .by(Spacing::spacing);
    static final Check FLANGE_EDGE = S.check("flange-edge", EDGE)
            .reporting("e_D")
            .when(sheet -> Connectors.isStud(sheet) || Connectors.isProfile(sheet))
            .by(Spacing::flangeEdge);
    static final Check FLANGE_RESTRAINT = S.check("flange-restraint", RESTRAINT)
            .reporting("s_restraint e_restraint")
            .when(sheet -> sheet.is(RESTRAINED))
            .by(sheet -> withRestraintLimits(sheet).require(HELD_ALONG).require(HELD_ACROSS));

    private Spacing() {}

    static Sheet withClosest(Sheet sheet) {
        return sheet.has(EVEN.target()) ? sheet : sheet.derive(sheet.is(LAYOUT, RowLayout.ELASTIC) ? AT_SUPPORT : EVEN);
    }

    /** Whether the connectors keep a slender flange from buckling. */
    static boolean restrainsFlange(Sheet sheet) {
        return withRestraintLimits(sheet).branch(HELD_ALONG) && sheet.branch(HELD_ACROSS);
    }

    private static void spacing(Sheet sheet) {
        boolean nailed = Connectors.isNailed(sheet);
        boolean several = sheet.get(N_R) > 1;
        boolean tested = several || sheet.has(SPACING);
        if (tested) {
            sheet.derive(nailed ? WIDEST_NAILED : WIDEST);
        }
        if (Rules.requireIf(sheet, sheet.has(SPACING), NOT_TOO_FAR, NO_SPACING)) {
            apart(sheet).ifPresent(condition -> withClosest(sheet).require(condition));
        }
        if (several) {
            sheet.derive(nailed ? ACROSS_NAILED : Connectors.isSolidSlab(sheet) ? ACROSS_SOLID : ACROSS_OTHER)
                    .deriveUnlessGiven(CLOSEST_ACROSS)
                    .require(APART_ACROSS);
        } else {
            sheet.set(S_T, 0);
        }
        Rules.omitUnless(sheet, tested);
    }

    private static Optional<Condition> apart(Values values) {
        return switch (values.get(CONNECTOR)) {
            case STUD -> Optional.of(STUDS_APART);
            case HVB -> Optional.of(NAILED_APART);
            case BLOCK -> Optional.of(values.has(L_CON) ? BLOCKS_APART : WALLS_APART);
            case CHANNEL, ANGLE -> Optional.of(WALLS_APART);
            case ANCHOR, HOOP -> Optional.of(BARS_APART);
            case TESTED -> Optional.empty();
        };
    }

    private static void flangeEdge(Sheet sheet) {
        if (sheet.has(B_F)) {
            withEdgeDistance(sheet).require(INSIDE_EDGE);
        } else {
            sheet.note(NO_FLANGE).omit();
        }
    }

    private static Sheet withEdgeDistance(Sheet sheet) {
        return sheet.has(E_D)
                ? sheet
                : sheet.derive(
                        Connectors.isStud(sheet)
                                ? BESIDE_STUD
                                : Connectors.isProfile(sheet) ? BESIDE_PROFILE : BESIDE_AXIS);
    }

    private static Sheet withRestraintLimits(Sheet sheet) {
        return withEdgeDistance(sheet)
                .derive(Connectors.isAcrossRibs(sheet) ? HOLDING_IN_RIBS : HOLDING)
                .derive(HELD_EDGE);
    }
}
