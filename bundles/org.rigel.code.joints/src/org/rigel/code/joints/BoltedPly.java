package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.TEARING;
import static org.rigel.code.joints.JointClauses.TENSION;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.FT_ED;
import static org.rigel.code.joints.JointSymbols.MT;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SIGMA_C;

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
import org.rigel.calc.Word;
import org.rigel.code.joints.model.Block;
import org.rigel.code.joints.model.Category;
import org.rigel.steel.BucklingCurve;
import org.rigel.steel.BucklingReduction;

/** The governing ply of a bolt group: bearing, block tearing, its net section, and buckling between the bolts. */
final class BoltedPly {
    private static final Symbols S = BoltForces.WITH_FORCES
            .with("mm", "tb w_min")
            .with("mm2", "Ant2 Anv2")
            .with("kN", "Fb1_Rd Fb2_Rd Veff2_Rd Nt_Rd")
            .with("", "k1_2 alpha_b_end_2 alpha_b_inner_2 lambda_bar:λ̄ chi");
    private static final String TURNED = "n1=n2 e1=e2 p1=p2 n2=n1 e2=e1 p2=p1 ";

    static final Quantity WIDTH = S.quantity("width");
    private static final Quantity PLANES = S.quantity("planes");
    private static final Word<Block> BLOCK = S.word("block", Block.class);

    private static final Note NO_WIDTH = note("unchecked.net-section");
    private static final Note NO_STRESS = note("unchecked.ply-buckling");
    private static final Note NO_BLOCK = note("unchecked.block-tearing");
    private static final Note LEAST_WIDTH = note("info.least-width");
    private static final Note YIELDS = note("warning.ply-yields");
    private static final Note SLOT_BEARING = note("extension.slot-bearing");
    private static final Note TWO_BLOCKS = note("extension.two-blocks");

    private static final Formula NARROWEST = S.formula(Clause.MECHANICS, "w_min = 2 * e2 + (n2 - 1) * p2 + s2");
    private static final Formula NARROWEST_ROUND = S.formula(Clause.MECHANICS, "w_min = 2 * e2 + (n2 - 1) * p2");
    private static final Formula ASSUMED_WIDTH = S.formula(Clause.INPUT, "width = w_min");
    private static final Demand WIDE_ENOUGH = new Demand(S, "width", "width >= w_min", "invalid.width");

    private static final Formula IN_BEARING = S.formula(TABLE_3_4, "tb = t - csk_depth / 2");
    private static final Bearing ALONG = new Bearing(S, "t=tb Fb_Rd=Fb1_Rd");
    private static final Bearing ALONG_SLOTS = new Bearing(S, "t=tb Fb_Rd=Fb1_Rd p1=p1_net");
    private static final Bearing ACROSS = new Bearing(
            S, TURNED + "t=tb Fb_Rd=Fb2_Rd k1=k1_2 alpha_b_end=alpha_b_end_2 alpha_b_inner=alpha_b_inner_2");
    private static final ObliqueBearing OBLIQUE = new ObliqueBearing(S, "F1=F1_Ed F2=F2_Ed R1=Fb1_Rd R2=Fb2_Rd");
    private static final Formula PULLED_GROUP = S.formula(EN_1993_1_8.clause("3.7"), "Fb_group_Rd = n_b * Fb1_Rd");
    private static final Limit GROUP_VERDICT = S.limit(TABLE_3_4, "abs(V1) <= Fb_group_Rd");

    private static final BlockTearing BLOCK_ALONG = new BlockTearing(S, "");
    private static final BlockTearing BLOCK_OF_SLOTS = new BlockTearing(S, "p1=p1_net p2=p2_net");
    private static final BlockTearing BLOCK_ACROSS = new BlockTearing(S, TURNED + "Ant=Ant2 Anv=Anv2 Veff_Rd=Veff2_Rd");
    private static final Limit ONE_BLOCK = S.limit(TEARING, "abs(V1) <= Veff_Rd");
    private static final Limit BOTH_BLOCKS = S.limit(TEARING, "abs(V1) / Veff_Rd + abs(V2) / Veff2_Rd <= 1");

    private static final String BREAKS = "width * t * fy / gamma_M0, 0.9 * Anet * fu / gamma_M2";
    private static final Formula NET_AREA = S.formula(TENSION, "Anet = t * (width - n2 * d0)");
    private static final Formula NET_OF_SLOTS = S.formula(TENSION, "Anet = t * (width - n2 * (d0 + s2))");
    private static final Formula BEARING_TYPE = S.formula(TENSION, "Nt_Rd = min(" + BREAKS + ")");
    private static final Formula SLIP_RESISTANT = S.formula(
                    TENSION, "Nt_Rd = min(" + BREAKS + ", Anet * fy / gamma_M0)")
            .noting(note("departure.category-c"));
    private static final Limit SECTION_VERDICT = S.limit(TENSION, "abs(V1) <= Nt_Rd");

    private static final Condition STOCKY_EDGE = S.condition(TABLE_3_3, "e2 / t_outer <= 14 * epsilon");
    private static final Condition WIDE_PITCH = S.condition(TABLE_3_3, "p1 / t_outer >= 9 * epsilon");
    private static final Condition ELASTIC = S.condition(TENSION, "sigma_c <= fy / gamma_M0");
    private static final Formula SLENDERNESS = S.formula(
                    TABLE_3_3, "lambda_bar = 0.6 * p1 * sqrt(12) / (93.9 * epsilon * t_outer)")
            .noting(note("unconfirmed.buckling-curve"));
    private static final BucklingReduction REDUCTION = new BucklingReduction(S, "lambda_bar", "chi");
    private static final Limit BUCKLING_VERDICT = S.limit(TABLE_3_3, "sigma_c <= chi * fy / gamma_M1");

