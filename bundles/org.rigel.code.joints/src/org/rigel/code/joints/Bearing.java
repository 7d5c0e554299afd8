package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;

/** Bearing of the bolts on one ply: n1 rows along the force, n2 lines across it. */
final class Bearing {
    private static final Clause GROUPS = EN_1993_1_8.clause("3.7");
    private static final Clause SINGLE_LAP = EN_1993_1_8.clause("3.6.1").equation("3.2");
    private static final Quantity K_HOLE = SYMBOLS.quantity("k_hole");
    private static final Note WASHERS = note("warning.washers");
    private static final Note GAUGE_TERM = note("departure.k1");

    /** Which kinds of row a line of bolts has. */
    private enum Rows {
        END("Fb_end_Rd", "Fb_end_Rd"),
        END_AND_INNER("Fb_end_Rd, Fb_inner_Rd", "Fb_end_Rd + (n1 - 1) * Fb_inner_Rd"),
        INNER("Fb_inner_Rd", "n1 * Fb_inner_Rd");

        private final String bolts;
        private final String sum;

        Rows(String bolts, String sum) {
            this.bolts = bolts;
            this.sum = sum;
        }

        String extreme(String function) {
            return this == END_AND_INNER ? function + "(" + bolts + ")" : bolts;
        }
    }

    /** The bolts of an outer line, or of an inner one. */
    private static final class Line {
        private final Formula end;
        private final Formula inner;
        private final Formula lapped;
        private final List<Lines> totals;

        Line(Notation names) {
            String bolt = "k_hole * max(k1, 0) * # * fu * d * t / gamma_M2";
            end = names.formula(TABLE_3_4, "Fb_end_Rd = " + bolt.replace("#", "alpha_b_end"));
            inner = names.formula(TABLE_3_4, "Fb_inner_Rd = " + bolt.replace("#", "alpha_b_inner"));
            lapped = names.formula(SINGLE_LAP, "Fb_end_Rd = min(Fb_end_Rd, 1.5 * fu * d * t / gamma_M2)")
                    .noting(WASHERS);
            totals = Stream.of(Rows.values())
                    .map(rows -> names.lines(GROUPS, "Fb_line = " + rows.sum, "Fb_max = " + rows.extreme("max")))
                    .toList();
        }

        void derive(Sheet sheet, Rows rows, boolean singleLap) {
            if (rows != Rows.INNER) {
                sheet.derive(end);
            }
            if (rows != Rows.END) {
                sheet.derive(inner);
            } else if (singleLap) {
                sheet.derive(lapped);
            }
        }
    }

    private final boolean freeEnd;
    private final Quantity rowCount;
    private final Quantity lineCount;
    private final Quantity edge;
    private final Formula endFactor;
    private final Formula innerFactor;
    private final Formula byEdge;
    private final Formula byGauge;
    private final Formula byBoth;
    private final Formula innerByGauge;
    private final Condition gaugeGoverns;
    private final Line outerLine;
    private final Line innerLine;
    private final List<Formula> least;
    private final Formula sumOfOuter;
    private final Formula sumOfAll;
    private final Condition ductile;
    private final Formula summed;
    private final Formula levelled;

    /** A ply with a free end. Where {@code e2} has no value on the sheet, it has no free edge. */
    Bearing(Symbols symbols, String renamed) {
        this(symbols, renamed, true);
    }

    Bearing(Symbols symbols, String renamed, boolean freeEnd) {
        Notation names = new Notation(symbols, renamed);
        this.freeEnd = freeEnd;
        rowCount = names.quantity("n1");
        lineCount = names.quantity("n2");
        edge = names.quantity("e2");
        endFactor = names.formula(TABLE_3_4, "alpha_b_end = min(e1 / (3 * d0), fub / fu, 1)");
        innerFactor = names.formula(TABLE_3_4, "alpha_b_inner = min(p1 / (3 * d0) - 1 / 4, fub / fu, 1)");
        byEdge = names.formula(TABLE_3_4, "k1 = min(2.8 * e2 / d0 - 1.7, 2.5)");
        byGauge = names.formula(TABLE_3_4, "k1 = min(1.4 * p2 / d0 - 1.7, 2.5)");
        byBoth = names.formula(TABLE_3_4, "k1 = min(2.8 * e2 / d0 - 1.7, 1.4 * p2 / d0 - 1.7, 2.5)");
        innerByGauge = names.formula(TABLE_3_4, "k1_mid = min(1.4 * p2 / d0 - 1.7, 2.5)");
        gaugeGoverns = names.condition(TABLE_3_4, "p2 < min(3 * d0, 2 * e2)");
        outerLine = new Line(names);
        innerLine = new Line(new Notation(
                symbols,
                renamed + " k1=k1_mid Fb_end_Rd=Fb_end_mid_Rd Fb_inner_Rd=Fb_inner_mid_Rd Fb_line=Fb_line_mid"));
        least = Stream.of(Rows.values())
                .map(rows -> names.formula(TABLE_3_4, "Fb_Rd = " + rows.extreme("min")))
                .toList();
        sumOfOuter = names.formula(GROUPS, "Fb_sum = n2 * Fb_line");
        sumOfAll = names.formula(GROUPS, "Fb_sum = 2 * Fb_line + (n2 - 2) * Fb_line_mid");
        ductile = names.condition(GROUPS, "Fv_bolt_Rd >= Fb_max");
        summed = names.formula(GROUPS, "Fb_group_Rd = Fb_sum");
        levelled = names.formula(GROUPS, "Fb_group_Rd = n1 * n2 * Fb_Rd");
    }

    /** Derives {@code Fb_Rd}, the resistance of the weakest bolt, which stands in an outer line. */
    Sheet weakest(Sheet sheet, boolean singleLap) {
        if (!sheet.has(K_HOLE)) {
            Bolt.takeForHole(sheet, K_HOLE, TABLE_3_4);
        }
        Rows rows = rows(sheet);
        if (rows != Rows.INNER) {
            sheet.derive(endFactor);
        }
        if (rows != Rows.END) {
            sheet.derive(innerFactor);
        }
        if (sheet.count(lineCount) == 1) {
            sheet.derive(byEdge);
        } else if (sheet.has(edge)) {
            sheet.derive(byBoth).noteIf(sheet.holds(gaugeGoverns), GAUGE_TERM);
        } else {
            sheet.derive(byGauge);
        }
        outerLine.derive(sheet, rows, singleLap);
        return sheet.derive(least.get(rows.ordinal()));
    }

    /** Derives {@code Fb_group_Rd}: bolts add up only if none of them shears off before its hole yields. */
    Sheet group(Sheet sheet, boolean singleLap) {
        Rows rows = rows(sheet);
        outerLine.totals.get(rows.ordinal()).accept(weakest(sheet, singleLap));
        if (sheet.count(lineCount) > 2) {
            innerLine.derive(sheet.derive(innerByGauge), rows, singleLap);
            innerLine.totals.get(rows.ordinal()).accept(sheet);
            sheet.derive(sumOfAll);
        } else {
            sheet.derive(sumOfOuter);
        }
        return sheet.derive(sheet.branch(ductile) ? summed : levelled);
    }

    private Rows rows(Values values) {
        if (!freeEnd) {
            return Rows.INNER;
        }
        return values.count(rowCount) == 1 ? Rows.END : Rows.END_AND_INNER;
    }
}
