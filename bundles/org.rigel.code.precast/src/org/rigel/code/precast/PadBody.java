package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.A_BASE;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BLINDING;
import static org.rigel.code.precast.PrecastSymbols.COVER;
import static org.rigel.code.precast.PrecastSymbols.H1;
import static org.rigel.code.precast.PrecastSymbols.H2;
import static org.rigel.code.precast.PrecastSymbols.H3;
import static org.rigel.code.precast.PrecastSymbols.H_PAD;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_COL;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;

/** The sizes of a stepped foundation, the soil under it, its socket and its pieces. */
final class PadBody {
    private static final Symbols S = SYMBOLS.with("kPa", "p_mean")
            .with("mm", "H_min t_wall d_p")
            .with("kN", "N_split F_p F_Rd_p")
            .with("m3", "V_socket");
    private static final Clause SOIL = GUIDE.clause("5.1");
    private static final Clause RULES = GUIDE.clause("5.2, 5.3");

    private static final Formula HEIGHT = S.formula(Clause.MECHANICS, "H = h1 + h2 + h3");
    private static final Formula UPPER_LAYER = S.formula(RULES, "a_s = cover + 1.5 * bar");
    private static final Note ODD_SIZES = note("warning.pad-sizes");

    private static final Formula LEAST_DEPTH = S.formula(PRACTICE, "depth = max(1.5[m], H + 0.15[m])");
    private static final Condition BEARS = S.condition(SOIL, "R0 > gamma_m * depth");
    private static final Formula NEEDED_AREA = S.formula(SOIL, "A_req = N / (gamma_fm * (R0 - gamma_m * depth))");
    private static final Formula PRESSURE =
            S.formula(SOIL, "p_mean = N / (gamma_fm * a^2) + gamma_m * depth").noting(note("departure.load-factor"));
    private static final Limit SOIL_VERDICT = S.limit(SOIL, "p_mean <= R0");

    private static final Formula LEAST_HEIGHT = S.formula(RULES, "H_min = h_embed + 250[mm]");
    private static final Condition HIGH_ENOUGH = S.condition(RULES, "H >= H_min");
    private static final Wall OF_TWO_STEPS = Wall.of("2");
    private static final Wall OF_THREE_STEPS = Wall.of("3");

    private static final Clause MANUAL = new Standard(text("standard.foundations")).whole();
    private static final Formula SOCKET_DEPTH = S.formula(RULES, "hs = min(H, h_embed + 50[mm])");
    private static final Formula SPLITTING = S.formula(
                    MANUAL,
                    "N_split = (1 + thin / thick) * 0.975 * fct * (a * h1 + a2 * h2 + a3 * h3 - hs * (thick + 125[mm]))")
            .noting(note("departure.socket-bottom"), note("unconfirmed.socket-bottom"));
    private static final Formula BOTTOM_DEPTH = S.formula(MANUAL, "d_p = H - hs - a_s");
    private static final Condition HAS_BOTTOM = S.condition(MANUAL, "d_p > 0");
    private static final Formula BOTTOM_FORCE =
            S.formula(MANUAL, "F_p = P * (a^2 - min(a, bc + 100[mm] + 2 * d_p) * min(a, hc + 100[mm] + 2 * d_p))");
    private static final Formula BOTTOM_RESISTANCE =
            S.formula(MANUAL, "F_Rd_p = fct * 2 * (bc + hc + 200[mm] + 2 * d_p) * d_p");
    private static final Limit EITHER_WAY = S.limit(MANUAL, "min(N / N_split, F_p / F_Rd_p) <= 1");
    private static final Limit BY_SPLITTING = S.limit(MANUAL, "N <= N_split");

    private static final List<Condition> DETAILS = List.of(
            S.condition(RULES, "bar >= 10[mm]"),
            S.condition(RULES, "100[mm] <= s_mesh <= 200[mm]"),
            S.condition(RULES, "min(h1, h2) >= 300[mm]"),
            S.condition(PRACTICE, "H + 150[mm] <= depth"));
    private static final Condition THIRD_STEP = S.condition(RULES, "h3 >= 300[mm]");

