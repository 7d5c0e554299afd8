package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.DECK;
import static org.rigel.code.composite.CompositeSymbols.HEAD_D;
import static org.rigel.code.composite.CompositeSymbols.HEAD_H;
import static org.rigel.code.composite.CompositeSymbols.LOADING;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.RIB_POSITION;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;
import static org.rigel.code.composite.CompositeSymbols.T_F;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Word;
import org.rigel.code.composite.model.Deck;
import org.rigel.code.composite.model.LoadNature;
import org.rigel.code.composite.model.RibPosition;

/** The proportions of a stud, of the flange under it, and of the rib round it. */
final class StudRules {
    private static final Word<Boolean> OVER_WEB = SYMBOLS.flag("over_web");
    private static final Clause HEADS = DRAFT.clause("6.7.2");
    private static final Clause IN_RIBS = DRAFT.clause("6.8");
    private static final Note NO_HEAD_D = note("unchecked.head-diameter");
    private static final Note NO_HEAD_H = note("unchecked.head-depth");
    private static final Note NO_FLANGE = note("unchecked.flange-thickness");
    private static final Note BESIDE_WEB = note("warning.beside-web");
    private static final Note ONE_SIDE = note("reason.one-side");
    private static final Note RIB_CORNER = note("unchecked.rib-corner");

    private static final Condition WIDE_HEAD = SYMBOLS.condition(HEADS, "head_d >= 1.5 * d");
    private static final Condition HEADS_APART_ALONG = SYMBOLS.condition(Clause.MECHANICS, "head_d < s_close");
    private static final Condition HEADS_APART_ACROSS = SYMBOLS.condition(Clause.MECHANICS, "head_d < s_t");
    private static final Condition DEEP_HEAD = SYMBOLS.condition(HEADS, "head_h >= 0.4 * d");
    private static final Condition UNDER_REPEATED_LOAD =
            SYMBOLS.condition(DRAFT.clause("6.7.3"), "d <= 1.5 * t_f").noting(note("departure.repeated-load"));
    private static final Condition UNDER_STATIC_LOAD = SYMBOLS.condition(DRAFT.clause("6.7.5"), "d <= 2.5 * t_f");
    private static final Condition ABOVE_DECK = SYMBOLS.condition(IN_RIBS, "h_sc - h_p >= 2 * d");
    private static final Condition RIB_WIDTH = SYMBOLS.condition(IN_RIBS, "b_rib >= 50[mm]");
    private static final Condition WITHIN_RIB = SYMBOLS.condition(Clause.MECHANICS, "(n_r - 1) * s_t + d <= b_rib");

    static final Check HEAD =
            SYMBOLS.check("stud-head", HEADS).when(Connectors::isStud).by(StudRules::head);
    static final Check FLANGE = SYMBOLS.check("flange-thickness", DRAFT.clause("6.7.3, 6.7.5"))
            .when(Connectors::isStud)
            .by(StudRules::flange);
    static final Check IN_DECK = SYMBOLS.check("deck-detailing", IN_RIBS)
            .when(sheet -> Connectors.isStud(sheet) && Connectors.hasDeck(sheet))
            .by(StudRules::inDeck);

    private StudRules() {}

    private static void head(Sheet sheet) {
        if (Rules.requireIf(sheet, sheet.has(HEAD_D), WIDE_HEAD, NO_HEAD_D)) {
            if (sheet.has(SPACING)) {
                sheet.require(HEADS_APART_ALONG);
            }
            if (sheet.get(N_R) > 1) {
                sheet.require(HEADS_APART_ACROSS);
            }
        }
        Rules.requireIf(sheet, sheet.has(HEAD_H), DEEP_HEAD, NO_HEAD_H);
        Rules.omitUnless(sheet, sheet.has(HEAD_D) || sheet.has(HEAD_H));
    }

    private static void flange(Sheet sheet) {
        boolean repeated = !sheet.is(LOADING, LoadNature.STATIC);
        boolean overWeb = sheet.is(OVER_WEB) && sheet.count(N_R) == 1;
        sheet.noteIf(sheet.is(OVER_WEB) && !overWeb, BESIDE_WEB);
        Rules.omitUnless(
                sheet,
                (repeated || !overWeb)
                        && Rules.requireIf(
                                sheet, sheet.has(T_F), repeated ? UNDER_REPEATED_LOAD : UNDER_STATIC_LOAD, NO_FLANGE));
    }

    private static void inDeck(Sheet sheet) {
        Ribs.withLeastWidth(sheet).require(ABOVE_DECK).require(RIB_WIDTH).note(RIB_CORNER);
        if (sheet.is(RIB_POSITION, RibPosition.ONE_SIDE)) {
            sheet.fail(ONE_SIDE);
        }
        if (sheet.is(DECK, Deck.PARALLEL)) {
            sheet.require(WITHIN_RIB);
        }
    }
}
