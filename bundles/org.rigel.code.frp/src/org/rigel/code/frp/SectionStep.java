package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.A_F;
import static org.rigel.code.frp.FrpSymbols.FIBRE;
import static org.rigel.code.frp.FrpSymbols.H0;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;
import org.rigel.concrete.AreaProperties;
import org.rigel.concrete.CrackedSection;

/** The transformed section, uncracked and cracked, and the cracking moment. The bars displace no concrete. */
final class SectionStep {
    private static final Symbols S =
            SYMBOLS.with("mm2", "A_b").with("mm", "y_b").with("mm4", "I_b I_f").with("", "k_f");
    private static final Clause CRACKING = HRYMAK.clause("4.3");
    private static final Clause STIFFNESS = HRYMAK.clause("4.4");
    private static final Quantity N = S.quantity("n");
    private static final Quantity I_F = S.quantity("I_f");
    private static final Quantity X_CR = S.quantity("x_cr");
    private static final Quantity K_F = S.quantity("k_f");

    private static final List<Formula> BARS = mechanics(
            "A_f = n_bars * pi * d^2 / 4", "h0 = (y_1 + y_last) / 2", "rho_f = A_f / (b * h0)", "n = Ef / Eb");
    private static final List<Formula> ONE_ROW = mechanics("I_f = 0");
    private static final List<Formula> SEVERAL_ROWS = mechanics("I_f = A_f * row_pitch^2 * (rows^2 - 1) / 12");
    private static final List<Formula> RECTANGLE = mechanics("A_b = b * h", "y_b = h / 2", "I_b = b * h^3 / 12");
    private static final List<Formula> TEE = mechanics(
            "A_b = b * h + (b_f - b) * h_f",
            "y_b = (b * h^2 + (b_f - b) * h_f^2) / (2 * A_b)",
            "I_b = (b * h^3 + (b_f - b) * h_f^3) / 3 - A_b * y_b^2");
    private static final List<Formula> UNCRACKED = mechanics(
            "y_0 = (A_b * y_b + n * A_f * h0) / (A_b + n * A_f)",
            "I_red = I_b + A_b * (y_0 - y_b)^2 + n * (A_f * (h0 - y_0)^2 + I_f)");

    private static final String OF_BARS = " + n * (A_f * (h0 - x_cr)^2 + I_f)";
    private static final Condition AXIS_IN_WEB = S.condition(Clause.MECHANICS, "x_cr > h_f");
    private static final Formula CRACKED = S.formula(Clause.MECHANICS, "I_cr = b_f * x_cr^3 / 3" + OF_BARS);
    private static final Formula CRACKED_TO_WEB =
            S.formula(Clause.MECHANICS, "I_cr = (b_f * x_cr^3 - (b_f - b) * (x_cr - h_f)^3) / 3" + OF_BARS);

    private static final Formula PLAIN_CRACKING = S.formula(CRACKING, "M_crc0 = 1.75 * Rbt_ser * I_red / (h - y_0)")
            .noting(note("unconfirmed.cracking-moment"));
    private static final Formula FIBRE_CRACKING = S.formula(CRACKING, "M_crc = k_f * M_crc0");
    private static final Formula SERVICE_MOMENT = S.formula(Clause.INPUT, "M_n = M_g + M_v");
    private static final double FIBRE_GAIN = 1.3;

    private static final Text COMMON_CENTROID = MESSAGES.text("basis.common-centroid");
    private static final Note FIBRE_OVERSTATED = note("departure.fibre-cracking");
    static final Note NO_EQUILIBRIUM = note("reason.no-equilibrium");

    static final Check CHECK = S.check("section", STIFFNESS)
            .reporting("R_f A_f n_bars h0 rho_f I_red x_cr I_cr M_crc0 M_crc")
            .by(SectionStep::work);

    private SectionStep() {}

    private static List<Formula> mechanics(String... formulas) {
        return Stream.of(formulas)
                .map(text -> S.formula(Clause.MECHANICS, text))
                .toList();
    }

    private static void work(Sheet sheet) {
        boolean tee = Geometry.isTee(sheet);
        BARS.forEach(sheet::derive);
        (Geometry.hasSeveralRows(sheet) ? SEVERAL_ROWS : ONE_ROW).forEach(sheet::derive);
        (tee ? TEE : RECTANGLE).forEach(sheet::derive);
        UNCRACKED.forEach(sheet::derive);

        AreaProperties bars = new AreaProperties(sheet.get(A_F), sheet.get(H0), sheet.get(I_F)).times(sheet.get(N));
        Optional<CrackedSection> cracked = CrackedSection.inBending(Geometry.outline(sheet), bars);
        if (cracked.isEmpty()) {
            sheet.notCovered(NO_EQUILIBRIUM).stop();
            return;
        }
        boolean fibre = Materials.fibreCounts(sheet);
        sheet.take(X_CR, cracked.get().properties().centroid(), Clause.MECHANICS, COMMON_CENTROID)
                .derive(tee && sheet.branch(AXIS_IN_WEB) ? CRACKED_TO_WEB : CRACKED)
                .derive(PLAIN_CRACKING)
                .take(K_F, fibre ? FIBRE_GAIN : 1, CRACKING, FIBRE)
                .derive(FIBRE_CRACKING)
                .noteIf(fibre, FIBRE_OVERSTATED)
                .derive(SERVICE_MOMENT);
    }
}
