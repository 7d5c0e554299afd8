package org.rigel.code.ferrocement;

import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.ferrocement.model.ConcreteGroup;
import org.rigel.code.ferrocement.model.FerrocementPackage;
import org.rigel.code.ferrocement.model.Layout;
import org.rigel.code.ferrocement.model.Mesh;
import org.rigel.code.ferrocement.model.Scheme;
import org.rigel.engine.column.Columns;

/** The columns, and the symbols that more than one group of checks uses. Depths run down from the top face. */
final class FerrocementSymbols {
    static final Symbols SYMBOLS = Columns.symbols(
                    FerrocementPackage.Literals.FERROCEMENT_PLATE,
                    FerrocementPackage.Literals.FERROCEMENT_BEAM,
                    FerrocementPackage.Literals.FERROCEMENT_RING)
            .with(Form.class, "form")
            .with(CrossSection.class, "cross_section")
            .with(Face.class, "compressed_face stretched_face")
            .with(Failure.class, "failure")
            .with(Branch.class, "branch")
            .with("MPa", "B Rb Rbt Rm Rmw Em Rs Rsc Es Rp_n Rp Rpc Ep")
            .with("MPa", "Rmc Rmc_top Rmc_bot Rt Rt_top Rt_bot Rc Rc_top Rc_bot")
            .with("", "mu_m mu_m_top mu_m_bot mu_s mu_s_top mu_s_bot mu_mw1 mu_t")
            .with("", "k_t phi_cr eta_1 eta xi_m xi_bar xi_p xi_cir k_pl_top k_pl_bot k_end")
            .with("mm", "Sm dm t_min b_w h_w rm bf_top_eff bf_bot_eff y_top x x_R y_f e0 b_s h_s d_v")
            .with("mm", "a_lim_short a_lim_long")
            .with("mm2/mm", "a_m")
            .with("mm2", "As_bot As_top A_b A_red")
            .with("mm3", "W")
            .with("mm4", "I_red")
            .with("kN", "P T_p C_p F_R N_t N_c N_pl N_u N_crack:N′ Q_crack:Q′")
            .with("kN*m", "Pe:M_p S_R M_u M_crc M_crack:M′")
            .with("1/m", "camber:κ_p");

    static final Word<Form> FORM = SYMBOLS.word("form", Form.class);
    static final Word<CrossSection> CROSS_SECTION = SYMBOLS.word("cross_section", CrossSection.class);
    static final Word<Failure> FAILURE = SYMBOLS.word("failure", Failure.class);
    static final Word<Branch> BRANCH = SYMBOLS.word("branch", Branch.class);
    static final Word<String> CONCRETE = SYMBOLS.word("concrete", String.class);
    static final Word<String> BAR = SYMBOLS.word("bar", String.class);
    static final Word<String> TENDON = SYMBOLS.word("tendon", String.class);
    static final Word<String> STIRRUP = SYMBOLS.word("stirrup", String.class);
    static final Word<ConcreteGroup> GROUP = SYMBOLS.word("group", ConcreteGroup.class);
    static final Word<Mesh> MESH = SYMBOLS.word("mesh", Mesh.class);
    static final Word<Layout> LAYOUT = SYMBOLS.word("layout", Layout.class);
    static final Word<Scheme> SCHEME = SYMBOLS.word("scheme", Scheme.class);
    static final Word<Boolean> HEAT_CURED = SYMBOLS.flag("heat_cured");
    static final Word<Boolean> LOAD_BEARING = SYMBOLS.flag("load_bearing");
    static final Word<Boolean> END_ANCHORS = SYMBOLS.flag("end_anchors");
    static final Word<Boolean> RIB = SYMBOLS.flag("rib");

    static final Quantity CONCRETE_CLASS = SYMBOLS.quantity("B");
    static final Quantity H = SYMBOLS.quantity("h");
    static final Quantity WIDTH = SYMBOLS.quantity("b");
    static final Quantity THICKNESS = SYMBOLS.quantity("t");
    static final Quantity DIAMETER = SYMBOLS.quantity("D");
    static final Quantity B_W = SYMBOLS.quantity("b_w");
    static final Quantity BETA = SYMBOLS.quantity("beta");
    static final Quantity SPAN = SYMBOLS.quantity("span");
    static final Quantity Y_TOP = SYMBOLS.quantity("y_top");
    static final Quantity N_MESH = SYMBOLS.quantity("n_mesh");
    static final Quantity D_WALL = SYMBOLS.quantity("d_wall");
    static final Quantity S_WALL = SYMBOLS.quantity("s_wall");
    static final Quantity D_SW = SYMBOLS.quantity("d_sw");
    static final Quantity EB = SYMBOLS.quantity("Eb");
    static final Quantity EM = SYMBOLS.quantity("Em");
    static final Quantity ES = SYMBOLS.quantity("Es");
    static final Quantity N = SYMBOLS.quantity("N");
    static final Quantity M = SYMBOLS.quantity("M");
    static final Quantity Q = SYMBOLS.quantity("Q");
    static final Quantity N_SER = SYMBOLS.quantity("N_ser");
    static final Quantity M_SER = SYMBOLS.quantity("M_ser");
    static final Quantity M_INCL = SYMBOLS.quantity("M_incl");
    static final Quantity X = SYMBOLS.quantity("x");
    static final Quantity X_R = SYMBOLS.quantity("x_R");
    static final Quantity N_U = SYMBOLS.quantity("N_u");

    private FerrocementSymbols() {}
}
