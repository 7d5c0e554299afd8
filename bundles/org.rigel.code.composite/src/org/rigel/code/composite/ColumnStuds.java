package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.DIAMETER;
import static org.rigel.code.composite.CompositeSymbols.LOADING;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;
import static org.rigel.code.composite.CompositeSymbols.SPACING;
import static org.rigel.code.composite.CompositeSymbols.STUD_ROWS;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.LoadNature;

/** Studs on the web of an encased section, or inside a tube. */
final class ColumnStuds {
    private static final Note NO_HEADS = note("unchecked.column-stud-heads");

    private static final Formula ROUND_TUBE = SYMBOLS.formula(Clause.MECHANICS, "P_level = n_r * P_Rd");
    private static final Formula ON_BOTH_FACES = SYMBOLS.formula(Clause.MECHANICS, "P_level = 2 * n_r * P_Rd");

    private static final Condition UNDER_STATIC_LOAD = SYMBOLS.condition(DRAFT.clause("6.7.5"), "d <= 2.5 * t_w");
    private static final Condition UNDER_REPEATED_LOAD =
            SYMBOLS.condition(DRAFT.clause("6.7.3"), "d <= 1.5 * t_w").noting(note("departure.repeated-load"));
    private static final Condition ROWS_FIT =
            SYMBOLS.condition(DRAFT.clause("6.7.4"), "(stud_rows - 1) * 5 * d <= l_intro");
    private static final Condition LEVELS_APART = SYMBOLS.condition(DRAFT.clause("6.7.4"), "spacing >= 5 * d");
    private static final Condition FIT_ON_WEB = SYMBOLS.condition(Clause.MECHANICS, "4 * d * n_r <= h_w");
    private static final Condition FIT_ON_WALL = SYMBOLS.condition(Clause.MECHANICS, "4 * d * n_r <= u");
    private static final Condition IN_CASING = SYMBOLS.condition(Clause.MECHANICS, "h_sc <= (b_c - t_w) / 2");
    private static final Condition BETWEEN_FLANGES = SYMBOLS.condition(Clause.MECHANICS, "h_sc <= (b_f - t_w) / 2");
    private static final Condition IN_CORE = SYMBOLS.condition(Clause.MECHANICS, "h_sc <= d_min / 2 - t_w");

    static final Check RESISTANCE = SYMBOLS.check("resistance", Studs.CLAUSE)
            .reporting("P_Rd alpha P_Rd_steel P_Rd_concrete P_Rd_solid")
            .when(ColumnStuds::areThere)
            .by(ColumnStuds::resistance);
    static final Check DETAILING = SYMBOLS.check("stud-detailing", DRAFT.clause("6.7"))
            .when(ColumnStuds::areThere)
            .by(ColumnStuds::detailing);

    private ColumnStuds() {}

    static boolean areThere(Values values) {
        return values.has(DIAMETER) || values.acts(STUD_ROWS) || values.has(SPACING);
    }

    private static void resistance(Sheet sheet) {
        Studs.inSolidConcrete(sheet);
        sheet.derive(ColumnInterface.isTube(sheet) ? ROUND_TUBE : ON_BOTH_FACES);
    }

    private static void detailing(Sheet sheet) {
        sheet.require(sheet.is(LOADING, LoadNature.STATIC) ? UNDER_STATIC_LOAD : UNDER_REPEATED_LOAD)
                .note(NO_HEADS);
        if (sheet.acts(STUD_ROWS)) {
            sheet.require(ROWS_FIT);
        }
        if (sheet.has(SPACING)) {
            sheet.require(LEVELS_APART);
        }
        if (ColumnInterface.isTube(sheet)) {
            sheet.require(FIT_ON_WALL).require(IN_CORE);
        } else {
            sheet.require(FIT_ON_WEB).require(sheet.is(SHAPE, ColumnShape.ENCASED) ? IN_CASING : BETWEEN_FLANGES);
        }
    }
}
