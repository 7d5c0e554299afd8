package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.ACI_440;
import static org.rigel.code.frp.FrpClauses.EXTENSION;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.A_F;
import static org.rigel.code.frp.FrpSymbols.EF;
import static org.rigel.code.frp.FrpSymbols.RB;
import static org.rigel.code.frp.FrpSymbols.ROWS;
import static org.rigel.code.frp.FrpSymbols.ROW_PITCH;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.Y_1;
import static org.rigel.code.frp.FrpSymbols.amount;

import java.util.List;
import java.util.OptionalDouble;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.concrete.LayeredSection;
import org.rigel.concrete.Root;

/** The resistance to bending: the smaller of the method's, and that of strain compatibility. */
final class Bending {
    private static final Symbols S = SYMBOLS.with("", "omega n_t")
            .with("‰", "eps_bu")
            .with("mm", "y_w c c_b c_u h_t y_f a y_a")
            .with("mm2", "Z_w Z_a A_req")
            .with("MPa", "sigma_fu")
            .with("kN", "N_f")
            .with("kN*m", "M_method M_strain")
            .with(FailureMode.class, "mode");
    private static final Clause STRENGTH = HRYMAK.clause("4.2");

    static final Quantity M_STRAIN = S.quantity("M_strain");
    static final Quantity EPS_BU = S.quantity("eps_bu");
    static final Quantity C_U = S.quantity("c_u");
    static final Quantity A = S.quantity("a");
    static final Quantity Y_F = S.quantity("y_f");
    static final Quantity SIGMA_FU = S.quantity("sigma_fu");
    static final Word<FailureMode> MODE = S.word("mode", FailureMode.class);
    private static final Quantity C = S.quantity("c");
    private static final Quantity N_T = S.quantity("n_t");
    private static final Quantity M_METHOD = S.quantity("M_method");

    private static final CompressedZone METHOD_DEPTH = CompressedZone.balancing(S, STRENGTH, "R_f * A_f", "x");
    private static final Formula XI = S.formula(STRENGTH, "xi = x / h0");
    private static final Formula OMEGA = S.formula(STRENGTH, "omega = 0.85 - 0.008 * Rb[MPa]");
    private static final Formula XI_Y = S.formula(STRENGTH, "xi_y = omega / (1 + R_f / 500[MPa] * (1 - omega / 1.1))")
            .noting(note("departure.limiting-depth"));
    private static final Formula WORKING_DEPTH = S.formula(STRENGTH, "x_w = min(x, xi_y * h0)");
    private static final CompressedZone METHOD_ZONE = CompressedZone.measuring(S, STRENGTH, "x_w", "Z_w", "y_w");
    private static final Formula BY_METHOD = S.formula(STRENGTH, "M_method = Rb * Z_w * (h0 - y_w)");
    private static final Formula FIRST_ESTIMATE =
            S.formula(STRENGTH, "A_req = M_Ed / (R_f * (h0 - h_f / 2))").noting(note("departure.tee"));

    private static final double CRUSHING_STRAIN = 0.003;
    private static final double BLOCK_SHARE = 0.8;
    private static final Formula BALANCED = S.formula(EXTENSION, "c_b = y_1 * eps_bu / (eps_bu + R_f / Ef)");
    private static final Condition CRUSHES = S.condition(EXTENSION, "c >= c_b");
    private static final Formula AXIS = S.formula(EXTENSION, "c_u = max(c, c_b)");
    private static final Formula CRUSHING_STRESS = S.formula(EXTENSION, "sigma_fu = eps_bu * Ef * (y_1 - c) / c");
    private static final Formula RUPTURE_STRESS = S.formula(EXTENSION, "sigma_fu = R_f");
    private static final List<Formula> ONE_ROW =
            List.of(S.formula(EXTENSION, "N_f = sigma_fu * A_f"), S.formula(EXTENSION, "y_f = y_1"));

    /** The stress falls linearly from row 1 to the axis: inner rows cannot catch up by yielding. */
    private static final List<Formula> SEVERAL_ROWS = List.of(
            S.formula(EXTENSION, "h_t = y_1 - (n_t - 1) * row_pitch / 2"),
            S.formula(EXTENSION, "N_f = sigma_fu * A_f * (n_t / rows) * ((h_t - c_u) / (y_1 - c_u))"),
            S.formula(EXTENSION, "y_f = h_t + row_pitch^2 * (n_t^2 - 1) / (12 * (h_t - c_u))"));

    private static final CompressedZone BLOCK_DEPTH = CompressedZone.balancing(S, EXTENSION, "N_f", "a");
    private static final CompressedZone BLOCK = CompressedZone.measuring(S, EXTENSION, "a", "Z_a", "y_a");
    private static final Formula BY_STRAIN = S.formula(EXTENSION, "M_strain = N_f * (y_f - y_a)")
            .noting(note("extension.strain-compatibility"), note("unconfirmed.stress-block"));

