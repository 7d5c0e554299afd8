package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_1;
import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.TEARING;
import static org.rigel.code.joints.JointClauses.TENSION;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.N2;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.code.joints.model.Category;

/** The three checks that a splice makes twice: of the spliced part, and of its covers. */
final class SplicedPly {
    private static final Symbols S = SpliceCalculation.WITH_ROWS
            .with("mm2", "A dA_row:ΔA_row dA_zigzag:ΔA_zigzag")
            .with("kN", "Nnet_Rd Fb_all_Rd Veff_1_Rd");
    private static final Clause NET_AREA = EN_1993_1_1.clause("6.2.2.2");
    private static final Clause GROUPS = EN_1993_1_8.clause("3.7");

    private static final Lines BEARING_TYPE = new Lines(S, TENSION, "N <= min(Npl_Rd, Nu_Rd)");
    private static final Note WHOLE_FORCE = note("departure.category-c");
    private static final Formula REGULAR_GROUP = S.formula(GROUPS, "Fb_all_Rd = n_parts * Fb_group_Rd");
    private static final Formula STAGGERED_GROUP = S.formula(GROUPS, "Fb_all_Rd = n_bolts * Fb_Rd");
    private static final Limit BEARING_VERDICT = S.limit(TABLE_3_4, "N <= Fb_all_Rd");
    private static final Lines BLOCKS = new Lines(S, TEARING, "Veff_Rd = n_parts * Veff_1_Rd", "N <= Veff_Rd");

    private final String name;
    private final String index;
    private final Lines regular;
    private final Lines staggered;
    private final Lines resistances;
    private final Lines slipResistant;
    private final Bearing bearing;
    private final BlockTearing block;

    /** Check ids start with the name, and reported symbols carry the index. */
    SplicedPly(String name, String index, String renamed) {
        this.name = name;
        this.index = index;
        Notation names = new Notation(S, renamed);
        String gross = "A = n_parts * b * t";
        regular = names.lines(NET_AREA, gross, "dA_row = n_parts * t * n2 * d0", "Anet = A - dA_row");
        staggered = names.lines(
                NET_AREA,
                gross,
                "dA_row = n_parts * t * 2 * d0",
                "dA_zigzag = n_parts * t * (n2 * d0 - 2 * s^2 / (4 * p2))",
                "Anet = A - max(dA_row, dA_zigzag)");
        resistances = names.lines(TENSION, "Npl_Rd = A * fy / gamma_M0", "Nu_Rd = 0.9 * Anet * fu / gamma_M2");
        slipResistant = names.lines(TENSION, "Nnet_Rd = Anet * fy / gamma_M0", "N <= min(Npl_Rd, Nu_Rd, Nnet_Rd)");
        bearing = new Bearing(S, renamed + " n1=nl");
        block = new BlockTearing(S, renamed + " n1=nl Veff_Rd=Veff_1_Rd");
    }

    List<Check> checks() {
        return List.of(
                check(
                                "section",
                                TENSION,
                                "A_#=A dA_row_#=dA_row dA_zigzag_#=dA_zigzag Anet_#=Anet"
                                        + " Npl_#_Rd=Npl_Rd Nu_#_Rd=Nu_Rd Nnet_#_Rd=Nnet_Rd")
                        .by(this::section),
                check("bearing", TABLE_3_4, "alpha_b_#=alpha_b_end Fb_#_Rd=Fb_Rd Fb_group_#_Rd=Fb_all_Rd")
                        .by(this::bearing),
                check("block-tearing", TEARING, "Veff_#_Rd=Veff_Rd")
                        .when(sheet -> sheet.count(N2) > 1)
                        .by(sheet -> BLOCKS.accept(block.symmetric(sheet))));
    }

    private Check.Builder check(String mode, Clause clause, String reported) {
        return S.check(name + "-" + mode, clause).reporting(reported.replace("#", index));
    }

    private void section(Sheet sheet) {
        boolean noSlip = sheet.is(CATEGORY, Category.C);
        (sheet.is(SpliceCalculation.STAGGER) ? staggered : regular)
                .andThen(resistances)
                .andThen(noSlip ? slipResistant : BEARING_TYPE)
                .accept(sheet.noteIf(noSlip, WHOLE_FORCE));
    }

    private void bearing(Sheet sheet) {
        boolean singleLap = sheet.count(SpliceCalculation.COVERS) == 1;
        if (sheet.is(SpliceCalculation.STAGGER)) {
            bearing.weakest(sheet, singleLap).derive(STAGGERED_GROUP);
        } else {
            bearing.group(sheet, singleLap).derive(REGULAR_GROUP);
        }
        sheet.verify(BEARING_VERDICT);
    }
}
