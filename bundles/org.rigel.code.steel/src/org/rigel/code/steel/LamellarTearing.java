package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.EN_1993_1_10;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.ANNEX;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.stream.DoubleStream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.steel.model.ShrinkageRestraint;
import org.rigel.code.steel.model.ThroughThicknessClass;
import org.rigel.code.steel.model.WeldDetail;
import org.rigel.model.Annex;

/** The through-thickness class that a welded plate needs (EN 1993-1-10 3.2). */
final class LamellarTearing {
    private static final Symbols S =
            SYMBOLS.with("", "Za Zb Zc Zd Ze Z_Ed").with(ThroughThicknessClass.class, "Z_required:Z_req");
    static final Word<WeldDetail> DETAIL = S.word("weld_detail", WeldDetail.class);

    private static final Clause PROCEDURE = EN_1993_1_10.clause("3.2");
    private static final Clause TERMS = EN_1993_1_10.table("3.2");
    private static final Clause CLASSES = EN_1993_1_1.table("3.2");
    private static final double[] WELD_DEPTHS = {7, 10, 20, 30, 40};
    private static final double[] THICKNESSES = {10, 20, 30, 40, 50, 60};
    private static final double[] CLASS_LIMITS = {10, 20, 30};

    private static final Note SKIPPED = note("unchecked.lamellar-tearing");
    private static final Note ORDER = note("unchecked.z-class");
    private static final Note TOO_LOW = note("reason.z-class");
    private static final Note SKETCHED = note("unconfirmed.weld-detail");
    private static final Note CLASSES_EN = note("unconfirmed.z-classes");

    private static final Word<ShrinkageRestraint> SHRINKAGE = S.word("shrinkage_restraint", ShrinkageRestraint.class);
    private static final Word<ThroughThicknessClass> ORDERED = S.word("Z_class", ThroughThicknessClass.class);
    private static final Word<ThroughThicknessClass> REQUIRED = S.word("Z_required", ThroughThicknessClass.class);
    private static final Word<Boolean> PREHEAT = S.flag("preheat");
    private static final Word<Boolean> COMPRESSED = S.flag("through_compression");
    private static final Quantity A_EFF = S.quantity("a_eff");
    private static final Quantity T = S.quantity("t");
    private static final Quantity ZA = S.quantity("Za");
    private static final Quantity ZB = S.quantity("Zb");
    private static final Quantity ZC = S.quantity("Zc");
    private static final Quantity ZD = S.quantity("Zd");
    private static final Quantity ZE = S.quantity("Ze");
    private static final Formula SUM = S.formula(PROCEDURE, "3.2", "Z_Ed = Za + Zb + Zc + Zd + Ze");

    static final Check CHECK = S.check("lamellar-tearing", PROCEDURE)
            .reporting("Z_Ed Z_required")
            .when(sheet -> sheet.has(DETAIL))
            .by(LamellarTearing::run);

    private LamellarTearing() {}

    static void prepare(Sheet sheet) {
        if (sheet.has(DETAIL)) {
            sheet.requireInputs(A_EFF);
        }
        sheet.noteUnlessDone(true, sheet.has(DETAIL), SKIPPED);
    }

    private static void run(Sheet sheet) {
        int band = exceeded(THICKNESSES, sheet.get(T));
        double Zc = band == THICKNESSES.length ? 15 : 2 * (band + 1);
        sheet.take(ZA, 3 * exceeded(WELD_DEPTHS, sheet.get(A_EFF)), TERMS, A_EFF)
                .take(ZB, detailTerm(sheet), TERMS, DETAIL)
                .take(ZC, sheet.is(COMPRESSED) ? Zc / 2 : Zc, TERMS, T, COMPRESSED)
                .take(ZD, restraintTerm(sheet.get(SHRINKAGE)), TERMS, SHRINKAGE)
                .take(ZE, sheet.is(PREHEAT) ? -8 : 0, TERMS, PREHEAT)
                .derive(SUM);
        ThroughThicknessClass required =
                ThroughThicknessClass.VALUES.get(exceeded(CLASS_LIMITS, sheet.get(SUM.target())));
        sheet.take(REQUIRED, required, CLASSES, SUM.target())
                .rank(sheet.get(SUM.target()))
                .noteIf(sheet.get(ZB) <= -10, SKETCHED)
                .noteIf(sheet.is(ANNEX, Annex.EN), CLASSES_EN);
        if (!sheet.has(ORDERED)) {
            sheet.note(ORDER.with(required));
        } else if (sheet.get(ORDERED).compareTo(required) < 0) {
            sheet.fail(TOO_LOW.with(sheet.get(ORDERED), required));
        }
    }

    private static int exceeded(double[] limits, double value) {
        return (int) DoubleStream.of(limits).filter(limit -> value > limit).count();
    }

    private static double detailTerm(Values values) {
        return switch (values.get(DETAIL)) {
            case FAVOURABLE -> -25;
            case CORNER_PREPARED -> -10;
            case SINGLE_RUN_FILLET -> values.acts(ZA) ? 0 : -5;
            case MULTI_RUN_FILLET -> 0;
            case PENETRATION_SEQUENCED -> 3;
            case PENETRATION -> 5;
            case CORNER -> 8;
        };
    }

    private static double restraintTerm(ShrinkageRestraint restraint) {
        return switch (restraint) {
            case LOW -> 0;
            case MEDIUM -> 3;
            case HIGH -> 5;
        };
    }
}
