package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;
import org.rigel.engine.Peak;

/** Whether normal cracks form: the elastic stress over the tensile strength, at both faces and at the centroid. */
final class CrackFormation {
    static final Symbols RESULTS = SYMBOLS.with("", "k_crc");

    private static final Symbols S = RESULTS.with("", "u_bot u_top u_mid u_crc u_0 k_crc_i u_bot_max u_top_max");
    private static final Clause FORMATION = SP_96.clause("6.2.1");
    private static final Clause MOMENT = SP_96.clause("6.2.13");

    private static final Note UNITS = note("departure.cracking-moment");

    /** A place at which the stress is tested, and the share of the forces that cracks it. */
    private record Fibre(Formula ratio, Condition cracks, Formula unloaded, Formula share) {
        /** {@code stress} is in terms of $N and $M. */
        Fibre(Clause clause, String ratio, String stress) {
            this(
                    S.formula(
                            clause,
                            ratio + " = "
                                    + stress.replace("$N", "(N_crack - P)").replace("$M", "(M_crack - Pe)")),
                    S.condition(clause, ratio + " > 1"),
                    S.formula(clause, "u_0 = -" + stress.replace("$N", "P").replace("$M", "Pe")),
                    S.formula(Clause.MECHANICS, "k_crc_i = (1 - u_0) / (" + ratio + " - u_0)"));
        }
    }

    private static final Fibre CENTROID = new Fibre(Clause.MECHANICS, "u_mid", "$N / (A_red * Rbt_ser)");
    private static final List<Fibre> FIBRES = List.of(
            new Fibre(FORMATION, "u_bot", "($N / A_red + $M * (h - y_top) / I_red) / (k_pl_bot * Rbt_ser)"),
            new Fibre(FORMATION, "u_top", "($N / A_red - $M * y_top / I_red) / (k_pl_top * Rbt_ser)"),
            CENTROID);
    /** A face that cracks under one load case, by itself or with the centroid, opens under any other that stretches it. */
    private record Reopening(Formula ratio, Peak greatest, Condition stretched, Condition cracked) {
        static Reopening of(String ratio) {
            Formula own = S.formula(FORMATION, ratio + "_max = max(" + ratio + ", u_mid)");
            return new Reopening(
                    own,
                    new Peak(own.target()),
                    S.condition(FORMATION, ratio + " > 0"),
                    S.condition(FORMATION, ratio + "_max > 1"));
        }

        boolean happens(Sheet sheet) {
            return sheet.holds(stretched) && greatest.raise(sheet) && sheet.branch(cracked);
        }
    }

    private static final List<Reopening> FACES = List.of(Reopening.of("u_bot"), Reopening.of("u_top"));
    private static final Note REOPENED = note("extension.reopened-cracks");

    private static final Quantity K_CRC = S.quantity("k_crc");
    private static final Text LEAST_SHARE = MESSAGES.text("basis.least-share");

    private static final List<Formula> DESIGN_FORCES = forces("");
    private static final List<Formula> SERVICE_FORCES = forces("_ser");
    private static final Formula U_CRC = S.formula(FORMATION, "u_crc = max(0, u_bot, u_top, u_mid)");
    private static final Condition CRACKED = S.condition(FORMATION, "u_crc > 1");
    private static final Condition CRACKED_UNLOADED = S.condition(FORMATION, "u_0 >= 1");
    private static final Limit VERDICT = S.limit(FORMATION, "u_crc <= 1");
    private static final Formula W_BOTTOM = S.formula(Clause.MECHANICS, "W = I_red / (h - y_top)");
    private static final Formula W_TOP = S.formula(Clause.MECHANICS, "W = I_red / y_top");
    private static final Formula SAGGING =
            S.formula(MOMENT, "6.79", "M_crc = k_pl_bot * Rbt_ser * W + (P - N_crack) * W / A_red + Pe");
    private static final Formula HOGGING =
            S.formula(MOMENT, "6.79", "M_crc = k_pl_top * Rbt_ser * W + (P - N_crack) * W / A_red - Pe");
    private static final Quantity M_CRACK = S.quantity("M_crack");

    static final List<Peak> PEAKS = FACES.stream().map(Reopening::greatest).toList();

    static final Check CHECK =
            S.check("crack-formation", FORMATION).reporting("u_crc M_crc").by(CrackFormation::check);

    private CrackFormation() {}

    private static List<Formula> forces(String ending) {
        return Stream.of("N", "M", "Q")
                .map(force -> S.formula(SP_96.table("2"), force + "_crack = " + force + ending))
                .toList();
    }

    private static void check(Sheet sheet) {
        under(CrackLimits.areZero(sheet) ? DESIGN_FORCES : SERVICE_FORCES, sheet);
        if (CrackLimits.forbidCracks(sheet)) {
            sheet.verify(VERDICT);
        }
    }

    private static void under(List<Formula> forces, Sheet sheet) {
        forces.forEach(sheet::derive);
        FIBRES.forEach(fibre -> sheet.derive(fibre.ratio()));
        Face stretched = Face.stretchedBy(sheet.derive(U_CRC).get(M_CRACK));
        sectionModulus(sheet, stretched)
                .derive(stretched == Face.BOTTOM ? SAGGING : HOGGING)
                .noteIf(sheet.has(TENDON), UNITS);
    }

    static Sheet sectionModulus(Sheet sheet, Face face) {
        return sheet.derive(face == Face.BOTTOM ? W_BOTTOM : W_TOP);
    }

    /** Whether the service forces crack the section, or open the cracks of another load case. The ratios and M_crc are then those of these forces. */
    static boolean isCrackedInService(Sheet sheet) {
        if (CrackLimits.areZero(sheet)) {
            under(SERVICE_FORCES, sheet);
        }
        FACES.forEach(face -> sheet.deriveUnseen(face.ratio()));
        if (sheet.branch(CRACKED)) {
            return true;
        }
        boolean reopened = FACES.stream().anyMatch(face -> face.happens(sheet));
        sheet.noteIf(reopened, REOPENED);
        return reopened;
    }

    static boolean isCrackedAtCentroid(Sheet sheet) {
        return sheet.branch(CENTROID.cracks());
    }

    /** Takes k_crc, the share of the service forces at which the first crack forms. */
    static Sheet crackingShare(Sheet sheet) {
        double least = 1;
        for (Fibre fibre : FIBRES) {
            if (sheet.holds(fibre.cracks())) {
                boolean cracked = sheet.derive(fibre.unloaded()).holds(CRACKED_UNLOADED);
                least = Math.min(
                        least,
                        cracked
                                ? 0
                                : sheet.derive(fibre.share()).get(fibre.share().target()));
            }
        }
        return sheet.take(K_CRC, least, Clause.MECHANICS, LEAST_SHARE);
    }
}
