package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.AS;
import static org.rigel.code.precast.PrecastSymbols.AS_REQ;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.MEMBER;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.unit.Unit;

/** The normal section of a slab or a girder at midspan. */
final class Bending {
    private static final Symbols S = SYMBOLS.with("", "flange_case:case A0 xi_req alpha0 xi")
            .with("kN*m", "M_flange")
            .with("kN", "Fo");
    private static final Clause BENDING = GUIDE.clause("2.5.1, 3.5.1");

    private static final Formula BAR_COVER =
            S.formula(SNIP, "c_bar = max(cover, bar1)").noting(note("unconfirmed.cover"));
    private static final Formula LOWER_ROW = S.formula(SNIP, "a_1 = c_bar + bar1 / 2");
    private static final Formula UPPER_ROW = S.formula(SNIP, "a_2 = c_bar + bar1 + max(25[mm], bar1) + bar2 / 2");
    private static final Formula LOWER_AREA = S.formula(Clause.MECHANICS, "As1 = cages * pi * bar1^2 / 4");
    private static final Formula ONE_ROW = S.formula(Clause.MECHANICS, "As = As1");
    private static final Formula TWO_ROWS = S.formula(Clause.MECHANICS, "As = As1 + cages * pi * bar2^2 / 4");
    private static final Formula AXIS_OF_ONE = S.formula(Clause.MECHANICS, "a_s = a_1");
    private static final Formula AXIS_OF_TWO = S.formula(Clause.MECHANICS, "a_s = (As1 * a_1 + (As - As1) * a_2) / As");
    private static final Formula DEPTH = S.formula(BENDING, "d = h - a_s");
    private static final StressBlock BLOCK = new StressBlock(S, "", "fyd", "As", "b", "d", "fc", "M_Rd");
    private static final Limit VERDICT = S.limit(BENDING, "M <= M_Rd");

    private static final Quantity FLANGE_CASE = S.quantity("flange_case");
    private static final Formula FLANGE_MOMENT = S.formula(BENDING, "M_flange = fc * bf * hf * (d - hf / 2)");
    private static final Condition IN_FLANGE = S.condition(BENDING, "M <= M_flange");
    private static final Formula OVERHANGS =
            S.formula(BENDING, "Fo = fc * (bf - b) * hf").noting(note("departure.second-case"));
    private static final Route RECTANGLE = new Route("A0 = M / (fc * b * d^2)", "As_req = xi_req * fc * b * d / fyd");
    private static final Route FLANGE = new Route("A0 = M / (fc * bf * d^2)", "As_req = xi_req * fc * bf * d / fyd");
    private static final Route WEB =
            new Route("A0 = (M - Fo * (d - hf / 2)) / (fc * b * d^2)", "As_req = (xi_req * fc * b * d + Fo) / fyd");
    private static final Condition SOLVABLE = S.condition(BENDING, "A0 <= 0.5");
    private static final Formula NEEDED_DEPTH = S.formula(GUIDE.table("B.1"), "xi_req = 1 - sqrt(max(0, 1 - 2 * A0))");
    private static final Formula LEVER = S.formula(GUIDE.table("B.1"), "alpha0 = 1 - xi_req / 2");
    private static final Condition GENEROUS = S.condition(BENDING, "As > 1.05 * As_req");
    private static final Note EXCESS = note("warning.excess-steel");
    private static final Note SHORTFALL = note("departure.shortfall");

    private static final Formula RELATIVE_DEPTH = S.formula(BENDING, "xi = x / d");
    private static final Condition DUCTILE = S.condition(BENDING, "xi <= xi_R");
    private static final Note DEEPER = note("departure.compression-bars");

    private static final String REPORTED = "As d x M_Rd A0 xi_req alpha0 As_req";
    static final Check OF_SLAB =
            S.check("bending", BENDING).reporting(REPORTED + " flange_case").by(Bending::check);
    static final Check OF_GIRDER =
            S.check("bending", BENDING).reporting(REPORTED).by(Bending::check);

    static final Check COMPRESSION_ZONE = S.check("compression-zone", BENDING)
            .reporting("xi xi_R")
            .by(sheet -> sheet.derive(RELATIVE_DEPTH).require(DUCTILE).noteIf(!sheet.holds(DUCTILE), DEEPER));

    /** The guide's way from a moment to the steel that it needs. */
    private record Route(Formula moment, Formula area) {
        Route(String moment, String area) {
            this(S.formula(BENDING, moment), S.formula(BENDING, area));
        }
    }

    private Bending() {}

    private static void check(Sheet sheet) {
        sheet.derive(BAR_COVER).derive(LOWER_ROW).derive(LOWER_AREA);
        if (sheet.acts(BAR2)) {
            sheet.derive(UPPER_ROW).derive(TWO_ROWS).derive(AXIS_OF_TWO);
        } else {
            sheet.derive(ONE_ROW).derive(AXIS_OF_ONE);
        }
        StressBlock.prepare(sheet.derive(DEPTH));
        deriveNeed(sheet, Beam.isSlab(sheet) ? routeOfSlab(sheet) : RECTANGLE);
        (Beam.isSlab(sheet) ? BLOCK.tee(sheet) : BLOCK.rectangle(sheet)).verify(VERDICT);
    }

    private static Route routeOfSlab(Sheet sheet) {
        if (sheet.derive(FLANGE_MOMENT).branch(IN_FLANGE)) {
            sheet.take(FLANGE_CASE, 1, BENDING);
            return FLANGE;
        }
        sheet.take(FLANGE_CASE, 2, BENDING).derive(OVERHANGS);
        return WEB;
    }

    private static void deriveNeed(Sheet sheet, Route route) {
        if (sheet.derive(route.moment()).holds(SOLVABLE)) {
            sheet.derive(NEEDED_DEPTH).derive(LEVER).derive(route.area());
            double share = sheet.get(AS) / sheet.get(AS_REQ);
            if (sheet.holds(GENEROUS)) {
                sheet.note(EXCESS.with(sheet.get(MEMBER), Unit.of("%").amount(share - 1)));
            }
            sheet.noteIf(0.95 <= share && share < 1, SHORTFALL);
        }
    }
}
