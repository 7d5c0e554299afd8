package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.H3;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** The base of a foundation under the soil's pressure, at the faces of the column and of each step. */
final class PadStrength {
    private static final Symbols S = SYMBOLS.with("mm", "d1 d2 d_guide c c_col c_2 c_3 d1_req")
            .with("kN", "F_col F_2 F_3 F_Rd_col F_Rd_2 F_Rd_3")
            .with("kN*m", "M_col M_2 M_3")
            .with("mm2", "As_col As_2 As_3");
    private static final Clause BASE = GUIDE.clause("5.2");

    private static final Level COLUMN = Level.of("col", "bc", "hc", "thin", "d", "H");
    private static final Level SECOND = Level.of("2", "a2", "a2", "a2", "d1", "h1");
    private static final Level THIRD = Level.of("3", "a3", "a3", "a3", "d2", "h1 + h2");
    private static final Steps TWO = Steps.of(List.of(COLUMN, SECOND), "#_col, #_2");
    private static final Steps THREE = Steps.of(List.of(COLUMN, SECOND, THIRD), "#_col, #_2, #_3");

    private static final Formula PRESSURE = S.formula(BASE, "P = N / a^2");
    private static final Formula GUIDE_DEPTH =
            S.formula(BASE, "d_guide = sqrt(N / (fct + P)) / 2 - (bc + hc) / 4").noting(note("departure.punching"));
    private static final Formula NEEDED_DEPTH = S.formula(BASE, "d1_req = P * c / (0.6 * fct)");
    private static final Limit SHEAR_VERDICT = S.limit(BASE, "d1_req <= d1");
    private static final Formula COUNT = S.formula(PRACTICE, "n_bars = floor((a - 100[mm]) / s_mesh) + 1");
    private static final Formula AREA = S.formula(Clause.MECHANICS, "As = n_bars * pi * bar^2 / 4");
    private static final Limit BENDING_VERDICT = S.limit(BASE, "As_req <= As");

    static final Check PUNCHING = S.check("punching", BASE)
            .reporting("P d d_guide F_col F_2 F_3 F_Rd_col F_Rd_2 F_Rd_3")
            .by(sheet -> {
                sheet.derive(PRESSURE).derive(GUIDE_DEPTH);
                for (Level level : stepsOf(sheet).levels()) {
                    sheet.derive(level.depth())
                            .derive(level.force())
                            .derive(level.resistance())
                            .verify(level.punching());
                }
            });

    static final Check STEP_SHEAR = S.check("step-shear", BASE)
            .reporting("c d1 d1_req")
            .by(sheet -> {
                stepsOf(sheet).levels().forEach(level -> sheet.derive(level.ledge()));
                sheet.derive(stepsOf(sheet).ledge()).derive(NEEDED_DEPTH).verify(SHEAR_VERDICT);
            });

    static final Check BENDING = S.check("bending", BASE)
            .reporting("M_col M_2 M_3 As_req As n_bars")
            .by(sheet -> {
                stepsOf(sheet)
                        .levels()
                        .forEach(level -> sheet.derive(level.moment()).derive(level.steel()));
                sheet.derive(stepsOf(sheet).steel()).derive(COUNT).derive(AREA).verify(BENDING_VERDICT);
            });

    /** A loaded rectangle u by w, on a depth of the base. */
    private record Level(
            Formula depth,
            Formula force,
            Formula resistance,
            Limit punching,
            Formula ledge,
            Formula moment,
            Formula steel) {
        static Level of(String k, String u, String w, String lesser, String d, String height) {
            UnaryOperator<String> named = text -> text.formatted(k, u, w, lesser, d, height);
            Function<String, Formula> formula = text -> S.formula(BASE, named.apply(text));
            return new Level(
                    formula.apply("%5$s = %6$s - a_s"),
                    formula.apply("F_%1$s = P * (a^2 - min(a, %2$s + 2 * %5$s) * min(a, %3$s + 2 * %5$s))"),
                    formula.apply("F_Rd_%1$s = fct * 2 * (%2$s + %3$s + 2 * %5$s) * %5$s"),
                    S.limit(BASE, named.apply("F_%1$s <= F_Rd_%1$s")),
                    formula.apply("c_%1$s = (a - %4$s - 2 * %5$s) / 2"),
                    formula.apply("M_%1$s = 0.125 * P * (a - %4$s)^2 * a"),
                    formula.apply("As_%1$s = M_%1$s / (0.9 * %5$s * fyd)"));
        }
    }

    /** The levels of a foundation, and the formulas that take the worst of them. */
    private record Steps(List<Level> levels, Formula ledge, Formula steel) {
        static Steps of(List<Level> levels, String each) {
            return new Steps(
                    levels,
                    S.formula(BASE, "c = max(0, " + each.replace("#", "c") + ")"),
                    S.formula(BASE, "As_req = max(" + each.replace("#", "As") + ")"));
        }
    }

    private PadStrength() {}

    private static Steps stepsOf(Values pad) {
        return pad.acts(H3) ? THREE : TWO;
    }
}
