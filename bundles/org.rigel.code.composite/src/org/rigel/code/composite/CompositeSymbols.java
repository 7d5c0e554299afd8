package org.rigel.code.composite;

import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.composite.model.BendingMethod;
import org.rigel.code.composite.model.BlockShape;
import org.rigel.code.composite.model.ColumnShape;
import org.rigel.code.composite.model.CompositePackage;
import org.rigel.code.composite.model.ConnectorKind;
import org.rigel.code.composite.model.Deck;
import org.rigel.code.composite.model.HvbSize;
import org.rigel.code.composite.model.LoadNature;
import org.rigel.code.composite.model.LoadPath;
import org.rigel.code.composite.model.RibPosition;
import org.rigel.code.composite.model.RowLayout;
import org.rigel.code.composite.model.Tie;
import org.rigel.engine.column.Columns;

/** The columns, and the symbols that more than one group of checks uses. */
final class CompositeSymbols {
    static final Symbols SYMBOLS = Columns.symbols(
                    CompositePackage.Literals.COMPOSITE_CONNECTOR,
                    CompositePackage.Literals.COMPOSITE_BEAM,
                    CompositePackage.Literals.COMPOSITE_LOAD_INTRODUCTION,
                    CompositePackage.Literals.COMPOSITE_PUSH_TEST)
            .with(Boolean.class, "ductile")
            .with("MPa", "fcd fyd fsd tau_Rd")
            .with("", "epsilon alpha n_eff k_l k_t kt_max:k_t,max k_mod k_peak rows n beta")
            .with("mm", "H s_close e_D h_w c_w w_r y_a h_top x_pl b_1 b_2 u d_min l_intro")
            .with("mm2", "A_a A_c")
            .with("kN", "P_Rd P_Rd_steel P_Rd_concrete P_Rd_solid P_level T_Rd V_Ed N_pl_a N_cf N_c")
            .with("kN/mm", "p_c")
            .with("kN*m", "M_pl_a_Rd M_pl_Rd");

    static final Word<String> CONCRETE = SYMBOLS.word("concrete", String.class);
    static final Word<String> STEEL = SYMBOLS.word("steel", String.class);
    static final Word<String> SECTION = SYMBOLS.word("section", String.class);
    static final Word<LoadNature> LOADING = SYMBOLS.word("loading", LoadNature.class);
    static final Word<ConnectorKind> CONNECTOR = SYMBOLS.word("connector", ConnectorKind.class);
    static final Word<Deck> DECK = SYMBOLS.word("deck", Deck.class);
    static final Word<RibPosition> RIB_POSITION = SYMBOLS.word("rib_position", RibPosition.class);
    static final Word<HvbSize> HVB_SIZE = SYMBOLS.word("hvb_size", HvbSize.class);
    static final Word<BlockShape> BLOCK_SHAPE = SYMBOLS.word("block_shape", BlockShape.class);
    static final Word<Tie> TIE = SYMBOLS.word("tie", Tie.class);
    static final Word<BendingMethod> METHOD = SYMBOLS.word("method", BendingMethod.class);
    static final Word<RowLayout> LAYOUT = SYMBOLS.word("layout", RowLayout.class);
    static final Word<ColumnShape> SHAPE = SYMBOLS.word("shape", ColumnShape.class);
    static final Word<LoadPath> LOAD_TO = SYMBOLS.word("load_to", LoadPath.class);
    static final Word<Boolean> DUCTILE = SYMBOLS.flag("ductile");
    static final Word<Boolean> DECK_ANCHORED = SYMBOLS.flag("deck_anchored");
    static final Word<Boolean> TIES_BOTH_WAYS = SYMBOLS.flag("ties_both_ways");
    static final Word<Boolean> SURFACE_CLEAN = SYMBOLS.flag("surface_clean");
    static final Series<Double> P_TEST = SYMBOLS.series("P_test", Double.class);

    static final Quantity FCK = SYMBOLS.quantity("fck");
    static final Quantity DEPTH = SYMBOLS.quantity("h");
    static final Quantity B_F = SYMBOLS.quantity("b_f");
    static final Quantity T_F = SYMBOLS.quantity("t_f");
    static final Quantity T_W = SYMBOLS.quantity("t_w");
    static final Quantity B_FB = SYMBOLS.quantity("b_fb");
    static final Quantity T_FB = SYMBOLS.quantity("t_fb");
    static final Quantity ROOT_RADIUS = SYMBOLS.quantity("r");
    static final Quantity LENGTH = SYMBOLS.quantity("L");

    static final Quantity HEIGHT = SYMBOLS.quantity("H");
    static final Quantity DIAMETER = SYMBOLS.quantity("d");
    static final Quantity H_SC = SYMBOLS.quantity("h_sc");
    static final Quantity HEAD_D = SYMBOLS.quantity("head_d");
    static final Quantity HEAD_H = SYMBOLS.quantity("head_h");
    static final Quantity B_CON = SYMBOLS.quantity("b_con");
    static final Quantity H_CON = SYMBOLS.quantity("h_con");
    static final Quantity T_CON = SYMBOLS.quantity("t_con");
    static final Quantity L_CON = SYMBOLS.quantity("l_con");
    static final Quantity T_FR = SYMBOLS.quantity("t_fr");
    static final Quantity TIE_D = SYMBOLS.quantity("tie_d");
    static final Quantity TIE_LEGS = SYMBOLS.quantity("tie_legs");
    static final Quantity HOOP_R = SYMBOLS.quantity("hoop_r");
    static final Quantity HOOP_L = SYMBOLS.quantity("hoop_l");

    static final Quantity N_CON = SYMBOLS.quantity("n_con");
    static final Quantity N_R = SYMBOLS.quantity("n_r");
    static final Quantity SPACING = SYMBOLS.quantity("spacing");
    static final Quantity S_T = SYMBOLS.quantity("s_t");
    static final Quantity STUD_ROWS = SYMBOLS.quantity("stud_rows");

    static final Quantity H_SLAB = SYMBOLS.quantity("h_slab");
    static final Quantity H_HAUNCH = SYMBOLS.quantity("h_haunch");
    static final Quantity E_V = SYMBOLS.quantity("e_v");
    static final Quantity E_TOP = SYMBOLS.quantity("e_top");
    static final Quantity SLAB_EDGE = SYMBOLS.quantity("slab_edge");
    static final Quantity BAR_CLEAR = SYMBOLS.quantity("bar_clear");
    static final Quantity U_BAR_D = SYMBOLS.quantity("u_bar_d");
    static final Quantity H_P = SYMBOLS.quantity("h_p");
    static final Quantity B_0 = SYMBOLS.quantity("b_0");
    static final Quantity B_RIB = SYMBOLS.quantity("b_rib");
    static final Quantity T_DECK = SYMBOLS.quantity("t_deck");
    static final Quantity RIB_PITCH = SYMBOLS.quantity("rib_pitch");
    static final Quantity BEAM_SPACING = SYMBOLS.quantity("beam_spacing");
    static final Quantity B_EFF = SYMBOLS.quantity("b_eff");
    static final Quantity B_C = SYMBOLS.quantity("b_c");
    static final Quantity H_C = SYMBOLS.quantity("h_c");

    static final Quantity V_L = SYMBOLS.quantity("V_L");
    static final Quantity Q_ED = SYMBOLS.quantity("q_Ed");
    static final Quantity F_ED = SYMBOLS.quantity("F_Ed");
    static final Quantity M_ED = SYMBOLS.quantity("M_Ed");

    private CompositeSymbols() {}
}
