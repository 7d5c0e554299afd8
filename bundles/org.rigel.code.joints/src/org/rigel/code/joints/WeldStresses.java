package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.SIMPLIFIED;
import static org.rigel.code.joints.JointClauses.note;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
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
import org.rigel.code.joints.model.FilletJoint;
import org.rigel.code.joints.model.WeldMethod;

/** The elastic forces along a group of fillet welds, and both criteria of their strength. */
final class WeldStresses {
    private static final Symbols S = WeldLayout.WITH_LAYOUT
            .with("mm", "x y")
            .with("deg", "phi")
            .with("mm6", "D")
            .with("kN*m", "Mx_c My_c Mt_c")
            .with("N/mm", "qx:f_x qy:f_y qz:f_z ql:f_l qn:f_n")
            .with("MPa", "sigma_hi sigma_lo tau_par:τ_∥ sigma_eq sigma_perp:σ_⊥")
            .with("", "u_simplified u_directional");
    private static final Clause DISTRIBUTION = EN_1993_1_8.clause("4.9");
    private static final Clause DIRECTIONAL = EN_1993_1_8.clause("4.5.3.2");

    static final Word<FilletJoint> JOINT = S.word("joint", FilletJoint.class);
    private static final Word<WeldMethod> METHOD = S.word("method", WeldMethod.class);
    private static final Quantity X = S.quantity("x");
    private static final Quantity Y = S.quantity("y");
    private static final Quantity PHI = S.quantity("phi");
    private static final Quantity BETA_LW = S.quantity("beta_Lw");

    private static final Note SKEW = note("info.skew-weld");
    private static final Note EITHER_WAY = note("extension.throat-lean");
    private static final Note NORMAL_STRESS = note("departure.sigma-perp");
    private static final Text WORST_END = MESSAGES.text("basis.worst-end");

    private static final Formula AT_CENTROID_X = S.formula(Clause.INPUT, "x_load = xc");
    private static final Formula AT_CENTROID_Y = S.formula(Clause.INPUT, "y_load = yc");
    private static final Lines MOMENTS = new Lines(
            S,
            Clause.MECHANICS,
            "Mx_c = Mx + N * (y_load - yc)",
            "My_c = My + N * (x_load - xc)",
            "Mt_c = Mt + Vy * (x_load - xc) - Vx * (y_load - yc)");
    static final Condition ON_ONE_LINE = S.condition(Clause.MECHANICS, "Ix * Iy - Ixy^2 <= (Ix + Iy)^2 / 10^9");
    private static final Formula DETERMINANT = S.formula(Clause.MECHANICS, "D = Ix * Iy - Ixy^2");

    private static final Lines IN_PLANE = new Lines(
            S,
            DISTRIBUTION,
            "qx = Vx / Lw - Mt_c * y / (Ix + Iy)",
            "qy = Vy / Lw + Mt_c * x / (Ix + Iy)",
            "ql = abs(qx * cos(phi) + qy * sin(phi))",
            "qn = abs(qy * cos(phi) - qx * sin(phi))");
    private static final Formula NORMAL = S.formula(
            DISTRIBUTION, "qz = abs(N / Lw + x * (My_c * Ix - Mx_c * Ixy) / D + y * (Mx_c * Iy - My_c * Ixy) / D)");
    private static final Formula NO_NORMAL = S.formula(DISTRIBUTION, "qz = 0");

    private static final Formula STIFFENER =
            S.formula(Fillet.LONG_JOINTS, "4.10", "beta_Lw = clamp(1.1 - Lj / 17000[mm], 0.6, 1)");
    private static final Condition SQUARE = S.condition(DIRECTIONAL, "angle == 90[deg]");

    private static final Criterion RESULTANT =
            new Criterion(new Lines(S, SIMPLIFIED, "Fw_Ed = sqrt(ql^2 + qn^2 + qz^2)"), S.quantity("Fw_Ed"));
    private static final Criterion EQUIVALENT = new Criterion(
            new Lines(
                    S,
                    DIRECTIONAL,
                    "sigma_hi = (qz + qn) / (sqrt(2) * a)",
                    "sigma_lo = (qz - qn) / (sqrt(2) * a)",
                    "tau_par = ql / a",
                    "sigma_eq = sqrt(sigma_lo^2 + 3 * sigma_hi^2 + 3 * tau_par^2)"),
            S.quantity("sigma_eq"));
    private static final Criterion ACROSS_THROAT = new Criterion(
            new Lines(S, DIRECTIONAL, "sigma_perp = (qz + qn) / (sqrt(2) * a)"), S.quantity("sigma_perp"));

