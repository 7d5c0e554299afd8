package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastSymbols.BAR_TOP;
import static org.rigel.code.precast.PrecastSymbols.K_DYN;
import static org.rigel.code.precast.PrecastSymbols.STEEL_W;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;

/** A slab or a girder that hangs from its loops, a fifth of its length from each end. */
final class Lifting {
    /** The distance of a loop from the end, over the length. */
    static final double OVERHANG = 0.2;

    private static final Symbols S = SYMBOLS.with("kN/m", "q_lift")
            .with("kN*m", "M_lift M_Rd_lift")
            .with("kN", "F_loop")
            .with("mm2", "As_loop As_loop_req")
            .with("mm", "d_top x_lift")
            .with("MPa", "fyd_top")
            .with("", "xi_R_lift n_loops");
    private static final Clause HANGING = GUIDE.clause("2.5.4, 3.5.3");
    private static final Clause LOOPS = GUIDE.clause("2.5.5, 3.5.3");
    private static final Quantity FYD_TOP = S.quantity("fyd_top");
    private static final Quantity N_LOOPS = S.quantity("n_loops");

    private static final Formula WEIGHT =
            S.formula(HANGING, "q_lift = 1.1 * 25[kN/m3] * A * k_dyn").noting(note("departure.lifting"));
    private static final Formula MOMENT = S.formula(HANGING, "M_lift = q_lift * (0.2 * length)^2 / 2");
    private static final Formula TOP_AREA = S.formula(Clause.MECHANICS, "As_top = cages * pi * bar_top^2 / 4");
    private static final Formula TOP_DEPTH =
            S.formula(Clause.MECHANICS, "d_top = h - max(cover, bar_top) - bar_top / 2");
    private static final StressBlock BLOCK =
            new StressBlock(S, "_lift", "fyd_top", "As_top", "b", "d_top", "fc", "M_Rd_lift");
    private static final Limit VERDICT = S.limit(HANGING, "M_lift <= M_Rd_lift");
    private static final Note TRANSPORT = note("unchecked.transport");

    private static final Formula LOOP_FORCE = S.formula(LOOPS, "F_loop = q_lift * length / (n_loops * sin(sling))");
    private static final Formula LOOP_NEED = S.formula(LOOPS, "As_loop_req = F_loop / (240[MPa] / 1.05)");
    private static final Formula LOOP_AREA = S.formula(Clause.MECHANICS, "As_loop = pi * bar_loop^2 / 4");
    private static final Limit LOOP_VERDICT = S.limit(LOOPS, "As_loop_req <= As_loop");
    private static final Note THREE_LOOPS = note("unconfirmed.three-loops");

    static final Check OF_MEMBER = S.check("lifting", HANGING)
            .reporting("q_lift M_lift M_Rd_lift")
            .by(sheet -> {
                sheet.derive(WEIGHT).derive(MOMENT).derive(TOP_AREA).derive(TOP_DEPTH);
                BLOCK.rectangle(Materials.takeYield(sheet, FYD_TOP, STEEL_W, BAR_TOP))
                        .verify(VERDICT)
                        .noteIf(sheet.get(K_DYN) < 1.6, TRANSPORT);
            });

    static final Check OF_LOOPS = S.check("lifting-loops", LOOPS)
            .reporting("F_loop As_loop_req")
            .by(sheet -> sheet.take(N_LOOPS, Beam.isSlab(sheet) ? 3 : 2, LOOPS)
                    .noteIf(Beam.isSlab(sheet), THREE_LOOPS)
                    .derive(LOOP_FORCE)
                    .derive(LOOP_NEED)
                    .derive(LOOP_AREA)
                    .verify(LOOP_VERDICT));

    private Lifting() {}
}
