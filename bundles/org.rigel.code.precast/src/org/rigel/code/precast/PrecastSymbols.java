package org.rigel.code.precast;

import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.precast.model.CageKind;
import org.rigel.code.precast.model.ConcreteKind;
import org.rigel.code.precast.model.PrecastPackage;
import org.rigel.concrete.InteractionDiagram;
import org.rigel.concrete.StrainPlane;
import org.rigel.engine.column.Columns;

/** The columns, and the symbols that more than one group of checks, or a drawing, uses. */
final class PrecastSymbols {
    static final Symbols SYMBOLS = Columns.symbols(
                    PrecastPackage.Literals.PRECAST_BUILDING,
                    PrecastPackage.Literals.PRECAST_RIBBED_SLAB,
                    PrecastPackage.Literals.PRECAST_GIRDER,
                    PrecastPackage.Literals.PRECAST_COLUMN,
                    PrecastPackage.Literals.PRECAST_PAD_FOUNDATION,
                    PrecastPackage.Literals.RC_SECTION)
            .with(Member.class, "member")
            .with(Pieces.class, "pieces")
            .with(Frame.class, "frame")
            .with(InteractionDiagram.class, "diagram")
            .with(StrainPlane.class, "plane")
            .with("", "gamma_s k_E alpha omega xi_R n1 n_w slenderness:λ n_across n_slabs n_girders n_columns")
            .with("%", "mu")
            .with("MPa", "fck fctk:f_ctk fc fct fyk fywd:f_ywd Es sigma_scu")
            .with("GPa", "Ecm")
            .with("kPa", "P")
            .with("mm", "length Lb l0 Bf c_bar:c a_1 a_2 a_s d x d_opt x_cut W bar_w_min bar_dist y_c")
            .with("mm", "thin thick e s_w_max h_embed hs H lg infill")
            .with("m", "l_girder l_slab")
            .with("mm2", "A Ac As As1 As_req As_bot As_bot2 As_top As_tot Asl")
            .with("m2", "A_req")
            .with("m3", "V_concrete")
            .with("kg", "m_steel m_element")
            .with("kN/m2", "S0_used:S_0")
            .with("kN/m", "q q1 qsw qsw2")
            .with("kN", "Q Q_w Nc")
            .with("kN*m", "M_n M_long M_02:M_0.2 M_04:M_0.4 M_Ed M_Rd M_Rd1");

    static final Word<String> CONCRETE = SYMBOLS.word("concrete", String.class);
    static final Word<String> STEEL = SYMBOLS.word("steel", String.class);
    static final Word<String> STEEL_W = SYMBOLS.word("steel_w", String.class);
    static final Word<String> STEEL_MESH = SYMBOLS.word("steel_mesh", String.class);
    static final Word<String> STEEL_COL = SYMBOLS.word("steel_col", String.class);
    static final Word<String> CITY = SYMBOLS.word("city", String.class);
    static final Word<ConcreteKind> CONCRETE_KIND = SYMBOLS.word("concrete_kind", ConcreteKind.class);
    static final Word<CageKind> CAGE = SYMBOLS.word("cage", CageKind.class);
    static final Word<Boolean> BLINDING = SYMBOLS.word("blinding", Boolean.class);
    static final Word<Member> MEMBER = SYMBOLS.word("member", Member.class);
    static final Word<Pieces> PIECES = SYMBOLS.word("pieces", Pieces.class);
    static final Word<Frame> FRAME = SYMBOLS.word("frame", Frame.class);
    static final Word<InteractionDiagram> DIAGRAM = SYMBOLS.word("diagram", InteractionDiagram.class);
    static final Word<StrainPlane> PLANE = SYMBOLS.word("plane", StrainPlane.class);

