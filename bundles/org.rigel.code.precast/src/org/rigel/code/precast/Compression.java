package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.GAMMA_C2;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.SLENDERNESS;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Status;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.engine.ElementResult;

/** A column with only an accidental eccentricity. */
final class Compression {
    private static final Symbols S = SYMBOLS.with("", "share phi_b phi_r phi")
            .with("MPa", "fyc")
            .with("kN", "N_Rd")
            .with("mm2", "Ac_req");
    private static final Clause STRENGTH = GUIDE.clause("4.1, 4.5");
    private static final DataTable FACTORS = DataTable.beside(Compression.class, "column-factors.csv");
    private static final double[] SLENDERNESSES = FACTORS.row("slenderness").numbers("by_slenderness");
    private static final Factor OF_CONCRETE = Factor.of("phi_b");
    private static final Factor PART_A = Factor.of("A");
    private static final Factor PART_B = Factor.of("B");
    private static final Quantity SHARE = S.quantity("share");
    private static final Quantity PHI_B = S.quantity("phi_b");
    private static final Quantity PHI_R = S.quantity("phi_r");

    private static final Formula LENGTH_FORMULA = S.formula(GUIDE.clause("4.1"), "l0 = k_l0 * H_storey");
    private static final Formula RATIO = S.formula(STRENGTH, "slenderness = l0 / thin");
    private static final Condition IN_TABLES = S.condition(STRENGTH, "slenderness <= 20");
    private static final Note TOO_SLENDER = note("reason.slender");
    private static final Formula LASTING = S.formula(STRENGTH, "share = N_long / N");
    private static final Formula LONG_TERM = S.formula(SNIP, "fyc = min(fyd, 450[MPa])");
    private static final Formula SHORT_TERM =
            S.formula(SNIP, "fyc = min(fyd, 400[MPa])").noting(note("unconfirmed.compressed-bars"));
    private static final List<Formula> RESISTANCE = List.of(
            S.formula(STRENGTH, "phi = min(phi_r, phi_b + 2 * (phi_r - phi_b) * min(0.5, fyc * As / (fc * Ac)))")
                    .noting(note("unconfirmed.phi-b"), note("departure.phi")),
            S.formula(STRENGTH, "Ac_req = N / (fc + 0.01 * fyc)"),
            S.formula(STRENGTH, "As_req = max(0, (N / phi - fc * Ac) / fyc)"),
            S.formula(STRENGTH, "N_Rd = phi * (fc * Ac + fyc * As)"));
    private static final Limit VERDICT = S.limit(STRENGTH, "N <= N_Rd");

    static final Check CHECK = S.check("compression", STRENGTH)
            .reporting("l0 slenderness fyc As phi_b phi_r phi N_Rd Ac_req As_req")
            .by(Compression::check);

    /** One table: a row for each long-term share of the force. */
    private record Factor(double[] shares, List<double[]> rows) {
        static Factor of(String name) {
            List<DataTable.Row> rows = FACTORS.rows(name);
            return new Factor(
                    rows.stream().mapToDouble(row -> row.number("share")).toArray(),
                    rows.stream().map(row -> row.numbers("by_slenderness")).toList());
        }

        double at(Values values) {
            double[] byShare = rows.stream()
                    .mapToDouble(row -> Interpolation.linear(SLENDERNESSES, row, values.get(SLENDERNESS)))
                    .toArray();
            return Interpolation.linear(shares, byShare, values.get(SHARE));
        }
    }

    private Compression() {}

    /** Whether a column, whose checks have run, is beyond the tables. */
    static boolean isTooSlender(ElementResult column) {
        return column.checks().stream()
                .anyMatch(check -> check.id().equals(CHECK.id()) && check.status() == Status.NOT_COVERED);
    }

    private static void check(Sheet sheet) {
        if (!sheet.derive(LENGTH_FORMULA).derive(RATIO).branch(IN_TABLES)) {
            sheet.notCovered(TOO_SLENDER.with(sheet.get(SLENDERNESS)));
            return;
        }
        boolean cornersOnly = sheet.count(N_BARS) == 4;
        sheet.derive(sheet.get(GAMMA_C2) < 1 ? LONG_TERM : SHORT_TERM)
                .derive(LASTING)
                .take(PHI_B, OF_CONCRETE.at(sheet), GUIDE.table("G.1"), SLENDERNESS, SHARE)
                .take(
                        PHI_R,
                        (cornersOnly ? PART_A : PART_B).at(sheet),
                        GUIDE.table("G.2"),
                        SLENDERNESS,
                        SHARE,
                        text(cornersOnly ? "basis.part-a" : "basis.part-b"));
        RESISTANCE.forEach(sheet::derive);
        sheet.verify(VERDICT);
    }
}
