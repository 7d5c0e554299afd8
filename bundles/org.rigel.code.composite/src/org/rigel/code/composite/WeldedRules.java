package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.BLOCK_SHAPE;
import static org.rigel.code.composite.CompositeSymbols.HOOP_L;
import static org.rigel.code.composite.CompositeSymbols.HOOP_R;
import static org.rigel.code.composite.CompositeSymbols.LOADING;
import static org.rigel.code.composite.CompositeSymbols.TIES_BOTH_WAYS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.composite.model.LoadNature;

/** The proportions of angles and blocks, and the bars that hold the slab down. */
final class WeldedRules {
    private static final Symbols S = WeldedConnectors.S.with("kN", "T_Ed");
    private static final Quantity HOOP_COVER = S.quantity("hoop_cover");
    private static final Clause SIZES = DRAFT.clause("6.10");
    private static final Clause HOOPS = DRAFT.clause("6.10.6");
    private static final Clause LIFTING = DRAFT.clause("4.1.8");
    private static final Note NO_TIE = note("reason.no-tie");
    private static final Note ONE_WAY = note("reason.one-way");
    private static final Note NO_RADIUS = note("unchecked.hoop-radius");
    private static final Note NO_LENGTH = note("unchecked.hoop-length");
    private static final Note NO_COVER = note("unchecked.hoop-cover");

    private static final List<Condition> ANGLE =
            conditions("6.10.8, 6.10.9", "h_con <= 150[mm]", "h_con <= 10 * t_con", "b_con <= 300[mm]");
    private static final List<Condition> BAR = conditions("6.10.1", "h_con <= 4 * t_con");
    private static final List<Condition> TEE =
            conditions("6.10.2", "b_con <= 10 * t_con", "h_con <= 150[mm]", "h_con <= 10 * t_con");
    private static final List<Condition> CHANNEL =
            conditions("6.10.3", "b_con <= 25 * t_con", "h_con <= 150[mm]", "h_con <= 15 * t_con");
    private static final List<Condition> HORSESHOE = conditions("6.10.4", "h_con <= 150[mm]", "h_con <= 20 * t_con");
    private static final Note TEE_HEIGHT = note("departure.tee-height");
    private static final Note TEE_LIMITS = note("unconfirmed.tee-height");

    private static final Formula LIFT = S.formula(LIFTING, "T_Ed = 0.1 * P_Rd");
    private static final Formula THROUGH_ANGLE = S.formula(DRAFT.clause("5.5.3"), "5.10", "T_Rd = F_bars");
    private static final Formula INCLINED = S.formula(Clause.MECHANICS, "T_Rd = F_bars * sin(tie_alpha)");
    private static final Formula UNTIED = S.formula(DRAFT.clause("5.5.5"), "T_Rd = 0");
    private static final Condition HELD_DOWN = S.condition(LIFTING, "T_Rd >= T_Ed");

    private static final Condition WIDE_BEND = S.condition(HOOPS, "hoop_r >= 7.5 * tie_d");
    private static final Condition LONG_HOOP = S.condition(HOOPS, "hoop_l >= 4 * hoop_r");
    private static final Condition COVERED_HOOP = S.condition(HOOPS, "hoop_cover >= 3 * tie_d");

    static final Check PROPORTIONS = S.check("proportions", SIZES)
            .when(sheet -> Connectors.isAngle(sheet) || Connectors.isBlock(sheet))
            .by(WeldedRules::proportions);
    static final Check UPLIFT = S.check("uplift", DRAFT.clause("4.1.8, 5.5.5"))
            .reporting("T_Rd T_Ed")
            .when(sheet -> Connectors.isAngle(sheet) || Connectors.isBlock(sheet) || Connectors.isTied(sheet))
            .by(WeldedRules::uplift);
    static final Check TIES = S.check("tie-detailing", DRAFT.clause("6.10.6, 6.10.7"))
            .when(Connectors::isTied)
            .by(WeldedRules::ties);

    private WeldedRules() {}

    private static List<Condition> conditions(String clause, String... texts) {
        return Stream.of(texts)
                .map(text -> S.condition(DRAFT.clause(clause), text))
                .toList();
    }

    private static void proportions(Sheet sheet) {
        List<Condition> limits = Connectors.isAngle(sheet)
                ? ANGLE
                : switch (sheet.get(BLOCK_SHAPE)) {
                    case BAR -> BAR;
                    case TEE -> TEE;
                    case CHANNEL -> CHANNEL;
                    case HORSESHOE -> HORSESHOE;
                };
        limits.forEach(sheet::require);
        sheet.noteIf(limits == TEE, TEE_HEIGHT).noteIf(limits == TEE, TEE_LIMITS);
    }

    private static void uplift(Sheet sheet) {
        Formula holding = Connectors.isAngle(sheet) ? THROUGH_ANGLE : Connectors.isTied(sheet) ? INCLINED : UNTIED;
        sheet.derive(LIFT).derive(holding).require(HELD_DOWN).noteIf(holding == UNTIED, NO_TIE);
    }

    private static void ties(Sheet sheet) {
        boolean tested = sheet.is(LOADING, LoadNature.REVERSING);
        if (tested && !sheet.is(TIES_BOTH_WAYS)) {
            sheet.fail(ONE_WAY);
        }
        if (Connectors.hasHoop(sheet)) {
            tested |= Rules.requireIf(sheet, sheet.has(HOOP_R), WIDE_BEND, NO_RADIUS);
            tested |= Rules.requireIf(sheet, sheet.has(HOOP_R) && sheet.has(HOOP_L), LONG_HOOP, NO_LENGTH);
            tested |= Rules.requireIf(sheet, sheet.has(HOOP_COVER), COVERED_HOOP, NO_COVER);
        }
        Rules.omitUnless(sheet, tested);
    }
}