    private static final Formula HOLLOW = S.formula(
            Clause.MECHANICS,
            "V_socket = hs * ((bc + 100[mm]) * (hc + 100[mm]) + 4 * (bc + 125[mm]) * (hc + 125[mm])"
                    + " + (bc + 150[mm]) * (hc + 150[mm])) / 6");
    private static final Formula VOLUME =
            S.formula(Clause.MECHANICS, "V_concrete = a^2 * h1 + a2^2 * h2 + a3^2 * h3 - V_socket");

    static final Check SECTION = S.check("section", RULES)
            .reporting("H a h1 h2 h3 a2 a3 bar s_mesh")
            .by(sheet -> ColumnSides.derive(sheet)
                    .derive(HEIGHT)
                    .take(COVER, sheet.is(BLINDING) ? 35 : 70, RULES, BLINDING)
                    .derive(UPPER_LAYER)
                    .noteIf(!isUsual(sheet), ODD_SIZES));

    static final Check SOIL_PRESSURE = S.check("soil-pressure", SOIL)
            .reporting("H1=depth A_req p_mean")
            .by(sheet -> {
                if (sheet.deriveUnlessGiven(LEAST_DEPTH).holds(BEARS)) {
                    sheet.derive(NEEDED_AREA);
                }
                sheet.derive(PRESSURE).verify(SOIL_VERDICT);
            });

    static final Check SOCKET = S.check("socket", RULES)
            .reporting("h_embed H_min t_wall")
            .by(sheet -> {
                Wall wall = sheet.acts(H3) ? OF_THREE_STEPS : OF_TWO_STEPS;
                ColumnSides.deriveEmbedment(sheet, columnSteel(sheet))
                        .derive(LEAST_HEIGHT)
                        .require(HIGH_ENOUGH)
                        .derive(wall.thickness())
                        .require(wall.rule());
            });

    static final Check SOCKET_BOTTOM = S.check("socket-bottom", MANUAL)
            .reporting("N_split F_p F_Rd_p")
            .by(sheet -> {
                if (sheet.derive(SOCKET_DEPTH)
                        .derive(SPLITTING)
                        .derive(BOTTOM_DEPTH)
                        .branch(HAS_BOTTOM)) {
                    sheet.derive(BOTTOM_FORCE).derive(BOTTOM_RESISTANCE).verify(EITHER_WAY);
                } else {
                    sheet.verify(BY_SPLITTING);
                }
            });

    static final Check DETAILING = S.check("detailing", RULES).by(sheet -> {
        DETAILS.forEach(sheet::require);
        if (sheet.acts(H3)) {
            sheet.require(THIRD_STEP);
        }
    });

    static final Check QUANTITIES = S.check("quantities", PRACTICE)
            .reporting("V_concrete m_steel m_element")
            .by(sheet -> {
                sheet.derive(HOLLOW).derive(VOLUME);
                new Pieces()
                        .add(
                                Piece.Role.MESH,
                                new Piece.Assembly("mesh", "С2", 1),
                                BarClass.of(sheet, STEEL),
                                sheet.get(BAR),
                                sheet.get(A_BASE) - 50,
                                2 * sheet.count(N_BARS))
                        .putOn(sheet);
            });

    /** The wall of the socket in the top step. */
    private record Wall(Formula thickness, Condition rule) {
        static Wall of(String step) {
            return new Wall(
                    S.formula(RULES, "t_wall = (a" + step + " - thick - 150[mm]) / 2"),
                    S.condition(RULES, "t_wall >= max(200[mm], 0.75 * h" + step + ")"));
        }
    }

    private PadBody() {}

    /** The column that gives the class of the column's bars. */
    static Word<String> columnSteel(Values values) {
        return values.has(STEEL_COL) ? STEEL_COL : STEEL;
    }

    private static boolean isUsual(Values pad) {
        return Modules.isMultiple(pad.get(A_BASE), 300)
                && Modules.isMultiple(pad.get(H_PAD), 300)
                && Stream.of(H1, H2, H3).allMatch(step -> Modules.isMultiple(pad.get(step), 150))
                && pad.acts(H3) == pad.get(H_PAD) > 900;
    }
}
