package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.ACI_440;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.M_G;
import static org.rigel.code.frp.FrpSymbols.R_F;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.amount;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** Lasting and repeated loads, on the elastic cracked section. */
final class Endurance {
    private static final Symbols S = SYMBOLS.with("MPa", "sigma_f_g R_f_long sigma_b_fat R_bf sigma_f_fat R_ff")
            .with("kN*m", "M_g_lim")
            .with("", "beta_b");
    private static final Clause FATIGUE = HRYMAK.clause("4.9");
    private static final Quantity M_FAT = S.quantity("M_fat");
    private static final Quantity BETA_B = S.quantity("beta_b");
    private static final String CONFIRMED_CLASS = "B35";

    private static final Note GLASS = note("info.glass-ratios");
    private static final Note ELASTIC = note("departure.fatigue-stresses");

    private static final Formula LASTING_STRESS = outerRowStress(ACI_440, "sigma_f_g", "M_g");
    private static final Formula LASTING_STRENGTH =
            S.formula(ACI_440, "R_f_long = k_creep * f_fu").noting(note("extension.creep-rupture"), GLASS);
    private static final Formula LASTING_MOMENT = S.formula(ACI_440, "M_g_lim = R_f_long * I_cr / (n * (y_1 - x_cr))");
    private static final Limit LASTING_VERDICT = S.limit(ACI_440, "sigma_f_g <= R_f_long");

    private static final Formula CONCRETE_STRESS =
            S.formula(Clause.MECHANICS, "sigma_b_fat = M_fat * x_cr / I_cr").noting(ELASTIC);
    private static final Formula CONCRETE_STRENGTH =
            S.formula(FATIGUE, "R_bf = 0.6 * beta_b * Rb").noting(note("unconfirmed.concrete-fatigue"));
    private static final Limit CONCRETE_VERDICT = S.limit(HRYMAK.table("4.10"), "sigma_b_fat <= R_bf");

    private static final Formula BAR_STRESS = outerRowStress(Clause.MECHANICS, "sigma_f_fat", "M_fat");
    private static final Formula BAR_STRENGTH =
            S.formula(ACI_440, "R_ff = min(R_f, k_creep * f_fu)").noting(note("departure.bar-fatigue"), GLASS);
    private static final Limit BAR_VERDICT = S.limit(FATIGUE, "sigma_f_fat <= R_ff");
    private static final Condition FAILS_BY_LIMIT = S.condition(FATIGUE, "R_ff < sigma_f_fat <= R_f");

    private static final Note NO_LASTING_LOAD = note("unchecked.creep-rupture");
    private static final Note NO_CYCLE = note("unchecked.fatigue");
    private static final Note STRENGTH_GAIN = note("unconfirmed.strength-gain");
    private static final Note BY_LIMIT = note("reason.bar-fatigue");

    static final Check CREEP_RUPTURE =
            S.check("creep-rupture", ACI_440).reporting("sigma_f_g R_f_long").by(Endurance::creepRupture);
    static final Check FATIGUE_OF_CONCRETE =
            S.check("fatigue-concrete", FATIGUE).reporting("sigma_b_fat R_bf").by(Endurance::concreteFatigue);
    static final Check FATIGUE_OF_BARS = S.check("fatigue-bars", FATIGUE)
            .reporting("sigma_f_fat R_ff")
            .when(sheet -> sheet.acts(M_FAT))
            .by(Endurance::barFatigue);

    private Endurance() {}

    private static Formula outerRowStress(Clause clause, String stress, String moment) {
        return S.formula(clause, stress + " = n * " + moment + " * (y_1 - x_cr) / I_cr");
    }

    private static void creepRupture(Sheet sheet) {
        Quantity limit = LASTING_MOMENT.target();
        double moment = sheet.trial(
                trial -> trial.derive(LASTING_STRENGTH).derive(LASTING_MOMENT).get(limit));
        if (Scope.runs(sheet, sheet.acts(M_G), NO_LASTING_LOAD.with(limit.unit().amount(moment)))) {
            sheet.derive(LASTING_STRESS).derive(LASTING_STRENGTH).verify(LASTING_VERDICT);
        }
    }

    private static void concreteFatigue(Sheet sheet) {
        if (Scope.runs(sheet, sheet.acts(M_FAT), NO_CYCLE)) {
            Materials.takeOfConcrete(sheet.derive(CONCRETE_STRESS), BETA_B);
            sheet.noteIf(!Materials.concreteClass(sheet).equals(CONFIRMED_CLASS), STRENGTH_GAIN)
                    .derive(CONCRETE_STRENGTH)
                    .verify(CONCRETE_VERDICT);
        }
    }

    private static void barFatigue(Sheet sheet) {
        sheet.derive(BAR_STRESS).derive(BAR_STRENGTH).verify(BAR_VERDICT);
        if (sheet.holds(FAILS_BY_LIMIT)) {
            sheet.note(BY_LIMIT.with(
                    amount(sheet, R_F), amount(sheet, BAR_STRENGTH.target()), amount(sheet, BAR_STRESS.target())));
        }
    }
}