    private static final Formula RESISTANCE = S.formula(EXTENSION, "M_Rd = min(M_method, M_strain)");
    private static final Condition STRAIN_GOVERNS = S.condition(EXTENSION, "M_strain < M_method");
    private static final Condition SERVICE_EXCEEDS = S.condition(EXTENSION, "max(M_n, M_fat) > M_Rd");
    private static final Limit VERDICT = S.limit(STRENGTH, "M_Ed <= M_Rd");
    private static final Condition SHALLOW_ZONE = S.condition(STRENGTH, "xi <= xi_y");

    private static final Text EQUILIBRIUM = MESSAGES.text("basis.equilibrium", BLOCK_SHARE);
    private static final Text BELOW_AXIS = MESSAGES.text("basis.below-axis");
    private static final Note REDUCED = note("departure.strain-governs");
    private static final Note OVERLOADED = note("warning.service-overload");

    static final Check CHECK = S.check("bending", STRENGTH)
            .reporting("x M_method mode sigma_fu M_strain M_Rd A_req")
            .by(Bending::check);
    static final Check COMPRESSION_ZONE =
            S.check("compression-zone", STRENGTH).reporting("xi xi_y").by(sheet -> sheet.require(SHALLOW_ZONE));

    private Bending() {}

    private static void check(Sheet sheet) {
        byMethod(sheet);
        OptionalDouble c = axisAtCrushing(sheet);
        if (c.isEmpty()) {
            sheet.notCovered(SectionStep.NO_EQUILIBRIUM).stop();
            return;
        }
        byStrain(sheet, c.getAsDouble());
        sheet.derive(RESISTANCE).verify(VERDICT).noteIf(sheet.holds(SERVICE_EXCEEDS), OVERLOADED);
        if (sheet.holds(STRAIN_GOVERNS)) {
            sheet.note(REDUCED.with(amount(sheet, M_METHOD), amount(sheet, M_STRAIN)));
        }
    }

    private static void byMethod(Sheet sheet) {
        if (Geometry.isTee(sheet)) {
            sheet.derive(FIRST_ESTIMATE);
        }
        METHOD_DEPTH.derive(sheet);
        sheet.derive(XI).derive(OMEGA).derive(XI_Y).derive(WORKING_DEPTH);
        METHOD_ZONE.derive(sheet);
        sheet.derive(BY_METHOD);
    }

    private static void byStrain(Sheet sheet, double c) {
        sheet.take(EPS_BU, CRUSHING_STRAIN, ACI_440)
                .take(C, c, EXTENSION, EQUILIBRIUM)
                .derive(BALANCED);
        boolean crushes = sheet.branch(CRUSHES);
        sheet.take(MODE, crushes ? FailureMode.CRUSHING : FailureMode.RUPTURE, EXTENSION)
                .derive(crushes ? CRUSHING_STRESS : RUPTURE_STRESS)
                .derive(AXIS);
        if (Geometry.hasSeveralRows(sheet)) {
            sheet.take(N_T, rowsBelow(sheet, sheet.get(C_U)), EXTENSION, BELOW_AXIS);
            SEVERAL_ROWS.forEach(sheet::derive);
        } else {
            ONE_ROW.forEach(sheet::derive);
        }
        BLOCK_DEPTH.derive(sheet);
        BLOCK.derive(sheet);
        sheet.derive(BY_STRAIN);
    }

    /** The depth of the neutral axis when the concrete crushes, were the bars never to break. */
    private static OptionalDouble axisAtCrushing(Values values) {
        LayeredSection outline = Geometry.outline(values);
        double Rb = values.get(RB);
        double y1 = values.get(Y_1);
        double pitch = values.get(ROW_PITCH, 0);
        double rowStiffness = values.get(EF) * values.get(A_F) / values.get(ROWS);
        // Both forces are taken times c, so that they stay finite at c = 0.
        return Root.between(0, y1, c -> {
            double rows = rowsBelow(values, c);
            double tension = CRUSHING_STRAIN * rowStiffness * rows * (y1 - (rows - 1) * pitch / 2 - c);
            return Rb * outline.above(BLOCK_SHARE * c).area() * c - tension;
        });
    }

    /** Bars in compression are ignored. */
    private static double rowsBelow(Values values, double depth) {
        return Geometry.hasSeveralRows(values)
                ? Math.min(values.get(ROWS), Math.ceil((values.get(Y_1) - depth) / values.get(ROW_PITCH)))
                : 1;
    }
}
