package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.LZ;
import static org.rigel.code.steel.SteelSymbols.SAME_LENGTH;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.sections.SectionProperties;
import org.rigel.steel.BucklingCurve;
import org.rigel.steel.BucklingReduction;

/** Torsional and torsional-flexural buckling (6.3.1.4). */
final class TorsionalBuckling {
    private static final Symbols S = SYMBOLS.with("mm", "y0 z0 i0")
            .with("cm4", "Iu")
            .with("kN", "Ncr_u Ncr_T Ncr_TF")
            .with("", "lambda_T chi_T");
    private static final Clause TORSIONAL = EN_1993_1_1.clause("6.3.1.4");
    private static final Text PRINCIPAL = MESSAGES.text("basis.principal-axes");
    private static final Text CUBIC = MESSAGES.text("basis.least-root");
    private static final Note NOT_IN_GUIDE = note("departure.torsional-buckling");

    private static final Word<BucklingCurve> CURVE_Z = S.word("curve_z", BucklingCurve.class);
    private static final Quantity LCR_Z = S.quantity("Lcr_z");
    private static final Quantity Y0 = S.quantity("y0");
    private static final Quantity Z0 = S.quantity("z0");
    private static final Quantity IU = S.quantity("Iu");
    private static final Quantity NCR_V = S.quantity("Ncr_v");

    private static final Formula I_LENGTH = S.formula(Clause.INPUT, "Lcr_T = Lz");
    private static final Formula I_CANTILEVER = S.formula(Clause.INPUT, "Lcr_T = 2 * Lz");
    private static final Formula LENGTH = S.formula(Clause.INPUT, "Lcr_T = max(L, Lz)");
    private static final Formula CANTILEVER_LENGTH = S.formula(Clause.INPUT, "Lcr_T = 2 * max(L, Lz)");
    private static final Formula POLAR = S.formula(Clause.MECHANICS, "i0 = sqrt((Iy + Iz) / A + y0^2 + z0^2)");
    private static final Formula TWIST =
            S.formula(Clause.MECHANICS, "Ncr_T = (G * It + pi^2 * E * Iw / Lcr_T^2) / i0^2");
    private static final Formula MAJOR = S.formula(Clause.MECHANICS, "Ncr_u = pi^2 * E * Iu / max(Lcr_y, Lcr_z)^2");
    private static final Formula UNCOUPLED = S.formula(Clause.MECHANICS, "Ncr_TF = Ncr_T");
    private static final Formula WITH_Y = coupled("Ncr_y", "y0");
    private static final Formula WITH_Z = coupled("Ncr_z", "z0");
    private static final Formula WITH_U = coupled("Ncr_u", "y0");
    private static final Formula SLENDERNESS = S.formula(TORSIONAL, "6.52", "lambda_T = sqrt(Ac * fy / Ncr_TF)");
    private static final BucklingReduction REDUCTION = new BucklingReduction(S, "lambda_T", "chi_T");
    private static final Formula RESISTANCE =
            S.formula(EN_1993_1_1.clause("6.3.1.1"), "6.47", "Nb_T_Rd = chi_T * Ac * fy / gamma_M1");
    private static final Limit VERDICT = S.limit(EN_1993_1_1.clause("6.3.1.1"), "6.46", "N_Ed <= Nb_T_Rd");

    static final Check CHECK = S.check("torsional-buckling", TORSIONAL)
            .reporting("Ncr_T Ncr_TF lambda_T chi_T Nb_T_Rd")
            .when(TorsionalBuckling::applies)
            .by(TorsionalBuckling::run);

    private TorsionalBuckling() {}

    /** The lower root of the quadratic, in the form that loses no digits. */
    private static Formula coupled(String flexural, String offset) {
        return S.formula(
                Clause.MECHANICS,
                "Ncr_TF = 2 * # * Ncr_T / (# + Ncr_T + sqrt((# - Ncr_T)^2 + 4 * # * Ncr_T * (@ / i0)^2))"
                        .replace("#", flexural)
                        .replace("@", offset));
    }

    private static boolean applies(Values values) {
        CrossSection section = values.get(CROSS_SECTION);
        if (!FlexuralBuckling.runs(values)) {
            return false;
        }
        if (section.isI()) {
            return values.has(LENGTH.target())
                    || values.given(LCR_Z) && values.get(LCR_Z) < values.get(LZ) - SAME_LENGTH;
        }
        return !section.isDoublySymmetric() && !(section.isSingleAngle() && FlexuralBuckling.isEccentric(values));
    }

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        SectionProperties own = section.properties();
        boolean free = sheet.is(CANTILEVER);
        sheet.note(NOT_IN_GUIDE)
                .deriveUnlessGiven(section.isI() ? free ? I_CANTILEVER : I_LENGTH : free ? CANTILEVER_LENGTH : LENGTH);
        if (section.isSingleAngle()) {
            sheet.take(Y0, own.u0(), Clause.MECHANICS, PRINCIPAL)
                    .take(Z0, own.v0(), Clause.MECHANICS, PRINCIPAL)
                    .take(IU, own.Iu(), Clause.MECHANICS)
                    .derive(MAJOR);
        } else {
            sheet.take(Y0, own.y0(), Clause.MECHANICS).take(Z0, own.z0(), Clause.MECHANICS);
        }
        sheet.derive(POLAR).derive(TWIST);
        if (!section.isSingleAngle()) {
            sheet.derive(sheet.acts(Y0) ? WITH_Y : sheet.acts(Z0) ? WITH_Z : UNCOUPLED);
        } else if (sheet.acts(Z0)) {
            sheet.take(
                    UNCOUPLED.target(),
                    leastRoot(sheet),
                    Clause.MECHANICS,
                    TWIST.target(),
                    MAJOR.target(),
                    NCR_V,
                    CUBIC);
        } else {
            sheet.derive(WITH_U);
        }
        REDUCTION.derive(sheet.derive(SLENDERNESS), sheet.get(CURVE_Z));
        sheet.derive(RESISTANCE).verify(VERDICT);
    }

    /** The one root below all three critical forces, by bisection, from below. */
    private static double leastRoot(Values values) {
        double Ncr_T = values.get(TWIST.target());
        double Ncr_u = values.get(MAJOR.target());
        double Ncr_v = values.get(NCR_V);
        double u = Math.pow(values.get(Y0) / values.get(POLAR.target()), 2);
        double v = Math.pow(values.get(Z0) / values.get(POLAR.target()), 2);
        double stable = 0;
        double unstable = Math.min(Ncr_T, Math.min(Ncr_u, Ncr_v));
        for (int i = 0; i < 50; i++) {
            double force = (stable + unstable) / 2;
            if (Ncr_T - force > force * force * (u / (Ncr_u - force) + v / (Ncr_v - force))) {
                stable = force;
            } else {
                unstable = force;
            }
        }
        return stable;
    }
}
