package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.E1;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.P2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.THROAT;

import java.util.function.Consumer;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The row of two anchors outside each flange of a fixed base, and the plate that they bend. */
final class Anchors {
    static final Symbols WITH_ANCHORS = SYMBOLS.with("kN", "FT_Ed");
    private static final Symbols S = WITH_ANCHORS.with("mm", "leff:l_eff").with("kN", "Na_Ed");
    private static final Clause PLATE = EN_1993_1_8.clause("6.2.6.11");
    private static final Clause ANCHORING = EN_1993_1_8.clause("6.2.6.12");
    private static final Clause MODES = EN_1993_1_8.table("6.2");

    private static final Quantity PULL = S.quantity("FT_Ed");
    private static final Quantity FT_RD = S.quantity("FT_Rd");
    private static final Quantity NA_RD = S.quantity("Na_Rd");
    private static final Quantity K_PRY = S.quantity("k_pry");

    private static final Note NO_ANCHORS = note("reason.no-anchors");
    private static final Note WIDE_ROW = note("reason.wide-anchors");
    private static final Note NO_ANCHORAGE = note("reason.no-anchorage");

    static final Spacing SPACING = Spacing.ofAnchors("e1 e:p2");
    private static final Lines GEOMETRY = new Lines(S, Clause.MECHANICS, "zT = hp / 2 - e1", "e = (bp - p2) / 2");
    private static final Formula TO_FLANGE = S.formula(PLATE, "m = zT - h / 2");
    private static final Formula TO_WELD = S.formula(PLATE, "m = zT - h / 2 - 0.8 * sqrt(2) * a");
    private static final Demand CLEAR_OF_FLANGE = new Demand(S, "e1", "m > d0 / 2", "invalid.hole-in-column");

    private static final Condition WITHIN_FLANGE = S.condition(PLATE, "p2 <= b");
    private static final Formula LENGTH = S.formula(
                    EN_1993_1_8.table("6.6"),
                    "leff = min(2 * pi * m, pi * m + p2, pi * m + 2 * e, 4 * m + 1.25 * e1,"
                            + " e + 2 * m + 0.625 * e1, 0.5 * bp, 0.5 * p2 + 2 * m + 0.625 * e1)")
            .noting(note("unconfirmed.yield-pattern"));
    private static final Consumer<Sheet> RESISTANCE = Bolt.punching("t=tp fu=fu_p")
            .andThen(new Lines(
                    S,
                    MODES,
                    "FT12_Rd = 0.5 * leff * tp^2 * fy_p / (m * gamma_M0)",
                    "FT3_Rd = 2 * min(Ft_Rd, Bp_Rd)",
                    "FT_Rd = min(FT12_Rd, FT3_Rd)",
                    "FT_Ed <= FT_Rd"));

    private static final Lines STRETCH =
            new Lines(S, MODES, "Lb = 8.6 * d + t_grout + tp", "Lb_star = 8.8 * m^3 * As / (leff * tp^3)");
    private static final Formula PRYING = S.formula(Clause.MECHANICS, "k_pry = 1 + m / (2 * min(e1, 1.25 * m))");
    private static final Formula FORCE = S.formula(ANCHORING, "Na_Ed = k_pry * FT_Ed / 2");
    private static final Limit VERDICT = S.limit(ANCHORING, "Na_Ed <= Na_Rd");

    /** Without anchors, the forces are shared only while both flanges press. */
    static final Check TENSION_SIDE = S.check("tension-side", PLATE)
            .reporting("m leff FT12_Rd FT3_Rd FT_Rd")
            .when(sheet -> !sheet.has(PULL) || sheet.acts(PULL))
            .by(Anchors::tensionSide);

    static final Check ANCHORAGE = S.check("anchorage", ANCHORING)
            .reporting("Lb Lb_star k_pry Na_Ed")
            .when(sheet -> sheet.has(FT_RD))
            .by(Anchors::anchorage);

    private Anchors() {}

    static void validate(Sheet sheet) {
        if (sheet.has(BOLT)) {
            GEOMETRY.accept(sheet.requireInputs(E1, P2).set(N1, 1).set(N2, 2));
            SPACING.validate(sheet);
            CLEAR_OF_FLANGE.enforce(sheet.derive(sheet.has(THROAT) ? TO_WELD : TO_FLANGE));
        }
    }

    private static void tensionSide(Sheet sheet) {
        if (!sheet.has(BOLT)) {
            sheet.notCovered(NO_ANCHORS).stop();
        } else if (sheet.branch(WITHIN_FLANGE)) {
            RESISTANCE.accept(Bolt.tension(sheet.derive(LENGTH)));
        } else {
            sheet.notCovered(WIDE_ROW);
        }
    }

    private static void anchorage(Sheet sheet) {
        STRETCH.accept(sheet);
        if (sheet.branch(TStubCalculation.PRIES)) {
            sheet.derive(PRYING);
        } else {
            sheet.take(K_PRY, 1, MODES);
        }
        if (sheet.derive(FORCE).has(NA_RD)) {
            sheet.verify(VERDICT);
        } else {
            double force = sheet.get(FORCE.target());
            sheet.notCovered(NO_ANCHORAGE.with(NA_RD.unit().amount(force))).rank(force);
        }
    }
}