    private static final Lines BY_RESULTANT =
            new Lines(S, SIMPLIFIED, "Fw_Rd = beta_Lw * a * fvw_d", "u_simplified = Fw_Ed / Fw_Rd");
    private static final Formula BY_DIRECTION = S.formula(
            DIRECTIONAL,
            "4.1",
            "u_directional = max(sigma_eq / (sqrt(3) * fvw_d), sigma_perp * gamma_M2 / (0.9 * min(fu, fu_p))) / beta_Lw");
    private static final Limit SIMPLIFIED_VERDICT = S.limit(SIMPLIFIED, "4.2", "Fw_Ed <= Fw_Rd");
    private static final Limit DIRECTIONAL_VERDICT = S.limit(DIRECTIONAL, "u_directional <= 1");

    static final Check CHECK = S.check("weld", EN_1993_1_8.clause("4.5.3"))
            .reporting("fvw_d beta_Lw Fw_Ed Fw_Rd u_simplified sigma_eq sigma_perp u_directional")
            .by(WeldStresses::run);

    private record Criterion(Lines lines, Quantity result) {}

    /** An end of a weld, from the centroid, and the weld's direction. */
    private record End(double x, double y, double direction) {}

    private WeldStresses() {}

    private static void run(Sheet sheet) {
        Fillet.strength(sheet, Part.PLY);
        if (sheet.is(JOINT, FilletJoint.TEE)) {
            sheet.take(BETA_LW, 1, Fillet.LONG_JOINTS, JOINT);
        } else {
            sheet.derive(sheet.is(JOINT, FilletJoint.LAP) ? Fillet.LAP : STIFFENER);
        }
        MOMENTS.accept(sheet.deriveUnlessGiven(AT_CENTROID_X).deriveUnlessGiven(AT_CENTROID_Y));
        if (!sheet.holds(ON_ONE_LINE)) {
            sheet.derive(DETERMINANT);
        }
        End end = workAtWorst(sheet, RESULTANT, null);
        BY_RESULTANT.accept(sheet);
        boolean square = sheet.holds(SQUARE);
        if (square) {
            workAtWorst(sheet, ACROSS_THROAT, workAtWorst(sheet, EQUIVALENT, end));
            sheet.derive(BY_DIRECTION);
        }
        boolean directional = sheet.is(METHOD, WeldMethod.DIRECTIONAL);
        if (directional && square) {
            sheet.verify(DIRECTIONAL_VERDICT).note(EITHER_WAY).note(NORMAL_STRESS);
        } else {
            sheet.verify(SIMPLIFIED_VERDICT).noteIf(directional, SKEW);
        }
    }

    /** Works a criterion at the end where it is greatest, and returns that end. The sheet stands at {@code last}. */
    private static End workAtWorst(Sheet sheet, Criterion criterion, @Nullable End last) {
        List<End> ends = ends(sheet);
        End worst = last == null ? ends.get(0) : last;
        double greatest = valueAt(sheet, criterion, worst);
        for (End end : ends) {
            double value = valueAt(sheet, criterion, end);
            if (value > greatest * (1 + 1e-12)) {
                greatest = value;
                worst = end;
            }
        }
        criterion.lines().accept(worst.equals(last) ? sheet : flowsAt(sheet, worst));
        return worst;
    }

    private static double valueAt(Sheet sheet, Criterion criterion, End end) {
        return sheet.trial(trial -> {
            criterion.lines().accept(flowsAt(trial, end));
            return trial.get(criterion.result());
        });
    }

    private static Sheet flowsAt(Sheet sheet, End end) {
        IN_PLANE.accept(sheet.take(X, end.x(), DISTRIBUTION, WORST_END)
                .take(Y, end.y(), DISTRIBUTION, WORST_END)
                .take(PHI, end.direction(), DISTRIBUTION, WORST_END));
        return sheet.derive(sheet.has(DETERMINANT.target()) ? NORMAL : NO_NORMAL);
    }

    private static List<End> ends(Values values) {
        List<End> ends = new ArrayList<>();
        for (WeldLine line : values.get(WeldLayout.LAYOUT).lines()) {
            WeldLine centred = line.moved(-values.get(WeldLayout.XC), -values.get(WeldLayout.YC));
            double direction = (Math.atan2(line.sin(), line.cos()) + Math.PI) % Math.PI;
            ends.add(new End(centred.x1(), centred.y1(), direction));
            ends.add(new End(centred.x2(), centred.y2(), direction));
        }
        return ends;
    }
}
