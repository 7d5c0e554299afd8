package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1992_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BP;
import static org.rigel.code.joints.JointSymbols.HP;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;

/** The concrete and the grout under a base plate, and the width of plate that they make effective. */
final class Foundation {
    static final Symbols WITH_BEARING = SYMBOLS.with("MPa", "fcd fjd")
            .with("", "alpha q")
            .with("mm", "t_proj c_req t_req")
            .with("mm2", "Af A_req");
    private static final Symbols S = WITH_BEARING;
    static final Clause BEARING = EN_1993_1_8.clause("6.2.5");
    private static final Clause JOINT_MATERIAL = EN_1993_1_8.clause("6.2.5(7)");
    private static final Clause CLASS_TABLE = EN_1992_1_1.table("3.1");
    private static final DataTable CLASSES = DataTable.beside(Foundation.class, "concretes.csv");
    private static final int HALVINGS = 44;

    static final Word<String> CONCRETE = S.word("concrete", String.class);
    static final Quantity LENGTH = S.quantity("found_h");
    private static final Quantity WIDTH = S.quantity("found_b");
    static final Quantity DEPTH = S.quantity("found_d");
    static final Quantity T_GROUT = S.quantity("t_grout");
    static final Quantity C = S.quantity("c");
    static final Quantity C_REQ = S.quantity("c_req");
    private static final Quantity FCK = S.quantity("fck");
    private static final Quantity ALPHA = S.quantity("alpha");
    private static final Quantity A_REQ = S.quantity("A_req");

    private static final Note WEAK_GROUT = note("reason.grout");
    private static final Note GROUT_RULES = note("departure.grout");
    private static final Note ASSUMED_SIZE = note("unchecked.foundation-size");
    private static final Note SMALL_PLATE = note("warning.small-plate");
    private static final Text LEAST_WIDTH = MESSAGES.text("basis.least-width");

    private static final List<Demand> UNDER_PLATE = List.of(
            new Demand(S, "found_h", "found_h >= hp", "invalid.small-foundation"),
            new Demand(S, "found_b", "found_b >= bp", "invalid.small-foundation"));

    private static final Formula SAME_GROUT = S.formula(Clause.INPUT, "fck_grout = fck");
    private static final Condition SOUND_GROUT =
            S.condition(JOINT_MATERIAL, "t_grout <= 0.2 * min(hp, bp) and fck_grout >= 0.2 * fck");
    private static final Condition THICK_GROUT = S.condition(JOINT_MATERIAL, "t_grout > 50[mm]");
    private static final Condition STRONG_GROUT =
            S.condition(JOINT_MATERIAL, "fck_grout >= fck").noting(note("unconfirmed.thick-grout"));

    private static final Formula DESIGN_STRENGTH =
            S.formula(EN_1992_1_1.clause("3.1.6"), "3.15", "fcd = alpha_cc * fck / gamma_c");
    private static final Formula CONFINEMENT = S.formula(
            EN_1992_1_1.clause("6.7"), "alpha = min(found_h / hp, found_b / bp, 1 + found_d / max(hp, bp), 3)");
    private static final Lines SPREAD = new Lines(
            S,
            BEARING,
            "fjd = 2 / 3 * alpha * fcd",
            "q = sqrt(fy_p / (3 * fjd * gamma_M0))",
            "c = q * tp",
            "t_proj = (hp - h) / (2 * q)");
    static final Formula UNDER_FLANGE =
            S.formula(BEARING, "Af = (tf + min(c, (hp - h) / 2) + min(c, h / 2 - tf)) * min(b + 2 * c, bp)");
    private static final Formula LEAST_THICKNESS = S.formula(BEARING, "t_req = c_req / q");

    static final Check GROUT = S.check("grout", JOINT_MATERIAL).by(Foundation::grout);
    static final Check STRENGTH = S.check("bearing-strength", BEARING)
            .reporting("fcd alpha fjd c t_proj")
            .by(Foundation::strength);

    private Foundation() {}

    static List<String> classes() {
        return CLASSES.rows().stream().map(row -> row.text("class")).toList();
    }

    static void validate(Sheet sheet) {
        List<DataTable.Row> found =
                CLASSES.rows(Spelling.folded(sheet.get(CONCRETE)).toUpperCase(Locale.ROOT));
        if (found.isEmpty()) {
            throw sheet.invalid(CONCRETE, MESSAGES.text("invalid.concrete", Text.join(", ", classes())));
        }
        if (!sheet.keepsGiven(FCK)) {
            sheet.take(FCK, found.get(0).number("fck"), CLASS_TABLE, CONCRETE);
        }
        if (sheet.has(LENGTH) || sheet.has(WIDTH) || sheet.has(DEPTH)) {
            Demand.enforceAll(sheet.requireInputs(LENGTH, WIDTH, DEPTH), UNDER_PLATE);
        }
    }

    /** Finds the least width {@code c} at which {@code area} reaches {@code A_req}, and the plate that gives it. */
    static void leastPlate(Sheet sheet, ToDoubleFunction<Sheet> area) {
        DoublePredicate enough = c -> sheet.trial(trial -> area.applyAsDouble(trial.set(C, c))) >= sheet.get(A_REQ);
        double low = 0;
        double high = enough.test(0) ? 0 : Math.max(sheet.get(HP), sheet.get(BP));
        if (!enough.test(high)) {
            sheet.note(SMALL_PLATE);
            return;
        }
        for (int i = 0; i < HALVINGS && high > 0; i++) {
            double middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        sheet.take(C_REQ, high, BEARING, LEAST_WIDTH, A_REQ).derive(LEAST_THICKNESS);
    }

    private static void grout(Sheet sheet) {
        sheet.deriveUnlessGiven(SAME_GROUT).note(GROUT_RULES);
        if (!sheet.branch(SOUND_GROUT) || sheet.branch(THICK_GROUT) && !sheet.branch(STRONG_GROUT)) {
            sheet.notCovered(WEAK_GROUT);
        }
    }

    private static void strength(Sheet sheet) {
        Factor.ALPHA_CC.take(sheet);
        Factor.GAMMA_C.take(sheet).derive(DESIGN_STRENGTH);
        if (sheet.has(LENGTH)) {
            sheet.derive(CONFINEMENT);
        } else {
            Unit mm = HP.unit();
            double hp = sheet.get(HP);
            double bp = sheet.get(BP);
            sheet.take(ALPHA, 1.5, GUIDE.clause("11.1"))
                    .note(ASSUMED_SIZE.with(mm.amount(1.5 * hp), mm.amount(1.5 * bp), mm.amount(Math.max(hp, bp) / 2)));
        }
        SPREAD.accept(sheet);
    }
}
