package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BAR;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.BAR_W_MIN;
import static org.rigel.code.precast.PrecastSymbols.BC;
import static org.rigel.code.precast.PrecastSymbols.CAGE;
import static org.rigel.code.precast.PrecastSymbols.HC;
import static org.rigel.code.precast.PrecastSymbols.LENGTH;
import static org.rigel.code.precast.PrecastSymbols.N_BARS;
import static org.rigel.code.precast.PrecastSymbols.N_W;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;
import static org.rigel.code.precast.PrecastSymbols.S_W;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.precast.model.CageKind;

/** The section of a column, the rules for its bars and ties, and its pieces. */
final class ColumnDetailing {
    /** Of the splice above the floor, and of the foundation's top below the ground floor. */
    static final double SPLICE = 800;

    static final double BURIED = 150;

    private static final Symbols S = SYMBOLS.with("mm", "pitch");
    private static final Clause RULES = GUIDE.clause("4.4");

    private static final Formula CONCRETE_AREA = S.formula(Clause.MECHANICS, "Ac = bc * hc");
    private static final Formula STEEL_AREA = S.formula(Clause.MECHANICS, "As = n_bars * pi * bar^2 / 4");
    private static final Note ODD_SIDES = note("warning.column-sides");

    private static final Formula EDGES = S.formula(RULES, "e = 2 * max(cover, bar, bar_w + 15[mm]) + bar");
    private static final Formula PITCH = S.formula(RULES, "pitch = (thick - e) / (n_bars / 4)");
    private static final Formula RATIO = S.formula(RULES, "mu = As / Ac");
    private static final Condition CLOSE = S.condition(RULES, "pitch <= 400[mm]");
    private static final List<Condition> BAR_RULES = List.of(
            S.condition(GUIDE.clause("4"), "thin >= 300[mm]"),
            CLOSE,
            S.condition(SNIP, "(thin - e) / (n_bars / 4) - bar >= max(30[mm], bar)")
                    .noting(note("unconfirmed.column-detailing")),
            S.condition(SNIP, "0.4[%] <= mu <= 3[%]"));
    private static final Condition USUAL = S.condition(RULES, "1[%] <= mu <= 2[%]");
    private static final Note UNUSUAL = note("warning.column-ratio");
    private static final Note FOUR_BARS = note("departure.pitch");

    private static final Formula WELDED_SPACING = S.formula(RULES, "s_w_max = min(20 * bar, 500[mm], 2 * thin)");
    private static final Formula TIED_SPACING = S.formula(RULES, "s_w_max = min(15 * bar, 500[mm], 2 * thin)");
    private static final Formula TIED_DIAMETER = S.formula(RULES, "bar_w_min = max(5[mm], bar / 4)");
    private static final Condition THICK_ENOUGH = S.condition(RULES, "bar_w >= bar_w_min");
    private static final Condition CLOSE_ENOUGH = S.condition(RULES, "s_w <= s_w_max");
    private static final Note WELD = note("unconfirmed.weld");
    private static final Note ODD_SPACING = note("warning.tie-spacing");

    private static final Formula SHAFT = S.formula(PRACTICE, "length = H_storey + 800[mm] + 150[mm] + h_embed");
    private static final Formula LEVELS = S.formula(PRACTICE, "n_w = ceil((length - 60[mm]) / s_w) + 1");
    private static final Formula VOLUME = S.formula(Clause.MECHANICS, "V_concrete = Ac * length");

    static final Check SECTION = S.check("section", GUIDE.clause("4"))
            .reporting("bc hc n_bars bar bar_w s_w")
            .by(sheet -> ColumnSides.derive(sheet)
                    .derive(CONCRETE_AREA)
                    .derive(STEEL_AREA)
                    .noteIf(!isModular(sheet.get(BC)) || !isModular(sheet.get(HC)), ODD_SIDES));

    static final Check BARS = S.check("bar-detailing", RULES)
            .reporting("mu pitch")
            .by(sheet -> {
                sheet.derive(EDGES).derive(PITCH).derive(RATIO);
                BAR_RULES.forEach(sheet::require);
                sheet.noteIf(!sheet.holds(USUAL), UNUSUAL)
                        .noteIf(!sheet.holds(CLOSE) && sheet.count(N_BARS) == 4, FOUR_BARS);
            });

    static final Check TIES =
            S.check("tie-detailing", RULES).reporting("bar_w_min s_w_max").by(ColumnDetailing::ties);

    static final Check QUANTITIES = S.check("quantities", PRACTICE)
            .reporting("h_embed length n_w V_concrete m_element m_steel")
            .by(ColumnDetailing::quantities);

    private ColumnDetailing() {}

    private static boolean isModular(double side) {
        return Modules.isMultiple(side, side <= 500 ? 50 : 100);
    }

    private static void ties(Sheet sheet) {
        if (sheet.is(CAGE, CageKind.WELDED)) {
            sheet.take(BAR_W_MIN, BarClass.weldedTo(sheet.get(BAR)), GUIDE.table("G.3"), BAR)
                    .note(WELD)
                    .derive(WELDED_SPACING);
        } else {
            sheet.derive(TIED_DIAMETER).derive(TIED_SPACING);
        }
        sheet.require(THICK_ENOUGH).require(CLOSE_ENOUGH).noteIf(!Modules.isMultiple(sheet.get(S_W), 50), ODD_SPACING);
    }

    private static void quantities(Sheet sheet) {
        ColumnSides.deriveEmbedment(sheet, STEEL).derive(SHAFT).derive(LEVELS).derive(VOLUME);
        Piece.Assembly cage = new Piece.Assembly("space-cage", "КП1", 1);
        BarClass ties = BarClass.of(sheet, STEEL_W);
        int count = sheet.count(N_W) * (sheet.count(N_BARS) / 4 + 1);
        new Pieces()
                .add(
                        Piece.Role.MAIN,
                        cage,
                        BarClass.of(sheet, STEEL),
                        sheet.get(BAR),
                        sheet.get(LENGTH) - 20,
                        sheet.count(N_BARS))
                .add(Piece.Role.TIE_ALONG_B, cage, ties, sheet.get(BAR_W), sheet.get(BC) - 20, count)
                .add(Piece.Role.TIE_ALONG_H, cage, ties, sheet.get(BAR_W), sheet.get(HC) - 20, count)
                .putOn(sheet);
    }
}
