package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.EB;
import static org.rigel.code.ferrocement.FerrocementSymbols.EM;
import static org.rigel.code.ferrocement.FerrocementSymbols.GROUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.Y_TOP;

import java.util.List;
import java.util.Optional;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.concrete.AreaProperties;
import org.rigel.concrete.CrackedSection;
import org.rigel.concrete.Forces;

/** The width of normal cracks, from the nominal stress in the meshes of the cracked elastic section. */
final class CrackWidth {
    /** What the width of inclined cracks shares. */
    static final Symbols WIDTHS = SYMBOLS.with("", "phi_l eta_m1").with("mm", "w_all:w w_long:w_l");

    private static final Symbols S = WIDTHS.with(StretchedHalf.RESULTS)
            .with(CrackFormation.RESULTS)
            .with("", "eta_m phi gamma_m")
            .with("kN", "N_star:N*")
            .with("kN*m", "M_star:M*")
            .with("mm2", "A1")
            .with("mm4", "I1")
            .with("MPa/mm", "g")
            .with("MPa", "sigma_m sigma_m_long:σ_m,l sigma_m_crc")
            .with("mm", "y1 a_long a_short");
    private static final Clause DURATION = SP_96.clause("6.2.3");
    private static final Clause MESHES = SP_96.clause("6.2.4");
    private static final Clause COMBINED = SP_96.clause("6.2.5");
    private static final Clause STRESS = SP_96.clause("6.2.6");
    private static final Word<Face> STRETCHED_FACE = S.word("stretched_face", Face.class);
    private static final Quantity PHI_L = S.quantity("phi_l");
    private static final Quantity PHI = S.quantity("phi");
    private static final Quantity ETA_M = S.quantity("eta_m");
    private static final Quantity ETA_M1 = S.quantity("eta_m1");
    private static final Quantity GAMMA_M = S.quantity("gamma_m");
    private static final Quantity MU_T = S.quantity("mu_t");
    private static final Quantity A1 = S.quantity("A1");
    private static final Quantity Y1 = S.quantity("y1");
    private static final Quantity I1 = S.quantity("I1");
    private static final Text UNCRACKED = MESSAGES.text("basis.uncracked");
    private static final Text CRACKED_SECTION = MESSAGES.text("basis.cracked-section");

    private static final Note UNSETTLED = note("reason.unsettled");
    private static final Note TOO_LIGHT = note("reason.light-steel");
    private static final Note CORE = note("departure.core-distance");
    private static final Note COMBINED_FROM_MEMORY = note("unconfirmed.combined-width");

    /** A share of the service forces, and the stress that it gives at each face. */
    private record Load(Formula force, Formula moment, Formula atBottom, Formula atTop) {
        Load(String share, String stress) {
            this(
                    S.formula(STRESS, "N_star = " + share + "N_ser - P"),
                    S.formula(STRESS, "M_star = " + share + "M_ser - Pe"),
                    S.formula(STRESS, stress + " = max(0, N_star / A1 + 1.3 * g * (h - y1))"),
                    S.formula(STRESS, stress + " = max(0, N_star / A1 - 1.3 * g * y1)"));
        }

        Formula at(Face face) {
            return face == Face.BOTTOM ? atBottom : atTop;
        }
    }

    private static final Load WHOLE = new Load("", "sigma_m");
    private static final Load LASTING = new Load("k_long * ", "sigma_m_long");
    private static final Load CRACKING = new Load("k_crc * ", "sigma_m_crc");
    private static final Formula GRADIENT = S.formula(STRESS, "g = (M_star + N_star * (y_top - y1)) / I1");
    private static final Condition ENOUGH_STEEL = S.condition(COMBINED, "mu_t >= 0.004");
    private static final Condition LIGHT = S.condition(COMBINED, "mu_t < 0.01");
    private static final Condition HEAVY = S.condition(COMBINED, "mu_t > 0.02");
    private static final List<Formula> OF_MESHES = widths(MESHES.equation("6.56"), "eta_m * $s / Em * Sm");
    private static final List<Formula> OF_COMBINED = widths(
            COMBINED.equation("6.57"), "phi * gamma_m * eta_m1 * max(0.2 * $s, $s - 0.8 * sigma_m_crc) * ls / Em1");
    private static final Widths VERDICT = new Widths(S, "a_long", "a_short");

    static final Check CHECK = S.check("crack-width", SP_96.clause("6.2.2–6.2.6"))
            .reporting("sigma_m a_long a_short mu_t gamma_m Em1 ls")
            .when(sheet -> !CrackLimits.forbidCracks(sheet))
            .by(CrackWidth::check);

