package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.ACI_440;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The resistance to bending by ACI 440.1R, with Rbn for f'c. It never affects the status. */
final class AciComparison {
    private static final Symbols S = SYMBOLS.with("", "beta_1 rho rho_fb phi_aci")
            .with("MPa", "E_u f_f_aci")
            .with("mm", "a_aci")
            .with("kN*m", "M_n_aci M_Rd_aci");

    private static final List<Formula> RATIOS = List.of(
            S.formula(ACI_440, "beta_1 = clamp(0.85 - 0.05 * (Rbn[MPa] - 28) / 7, 0.65, 0.85)"),
            S.formula(ACI_440, "E_u = 0.003 * Ef"),
            S.formula(ACI_440, "rho = A_f / (b_f * h0)"),
            S.formula(HRYMAK.clause("1.4"), "1.7", "rho_fb = 0.85 * beta_1 * (Rbn / f_fu) * (E_u / (E_u + f_fu))"));
    private static final Condition CRUSHES = S.condition(ACI_440, "rho > rho_fb");
    private static final List<Formula> CRUSHING = List.of(
            S.formula(ACI_440, "f_f_aci = sqrt(E_u^2 / 4 + 0.85 * beta_1 * Rbn * E_u / rho) - E_u / 2"),
            S.formula(ACI_440, "a_aci = A_f * f_f_aci / (0.85 * Rbn * b_f)"));
    private static final List<Formula> RUPTURE = List.of(
            S.formula(ACI_440, "f_f_aci = f_fu"), S.formula(ACI_440, "a_aci = beta_1 * h0 * E_u / (E_u + f_fu)"));
    private static final Condition IN_FLANGE = S.condition(ACI_440, "a_aci <= h_f");
    private static final List<Formula> MOMENTS = List.of(
            S.formula(ACI_440, "M_n_aci = A_f * f_f_aci * (h0 - a_aci / 2)"),
            S.formula(ACI_440, "phi_aci = clamp(0.3 + 0.25 * rho / rho_fb, 0.55, 0.65)")
                    .noting(note("unconfirmed.aci-factor")),
            S.formula(ACI_440, "M_Rd_aci = phi_aci * M_n_aci").noting(note("info.aci-loads")));

    static final Check CHECK = S.check("aci-comparison", HRYMAK.clause("1.4"))
            .reporting("rho_fb f_f_aci M_n_aci phi_aci M_Rd_aci")
            .when(AciComparison::actsAsRectangle)
            .by(sheet -> MOMENTS.forEach(block(sheet)::derive));

    private AciComparison() {}

    private static boolean actsAsRectangle(Sheet sheet) {
        return !Geometry.isTee(sheet) || sheet.trial(trial -> block(trial).holds(IN_FLANGE) ? 1 : 0) > 0;
    }

    private static Sheet block(Sheet sheet) {
        RATIOS.forEach(sheet::derive);
        (sheet.branch(CRUSHES) ? CRUSHING : RUPTURE).forEach(sheet::derive);
        return sheet;
    }
}
