package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT_CLASS;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.FT_ED;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.function.Predicate;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.joints.model.BoltClass;
import org.rigel.code.joints.model.Category;
import org.rigel.code.joints.model.Surface;

/** Preloaded bolts, and the friction that they give. */
final class Slip {
    private static final Symbols S = SYMBOLS.with("kN", "Fp_Cd");
    private static final Clause FRICTION = EN_1993_1_8.clause("3.9");
    private static final Clause CLAMPING = EN_1993_1_8.clause("3.9.1");
    private static final Clause SURFACE_CLASSES = EN_1993_1_8.table("3.7");
    private static final Clause HOLE_FACTORS = EN_1993_1_8.table("3.6");
    private static final DataTable SURFACES = DataTable.beside(Slip.class, "surfaces.csv");

    private static final Word<Surface> SURFACE = S.word("surface", Surface.class);
    private static final Quantity SER_RATIO = S.quantity("ser_ratio");
    private static final Quantity MU = S.quantity("mu");
    private static final Quantity KS = S.quantity("ks");
    private static final Note CLASSES = note("departure.preloaded-classes");
    private static final Note TENSION_TERM = note("departure.slip-tension");

    private static final Formula PRELOAD = S.formula(CLAMPING, "3.7", "Fp_C = 0.7 * fub * As");
    private static final Formula DESIGN_PRELOAD =
            S.formula(EN_1993_1_8.clause("3.6.1"), "3.1", "Fp_Cd = 0.7 * fub * As / gamma_M7");

    private Slip() {}

    /** Starts the step that gives the resistance and the design preload of one bolt. */
    static Check.Builder boltStep(Symbols symbols, String reported) {
        return symbols.with(S)
                .check("bolt", EN_1993_1_8.clause("3.6.1"))
                .reporting("Fv_Rd beta_Lf beta_p Fv_bolt_Rd Fp_Cd " + reported);
    }

    static boolean isResisted(Values values) {
        return values.is(CATEGORY, Category.B) || values.is(CATEGORY, Category.C);
    }

    private static boolean isPreloaded(Values values) {
        return isResisted(values) || values.is(CATEGORY, Category.E);
    }

    static void validate(Sheet sheet) {
        if (isPreloaded(sheet) && !sheet.is(BOLT_CLASS, BoltClass.C8_8) && !sheet.is(BOLT_CLASS, BoltClass.C10_9)) {
            throw sheet.invalid(BOLT_CLASS, MESSAGES.text("invalid.preload"));
        }
        if (isResisted(sheet)) {
            sheet.requireInputs(SURFACE);
        }
        if (sheet.is(CATEGORY, Category.B)) {
            sheet.requireInputs(SER_RATIO);
        }
    }

    static void designPreload(Sheet sheet) {
        if (isPreloaded(sheet)) {
            Factor.GAMMA_M7.take(sheet).derive(DESIGN_PRELOAD).note(CLASSES);
        }
    }

    /** The check of a joint in which the symbol {@code planes} counts the friction planes. */
    static Check check(String planes, Predicate<Values> sheared) {
        Notation names = new Notation(S, "planes=" + planes);
        Lines inService = names.lines(
                FRICTION,
                "Fs_Rd = max(0, ks * planes * mu * (Fp_C - 0.8 * ser_ratio * Ft_Ed) / gamma_M3_ser)",
                "ser_ratio * Fv_Ed <= Fs_Rd");
        Lines ultimate = names.lines(
                FRICTION, "Fs_Rd = max(0, ks * planes * mu * (Fp_C - 0.8 * Ft_Ed) / gamma_M3)", "Fv_Ed <= Fs_Rd");
        return S.check("slip", FRICTION)
                .reporting("mu ks Fp_C Fs_Rd")
                .when(sheet -> isResisted(sheet) && sheared.test(sheet))
                .by(sheet -> {
                    boolean service = sheet.is(CATEGORY, Category.B);
                    sheet.take(MU, SURFACES.row(sheet.get(SURFACE)).number("mu"), SURFACE_CLASSES, SURFACE);
                    Bolt.takeForHole(sheet, KS, HOLE_FACTORS);
                    (service ? Factor.GAMMA_M3_SER : Factor.GAMMA_M3)
                            .take(sheet)
                            .derive(PRELOAD);
                    (service ? inService : ultimate).accept(sheet.noteIf(sheet.acts(FT_ED), TENSION_TERM));
                });
    }
}
