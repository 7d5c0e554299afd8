package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.FORM;
import static org.rigel.code.ferrocement.FerrocementSymbols.MESH;
import static org.rigel.code.ferrocement.FerrocementSymbols.M_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.N_SER;
import static org.rigel.code.ferrocement.FerrocementSymbols.SCHEME;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;

import java.util.Map;
import java.util.Objects;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.ferrocement.model.DeflectionLoad;
import org.rigel.code.ferrocement.model.Scheme;

/** The deflection of a member whose greatest moment is M_ser, from its curvature. */
final class Deflection {
    private static final Symbols S = SYMBOLS.with("kN*m", "M_l M_d M_c")
            .with("kN*m2", "EI:EI Df1 Df3")
            .with("1/m", "creep:κ_cr curvature:κ")
            .with("", "k_D m")
            .with("mm", "f f_lim");
    private static final Clause DEFLECTION = SP_96.clause("6.2.8–6.2.15");
    private static final Clause LOADS = SP_96.clause("6.2.8");
    private static final Clause UNCRACKED = SP_96.clause("6.2.10");
    private static final Clause CRACKED = SP_96.clause("6.2.12");
    private static final Clause STIFFNESS = SP_96.table("7");
    private static final DataTable TABLE = DataTable.beside(Deflection.class, "stiffness.csv");
    private static final Word<DeflectionLoad> LOAD = S.word("deflection_load", DeflectionLoad.class);
    private static final Quantity LIMIT_RATIO = S.quantity("limit_ratio");
    private static final Quantity K_D = S.quantity("k_D");
    private static final Quantity MU_T = S.quantity("mu_t");

    private static final Note CRACKED_RING = note("reason.cracked-ring");
    private static final Note HOGGED_TENDONS = note("reason.hogged-tendons");
    private static final Note TRANSFER_ZONE = note("reason.transfer-zone");
    private static final Note LAST_ROW = note("departure.stiffness-row");
    private static final Note COMPRESSED_BOUND = note("extension.compressed");
    private static final Note LASTING_CRACKED = note("unconfirmed.lasting-stiffness");
    private static final Note DEFAULT_LIMIT = note("unconfirmed.limit-ratio");
    private static final Note BENDING_ALONE = note("unchecked.shear-deformation");

    private static final Formula M_L = S.formula(LOADS, "M_l = k_long * abs(M_ser)");
    private static final Formula TOTAL = S.formula(LOADS, "M_d = abs(M_ser)");
    private static final Formula LASTING = S.formula(LOADS, "M_d = M_l");
    private static final Formula EI = S.formula(SP_96.clause("6.2.9"), "EI = Eb * I_red");
    private static final Formula DF1 = S.formula(SP_96.clause("6.2.9"), "6.65", "Df1 = 0.85 * EI");
    private static final Formula CREEP = S.formula(
                    UNCRACKED, "6.69", "creep = M_l * (max(phi_cr / 0.85^2, 1 + phi_cr) / EI - 1 / Df1)")
            .noting(note("departure.creep"));
    private static final OptionalTerms OF_UNCRACKED =
            new OptionalTerms(S, UNCRACKED.equation("6.67"), "curvature = M_d / Df1 + creep{0: - Pe / Df1 - camber}");
    private static final Formula INITIALLY_CRACKED =
            S.formula(SP_96.clause("6.2.11"), "curvature = 1.15 * (M_d / Df1 + creep - Pe / Df1) - 1.25 * camber");
    private static final Condition HEAVY = S.condition(STIFFNESS, "mu_t > 0.015");
    private static final Condition BEYOND_TABLE = S.condition(STIFFNESS, "mu_t > 0.03");
    private static final Condition COMPRESSED = S.condition(STIFFNESS, "abs(M_ser) <= abs(N_ser) * h");
    private static final Formula DF3 = S.formula(SP_96.clause("6.2.13"), "6.77", "Df3 = k_D * EI");
    private static final Formula M_C = S.formula(CRACKED, "M_c = clamp(M_crc, 0, M_d)");
    private static final OptionalTerms OF_CRACKED = new OptionalTerms(
            S,
            CRACKED.equation("6.75"),
            "curvature = M_c / Df1 + (M_d - M_c) / Df3 + max(0.25 * M_l / Df3, creep){0: - camber}");
    private static final Formula SAG = S.formula(SP_96.clause("6.2.15"), "6.84", "f = m * curvature * span^2");
    private static final Formula OF_SPAN = S.formula(LOADS, "f_lim = span / limit_ratio");
    private static final Formula OF_CANTILEVER =
            S.formula(LOADS, "f_lim = 2 * span / limit_ratio").noting(note("unconfirmed.cantilever"));
    private static final Limit VERDICT = S.limit(LOADS, "abs(f) <= f_lim");
    private static final Map<Scheme, Formula> SHAPE = Map.of(
            Scheme.SIMPLE_UDL, S.formula(Clause.MECHANICS, "m = 5 / 48"),
            Scheme.SIMPLE_POINT, S.formula(Clause.MECHANICS, "m = 1 / 12"),
            Scheme.UNIFORM_MOMENT, S.formula(Clause.MECHANICS, "m = 1 / 8"),
            Scheme.CANTILEVER_UDL, S.formula(Clause.MECHANICS, "m = 1 / 4"),
            Scheme.CANTILEVER_POINT, S.formula(Clause.MECHANICS, "m = 1 / 3"));