    static final Check BEARING = S.check("bearing", TABLE_3_4)
            .reporting("k1 alpha_b_end alpha_b_inner Fb1_Rd Fb_group_Rd Fb2_Rd")
            .when(BoltForces::isSheared)
            .by(BoltedPly::bearing);
    static final Check BLOCK_TEARING = S.check("block-tearing", TEARING)
            .reporting("Ant Anv Veff_Rd Veff2_Rd")
            .when(BoltedPly::mayTear)
            .by(BoltedPly::tearing);
    static final Check NET_SECTION = S.check("net-section", TENSION)
            .reporting("Anet Nt_Rd")
            .when(sheet -> sheet.has(WIDTH) && sheet.acts(BoltForces.V1))
            .by(BoltedPly::netSection);
    static final Check EDGE_OUTSTAND = S.check("edge-outstand", TABLE_3_3)
            .when(sheet -> sheet.acts(SIGMA_C))
            .by(sheet -> sheet.derive(Part.EPSILON).require(STOCKY_EDGE).noteIf(!sheet.holds(ELASTIC), YIELDS));
    static final Check BUCKLING = S.check("plate-buckling", TABLE_3_3)
            .reporting("lambda_bar chi")
            .when(sheet -> sheet.acts(SIGMA_C) && sheet.count(N1) > 1 && sheet.holds(WIDE_PITCH))
            .by(BoltedPly::buckling);

    private BoltedPly() {}

    static void validate(Sheet sheet) {
        boolean concentric = BoltForces.isConcentric(sheet);
        if (!sheet.has(BLOCK)) {
            sheet.take(BLOCK, concentric ? Block.SYMMETRIC : Block.EDGE, Clause.INPUT, BoltForces.V2, MT);
        } else if (sheet.is(BLOCK, Block.SYMMETRIC) && !concentric) {
            throw sheet.invalid(BLOCK, MESSAGES.text("invalid.symmetric-block"));
        }
        Formula narrowest = SlottedHoles.areUsed(sheet) ? NARROWEST : NARROWEST_ROUND;
        if (sheet.has(WIDTH)) {
            WIDE_ENOUGH.enforce(sheet.derive(narrowest));
        } else if (sheet.is(CATEGORY, Category.C) || sheet.is(BLOCK, Block.SYMMETRIC) && !sheet.acts(SIGMA_C)) {
            sheet.derive(narrowest).derive(ASSUMED_WIDTH);
        }
    }

    static void listUnchecked(Sheet sheet) {
        sheet.noteIf(!sheet.has(WIDTH), NO_WIDTH)
                .noteIf(sheet.is(BLOCK, Block.NONE), NO_BLOCK)
                .noteIf(!sheet.acts(SIGMA_C), NO_STRESS);
        if (sheet.acts(SIGMA_C)) {
            sheet.withdraw(NO_STRESS);
        }
    }

    private static void bearing(Sheet sheet) {
        boolean singleLap = sheet.count(PLANES) == 1;
        Bearing along = SlottedHoles.areUsed(sheet) ? ALONG_SLOTS : ALONG;
        sheet.derive(IN_BEARING).noteIf(sheet.acts(SlottedHoles.S1), SLOT_BEARING);
        if (!BoltForces.isConcentric(sheet)) {
            OBLIQUE.verify(ACROSS.weakest(along.weakest(sheet, singleLap), singleLap));
        } else if (sheet.acts(FT_ED)) {
            along.weakest(sheet, singleLap).derive(PULLED_GROUP).verify(GROUP_VERDICT);
        } else {
            along.group(sheet, singleLap).verify(GROUP_VERDICT);
        }
    }

    private static boolean mayTear(Values values) {
        return switch (values.get(BLOCK)) {
            case SYMMETRIC -> values.acts(BoltForces.V1) && values.count(N2) > 1;
            case EDGE -> values.acts(BoltForces.V1) || values.acts(BoltForces.V2);
            case NONE -> false;
        };
    }

    private static void tearing(Sheet sheet) {
        BlockTearing along = SlottedHoles.areUsed(sheet) ? BLOCK_OF_SLOTS : BLOCK_ALONG;
        if (sheet.is(BLOCK, Block.SYMMETRIC)) {
            along.symmetric(sheet).verify(ONE_BLOCK);
        } else if (sheet.acts(BoltForces.V2)) {
            BLOCK_ACROSS.edge(along.edge(sheet)).verify(BOTH_BLOCKS).note(TWO_BLOCKS);
        } else {
            along.edge(sheet).verify(ONE_BLOCK);
        }
    }

    private static void netSection(Sheet sheet) {
        sheet.noteIf(!sheet.given(WIDTH), LEAST_WIDTH.with(WIDTH.unit().amount(sheet.get(WIDTH))))
                .derive(SlottedHoles.areUsed(sheet) ? NET_OF_SLOTS : NET_AREA)
                .derive(sheet.is(CATEGORY, Category.C) ? SLIP_RESISTANT : BEARING_TYPE)
                .verify(SECTION_VERDICT);
    }

    private static void buckling(Sheet sheet) {
        REDUCTION.derive(Factor.GAMMA_M1.take(sheet).derive(SLENDERNESS), BucklingCurve.C);
        sheet.verify(BUCKLING_VERDICT);
    }
}