    /** The lasting and the short-term width of one kind of crack, against their limits. */
    record Widths(Formula lasting, Formula brief, Limit ofLasting, Limit ofBrief) {
        Widths(Symbols symbols, String lasting, String brief) {
            this(
                    symbols.formula(DURATION, "6.54", lasting + " = phi_l * w_long"),
                    symbols.formula(DURATION, "6.55", brief + " = " + lasting + " + w_all - w_long"),
                    symbols.limit(SP_96.table("1"), lasting + " <= a_lim_long"),
                    symbols.limit(SP_96.table("1"), brief + " <= a_lim_short"));
        }

        void verify(Sheet sheet) {
            sheet.take(PHI_L, Concrete.ofGroup(sheet, "phi_l"), MESHES, GROUP)
                    .derive(lasting)
                    .derive(brief)
                    .verify(ofLasting)
                    .verify(ofBrief);
        }
    }

    private CrackWidth() {}

    private static List<Formula> widths(Clause clause, String width) {
        return List.of(
                S.formula(clause, "w_all = " + width.replace("$s", "sigma_m")),
                S.formula(clause, "w_long = " + width.replace("$s", "sigma_m_long")));
    }

    /** Takes eta_m1. */
    static Sheet bondFactor(Sheet sheet) {
        return sheet.take(ETA_M1, Meshes.isWoven(sheet) ? 1 : 0.8, COMBINED, MESH);
    }

    private static void check(Sheet sheet) {
        if (!CrackFormation.isCrackedInService(sheet)) {
            sheet.take(VERDICT.lasting().target(), 0, DURATION, UNCRACKED)
                    .take(VERDICT.brief().target(), 0, DURATION, UNCRACKED)
                    .verify(VERDICT.ofBrief());
            return;
        }
        if (!settles(sheet, WHOLE)) {
            return;
        }
        Face face = stress(sheet, Face.TOP) > stress(sheet, Face.BOTTOM) * (1 + 1e-9) ? Face.TOP : Face.BOTTOM;
        sheet.take(STRETCHED_FACE, face, STRESS).derive(WHOLE.at(face)).note(CORE);
        if (!settles(sheet, LASTING)) {
            return;
        }
        sheet.derive(LASTING.at(face));
        StretchedHalf half = new StretchedHalf(sheet, face);
        if (half.isCombined()) {
            combined(sheet, half, face);
        } else {
            OF_MESHES.forEach(sheet.take(ETA_M, Meshes.isWoven(sheet) ? 3.5 : 3, MESHES, MESH)::derive);
            VERDICT.verify(sheet);
        }
    }

    private static double stress(Sheet sheet, Face face) {
        Formula formula = WHOLE.at(face);
        return sheet.trial(trial -> trial.derive(formula).get(formula.target()));
    }

    private static void combined(Sheet sheet, StretchedHalf half, Face face) {
        if (!half.ratio(sheet).branch(ENOUGH_STEEL)) {
            sheet.notCovered(TOO_LIGHT);
            return;
        }
        if (!settles(CrackFormation.crackingShare(sheet), CRACKING)) {
            return;
        }
        half.modulusAndSpacing(sheet.derive(CRACKING.at(face)))
                .take(GAMMA_M, sheet.holds(LIGHT) ? 4.5 : sheet.holds(HEAVY) ? 1.5 : 3, COMBINED, MU_T)
                .take(PHI, sheet.get(N_SER) > 0 ? 1.2 : 1, COMBINED, N_SER)
                .note(COMBINED_FROM_MEMORY);
        OF_COMBINED.forEach(bondFactor(sheet)::derive);
        VERDICT.verify(sheet);
    }

    /** Finds the cracked section under a load, reduced to the meshes. Where none balances it, the check is not covered. */
    private static boolean settles(Sheet sheet, Load load) {
        sheet.derive(load.force()).derive(load.moment());
        CrossSection section = sheet.get(CROSS_SECTION);
        Optional<CrackedSection> found = CrackedSection.under(
                new Forces(
                        sheet.get(load.force().target()),
                        sheet.get(load.moment().target())),
                sheet.get(Y_TOP),
                section.concrete(),
                section.steel().times(1 / sheet.get(EB)));
        if (found.isEmpty()) {
            sheet.notCovered(UNSETTLED);
            return false;
        }
        AreaProperties cracked = found.get().properties().times(sheet.get(EB) / sheet.get(EM));
        sheet.take(A1, cracked.area(), STRESS, CRACKED_SECTION)
                .take(Y1, cracked.centroid(), STRESS)
                .take(I1, cracked.secondMoment(), STRESS)
                .derive(GRADIENT);
        return true;
    }
}
