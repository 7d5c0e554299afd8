package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import java.util.function.Function;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.ferrocement.model.FlangeSupport;

/** A flange of a beam, and the width of it that works in compression (6.1.11). */
enum Flange {
    TOP(Wall.TOP_FLANGE),
    BOTTOM(Wall.BOTTOM_FLANGE);

    private static final Word<FlangeSupport> SUPPORT = SYMBOLS.word("flange", FlangeSupport.class);
    private static final Note OVERHANG = note("departure.overhang");

    final Wall wall;
    final Quantity width;
    final Quantity effectiveWidth;

    private final Condition coversWebs;
    private final Condition thick;
    private final Condition moderate;
    private final Condition narrowed;
    private final Formula bySpan;
    private final Formula ofThick;
    private final Formula ofModerate;
    private final Formula ofThinBetweenRibs;
    private final Formula ofThinFree;

    Flange(Wall wall) {
        Clause clause = SP_96.clause("6.1.11");
        Function<String, Formula> overhanging = overhang ->
                SYMBOLS.formula(clause, wall.written("bf#_eff = min(bf#, b_w + n_overhangs * " + overhang + ")"));
        this.wall = wall;
        width = SYMBOLS.quantity(wall.written("bf#"));
        effectiveWidth = SYMBOLS.quantity(wall.written("bf#_eff"));
        coversWebs = SYMBOLS.condition(Clause.INPUT, wall.written("bf# >= n_webs * tw / cos(beta)"));
        thick = SYMBOLS.condition(clause, wall.written("$t >= 0.1 * h"));
        moderate = SYMBOLS.condition(clause, wall.written("$t >= 0.05 * h"));
        narrowed = SYMBOLS.condition(clause, wall.written("bf#_eff < bf#"));
        bySpan = overhanging.apply("span / 6");
        ofThick = overhanging.apply("min(span / 6, 6 * $t)");
        ofModerate = overhanging.apply("min(span / 6, 3 * $t)");
        ofThinBetweenRibs = overhanging.apply("min(span / 6, $t)");
        ofThinFree = SYMBOLS.formula(clause, wall.written("bf#_eff = b_w"));
    }

    static Flange at(Face face) {
        return face == Face.TOP ? TOP : BOTTOM;
    }

    boolean isIn(Values values) {
        return wall.isIn(values);
    }

    /** 0 where there is no such flange. */
    double thickness(Values values) {
        return values.get(wall.thickness, 0);
    }

    void validate(Sheet sheet) {
        if (isIn(sheet) || sheet.has(width)) {
            sheet.requireInputs(width, wall.thickness).requireInput(width, coversWebs);
        }
    }

    void effectiveWidth(Sheet sheet) {
        if (sheet.is(SUPPORT, FlangeSupport.CROSS_RIBBED)) {
            sheet.derive(bySpan);
        } else if (sheet.branch(thick)) {
            sheet.derive(ofThick);
        } else {
            Formula ofThin = sheet.is(SUPPORT, FlangeSupport.BETWEEN_RIBS) ? ofThinBetweenRibs : ofThinFree;
            sheet.derive(sheet.branch(moderate) ? ofModerate : ofThin).noteIf(sheet.holds(narrowed), OVERHANG);
        }
    }
}
