package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbols;

/** The tee that a top notch leaves of a beam. */
final class Notch {
    static final Symbols WITH_NOTCH = SYMBOLS.with("", "k_V").with("kN", "Vwg_Rd");
    private static final Symbols S = WITH_NOTCH
            .with("mm", "y_tee ln_max")
            .with("mm2", "A_tee")
            .with("mm3", "W_notch")
            .with("mm4", "I_tee")
            .with("kN*m", "Mn_Ed Mn_Rd");
    private static final Clause METHOD = new Standard(MESSAGES.text("standard.joint-design")).whole();

    static final Quantity DEPTH = S.quantity("dn");
    static final Quantity LENGTH = S.quantity("ln");

    private static final Note UNSTABLE = note("reason.notch-stability");
    private static final Note RESTRAINED = note("unchecked.beam-restraint");
    private static final Note AS_S275 = note("extension.notch-s235");

    private static final List<Demand> SOUND =
            List.of(new Demand(S, "dn", "dn >= tf", "invalid.notch"), new Demand(S, "ln", "ln > 0", "invalid.notch"));

    private static final Lines TEE = new Lines(
            S,
            Clause.MECHANICS,
            "A_tee = b * tf + hw * tw",
            "y_tee = (b * tf^2 / 2 + hw * tw * (tf + hw / 2)) / A_tee",
            "I_tee = b * tf^3 / 12 + b * tf * (y_tee - tf / 2)^2 + tw * hw^3 / 12 + hw * tw * (tf + hw / 2 - y_tee)^2",
            "W_notch = I_tee / max(y_tee, tf + hw - y_tee)");
    private static final ShearReduction REDUCTION = new ShearReduction(S, "V", "Vwg_Rd");
    private static final Lines MOMENT = new Lines(
            S, METHOD, "Mn_Ed = V * (z - e2_b + ln)", "Mn_Rd = W_notch * fy * k_V / gamma_M0", "Mn_Ed <= Mn_Rd");

    private static final Condition MILD = S.condition(METHOD, "fy <= 275[MPa]");
    private static final Condition MILDER = S.condition(METHOD, "fy < 255[MPa]");
    private static final Formula LONGEST_MILD = S.formula(METHOD, "ln_max = h * min(1, 160000 / (h / tw)^3)");
    private static final Formula LONGEST = S.formula(METHOD, "ln_max = h * min(1, 110000 / (h / tw)^3)");
    private static final Condition STABLE = S.condition(METHOD, "ln <= ln_max and dn <= h / 2 and fy <= 355[MPa]");

    static final Check BENDING = S.check("notch-bending", METHOD)
            .reporting("W_notch Mn_Ed Mn_Rd")
            .when(sheet -> sheet.acts(DEPTH))
            .by(TEE.andThen(REDUCTION::derive).andThen(MOMENT));
    static final Check STABILITY = S.check("notch-stability", METHOD)
            .reporting("ln_max")
            .when(sheet -> sheet.acts(DEPTH))
            .by(Notch::stability);

    private Notch() {}

    static void validate(Sheet sheet) {
        if (sheet.acts(DEPTH) || sheet.acts(LENGTH)) {
            Demand.enforceAll(sheet, SOUND);
        }
    }

    private static void stability(Sheet sheet) {
        sheet.derive(sheet.branch(MILD) ? LONGEST_MILD : LONGEST)
                .note(RESTRAINED)
                .noteIf(sheet.holds(MILDER), AS_S275);
        if (!sheet.branch(STABLE)) {
            sheet.notCovered(UNSTABLE);
        }
    }
}
