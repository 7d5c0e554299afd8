package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1993_1_1;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.LOAD_TO;
import static org.rigel.code.composite.CompositeSymbols.N_R;
import static org.rigel.code.composite.CompositeSymbols.SHAPE;
import static org.rigel.code.composite.CompositeSymbols.SURFACE_CLEAN;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.LoadPath;

/** The part of a column's load that must cross the interface, and the bond, studs and links that take it there. */
final class LoadIntroduction {
    private static final Symbols S = SYMBOLS.with("", "share_pl share_el rows_req")
            .with("MPa", "E_a E_c tau_Ed")
            .with("kN", "V_L_Ed V_Rd_bond P_friction V_Rd_studs N_c1")
            .with("mm", "h_w_max")
            .with("mm2", "A_1 A_sw_req");
    private static final Quantity A_SW = S.quantity("A_sw");
    private static final Quantity WIDEST_WEB = S.quantity("h_w_max");
    private static final Clause SHARING = DRAFT.clause("7.2.1");
    private static final Clause FRICTION = DRAFT.clause("7.2.4");
    private static final Clause TRANSVERSE = DRAFT.clause("7.2.6");
    private static final double[] WIDEST_WEBS = {300, 400, 600};
    private static final Note SHRINKAGE = note("unconfirmed.shrinkage");
    private static final Note FLANGE_DISTANCES = note("unconfirmed.friction");
    private static final Note NO_LINKS = note("unchecked.links");
    private static final Note LINK_LAYOUT = note("info.links");

    private static final Formula THROUGH_PLATE =
            S.formula(DRAFT.clause("7.2.3"), "V_L_Ed = 0").noting(note("unchecked.end-plate"));
    private static final Formula PLASTIC_IN_TUBE = S.formula(
                    SHARING, "share_pl = A_a * fyd / (A_a * fyd + fcd * A_c + A_s * fsd)")
            .noting(note("unconfirmed.plastic-share"));
    private static final Formula PLASTIC = S.formula(
                    SHARING, "share_pl = A_a * fyd / (A_a * fyd + 0.85 * fcd * A_c + A_s * fsd)")
            .noting(note("unconfirmed.plastic-share"));
    private static final Formula STEEL_MODULUS = S.formula(EN_1993_1_1.clause("3.2.6"), "E_a = 210000[MPa]");
    private static final Formula SHORT_TERM = S.formula(SHARING, "E_c = Ecm");
    private static final Formula LONG_TERM = S.formula(SHARING, "E_c = Ecm / (1 + phi)");
    private static final Formula SEALED =
            S.formula(Clause.INPUT, "eps_cs = 0.0002").noting(SHRINKAGE);
    private static final Formula DRYING =
            S.formula(Clause.INPUT, "eps_cs = 0.000325").noting(SHRINKAGE);
    private static final Formula ELASTIC = S.formula(SHARING, "share_el = E_a * A_a / (E_a * (A_a + A_s) + E_c * A_c)");
    private static final Formula FROM_STEEL = S.formula(SHARING, "V_L_Ed = N_Ed * (1 - min(share_pl, share_el))");
    private static final Formula FROM_CONCRETE = S.formula(
                    SHARING, "V_L_Ed = max(N_Ed * share_pl, (N_Ed + eps_cs * E_c * A_c) * share_el)")
            .noting(note("departure.worse-share"));

