package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.D_WALL;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;

/** The half of the depth next to a face, which stands for the tension zone. It is combined when it has any bars. */
final class StretchedHalf {
    static final Symbols RESULTS = SYMBOLS.with("MPa", "Em1").with("mm", "ls");

    private static final Symbols S = RESULTS.with("mm2", "A_h A_m A_sh:A_s").with("mm", "d_h:d_s");
    private static final Clause RATIO = SP_96.clause("6.1.2");
    private static final Clause SPACING = SP_63.clause("8.2.17");
    private static final Word<Face> STRETCHED_FACE = S.word("stretched_face", Face.class);
    private static final Quantity A_H = S.quantity("A_h");
    private static final Quantity A_M = S.quantity("A_m");
    private static final Quantity A_SH = S.quantity("A_sh");
    private static final Quantity D_H = S.quantity("d_h");

    private static final Note HALF = note("extension.half");
    private static final Note SPACING_FROM_MEMORY = note("unconfirmed.crack-spacing");

    private static final OptionalTerms MU_T =
            new OptionalTerms(S, RATIO.equation("6.1"), "mu_t = (A_m{0: + A_sh * Rs / Rm}{1: + Ap * Rp / Rm}) / A_h");
    private static final OptionalTerms EM1 = new OptionalTerms(
            S,
            SP_96.clause("6.2.5").equation("6.58"),
            "Em1 = (Em * A_m{0: + Es * A_sh}{1: + Ep * Ap}) / (A_m{0: + A_sh}{1: + Ap})");
    private static final Formula SPACING_OF_BARS = spacing("A_sh");
    private static final Formula SPACING_OF_TENDONS = spacing("Ap");
    private static final Formula SPACING_OF_BOTH = spacing("(A_sh + Ap)");

    private final Face face;
    private final double bars;
    private final boolean tendons;
    private final double largestDiameter;

    StretchedHalf(Values values, Face face) {
        this.face = face;
        double area = values.get(CROSS_SECTION).inHalf(face, wall -> values.get(wall.mu_s));
        double diameter = area > 0 ? values.get(D_WALL) : 0;
        for (Row row : Row.allOf(values)) {
            if (row.isInHalf(face, values)) {
                area += row == Row.TENDONS ? 0 : values.get(row.area);
                diameter = Math.max(diameter, values.get(row.diameter));
            }
        }
        bars = area;
        tendons = Row.TENDONS.isInHalf(face, values);
        largestDiameter = diameter;
    }

    private static Formula spacing(String area) {
        return S.formula(SPACING, "ls = min(max(0.5 * d_h * A_h / " + area + ", 10 * d_h, 100[mm]), 40 * d_h, 400[mm])")
                .noting(SPACING_FROM_MEMORY);
    }

    boolean isCombined() {
        return bars > 0 || tendons;
    }

    /** Derives mu_t. */
    Sheet ratio(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        sheet.note(HALF)
                .set(STRETCHED_FACE, face)
                .take(A_H, section.inHalf(face, wall -> 1), Clause.MECHANICS, STRETCHED_FACE)
                .take(A_M, section.inHalf(face, wall -> sheet.get(wall.mu_m)), Clause.MECHANICS, STRETCHED_FACE);
        if (bars > 0) {
            sheet.take(A_SH, bars, Clause.MECHANICS, STRETCHED_FACE);
        }
        return sheet.derive(MU_T.with(bars > 0, tendons));
    }

    /** Derives Em1 and ls of a combined half, after its {@link #ratio}. */
    Sheet modulusAndSpacing(Sheet sheet) {
        return sheet.derive(EM1.with(bars > 0, tendons))
                .take(D_H, largestDiameter, SPACING, STRETCHED_FACE)
                .derive(!tendons ? SPACING_OF_BARS : bars > 0 ? SPACING_OF_BOTH : SPACING_OF_TENDONS);
    }
}
