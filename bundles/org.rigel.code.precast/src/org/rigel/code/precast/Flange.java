package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.PRACTICE;
import static org.rigel.code.precast.PrecastClauses.SNIP;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BAR_DIST;
import static org.rigel.code.precast.PrecastSymbols.BAR_MESH;
import static org.rigel.code.precast.PrecastSymbols.STEEL_MESH;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;

/** The flange of a slab between its ribs, as a strip one metre wide. */
final class Flange {
    /** From either face to the axis of the mesh. */
    static final double MESH_AXIS = 15;

    private static final Symbols S = SYMBOLS.with("kN/m2", "q_f")
            .with("mm", "l0_f b_strip d_f x_f")
            .with("mm2", "As_f")
            .with("MPa", "fyd_f")
            .with("kN*m", "M_f M_Rd_f")
            .with("", "xi_R_f");
    private static final Clause FLANGE = GUIDE.clause("2.5.2");
    private static final Quantity FYD_F = S.quantity("fyd_f");

    private static final List<Formula> STRIP = List.of(
            S.formula(FLANGE, "b_strip = 1000[mm]"),
            S.formula(FLANGE, "q_f = 1.1 * 25[kN/m3] * hf + 1.2 * g_floor + v_d"),
            S.formula(FLANGE, "l0_f = Bf - 2 * b_top"),
            S.formula(FLANGE, "M_f = gamma_n * q_f * b_strip * l0_f^2 / 11"),
            S.formula(FLANGE, "As_f = pi * bar_mesh^2 / 4 * b_strip / s_mesh"),
            S.formula(FLANGE, "d_f = hf - 15[mm]").noting(note("departure.flange")));
    private static final StressBlock BLOCK =
            new StressBlock(S, "_f", "fyd_f", "As_f", "b_strip", "d_f", "fc", "M_Rd_f");
    private static final Limit VERDICT = S.limit(FLANGE, "M_f <= M_Rd_f");
    private static final Condition CLOSE =
            S.condition(SNIP, "s_mesh <= 200[mm]").noting(note("unconfirmed.mesh-spacing"));
    private static final Condition DUCTILE = S.condition(FLANGE, "x_f / d_f <= xi_R_f");

    static final Check CHECK = S.check("flange", FLANGE)
            .reporting("q_f l0_f M_f As_f M_Rd_f")
            .by(sheet -> {
                STRIP.forEach(sheet::derive);
                BLOCK.rectangle(Materials.takeYield(sheet, FYD_F, STEEL_MESH, BAR_MESH))
                        .verify(VERDICT);
            });

    static final Check MESH = S.check("mesh-detailing", FLANGE)
            .reporting("bar_dist")
            .by(sheet -> sheet.require(CLOSE)
                    .require(DUCTILE)
                    .take(BAR_DIST, BarClass.of(sheet, STEEL_MESH).number("least"), PRACTICE, STEEL_MESH));

    private Flange() {}
}
