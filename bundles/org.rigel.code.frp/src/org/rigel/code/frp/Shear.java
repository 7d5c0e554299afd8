package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.ACI_440;
import static org.rigel.code.frp.FrpClauses.note;
import static org.rigel.code.frp.FrpSymbols.LINKS;
import static org.rigel.code.frp.FrpSymbols.LINK_D;
import static org.rigel.code.frp.FrpSymbols.LINK_SPACING;
import static org.rigel.code.frp.FrpSymbols.SYMBOLS;
import static org.rigel.code.frp.FrpSymbols.V_ED;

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
import org.rigel.calc.unit.Amount;
import org.rigel.code.frp.model.Links;

/** Shear and links by ACI 440.1R: the dissertation checks shear, but prints no formula. */
final class Shear {
    private static final Symbols S =
            SYMBOLS.with("kN", "V_c V_w V_Rd").with("MPa", "f_w").with("mm2", "A_w");

    private static final Formula CONCRETE = S.formula(ACI_440, "V_c[N] = 0.4 * sqrt(Rbn[MPa]) * b[mm] * x_cr[mm]")
            .noting(note("extension.shear"), note("unconfirmed.shear"));
    private static final Formula LEGS = S.formula(Clause.MECHANICS, "A_w = link_legs * pi * link_d^2 / 4");
    private static final Formula FRP_STRESS =
            S.formula(ACI_440, "f_w = min(0.004 * Ef, 0.45 * f_fu)").noting(note("info.frp-links"));
    private static final Formula STEEL_STRESS = S.formula(ACI_440, "f_w = min(link_fy, 420[MPa])");
    private static final Formula WITH_LINKS =
            S.formula(ACI_440, "V_w = min(A_w * f_w * h0 / link_spacing, 0.66[MPa] * sqrt(Rbn[MPa]) * b * h0)");
    private static final Formula NO_LINKS = S.formula(ACI_440, "V_w = 0").noting(note("info.cautious-shear"));
    private static final Formula RESISTANCE = S.formula(ACI_440, "V_Rd = 0.75 * (V_c + V_w)");
    private static final Limit VERDICT = S.limit(ACI_440, "V_Ed <= V_Rd");
    private static final Condition RESISTS = S.condition(ACI_440, "V_Ed <= V_Rd");

    private static final Note LINK_RULES = note("unconfirmed.link-rules");
    private static final Condition CLOSE_ENOUGH =
            S.condition(ACI_440, "link_spacing <= min(h0 / 2, 600[mm])").noting(LINK_RULES);
    private static final Condition NEEDS_LINKS = S.condition(
                    ACI_440, "V_Ed > 0.375 * V_c and h > min(600[mm], max(250[mm], 2.5 * h_f, b / 2))")
            .noting(LINK_RULES);
    private static final Condition ENOUGH_LINKS = S.condition(ACI_440, "A_w * f_w / link_spacing >= 0.35[MPa] * b");

    private static final Condition LINKS_APART = S.condition(Clause.INPUT, "link_spacing > link_d");
    private static final Condition LINKS_INSIDE = S.condition(Clause.INPUT, "link_d < min(cover, side_cover)");

    private static final Quantity V_RD = RESISTANCE.target();
    private static final Note UNCHECKED = note("unchecked.shear");
    private static final Note CONCRETE_ALONE = note("reason.shear-without-links");
    private static final Note LINKS_MISSING = note("reason.no-links");
    private static final Note LINKS_IGNORED = note("warning.links-ignored");

    static final Check CHECK =
            S.check("shear", ACI_440).reporting("V_c V_w V_Rd").by(Shear::check);
    static final Check LINK_SPACING_RULE = S.check("link-spacing", ACI_440)
            .when(sheet -> sheet.acts(V_ED) && hasLinks(sheet))
            .by(sheet -> sheet.require(CLOSE_ENOUGH));
    static final Check MINIMUM_LINKS = S.check("minimum-links", ACI_440)
            .when(sheet -> sheet.acts(V_ED) && sheet.holds(NEEDS_LINKS))
            .by(Shear::minimumLinks);

    private Shear() {}

    static boolean hasLinks(Values values) {
        return values.is(LINKS, Links.FRP) || values.is(LINKS, Links.STEEL);
    }

    static void validate(Sheet sheet) {
        if (hasLinks(sheet)) {
            sheet.requireInputs(LINK_D, LINK_SPACING)
                    .requireInput(LINK_D, LINKS_INSIDE)
                    .requireInput(LINK_SPACING, LINKS_APART);
        } else {
            sheet.noteIf(sheet.has(LINK_D) || sheet.has(LINK_SPACING), LINKS_IGNORED);
        }
    }

    private static void check(Sheet sheet) {
        boolean acts = sheet.acts(V_ED);
        Amount resistance = V_RD.unit().amount(acts ? resistance(sheet) : sheet.trial(Shear::resistance));
        if (Scope.runs(sheet, acts, UNCHECKED.with(resistance))) {
            sheet.verify(VERDICT).noteIf(!hasLinks(sheet) && !sheet.holds(RESISTS), CONCRETE_ALONE.with(resistance));
        }
    }

    private static double resistance(Sheet sheet) {
        sheet.derive(CONCRETE);
        if (hasLinks(sheet)) {
            sheet.derive(LEGS)
                    .derive(sheet.is(LINKS, Links.FRP) ? FRP_STRESS : STEEL_STRESS)
                    .derive(WITH_LINKS);
        } else {
            sheet.derive(NO_LINKS);
        }
        return sheet.derive(RESISTANCE).get(V_RD);
    }

    private static void minimumLinks(Sheet sheet) {
        if (sheet.branch(NEEDS_LINKS) && hasLinks(sheet)) {
            sheet.require(ENOUGH_LINKS);
        } else {
            sheet.fail(LINKS_MISSING);
        }
    }
}
