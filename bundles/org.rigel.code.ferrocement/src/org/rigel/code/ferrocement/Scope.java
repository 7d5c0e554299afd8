package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE_CLASS;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.GROUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.LAYOUT;
import static org.rigel.code.ferrocement.FerrocementSymbols.M;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_INCL;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.N;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.function.Function;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.ferrocement.model.Layout;

/** The conditions under which the code applies. */
final class Scope {
    private static final Symbols S = SYMBOLS.with("MPa", "B_max");
    private static final Clause FIELD = SP_96.clause("1");
    private static final Clause CLASSES = SP_96.clause("5.1.2");
    private static final Word<Boolean> AGGRESSIVE = S.flag("aggressive");
    private static final Word<Boolean> REPEATED_LOAD = S.flag("repeated_load");
    private static final Quantity B_MAX = S.quantity("B_max");

    private static final Note OTHER_MESH = note("reason.mesh");
    private static final Note OTHER_CLASS = note("reason.concrete");
    private static final Note CORROSION = note("reason.aggressive");
    private static final Note FATIGUE = note("reason.repeated-load");
    private static final Note YOUNG_CONCRETE = note("reason.transfer-strength");
    private static final Note OTHER_SIDE = note("reason.tension-side");

    private static final Condition CLASS_COVERED = S.condition(CLASSES, "20[MPa] <= B <= B_max");
    private static final Condition TEMPERATE = S.condition(FIELD, "T_min >= -70[degC] and T_max <= 50[degC]");
    private static final Formula SHELL_THICKNESS = S.formula(FIELD, "t_min = t");
    private static final OptionalTerms THINNEST =
            new OptionalTerms(S, FIELD, "t_min = min(tw{0:, tf_top}{1:, tf_bot})");
    private static final Condition THIN = S.condition(FIELD, "t_min <= 30[mm]");
    private static final Function<Wall, Condition> MESHED = Wall.each(SP_96.clause("7.3"), "n_mesh# >= 1");
    private static final Function<Wall, Condition> NOT_PACKED = Wall.each(SP_96.clause("5.2.6"), "mu_m# <= 0.025");
    private static final Condition SHORT_SPAN = S.condition(SP_96.clause("4.1.11"), "span <= 12[m]");
    private static final Formula TRANSFER_STRENGTH = S.formula(Clause.INPUT, "Rbp = max(15[MPa], 0.7 * B)");
    private static final Condition HARDENED = S.condition(SP_63.whole(), "Rbp >= 0.7 * B");

    static final Check CHECK = S.check("scope", FIELD).by(Scope::test);

    private Scope() {}

    private static void test(Sheet sheet) {
        Meshes.Entry mesh = Meshes.find(sheet).orElseThrow(() -> sheet.outOfScope(SP_96.clause("5.2.2"), OTHER_MESH));
        sheet.take(B_MAX, Concrete.ofGroup(sheet, "B_max"), CLASSES, GROUP);
        if (!sheet.branch(CLASS_COVERED)) {
            throw sheet.outOfScope(CLASSES, OTHER_CLASS.with(sheet.count(CONCRETE_CLASS), sheet.count(B_MAX)));
        }
        if (sheet.is(AGGRESSIVE)) {
            throw sheet.outOfScope(SP_96.clause("4.1.3"), CORROSION);
        }
        if (sheet.is(REPEATED_LOAD)) {
            throw sheet.outOfScope(SP_96.clause("4.1.11"), FATIGUE);
        }
        within(sheet, TEMPERATE);
        walls(sheet, mesh);
        if (sheet.has(TENDON)) {
            tendons(sheet);
        }
        if (sheet.is(LAYOUT, Layout.TENSION_SIDE) && !isOnlySagged(sheet)) {
            throw sheet.outOfScope(SP_96.clause("7.9"), OTHER_SIDE);
        }
    }

    private static void walls(Sheet sheet, Meshes.Entry mesh) {
        sheet.derive(
                sheet.is(FORM, Form.BEAM)
                        ? THINNEST.with(Flange.TOP.isIn(sheet), Flange.BOTTOM.isIn(sheet))
                        : SHELL_THICKNESS);
        within(sheet, THIN);
        Meshes.take(sheet, mesh);
        for (Wall wall : Wall.allOf(sheet)) {
            wall.meshRatio(sheet);
            sheet.requireScope(MESHED.apply(wall));
            within(sheet, NOT_PACKED.apply(wall));
        }
    }

    private static void tendons(Sheet sheet) {
        if (!SteelClass.in(sheet, TENDON).isBar()) {
            within(sheet, SHORT_SPAN);
        }
        if (!sheet.deriveUnlessGiven(TRANSFER_STRENGTH).branch(HARDENED)) {
            throw sheet.outOfScope(SP_63.whole(), YOUNG_CONCRETE);
        }
    }

    private static boolean isOnlySagged(Values values) {
        return !values.acts(N)
                && !values.acts(N_SER)
                && values.get(M) >= 0
                && values.get(M_SER, 0) >= 0
                && values.get(M_INCL, 0) >= 0;
    }

    /** Tests a condition of the scope, and shows it. */
    private static void within(Sheet sheet, Condition condition) {
        sheet.requireScope(condition).require(condition);
    }
}