    static final Quantity GAMMA_N = SYMBOLS.quantity("gamma_n");
    static final Quantity GAMMA_C2 = SYMBOLS.quantity("gamma_c2");
    static final Quantity GAMMA_S = SYMBOLS.quantity("gamma_s");
    static final Quantity FCD = SYMBOLS.quantity("fcd");
    static final Quantity FCTD = SYMBOLS.quantity("fctd");
    static final Quantity FCK = SYMBOLS.quantity("fck");
    static final Quantity FCTK = SYMBOLS.quantity("fctk");
    static final Quantity FC = SYMBOLS.quantity("fc");
    static final Quantity FYK = SYMBOLS.quantity("fyk");
    static final Quantity FYD = SYMBOLS.quantity("fyd");
    static final Quantity FYWD = SYMBOLS.quantity("fywd");
    static final Quantity ES = SYMBOLS.quantity("Es");
    static final Quantity ECM = SYMBOLS.quantity("Ecm");
    static final Quantity K_E = SYMBOLS.quantity("k_E");
    static final Quantity ALPHA = SYMBOLS.quantity("alpha");
    static final Quantity SIGMA_SCU = SYMBOLS.quantity("sigma_scu");
    static final Quantity SPAN = SYMBOLS.quantity("span");
    static final Quantity SPACING = SYMBOLS.quantity("spacing");
    static final Quantity LENGTH = SYMBOLS.quantity("length");
    static final Quantity LB = SYMBOLS.quantity("Lb");
    static final Quantity L0 = SYMBOLS.quantity("l0");
    static final Quantity B = SYMBOLS.quantity("b");
    static final Quantity H = SYMBOLS.quantity("h");
    static final Quantity BF = SYMBOLS.quantity("bf");
    static final Quantity HF = SYMBOLS.quantity("hf");
    static final Quantity B_FLANGE = SYMBOLS.quantity("Bf");
    static final Quantity B1 = SYMBOLS.quantity("B1");
    static final Quantity B_BOT = SYMBOLS.quantity("b_bot");
    static final Quantity B_TOP = SYMBOLS.quantity("b_top");
    static final Quantity B_GIRDER = SYMBOLS.quantity("b_girder");
    static final Quantity H_GIRDER = SYMBOLS.quantity("h_girder");
    static final Quantity B_COL = SYMBOLS.quantity("b_col");
    static final Quantity CAGES = SYMBOLS.quantity("cages");
    static final Quantity COVER = SYMBOLS.quantity("cover");
    static final Quantity C_BAR = SYMBOLS.quantity("c_bar");
    static final Quantity A_1 = SYMBOLS.quantity("a_1");
    static final Quantity A_2 = SYMBOLS.quantity("a_2");
    static final Quantity BAR1 = SYMBOLS.quantity("bar1");
    static final Quantity BAR2 = SYMBOLS.quantity("bar2");
    static final Quantity BAR2_LENGTH = SYMBOLS.quantity("bar2_length");
    static final Quantity BAR_W = SYMBOLS.quantity("bar_w");
    static final Quantity BAR_W_MIN = SYMBOLS.quantity("bar_w_min");
    static final Quantity S1 = SYMBOLS.quantity("s1");
    static final Quantity S2 = SYMBOLS.quantity("s2");
    static final Quantity N1 = SYMBOLS.quantity("n1");
    static final Quantity N_W = SYMBOLS.quantity("n_w");
    static final Quantity BAR_TOP = SYMBOLS.quantity("bar_top");
    static final Quantity BAR_LOOP = SYMBOLS.quantity("bar_loop");
    static final Quantity BAR_MESH = SYMBOLS.quantity("bar_mesh");
    static final Quantity S_MESH = SYMBOLS.quantity("s_mesh");
    static final Quantity BAR_DIST = SYMBOLS.quantity("bar_dist");
    static final Quantity SLING = SYMBOLS.quantity("sling");
    static final Quantity R0 = SYMBOLS.quantity("R0");
    static final Quantity K_DYN = SYMBOLS.quantity("k_dyn");
    static final Quantity AS = SYMBOLS.quantity("As");
    static final Quantity AS_REQ = SYMBOLS.quantity("As_req");
    static final Quantity D_OPT = SYMBOLS.quantity("d_opt");
    static final Quantity G_D = SYMBOLS.quantity("g_d");
    static final Quantity V_D = SYMBOLS.quantity("v_d");
    static final Quantity V_LONG_D = SYMBOLS.quantity("v_long_d");
    static final Quantity G_ROOF = SYMBOLS.quantity("g_roof");
    static final Quantity V_ATTIC = SYMBOLS.quantity("v_attic");
    static final Quantity S0 = SYMBOLS.quantity("S0");
    static final Quantity S0_USED = SYMBOLS.quantity("S0_used");
    static final Quantity SNOW_REGION = SYMBOLS.quantity("snow_region");
    static final Quantity M = SYMBOLS.quantity("M");
    static final Quantity M_02 = SYMBOLS.quantity("M_02");
    static final Quantity M_04 = SYMBOLS.quantity("M_04");
    static final Quantity Q = SYMBOLS.quantity("Q");
    static final Quantity M_RD = SYMBOLS.quantity("M_Rd");
    static final Quantity M_RD1 = SYMBOLS.quantity("M_Rd1");
    static final Quantity X_CUT = SYMBOLS.quantity("x_cut");
    static final Quantity Q_W = SYMBOLS.quantity("Q_w");
    static final Quantity W = SYMBOLS.quantity("W");
    static final Quantity N = SYMBOLS.quantity("N");
    static final Quantity N_LONG = SYMBOLS.quantity("N_long");
    static final Quantity STOREYS = SYMBOLS.quantity("storeys");
    static final Quantity H_STOREY = SYMBOLS.quantity("H_storey");
    static final Quantity BC = SYMBOLS.quantity("bc");
    static final Quantity HC = SYMBOLS.quantity("hc");
    static final Quantity N_BARS = SYMBOLS.quantity("n_bars");
    static final Quantity BAR = SYMBOLS.quantity("bar");
    static final Quantity BAR_COL = SYMBOLS.quantity("bar_col");
    static final Quantity S_W = SYMBOLS.quantity("s_w");
    static final Quantity S_W_MAX = SYMBOLS.quantity("s_w_max");
    static final Quantity MU = SYMBOLS.quantity("mu");
    static final Quantity E = SYMBOLS.quantity("e");
    static final Quantity SLENDERNESS = SYMBOLS.quantity("slenderness");
    static final Quantity H_EMBED = SYMBOLS.quantity("h_embed");
    static final Quantity HS = SYMBOLS.quantity("hs");
    static final Quantity DEPTH = SYMBOLS.quantity("depth");
    static final Quantity A_REQ = SYMBOLS.quantity("A_req");
    static final Quantity A_BASE = SYMBOLS.quantity("a");
    static final Quantity A2 = SYMBOLS.quantity("a2");
    static final Quantity A3 = SYMBOLS.quantity("a3");
    static final Quantity H1 = SYMBOLS.quantity("h1");
    static final Quantity H2 = SYMBOLS.quantity("h2");
    static final Quantity H3 = SYMBOLS.quantity("h3");
    static final Quantity H_PAD = SYMBOLS.quantity("H");
    static final Quantity V_CONCRETE = SYMBOLS.quantity("V_concrete");
    static final Quantity M_STEEL = SYMBOLS.quantity("m_steel");
    static final Quantity M_ELEMENT = SYMBOLS.quantity("m_element");
    static final Quantity B_TOTAL = SYMBOLS.quantity("B_total");
    static final Quantity L_TOTAL = SYMBOLS.quantity("L_total");
    static final Quantity N_SPANS = SYMBOLS.quantity("n_spans");
    static final Quantity N_BAYS = SYMBOLS.quantity("n_bays");
    static final Quantity L_GIRDER = SYMBOLS.quantity("l_girder");
    static final Quantity L_SLAB = SYMBOLS.quantity("l_slab");
    static final Quantity LG = SYMBOLS.quantity("lg");
    static final Quantity N_ACROSS = SYMBOLS.quantity("n_across");
    static final Quantity INFILL = SYMBOLS.quantity("infill");
    static final Quantity N_SLABS = SYMBOLS.quantity("n_slabs");
    static final Quantity N_GIRDERS = SYMBOLS.quantity("n_girders");
    static final Quantity N_COLUMNS = SYMBOLS.quantity("n_columns");
    static final Quantity V = SYMBOLS.quantity("V");
    static final Quantity LEGS = SYMBOLS.quantity("legs");
    static final Quantity ASL = SYMBOLS.quantity("Asl");
    static final Quantity M_ED = SYMBOLS.quantity("M_Ed");

    private PrecastSymbols() {}
}
