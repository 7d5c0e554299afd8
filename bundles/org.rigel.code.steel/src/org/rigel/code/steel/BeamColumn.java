package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.MY_ED;
import static org.rigel.code.steel.SteelSymbols.MZ_ED;
import static org.rigel.code.steel.SteelSymbols.NC_ED;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import java.util.Map;
import java.util.function.Function;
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

/** Buckling under compression and bending together (6.3.3, annex B), and under two moments alone. */
final class BeamColumn {
    private static final Symbols S =
            SYMBOLS.with("", "n_y n_z kyy kyz kzy kzz").with("kN", "Nb_zT_Rd").with("kN*m", "Mb_z_Rd");
    private static final Clause INTERACTION = EN_1993_1_1.clause("6.3.3");
    private static final Clause RIGID = EN_1993_1_1.table("B.1");
    private static final Clause TWISTING = EN_1993_1_1.table("B.2");
    private static final Note ASYMMETRIC = note("reason.beam-column-shape");
    private static final Note NO_MB_RD = note("reason.beam-column-ltb");
    private static final Note CAN_TWIST = note("departure.kzy");
    private static final Quantity NB_T_RD = S.quantity("Nb_T_Rd");

    private static final Formula HELD_Y = S.formula(INTERACTION, "Mb_Rd = Wy * fy / gamma_M1");
    private static final Formula HELD_Z = S.formula(INTERACTION, "Mb_z_Rd = Wz * fy / gamma_M1");
    private static final Formula FLEXURAL = S.formula(INTERACTION, "Nb_zT_Rd = Nb_z_Rd");
    private static final Formula TORSIONAL = S.formula(INTERACTION, "Nb_zT_Rd = min(Nb_z_Rd, Nb_T_Rd)");
    private static final Formula N_Y = S.formula(RIGID, "n_y = min(N_Ed / Nb_y_Rd, 1)");
    private static final Formula N_Z = S.formula(RIGID, "n_z = min(N_Ed / Nb_zT_Rd, 1)");

    private static final Formula KYY_PLASTIC = S.formula(RIGID, "kyy = Cmy * (1 + min(lambda_y - 0.2, 0.8) * n_y)");
    private static final Formula KYY_ELASTIC = S.formula(RIGID, "kyy = Cmy * (1 + 0.6 * min(lambda_y, 1) * n_y)");
    private static final Formula KZZ_I = S.formula(RIGID, "kzz = Cmz * (1 + min(2 * lambda_z - 0.6, 1.4) * n_z)");
    private static final Formula KZZ_HOLLOW = S.formula(RIGID, "kzz = Cmz * (1 + min(lambda_z - 0.2, 0.8) * n_z)");
    private static final Formula KZZ_ELASTIC = S.formula(RIGID, "kzz = Cmz * (1 + 0.6 * min(lambda_z, 1) * n_z)");
    private static final Formula KYZ_PLASTIC = S.formula(RIGID, "kyz = 0.6 * kzz");
    private static final Formula KYZ_ELASTIC = S.formula(RIGID, "kyz = kzz");
    private static final Formula KZY_PLASTIC = S.formula(RIGID, "kzy = 0.6 * kyy");
    private static final Formula KZY_ELASTIC = S.formula(RIGID, "kzy = 0.8 * kyy");
    private static final Condition STOCKY = S.condition(TWISTING, "lambda_z < 0.4");
    private static final Formula KZY_STOCKY =
            S.formula(TWISTING, "kzy = min(0.6 + lambda_z, 1 - 0.1 * lambda_z * n_z / (CmLT - 0.25))");
    private static final Formula KZY_TWISTING =
            S.formula(TWISTING, "kzy = 1 - 0.1 * min(lambda_z, 1) * n_z / (CmLT - 0.25)");
    private static final Formula KZY_TWISTING_ELASTIC =
            S.formula(TWISTING, "kzy = 1 - 0.05 * min(lambda_z, 1) * n_z / (CmLT - 0.25)");

