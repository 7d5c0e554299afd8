package org.rigel.code.joints;

import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.BoltClass;
import org.rigel.code.joints.model.BoltSize;
import org.rigel.code.joints.model.Category;
import org.rigel.code.joints.model.Hole;
import org.rigel.code.joints.model.JointsPackage;
import org.rigel.engine.column.Columns;
import org.rigel.model.Annex;

/** The columns, and the symbols that more than one group of checks uses. */
final class JointSymbols {
    /** A butt weld has other words for {@code joint} than a group of fillets, so it brings its own columns. */
    static final Symbols SYMBOLS = Columns.symbols(
                    JointsPackage.Literals.STEEL_BOLT_GROUP,
                    JointsPackage.Literals.STEEL_TSTUB,
                    JointsPackage.Literals.STEEL_BOLTED_ANGLE,
                    JointsPackage.Literals.STEEL_SPLICE,
                    JointsPackage.Literals.STEEL_END_PLATE,
                    JointsPackage.Literals.STEEL_WEB_CLEATS,
                    JointsPackage.Literals.STEEL_BASE_PINNED,
                    JointsPackage.Literals.STEEL_BASE_FIXED,
                    JointsPackage.Literals.STEEL_WELD_GROUP,
                    JointsPackage.Literals.STEEL_WELDED_ANGLE)
            .with("", "gamma_M0 gamma_M1 gamma_M2 gamma_M3 gamma_M3_ser gamma_M7 gamma_c alpha_cc epsilon")
            .with("", "n_b k_cut alpha_v beta_Lf beta_p mu ks beta_w beta_w_p beta_Lw")
            .with("", "k_hole k1 k1_mid alpha_b_end alpha_b_inner")
            .with("mm", "d d0 dm e es e2_m e2_p m z zT hw t_max c Lw L_min Lb_star:L*_b")
            .with("mm", "e_min e_max p1_min p2_min p_max")
            .with("mm2", "As Anet Ant Anv A_eff")
            .with("MPa", "fyb fub fvw_d")
            .with("kN", "Fv_Ed Ft_Ed Fv_Rd Fv_bolt_Rd Fv_red_Rd Ft_Rd Bp_Rd Fp_C Fs_Rd")
            .with("kN", "Fb_end_Rd Fb_inner_Rd Fb_line Fb_end_mid_Rd Fb_inner_mid_Rd Fb_line_mid")
            .with("kN", "Fb_Rd Fb_max Fb_sum:ΣF_b,Rd Fb_group_Rd Veff_Rd")
            .with("kN", "Npl_Rd Nu_Rd Nw_Rd V_Rd FT12_Rd:F_T,1-2,Rd FT3_Rd:F_T,3,Rd FT_Rd Ff_Ed")
            .with("N/mm", "Fw_Ed Fw_Rd");

    static final Word<Annex> ANNEX = SYMBOLS.word("annex", Annex.class);
    static final Word<String> GRADE = SYMBOLS.word("grade", String.class);
    static final Word<String> SECTION = SYMBOLS.word("section", String.class);
    static final Word<BoltSize> BOLT = SYMBOLS.word("bolt", BoltSize.class);
    static final Word<BoltClass> BOLT_CLASS = SYMBOLS.word("bolt_class", BoltClass.class);
    static final Word<Category> CATEGORY = SYMBOLS.word("category", Category.class);
    static final Word<Hole> HOLE = SYMBOLS.word("hole", Hole.class);
    static final Word<Boolean> FULL_LENGTH = SYMBOLS.flag("full_length");

    static final Quantity H = SYMBOLS.quantity("h");
    static final Quantity B = SYMBOLS.quantity("b");
    static final Quantity B2 = SYMBOLS.quantity("b2");
    static final Quantity T = SYMBOLS.quantity("t");
    static final Quantity TW = SYMBOLS.quantity("tw");
    static final Quantity TF = SYMBOLS.quantity("tf");
    static final Quantity HP = SYMBOLS.quantity("hp");
    static final Quantity BP = SYMBOLS.quantity("bp");
    static final Quantity TP = SYMBOLS.quantity("tp");
    static final Quantity TS = SYMBOLS.quantity("ts");
    static final Quantity BS = SYMBOLS.quantity("bs");
    static final Quantity T_OUTER = SYMBOLS.quantity("t_outer");
    static final Quantity T_PACK = SYMBOLS.quantity("t_pack");
    static final Quantity THROAT = SYMBOLS.quantity("a");
    static final Quantity D = SYMBOLS.quantity("d");
    static final Quantity D0 = SYMBOLS.quantity("d0");
    static final Quantity N1 = SYMBOLS.quantity("n1");
    static final Quantity N2 = SYMBOLS.quantity("n2");
    static final Quantity E1 = SYMBOLS.quantity("e1");
    static final Quantity E2 = SYMBOLS.quantity("e2");
    static final Quantity P1 = SYMBOLS.quantity("p1");
    static final Quantity P2 = SYMBOLS.quantity("p2");
    static final Quantity N_ANGLES = SYMBOLS.quantity("n_angles");
    static final Quantity N = SYMBOLS.quantity("N");
    static final Quantity V = SYMBOLS.quantity("V");
    static final Quantity M = SYMBOLS.quantity("M");
    static final Quantity MT = SYMBOLS.quantity("Mt");
    static final Quantity SIGMA_C = SYMBOLS.quantity("sigma_c");
    static final Quantity FT_ED = SYMBOLS.quantity("Ft_Ed");

    private JointSymbols() {}
}
