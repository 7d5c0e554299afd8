package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The materials and the geometry of an rc-section, and its side in tension. */
final class RcProperties {
    private static final Symbols S = SYMBOLS;
    private static final Formula RECTANGLE = S.formula(Clause.MECHANICS, "Ac = b * h");
    private static final Formula TEE = S.formula(Clause.MECHANICS, "Ac = b * h + (bf - b) * hf");
    private static final Formula MIDDLE = S.formula(Clause.MECHANICS, "y_c = h / 2");
    private static final Formula CENTROID = S.formula(Clause.MECHANICS, "y_c = (b * h^2 + (bf - b) * hf^2) / (2 * Ac)");
    private static final Formula COMPRESSION = S.formula(Clause.MECHANICS, "Nc = -N");

    /** The sum of the rows, by whether the second and the top one have bars. */
    private static final List<Formula> TOTALS = Stream.of("", " + As_bot2", " + As_top", " + As_bot2 + As_top")
            .map(others -> S.formula(Clause.MECHANICS, "As_tot = As_bot" + others))
            .toList();

    private static final List<Formula> ONE_ROW = side("Asl = As_bot", "d = h - a_bot");
    private static final List<Formula> TWO_ROWS =
            side("Asl = As_bot + As_bot2", "d = h - (As_bot * a_bot + As_bot2 * a_bot2) / Asl");
    private static final List<Formula> TOP_ROW = side("Asl = As_top", "d = h - a_top");
    private static final List<Formula> NO_ROW = side("Asl = 0", "d = 0.9 * h");

    static final Check CHECK = S.check("section", DBN.clause("6.1"))
            .reporting("fc fyd Ac As_tot y_c")
            .by(RcProperties::derive);

    private RcProperties() {}

    private static List<Formula> side(String area, String depth) {
        return List.of(S.formula(Clause.MECHANICS, area), S.formula(Clause.MECHANICS, depth));
    }

    private static void derive(Sheet sheet) {
        List<BarRow> rows = BarRow.of(sheet);
        Materials.deriveCompressive(sheet);
        Materials.deriveYield(
                sheet,
                rows.stream().mapToDouble(row -> sheet.get(row.bar)).max().orElseThrow());
        sheet.derive(sheet.has(BF) ? TEE : RECTANGLE).derive(sheet.has(BF) ? CENTROID : MIDDLE);
        rows.forEach(row -> sheet.derive(row.area));
        boolean second = rows.contains(BarRow.SECOND);
        boolean top = rows.contains(BarRow.TOP);
        sheet.derive(TOTALS.get((second ? 1 : 0) + (top ? 2 : 0))).derive(COMPRESSION);
        if (sheet.get(M) >= 0) {
            (second ? TWO_ROWS : ONE_ROW).forEach(sheet::derive);
        } else {
            (top ? TOP_ROW : NO_ROW).forEach(sheet::derive);
        }
    }
}