    private static final Formula STRESS = S.formula(Clause.MECHANICS, "tau_Ed = V_L_Ed / (u * l_intro)");
    private static final Formula BOND = S.formula(SHARING, "V_Rd_bond = tau_Rd * u * l_intro");
    private static final Limit BY_BOND = S.limit(SHARING, "V_L_Ed <= V_Rd_bond");
    private static final Condition BOND_SUFFICES = S.condition(SHARING, "V_L_Ed <= V_Rd_bond");
    private static final Condition FLANGES_NEAR = S.condition(FRICTION, "h_w <= h_w_max");
    private static final Formula RUBBING =
            S.formula(FRICTION, "P_friction = mu * P_Rd").noting(note("departure.friction"));
    private static final Formula NO_RUBBING = S.formula(FRICTION, "P_friction = 0");
    private static final Formula STUDS = S.formula(FRICTION, "V_Rd_studs = stud_rows * (P_level + P_friction)");
    private static final Formula NO_ROWS = S.formula(SHARING, "rows_req = 0");
    private static final Formula ROWS = S.formula(SHARING, "rows_req = ceil(V_L_Ed / (P_level + P_friction))");
    private static final Limit BY_EITHER = S.limit(SHARING, "V_L_Ed <= max(V_Rd_bond, V_Rd_studs)");

    private static final Formula STRIP = S.formula(Clause.MECHANICS, "A_1 = b_c * (h_c - h) / 2");
    private static final Formula STRIP_FORCE = S.formula(
            Clause.MECHANICS,
            "N_c1 = V_L_Ed * (0.85 * fcd * (A_1 - A_s / 2) + fsd * A_s / 2) / (0.85 * fcd * A_c + fsd * A_s)");
    private static final Formula LINKS_NEEDED = S.formula(TRANSVERSE, "A_sw_req = N_c1 / fsd");
    private static final Limit ENOUGH_LINKS = S.limit(TRANSVERSE, "A_sw_req <= A_sw");

    static final Check CHECK = S.check("load-introduction", DRAFT.clause("7.2.1, 7.2.4"))
            .reporting("share_pl share_el V_L_Ed tau_Ed V_Rd_bond P_friction V_Rd_studs rows_req")
            .by(LoadIntroduction::verify);
    static final Check LINKS = S.check("transverse-reinforcement", TRANSVERSE)
            .reporting("N_c1 A_sw_req")
            .when(sheet -> sheet.is(SHAPE, ColumnShape.ENCASED) && !sheet.is(LOAD_TO, LoadPath.END_PLATE))
            .by(LoadIntroduction::links);

    private LoadIntroduction() {}

    private static void verify(Sheet sheet) {
        if (sheet.is(LOAD_TO, LoadPath.END_PLATE)) {
            sheet.derive(THROUGH_PLATE);
            return;
        }
        crossingForce(sheet).derive(STRESS).derive(BOND);
        if (ColumnStuds.areThere(sheet)) {
            sheet.derive(hasFriction(sheet) ? RUBBING : NO_RUBBING).derive(STUDS);
            sheet.derive(sheet.branch(BOND_SUFFICES) ? NO_ROWS : ROWS).verify(BY_EITHER);
        } else {
            sheet.verify(BY_BOND);
        }
    }

    private static Sheet crossingForce(Sheet sheet) {
        boolean tube = ColumnInterface.isTube(sheet);
        sheet.derive(tube ? PLASTIC_IN_TUBE : PLASTIC).derive(STEEL_MODULUS);
        return sheet.is(LOAD_TO, LoadPath.STEEL)
                ? sheet.derive(SHORT_TERM).derive(ELASTIC).derive(FROM_STEEL)
                : sheet.derive(LONG_TERM)
                        .derive(ELASTIC)
                        .deriveUnlessGiven(tube ? SEALED : DRYING)
                        .derive(FROM_CONCRETE);
    }

    private static boolean hasFriction(Sheet sheet) {
        if (ColumnInterface.isTube(sheet) || !sheet.is(SURFACE_CLEAN)) {
            return false;
        }
        double widest = WIDEST_WEBS[Math.min(sheet.count(N_R), WIDEST_WEBS.length) - 1];
        return sheet.take(WIDEST_WEB, widest, FRICTION, N_R)
                .note(FLANGE_DISTANCES)
                .branch(FLANGES_NEAR);
    }

    private static void links(Sheet sheet) {
        sheet.derive(STRIP).derive(STRIP_FORCE).note(LINK_LAYOUT);
        Rules.verifyBars(sheet, LINKS_NEEDED, A_SW, ENOUGH_LINKS, NO_LINKS);
    }
}
