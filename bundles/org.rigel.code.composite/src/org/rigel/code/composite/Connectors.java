package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeSymbols.BLOCK_SHAPE;
import static org.rigel.code.composite.CompositeSymbols.B_0;
import static org.rigel.code.composite.CompositeSymbols.B_CON;
import static org.rigel.code.composite.CompositeSymbols.B_F;
import static org.rigel.code.composite.CompositeSymbols.B_RIB;
import static org.rigel.code.composite.CompositeSymbols.CONNECTOR;
import static org.rigel.code.composite.CompositeSymbols.DECK;
import static org.rigel.code.composite.CompositeSymbols.DECK_ANCHORED;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.E_TOP;
import static org.rigel.code.composite.CompositeSymbols.E_V;
import static org.rigel.code.composite.CompositeSymbols.HEAD_H;
import static org.rigel.code.composite.CompositeSymbols.HVB_SIZE;
import static org.rigel.code.composite.CompositeSymbols.H_CON;
import static org.rigel.code.composite.CompositeSymbols.H_HAUNCH;
import static org.rigel.code.composite.CompositeSymbols.H_P;
import static org.rigel.code.composite.CompositeSymbols.H_SC;
import static org.rigel.code.composite.CompositeSymbols.L_CON;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.TIE;
import static org.rigel.code.composite.CompositeSymbols.TIE_D;
import static org.rigel.code.composite.CompositeSymbols.TIE_LEGS;
import static org.rigel.code.composite.CompositeSymbols.T_CON;
import static org.rigel.code.composite.CompositeSymbols.T_DECK;
import static org.rigel.code.composite.CompositeSymbols.T_FR;

import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.code.composite.model.BlockShape;
import org.rigel.code.composite.model.ConnectorKind;
import org.rigel.code.composite.model.Deck;
import org.rigel.code.composite.model.Tie;

/** What the input says of the connector and its slab, and whether it makes sense. */
final class Connectors {
    private static final Quantity P_RD_TEST = SYMBOLS.quantity("P_Rd_test");
    private static final Condition RIB_IN_SLAB = SYMBOLS.condition(Clause.INPUT, "h_p < h_slab");
    private static final Condition THIN_SHEET = SYMBOLS.condition(Clause.INPUT, "t_deck < h_p");
    private static final Condition LEAST_RIB = SYMBOLS.condition(Clause.INPUT, "b_rib <= b_0");
    private static final Condition HEAD_ON_SHANK = SYMBOLS.condition(Clause.INPUT, "head_h < h_sc");
    private static final Condition TWO_FLANGES = SYMBOLS.condition(Clause.INPUT, "2 * t_fr <= h_con");
    private static final Condition WALL_IN_BLOCK = SYMBOLS.condition(Clause.INPUT, "l_con >= t_con");
    private static final Condition THIN_WALL = SYMBOLS.condition(Clause.INPUT, "t_con < h_con");
    private static final Condition BAR_THROUGH_LEG = SYMBOLS.condition(Clause.INPUT, "tie_d < h_con - t_con");
    private static final Condition BARS_ON_PROFILE = SYMBOLS.condition(Clause.INPUT, "tie_legs * tie_d <= b_con");
    private static final Condition BARS_ON_FLANGE = SYMBOLS.condition(Clause.INPUT, "tie_legs * tie_d <= b_f");

    private Connectors() {}

    static boolean isStud(Values values) {
        return values.is(CONNECTOR, ConnectorKind.STUD);
    }

    static boolean isNailed(Values values) {
        return values.is(CONNECTOR, ConnectorKind.HVB);
    }

    static boolean isAngle(Values values) {
        return values.is(CONNECTOR, ConnectorKind.ANGLE);
    }

    static boolean isBlock(Values values) {
        return values.is(CONNECTOR, ConnectorKind.BLOCK);
    }

