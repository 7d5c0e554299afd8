package org.rigel.code.steel;

import org.rigel.calc.Quantity;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.code.steel.model.EndPost;
import org.rigel.code.steel.model.LoadType;
import org.rigel.code.steel.model.Occupancy;
import org.rigel.code.steel.model.Restraint;
import org.rigel.code.steel.model.Role;
import org.rigel.code.steel.model.SteelPackage;
import org.rigel.engine.column.Columns;
import org.rigel.model.Annex;
import org.rigel.steel.BucklingCurve;

/** The columns, and the symbols that more than one group of checks uses. A name in {@code _Ed} is a magnitude. */
final class SteelSymbols {
    static final Symbols SYMBOLS = Columns.symbols(
                    SteelPackage.Literals.STEEL_MEMBER,
                    SteelPackage.Literals.STEEL_DISPLACEMENT,
                    SteelPackage.Literals.STEEL_PLATE_QUALITY)
            .with(CrossSection.class, "cross_section")
            .with("MPa", "E G fd fy_0:f_y,0 tau_t:τ_t")
            .with("", "epsilon lambda_1 gamma_M0 gamma_M1 gamma_M2 class ct_f:(c/t)_f ct_w:(c/t)_w")
            .with("", "lambda_y lambda_z")
            .with("mm", "t_max hw c_f c_w")
            .with("cm2", "Ac Aw A_eff dAf:ΔA_f")
            .with("cm3", "Wy Wz Weff_y Weff_z")
            .with("cm4", "Iv")
            .with("kN", "N_Ed Nc_Ed Vz_Ed Vy_Ed Vz_M:V_z,M Nt_Rd Nc_Rd Vpl_z_Rd Vpl_y_Rd")
            .with("kN", "Ncr_y Ncr_z Ncr_v Nb_y_Rd Nb_z_Rd Nb_v_Rd Nb_T_Rd")
            .with("kN*m", "My_Ed Mz_Ed Mc_y_Rd Mc_z_Rd Mb_Rd")
            .with(BucklingCurve.class, "curve_y curve_z curve_v");

    static final Word<String> SECTION = SYMBOLS.word("section", String.class);
    static final Word<CrossSection> CROSS_SECTION = SYMBOLS.word("cross_section", CrossSection.class);
    static final Word<String> GRADE = SYMBOLS.word("grade", String.class);
    static final Word<Annex> ANNEX = SYMBOLS.word("annex", Annex.class);
    static final Word<EndConnection> END_CONNECTION = SYMBOLS.word("end_connection", EndConnection.class);
    static final Word<Restraint> RESTRAINT = SYMBOLS.word("restraint", Restraint.class);
    static final Word<Role> ROLE = SYMBOLS.word("role", Role.class);
    static final Word<EndPost> END_POST = SYMBOLS.word("end_post", EndPost.class);
    static final Word<LoadType> LOAD_TYPE = SYMBOLS.word("load_type", LoadType.class);
    static final Word<Occupancy> OCCUPANCY = SYMBOLS.word("occupancy", Occupancy.class);
    static final Word<Boolean> CANTILEVER = SYMBOLS.flag("cantilever");
    static final Word<Boolean> DESTABILISING = SYMBOLS.flag("destabilising");

    static final Quantity H = SYMBOLS.quantity("h");
    static final Quantity B = SYMBOLS.quantity("b");
    static final Quantity TW = SYMBOLS.quantity("tw");
    static final Quantity TF = SYMBOLS.quantity("tf");
    static final Quantity T_MAX = SYMBOLS.quantity("t_max");
    static final Quantity SECTION_CLASS = SYMBOLS.quantity("class");
    static final Quantity L = SYMBOLS.quantity("L");
    static final Quantity LZ = SYMBOLS.quantity("Lz");
    static final Quantity ZG = SYMBOLS.quantity("zg");
    static final Quantity MCR = SYMBOLS.quantity("Mcr");
    static final Quantity A_NET = SYMBOLS.quantity("A_net");
    static final Quantity N_BOLTS = SYMBOLS.quantity("n_bolts");
    static final Quantity N_HOLES = SYMBOLS.quantity("n_holes");
    static final Quantity N_ZIGZAG = SYMBOLS.quantity("n_zigzag");
    static final Quantity N_FLANGE_HOLES = SYMBOLS.quantity("n_flange_holes");
    static final Quantity A_STIFF = SYMBOLS.quantity("a_stiff");
    static final Quantity SPACING = SYMBOLS.quantity("spacing");

    static final Quantity N = SYMBOLS.quantity("N");
    static final Quantity F = SYMBOLS.quantity("F");
    static final Quantity NC_ED = SYMBOLS.quantity("Nc_Ed");
    static final Quantity MY_ED = SYMBOLS.quantity("My_Ed");
    static final Quantity MZ_ED = SYMBOLS.quantity("Mz_Ed");
    static final Quantity VZ_ED = SYMBOLS.quantity("Vz_Ed");
    static final Quantity VY_ED = SYMBOLS.quantity("Vy_Ed");
    static final Quantity NT_RD = SYMBOLS.quantity("Nt_Rd");

    /** Lengths that differ by no more, in mm, are equal. */
    static final double SAME_LENGTH = 1;

    private SteelSymbols() {}
}
