package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_10;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.GRADE;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;
import static org.rigel.code.steel.SteelSymbols.T_MAX;

import java.util.List;
import java.util.Optional;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.steel.Product;
import org.rigel.steel.SteelGrade;

/** The subgrade that a thickness needs at its lowest service temperature (EN 1993-1-10 2). */
final class BrittleFracture {
    private static final Symbols S = SYMBOLS.with("C", "T_Ed")
            .with("MPa", "fy_nom fy_t:f_y(t)")
            .with("", "stress_ratio:k_σ")
            .with("mm", "t_perm")
            .with(String.class, "subgrade_min");
    static final Quantity T_MD = S.quantity("T_md");

    private static final Clause PROCEDURE = EN_1993_1_10.clause("2.2");
    private static final Clause THICKNESSES = EN_1993_1_10.table("2.1");
    private static final DataTable TABLE = DataTable.beside(BrittleFracture.class, "toughness.csv");
    private static final List<String> STRESS_COLUMNS = List.of("0.25", "0.50", "0.75");
    private static final double[] STRESS_RATIOS = {0.25, 0.5, 0.75};
    private static final double[] DEGREES_OF_FROST = {-10, 0, 10, 20, 30, 40, 50};
    private static final String NO_SUBGRADE = "none";

    private static final Note SKIPPED = note("unchecked.brittle-fracture");
    private static final Note ORDER = note("unchecked.subgrade");
    private static final Note NO_ROW = note("reason.toughness-grade");
    private static final Note COLD_FORMED = note("reason.toughness-cold-formed");
    private static final Note OFF_TABLE = note("reason.toughness-range");
    private static final Note TOO_THICK = note("reason.no-subgrade");
    private static final Note INTERPOLATED = note("unconfirmed.toughness-interpolation");

    private static final Quantity SHIFT = S.quantity("dT");
    private static final Quantity STRESS = S.quantity("sigma_Ed");
    private static final Quantity NOMINAL = S.quantity("fy_nom");
    private static final Quantity PERMITTED = S.quantity("t_perm");
    private static final Word<String> LEAST = S.word("subgrade_min", String.class);

    private static final Formula TEMPERATURE = S.formula(PROCEDURE, "2.2", "T_Ed = T_md + dT");
    private static final Formula YIELD = S.formula(
                    EN_1993_1_10.clause("2.3.2"), "fy_t = min(fy, fy_nom - 0.25[MPa/mm] * t_max)")
            .noting(note("unconfirmed.yield-at-thickness"));
    private static final Formula RATIO = S.formula(THICKNESSES, "stress_ratio = sigma_Ed / fy_t");
    private static final Formula HIGHEST_RATIO = S.formula(THICKNESSES, "stress_ratio = 0.75");
    private static final Condition IN_TABLE = S.condition(THICKNESSES, "T_Ed >= -50[C] and stress_ratio <= 0.75");
    private static final Limit VERDICT = S.limit(THICKNESSES, "t_max <= t_perm");

    static final Check CHECK = S.check("brittle-fracture", PROCEDURE)
            .reporting("T_Ed stress_ratio subgrade_min t_perm")
            .when(sheet -> sheet.has(T_MD))
            .by(BrittleFracture::run);

    private BrittleFracture() {}

    static void noteIfSkipped(Sheet sheet) {
        sheet.noteUnlessDone(true, sheet.has(T_MD), SKIPPED);
    }

    private static void run(Sheet sheet) {
        sheet.derive(TEMPERATURE);
        Optional<SteelGrade> grade = SteelMaterial.STRENGTHS.grade(sheet).filter(SteelGrade::isEuropean);
        List<DataTable.Row> rows =
                grade.map(known -> TABLE.rows("S" + known.number())).orElse(List.of());
        String subgrade = grade.map(SteelGrade::subgrade).orElse("");
        Optional<DataTable.Row> own = rows.stream()
                .filter(row -> List.of(row.text("subgrade").split("/")).contains(subgrade))
                .findFirst();
        if (rows.isEmpty() || own.isEmpty() && !subgrade.isEmpty()) {
            sheet.notCovered(NO_ROW);
        } else if (sheet.has(CROSS_SECTION)
                && sheet.get(CROSS_SECTION).product() == Product.COLD
                && !sheet.given(SHIFT)) {
            sheet.notCovered(COLD_FORMED);
        } else if (!stressRatio(sheet, grade.orElseThrow()).branch(IN_TABLE)) {
            sheet.notCovered(OFF_TABLE);
        } else {
            select(sheet, rows, own);
        }
    }

    private static Sheet stressRatio(Sheet sheet, SteelGrade grade) {
        return sheet.has(STRESS)
                ? sheet.set(NOMINAL, grade.number()).derive(YIELD).derive(RATIO)
                : sheet.derive(HIGHEST_RATIO);
    }

    private static void select(Sheet sheet, List<DataTable.Row> rows, Optional<DataTable.Row> own) {
        double frost = -sheet.get(TEMPERATURE.target());
        double ratio = sheet.get(RATIO.target());
        int needed = 0;
        while (needed < rows.size() && permitted(rows.get(needed), frost, ratio) < sheet.get(T_MAX) - 1e-9) {
            needed++;
        }
        String least = needed < rows.size() ? rows.get(needed).text("subgrade") : NO_SUBGRADE;
        sheet.noteIf(frost > -10 && frost % 10 != 0 || ratio > 0.25 && ratio % 0.25 != 0, INTERPOLATED)
                .take(LEAST, least, THICKNESSES, GRADE, T_MAX, TEMPERATURE.target(), RATIO.target())
                .rank(needed);
        if (own.isPresent()) {
            sheet.take(
                            PERMITTED,
                            permitted(own.get(), frost, ratio),
                            THICKNESSES,
                            GRADE,
                            TEMPERATURE.target(),
                            RATIO.target())
                    .verify(VERDICT);
        } else if (least.equals(NO_SUBGRADE)) {
            sheet.fail(TOO_THICK);
        } else {
            sheet.note(ORDER.with(least));
        }
    }

    private static double permitted(DataTable.Row row, double frost, double ratio) {
        double[] byStress = STRESS_COLUMNS.stream()
                .mapToDouble(column -> Interpolation.linear(DEGREES_OF_FROST, row.numbers(column), frost))
                .toArray();
        return Interpolation.linear(STRESS_RATIOS, byStress, ratio);
    }
}