    /** A channel, an angle or a block: a length of steel across the beam. */
    static boolean isProfile(Values values) {
        return values.is(CONNECTOR, ConnectorKind.CHANNEL) || isAngle(values) || isBlock(values);
    }

    static boolean mayStandInRows(Values values) {
        return isStud(values) || isNailed(values);
    }

    static boolean hasHoop(Values values) {
        return values.is(CONNECTOR, ConnectorKind.HOOP) || isBlock(values) && values.is(TIE, Tie.HOOP);
    }

    /** Whether it has anchors or a hoop, alone or on a block. */
    static boolean isTied(Values values) {
        return hasHoop(values)
                || values.is(CONNECTOR, ConnectorKind.ANCHOR)
                || isBlock(values) && values.is(TIE, Tie.ANCHOR);
    }

    static boolean hasDeck(Values values) {
        return values.is(DECK, Deck.PARALLEL) || isAcrossRibs(values);
    }

    static boolean isAcrossRibs(Values values) {
        return values.is(DECK, Deck.TRANSVERSE);
    }

    static boolean isSolidSlab(Values values) {
        return !hasDeck(values) && !values.acts(H_HAUNCH);
    }

    /** A parallel rib whose sheet is not anchored counts as a haunch. */
    static boolean isHaunched(Values values) {
        return values.acts(H_HAUNCH) || values.is(DECK, Deck.PARALLEL) && !values.is(DECK_ANCHORED);
    }

    static void validate(Sheet sheet) {
        Rules.refuseIf(sheet.get(N_R) > 1 && !mayStandInRows(sheet), N_R, "invalid.one-in-a-row");
        validateKind(sheet);
        if (hasDeck(sheet)) {
            Rules.refuseIf(sheet.acts(H_HAUNCH), H_HAUNCH, "invalid.haunch-on-deck");
            sheet.requireInputs(H_P, B_0, T_DECK).requireInput(H_P, RIB_IN_SLAB).requireInput(T_DECK, THIN_SHEET);
            if (sheet.has(B_RIB)) {
                sheet.requireInput(B_RIB, LEAST_RIB);
            }
        }
        if (isHaunched(sheet)) {
            sheet.requireInputs(E_V, E_TOP);
        }
    }

    private static void validateKind(Sheet sheet) {
        switch (sheet.get(CONNECTOR)) {
            case STUD -> {
                sheet.requireInputs(DIAMETER, H_SC);
                if (sheet.has(HEAD_H)) {
                    sheet.requireInput(HEAD_H, HEAD_ON_SHANK);
                }
            }
            case HVB -> sheet.requireInputs(HVB_SIZE);
            case CHANNEL ->
                sheet.requireInputs(B_CON, H_CON, T_CON, T_FR)
                        .requireInput(T_CON, THIN_WALL)
                        .requireInput(T_FR, TWO_FLANGES);
            case ANGLE ->
                sheet.requireInputs(B_CON, H_CON, T_CON, TIE_D)
                        .requireInput(T_CON, THIN_WALL)
                        .requireInput(TIE_D, BAR_THROUGH_LEG);
            case BLOCK -> {
                sheet.requireInputs(B_CON, H_CON, T_CON, TIE);
                if (sheet.has(L_CON) || Blocks.spreads(sheet) && !sheet.is(BLOCK_SHAPE, BlockShape.BAR)) {
                    sheet.requireInput(L_CON, WALL_IN_BLOCK);
                }
            }
            case TESTED -> sheet.requireInputs(P_RD_TEST);
            case ANCHOR, HOOP -> {}
        }
        if (isTied(sheet) || isAngle(sheet)) {
            sheet.requireInputs(TIE_D);
            if (sheet.has(TIE_LEGS) && (isProfile(sheet) || sheet.has(B_F))) {
                sheet.requireInput(TIE_LEGS, isProfile(sheet) ? BARS_ON_PROFILE : BARS_ON_FLANGE);
            }
        }
    }
}