    private static final Function<Values, Limit> VERDICT_Y = new Terms(
                    Map.of(MY_ED, "kyy * My_Ed / Mb_Rd", MZ_ED, "kyz * Mz_Ed / Mb_z_Rd"))
            .limits(S, INTERACTION.equation("6.61"), "N_Ed / Nb_y_Rd + # <= 1");
    private static final Function<Values, Limit> VERDICT_Z = new Terms(
                    Map.of(MY_ED, "kzy * My_Ed / Mb_Rd", MZ_ED, "kzz * Mz_Ed / Mb_z_Rd"))
            .limits(S, INTERACTION.equation("6.62"), "N_Ed / Nb_zT_Rd + # <= 1");
    private static final Limit TWO_MOMENTS = S.limit(INTERACTION, "6.62", "My_Ed / Mb_Rd + Cmz * Mz_Ed / Mb_z_Rd <= 1");

    static final Check ABOUT_Y = S.check("beam-column-y", INTERACTION)
            .reporting("Cmy kyy kyz")
            .when(BeamColumn::applies)
            .by(BeamColumn::aboutY);
    static final Check ABOUT_Z = S.check("beam-column-z", INTERACTION)
            .reporting("Cmz CmLT kzy kzz")
            .when(BeamColumn::applies)
            .by(BeamColumn::aboutZ);
    static final Check BIAXIAL = S.check("biaxial-buckling", INTERACTION)
            .reporting("Cmz")
            .when(sheet -> !sheet.acts(NC_ED) && sheet.acts(MZ_ED) && sheet.has(HELD_Y.target()))
            .by(BeamColumn::biaxial);

    private BeamColumn() {}

    private static boolean applies(Values values) {
        return values.acts(NC_ED) && Forces.bends(values);
    }

    private static boolean isCovered(Sheet sheet) {
        boolean symmetric = sheet.get(CROSS_SECTION).isDoublySymmetric();
        boolean covered = symmetric && !LateralTorsionalBuckling.isUnanswered(sheet);
        if (!covered) {
            sheet.notCovered(symmetric ? NO_MB_RD : ASYMMETRIC);
        }
        return covered;
    }

    private static void aboutY(Sheet sheet) {
        if (!isCovered(sheet)) {
            return;
        }
        boolean plastic = Classification.isPlastic(sheet);
        if (sheet.acts(MY_ED) && !sheet.has(HELD_Y.target())) {
            sheet.derive(HELD_Y);
        }
        if (sheet.acts(MZ_ED)) {
            sheet.derive(HELD_Z);
        }
        MomentFactor.ABOUT_Y.derive(sheet);
        sheet.derive(N_Y).derive(plastic ? KYY_PLASTIC : KYY_ELASTIC);
        MomentFactor.ABOUT_Z.derive(sheet);
        sheet.derive(sheet.has(NB_T_RD) ? TORSIONAL : FLEXURAL)
                .derive(N_Z)
                .derive(!plastic ? KZZ_ELASTIC : sheet.get(CROSS_SECTION).isI() ? KZZ_I : KZZ_HOLLOW)
                .derive(plastic ? KYZ_PLASTIC : KYZ_ELASTIC)
                .verify(VERDICT_Y.apply(sheet));
    }

    private static void aboutZ(Sheet sheet) {
        if (!isCovered(sheet)) {
            return;
        }
        boolean plastic = Classification.isPlastic(sheet);
        if (LateralTorsionalBuckling.canTwist(sheet)
                && !sheet.get(CROSS_SECTION).shape().isHollow()) {
            MomentFactor.OF_SEGMENT.derive(sheet.note(CAN_TWIST));
            sheet.derive(!plastic ? KZY_TWISTING_ELASTIC : sheet.branch(STOCKY) ? KZY_STOCKY : KZY_TWISTING);
        } else {
            sheet.derive(plastic ? KZY_PLASTIC : KZY_ELASTIC);
        }
        sheet.verify(VERDICT_Z.apply(sheet));
    }

    private static void biaxial(Sheet sheet) {
        MomentFactor.ABOUT_Z.derive(sheet);
        sheet.derive(HELD_Z).verify(TWO_MOMENTS);
    }
}
