package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.BAR;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;

/** The design values of the concrete, the meshes, the bars and the tendons. */
final class Materials {
    static final Clause STEEL = SP_63.clause("6.2");

    private static final Symbols S = SYMBOLS.with("", "mu_10").with("kg/m3", "rho");
    private static final Clause MESH_STRENGTH = SP_96.clause("5.2.6");
    private static final Symbol DURATION = S.symbol("duration");
    private static final Quantity RM_N = S.quantity("Rm_n");
    private static final Quantity GAMMA_M1 = S.quantity("gamma_m1");
    private static final Quantity RS = S.quantity("Rs");
    private static final Quantity RSC = S.quantity("Rsc");
    private static final Quantity RP_N = S.quantity("Rp_n");
    private static final Quantity RP = S.quantity("Rp");
    private static final Quantity RPC = S.quantity("Rpc");
    private static final Quantity EP = S.quantity("Ep");

    private static final Note MESH_FACTOR = note("departure.mesh-factor");
    private static final Note A400 = note("warning.a400");

    private static final Formula RM =
            S.formula(MESH_STRENGTH, "Rm = gamma_m1 * Rm_n / 1.15").noting(MESH_FACTOR);
    private static final Formula RMW = S.formula(SP_96.table("4"), "Rmw = Rm * 206 / 245");
    private static final Formula MESH_MODULUS = S.formula(SP_96.clause("5.2.8"), "Em = 150000[MPa]");
    private static final Formula BAR_MODULUS = S.formula(STEEL, "Es = 200000[MPa]");
    private static final Formula MU_10 = S.formula(Meshes.CATALOGUE, "mu_10 = a_m / 10[mm]");
    private static final Formula DENSITY =
            S.formula(SP_96.clause("4.2.8"), "rho = 2400[kg/m3] + 50[kg/m3] * max(0, n_mesh - 2)");

    static final Check CHECK = S.check("materials", SP_96.clause("5"))
            .reporting("Rb Rbt Rbt_ser Eb phi_cr Rm Rmw Rmc mu_10 rho")
            .by(Materials::take);

    private Materials() {}

    private static void take(Sheet sheet) {
        Concrete.take(sheet);
        if (!sheet.keepsGiven(GAMMA_M1)) {
            sheet.take(GAMMA_M1, sheet.given(RM_N) ? 1 : 1.15, MESH_STRENGTH, RM_N);
        }
        sheet.derive(RM).derive(RMW);
        Wall.allOf(sheet).forEach(wall -> wall.compressedMeshes(sheet));
        sheet.derive(MESH_MODULUS).derive(MU_10).derive(DENSITY);

        String compressed = Concrete.isLongLoaded(sheet) ? "Rsc_long" : "Rsc_short";
        if (Row.anyBars(sheet)) {
            SteelClass bar = SteelClass.in(sheet, BAR);
            sheet.take(RS, bar.value("Rs"), STEEL, BAR)
                    .take(RSC, bar.value(compressed), STEEL, BAR, DURATION)
                    .derive(BAR_MODULUS)
                    .noteIf(bar.is("A400"), A400);
        }
        if (sheet.has(TENDON)) {
            SteelClass tendon = SteelClass.in(sheet, TENDON);
            sheet.take(RP_N, tendon.value("Rs_n"), STEEL, TENDON)
                    .take(RP, tendon.value("Rs"), STEEL, TENDON)
                    .take(RPC, tendon.value(compressed), STEEL, TENDON, DURATION)
                    .take(EP, tendon.isStrand() ? 195_000 : 200_000, STEEL, TENDON);
        }
    }
}