    static final Check CHECK = S.check("deflection", DEFLECTION)
            .reporting("curvature f f_lim Df1 k_D Df3")
            .when(sheet -> sheet.has(SCHEME))
            .by(Deflection::check);

    private Deflection() {}

    private static void check(Sheet sheet) {
        if (sheet.has(TENDON) && sheet.get(M_SER) < 0) {
            sheet.notCovered(HOGGED_TENDONS);
            return;
        }
        if (Prestress.isInTransferZone(sheet)) {
            sheet.notCovered(TRANSFER_ZONE);
            return;
        }
        boolean cracked = CrackFormation.isCrackedInService(sheet);
        if (cracked && sheet.is(FORM, Form.RING)) {
            sheet.notCovered(CRACKED_RING);
            return;
        }
        sheet.derive(M_L)
                .derive(sheet.is(LOAD, DeflectionLoad.LONG) ? LASTING : TOTAL)
                .derive(EI)
                .derive(DF1)
                .derive(CREEP);
        if (sheet.has(TENDON)) {
            sheet.derive(Prestress.CAMBER);
        }
        if (cracked) {
            cracked(sheet);
        } else {
            sheet.derive(Transfer.hasInitialCracks(sheet) ? INITIALLY_CRACKED : OF_UNCRACKED.with(sheet.has(TENDON)));
        }
        Scheme scheme = sheet.get(SCHEME);
        sheet.derive(Objects.requireNonNull(SHAPE.get(scheme)))
                .derive(SAG)
                .derive(scheme == Scheme.CANTILEVER_UDL || scheme == Scheme.CANTILEVER_POINT ? OF_CANTILEVER : OF_SPAN)
                .noteIf(!sheet.given(LIMIT_RATIO), DEFAULT_LIMIT)
                .note(BENDING_ALONE)
                .verify(VERDICT);
    }

    private static void cracked(Sheet sheet) {
        StretchedHalf half = new StretchedHalf(sheet, Face.stretchedBy(sheet.get(M_SER)));
        DataTable.Row row = TABLE.row(
                half.isCombined() ? "combined" : "meshes",
                half.ratio(sheet).branch(HEAVY) ? "heavy" : "light",
                Meshes.isWoven(sheet) ? "woven" : "welded");
        boolean compressed =
                sheet.get(N_SER) < 0 && sheet.note(COMPRESSED_BOUND).branch(COMPRESSED);
        sheet.take(K_D, row.number(compressed ? "compressed" : "bent"), STIFFNESS, MESH, MU_T)
                .noteIf(sheet.holds(BEYOND_TABLE), LAST_ROW)
                .derive(DF3);
        if (CrackFormation.isCrackedAtCentroid(sheet)) {
            sheet.take(M_C.target(), 0, CRACKED);
        } else {
            sheet.derive(M_C);
        }
        sheet.derive(OF_CRACKED.with(sheet.has(TENDON))).note(LASTING_CRACKED);
    }
}
