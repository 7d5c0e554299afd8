package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.CONCRETE_KIND;
import static org.rigel.code.precast.PrecastSymbols.ES;
import static org.rigel.code.precast.PrecastSymbols.FCTK;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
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
import org.rigel.calc.Symbols;
import org.rigel.code.precast.model.ConcreteKind;

/** The cracks and the deflection of a slab, which is always taken as cracked. */
final class Serviceability {
    private static final Symbols S = SYMBOLS.with("mm", "z bar_eq a_crc1 a_crc2 a_crc3 a_crc y0 f f_lim")
            .with("", "mu_s:μ delta_n eta phi_l alpha_e phi_ls nu_long psi_1 psi_2 psi_3")
            .with("MPa", "sigma_s sigma_long")
            .with("mm2", "A_red")
            .with("mm3", "W_pl")
            .with("mm4", "I_red")
            .with("1/m", "curv1:κ_1 curv2:κ_2 curv3:κ_3");
    private static final Clause CRACKS = GUIDE.clause("2.6.1");
    private static final Clause SAG = GUIDE.clause("2.6.2");
    private static final Quantity ETA = S.quantity("eta");
    private static final Quantity PHI_LS = S.quantity("phi_ls");
    private static final Quantity NU_LONG = S.quantity("nu_long");
    private static final Note PLAIN_BARS = note("unconfirmed.plain-bars");

    private static final List<Formula> STRESSES = List.of(
            S.formula(CRACKS, "z = d - hf / 2"),
            S.formula(CRACKS, "mu_s = min(0.02, As / (b * d))"),
            S.formula(SNIP, "delta_n = (h - hf - a_1) / (h - hf - a_s)"),
            S.formula(SNIP, "bar_eq = (bar1^2 + bar2^2) / (bar1 + bar2)"),
            S.formula(CRACKS, "sigma_s = delta_n * M_n / (As * z)"),
            S.formula(CRACKS, "sigma_long = delta_n * M_long / (As * z)"));
    private static final Formula LASTING_HEAVY = S.formula(CRACKS, "phi_l = max(1.5, 1.6 - 15 * mu_s)");
    private static final Formula LASTING_FINE = S.formula(CRACKS, "phi_l = 1.75");
    private static final List<Formula> WIDTHS = List.of(
            S.formula(CRACKS, "a_crc1[mm] = 20 * (3.5 - 100 * mu_s) * eta * sigma_s / Es * bar_eq[mm]^(1 / 3)"),
            S.formula(CRACKS, "a_crc2[mm] = 20 * (3.5 - 100 * mu_s) * eta * sigma_long / Es * bar_eq[mm]^(1 / 3)"),
            S.formula(CRACKS, "a_crc3 = phi_l * a_crc2"),
            S.formula(CRACKS, "a_crc = a_crc1 - a_crc2 + a_crc3"));
    private static final Limit SHORT_TERM =
            S.limit(CRACKS, "a_crc <= 0.4[mm]").noting(note("departure.cracks"), note("unconfirmed.cracks"));
    private static final Limit LONG_TERM = S.limit(CRACKS, "a_crc3 <= 0.3[mm]");

    private static final List<Formula> CURVATURES = List.of(
            S.formula(SAG, "alpha_e = Es / Ecm"),
            S.formula(SAG, "A_red = bf * hf + b * (h - hf) + alpha_e * As"),
            S.formula(SAG, "y0 = (bf * hf * (h - hf / 2) + b * (h - hf)^2 / 2 + alpha_e * As * a_s) / A_red"),
            S.formula(
                    SAG,
                    "I_red = (bf * (h - y0)^3 - (bf - b) * (h - hf - y0)^3 + b * y0^3) / 3 + alpha_e * As * (y0 - a_s)^2"),
            S.formula(SAG, "W_pl = 1.75 * I_red / y0"),
            S.formula(SAG, "psi_1 = min(1, 1.25 - phi_ls * min(1, fctk * W_pl / M_n))")
                    .noting(note("unconfirmed.deflection")),
            S.formula(SAG, "psi_2 = min(1, 1.25 - phi_ls * min(1, fctk * W_pl / M_long))"),
            S.formula(SAG, "psi_3 = min(1, 1.25 - 0.8 * min(1, fctk * W_pl / M_long))"),
            S.formula(SAG, "curv1 = M_n / (d * z) * (psi_1 / (Es * As) + 0.9 / (bf * hf * Ecm * 0.45))"),
            S.formula(SAG, "curv2 = M_long / (d * z) * (psi_2 / (Es * As) + 0.9 / (bf * hf * Ecm * 0.45))"),
            S.formula(SAG, "curv3 = M_long / (d * z) * (psi_3 / (Es * As) + 0.9 / (bf * hf * Ecm * nu_long))"),
            S.formula(SAG, "f = 5 / 48 * l0^2 * (curv1 - curv2 + curv3)"));
    private static final Note OTHER_SPANS = note("unconfirmed.deflection-limit");
    private static final Condition USUAL_SPAN = S.condition(SAG, "5[m] <= l0 <= 10[m]");
    private static final Condition SHORT_SPAN = S.condition(SAG, "l0 < 5[m]");
    private static final Formula OF_USUAL = S.formula(SAG, "f_lim = 25[mm]");
    private static final Formula OF_SHORT = S.formula(SNIP, "f_lim = l0 / 200").noting(OTHER_SPANS);
    private static final Formula OF_LONG = S.formula(SNIP, "f_lim = l0 / 400").noting(OTHER_SPANS);
    private static final Limit VERDICT = S.limit(SAG, "f <= f_lim");

    static final Check CRACK_WIDTH = S.check("crack-width", CRACKS)
            .reporting("sigma_s a_crc1 a_crc2 a_crc3 a_crc")
            .by(Serviceability::cracks);
    static final Check DEFLECTION = S.check("deflection", SAG)
            .reporting("y0 I_red W_pl curv1 curv2 curv3 f f_lim")
            .by(Serviceability::deflection);

    private Serviceability() {}

    private static void cracks(Sheet sheet) {
        BarClass steel = BarClass.of(sheet, STEEL);
        STRESSES.forEach(sheet::derive);
        sheet.take(ES, steel.number("Es"), DSTU.whole(), STEEL)
                .take(ETA, steel.isPlain() ? 1.3 : 1, CRACKS, STEEL)
                .noteIf(steel.isPlain(), PLAIN_BARS)
                .derive(sheet.is(CONCRETE_KIND, ConcreteKind.FINE) ? LASTING_FINE : LASTING_HEAVY);
        WIDTHS.forEach(sheet::derive);
        sheet.verify(SHORT_TERM).verify(LONG_TERM);
    }

    private static void deflection(Sheet sheet) {
        ConcreteClass.of(sheet).take(sheet, FCTK);
        Materials.takeOfKind(sheet, SAG, NU_LONG)
                .take(PHI_LS, BarClass.of(sheet, STEEL).isPlain() ? 1 : 1.1, SAG, STEEL);
        CURVATURES.forEach(sheet::derive);
        sheet.derive(sheet.branch(USUAL_SPAN) ? OF_USUAL : sheet.branch(SHORT_SPAN) ? OF_SHORT : OF_LONG)
                .verify(VERDICT);
    }
}
