package org.rigel.code.frp;

import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.unit.Amount;
import org.rigel.code.frp.model.FrpPackage;
import org.rigel.code.frp.model.Links;
import org.rigel.engine.column.Columns;

/** The columns of a beam, and the symbols that more than one group of its checks uses. */
final class FrpSymbols {
    static final Symbols SYMBOLS = Columns.symbols(FrpPackage.Literals.FRP_BEAM)
            .with("MPa", "R_f f_fu")
            .with("", "n rho_f xi xi_y")
            .with("mm", "gap y_1 y_last h0 y_0 x_cr x x_w")
            .with("mm2", "A_f")
            .with("mm4", "I_red I_cr")
            .with("kN*m", "M_crc0 M_crc M_Rd M_n");

    static final Quantity B = SYMBOLS.quantity("b");
    static final Quantity H = SYMBOLS.quantity("h");
    static final Quantity B_F = SYMBOLS.quantity("b_f");
    static final Quantity H_F = SYMBOLS.quantity("h_f");
    static final Quantity D = SYMBOLS.quantity("d");
    static final Quantity N_BARS = SYMBOLS.quantity("n_bars");
    static final Quantity ROWS = SYMBOLS.quantity("rows");
    static final Quantity ROW_PITCH = SYMBOLS.quantity("row_pitch");
    static final Quantity COVER = SYMBOLS.quantity("cover");
    static final Quantity SIDE_COVER = SYMBOLS.quantity("side_cover");
    static final Quantity Y_1 = SYMBOLS.quantity("y_1");
    static final Quantity H0 = SYMBOLS.quantity("h0");
    static final Quantity A_F = SYMBOLS.quantity("A_f");
    static final Quantity L = SYMBOLS.quantity("L");

    static final Quantity RB = SYMBOLS.quantity("Rb");
    static final Quantity EF = SYMBOLS.quantity("Ef");
    static final Quantity R_F = SYMBOLS.quantity("R_f");
    static final Quantity FIBRE = SYMBOLS.quantity("fibre");

    static final Word<Links> LINKS = SYMBOLS.word("links", Links.class);
    static final Quantity LINK_D = SYMBOLS.quantity("link_d");
    static final Quantity LINK_SPACING = SYMBOLS.quantity("link_spacing");

    static final Quantity V_ED = SYMBOLS.quantity("V_Ed");
    static final Quantity M_G = SYMBOLS.quantity("M_g");
    static final Quantity M_N = SYMBOLS.quantity("M_n");
    static final Quantity CYCLIC_LEVEL = SYMBOLS.quantity("cyclic_level");

    private FrpSymbols() {}

    /** The value in its own unit, for a wording. */
    static Amount amount(Values values, Quantity quantity) {
        return quantity.unit().amount(values.get(quantity));
    }
}
