package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BAR1;
import static org.rigel.code.precast.PrecastSymbols.BAR2;
import static org.rigel.code.precast.PrecastSymbols.BAR2_LENGTH;
import static org.rigel.code.precast.PrecastSymbols.BAR_DIST;
import static org.rigel.code.precast.PrecastSymbols.BAR_LOOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_MESH;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.BAR_W;
import static org.rigel.code.precast.PrecastSymbols.B_FLANGE;
import static org.rigel.code.precast.PrecastSymbols.CAGES;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.LB;
import static org.rigel.code.precast.PrecastSymbols.N_W;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.STEEL_MESH;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;

/** The concrete and the pieces of a slab or a girder. */
final class BeamQuantities {
    static final double DISTRIBUTION_SPACING = 250;
    static final double CROSS_SPACING = 500;

    private static final Symbols S = SYMBOLS.with("", "n_mesh n_dist n_cross");
    private static final Formula END_SPACES = S.formula(PRACTICE, "n1 = ceil((Lb / 2 - 20[mm] - l0 / 4) / s1)");
    private static final Formula STIRRUPS =
            S.formula(PRACTICE, "n_w = 2 * n1 + ceil(max(0, Lb - 40[mm] - 2 * n1 * s1) / s2) + 1");
    private static final Formula VOLUME = S.formula(Clause.MECHANICS, "V_concrete = A * length");
    private static final Formula MESH_BARS = S.formula(PRACTICE, "n_mesh = floor((length - 70[mm]) / s_mesh) + 1");
    private static final Formula DISTRIBUTION_BARS = S.formula(PRACTICE, "n_dist = floor((Bf - 70[mm]) / 250[mm]) + 1");
    private static final Formula CROSS_BARS =
            S.formula(PRACTICE, "n_cross = 2 * (ceil((length - 60[mm]) / 500[mm]) + 1)");

    static final Check CHECK = S.check("quantities", PRACTICE)
            .reporting("length n_w V_concrete m_steel m_element")
            .by(sheet -> {
                sheet.derive(END_SPACES).derive(STIRRUPS).derive(VOLUME);
                (Beam.isSlab(sheet) ? ofSlab(sheet) : ofGirder(sheet)).putOn(sheet);
            });

    private BeamQuantities() {}

    private static Pieces ofSlab(Sheet sheet) {
        Piece.Assembly mesh = new Piece.Assembly("mesh", "С1", 1);
        BarClass steel = BarClass.of(sheet, STEEL_MESH);
        return withLoops(
                sheet,
                4,
                cages(sheet, "Кр1", sheet.get(LB))
                        .add(
                                Piece.Role.MESH,
                                mesh,
                                steel,
                                sheet.get(BAR_MESH),
                                sheet.get(B_FLANGE) - 20,
                                count(sheet, MESH_BARS))
                        .add(
                                Piece.Role.DISTRIBUTION,
                                mesh,
                                steel,
                                sheet.get(BAR_DIST),
                                sheet.get(LB),
                                count(sheet, DISTRIBUTION_BARS)));
    }

    private static Pieces ofGirder(Sheet sheet) {
        return withLoops(
                sheet,
                2,
                cages(sheet, "Кр2", sheet.get(BAR2_LENGTH, 0))
                        .add(
                                Piece.Role.CROSS,
                                Piece.Assembly.LOOSE,
                                BarClass.of(sheet, STEEL_W),
                                sheet.get(BAR_W),
                                sheet.get(B) - 20,
                                count(sheet, CROSS_BARS)));
    }

    private static Pieces cages(Sheet sheet, String mark, double secondLength) {
        Piece.Assembly cage = new Piece.Assembly("cage", mark, sheet.count(CAGES));
        BarClass main = BarClass.of(sheet, STEEL);
        BarClass other = BarClass.of(sheet, STEEL_W);
        Pieces pieces = new Pieces().add(Piece.Role.MAIN, cage, main, sheet.get(BAR1), sheet.get(LB), 1);
        if (sheet.acts(BAR2)) {
            pieces.add(Piece.Role.SECOND, cage, main, sheet.get(BAR2), secondLength, 1);
        }
        return pieces.add(Piece.Role.STIRRUP, cage, other, sheet.get(BAR_W), sheet.get(H) - 20, sheet.count(N_W))
                .add(Piece.Role.TOP, cage, other, sheet.get(BAR_TOP), sheet.get(LB), 1);
    }

    private static Pieces withLoops(Sheet sheet, int count, Pieces pieces) {
        double bar = sheet.get(BAR_LOOP);
        return pieces.add(Piece.Role.LOOP, Piece.Assembly.LOOSE, BarClass.A240, bar, 60 * bar + 300, count);
    }

    private static int count(Sheet sheet, Formula formula) {
        return sheet.derive(formula).count(formula.target());
    }
}
