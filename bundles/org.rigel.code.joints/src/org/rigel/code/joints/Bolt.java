package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.GUIDE;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.BOLT;
import static org.rigel.code.joints.JointSymbols.BOLT_CLASS;
import static org.rigel.code.joints.JointSymbols.D;
import static org.rigel.code.joints.JointSymbols.D0;
import static org.rigel.code.joints.JointSymbols.HOLE;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T_PACK;

import java.util.function.Consumer;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Standard;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.joints.model.BoltClass;
import org.rigel.code.joints.model.BoltSize;
import org.rigel.code.joints.model.Hole;

/** One bolt: its size, its hole, and its resistances to shear and tension. */
final class Bolt {
    private static final Symbols S = SYMBOLS.with("mm", "s_nut t_pack_max").with("", "k2");
    private static final DataTable SIZES = DataTable.beside(Bolt.class, "bolts.csv");
    private static final DataTable CLASSES = DataTable.beside(Bolt.class, "bolt-classes.csv");
    private static final DataTable HOLES = DataTable.beside(Bolt.class, "holes.csv");

    static final Clause METRIC = new Standard(MESSAGES.text("standard.bolts")).whole();
    private static final Clause STRENGTHS = EN_1993_1_8.table("3.1");
    private static final Clause GENERAL = EN_1993_1_8.clause("3.6.1");
    private static final Clause PACKINGS = GUIDE.clause("8.3.5(7)");

    private static final Word<Boolean> THREAD_IN_SHEAR = S.flag("thread_in_shear");
    private static final Word<Boolean> CUT_THREAD = S.flag("cut_thread");
    private static final Quantity AS = S.quantity("As");
    private static final Quantity FYB = S.quantity("fyb");
    private static final Quantity FUB = S.quantity("fub");
    private static final Quantity K_CUT = S.quantity("k_cut");
    private static final Quantity ALPHA_V = S.quantity("alpha_v");
    private static final Quantity K2 = S.quantity("k2");
    private static final Quantity S_NUT = S.quantity("s_nut");
    private static final Quantity CSK_DEPTH = S.quantity("csk_depth");

    private static final Note M14_HOLE = note("unconfirmed.m14-hole");
    private static final Note ACROSS_FLATS = note("unconfirmed.across-flats");
    private static final Note CLASS_10_9 = note("departure.class-10-9");
    private static final Note THREAD_ASSUMED = note("info.thread-in-shear");
    private static final Note PLAIN_SHANK = note("unchecked.shank");

    private static final Formula THROUGH_THREAD = S.formula(TABLE_3_4, "Fv_Rd = k_cut * alpha_v * fub * As / gamma_M2");
    private static final Formula THROUGH_SHANK = S.formula(TABLE_3_4, "Fv_Rd = 0.6 * fub * (pi * d^2 / 4) / gamma_M2")
            .noting(PLAIN_SHANK);
    private static final Formula IN_TENSION =
            S.formula(TABLE_3_4, "Ft_Rd = k_cut * k2 * fub * As / gamma_M2").noting(note("departure.tension-factor"));
    private static final Formula HEAD = S.formula(Clause.MECHANICS, "dm = 1.05 * s_nut");

    static final Formula LONG_JOINT =
            S.formula(EN_1993_1_8.clause("3.8"), "3.5", "beta_Lf = clamp(1 - (Lj - 15 * d) / (200 * d), 0.75, 1)");
    static final Formula PACKED = S.formula(GENERAL, "3.3", "beta_p = min(1, 9 * d / (8 * d + 3 * t_pack))");

    private static final Formula THICKEST_PACKING =
            S.formula(PACKINGS, "t_pack_max = 4 * d / 3").noting(note("departure.packing"));
    private static final Condition THIN_PACKING = S.condition(PACKINGS, "t_pack <= t_pack_max");
    static final Check PACKING = S.check("packing", PACKINGS)
            .reporting("t_pack_max")
            .when(sheet -> sheet.acts(T_PACK))
            .by(sheet -> sheet.derive(THICKEST_PACKING).require(THIN_PACKING));

    private Bolt() {}

    static void take(Sheet sheet) {
        DataTable.Row size = size(sheet);
        DataTable.Row steel = CLASSES.row(sheet.get(BOLT_CLASS));
        boolean oversize = sheet.is(HOLE, Hole.OVERSIZE);
        sheet.take(D, size.number("d"), METRIC, BOLT)
                .take(AS, size.number("As"), METRIC, BOLT)
                .take(D0, size.number(oversize ? "oversize" : "normal"), METRIC, BOLT)
                .noteIf(oversize && sheet.is(BOLT, BoltSize.M14), M14_HOLE)
                .take(FYB, steel.number("fyb"), STRENGTHS, BOLT_CLASS)
                .take(FUB, steel.number("fub"), STRENGTHS, BOLT_CLASS)
                .take(K_CUT, sheet.is(CUT_THREAD) ? 0.85 : 1, GENERAL, CUT_THREAD);
    }

    static DataTable.Row size(Values values) {
        return SIZES.row(values.get(BOLT));
    }

    /** Takes a factor of the table of holes. A type with no such column has normal holes. */
    static void takeForHole(Sheet sheet, Quantity factor, Clause clause) {
        if (!sheet.has(HOLE)) {
            sheet.set(HOLE, Hole.NORMAL);
        }
        sheet.take(factor, HOLES.row(sheet.get(HOLE)).number(factor.name()), clause, HOLE);
    }

    /** Derives {@code Fv_Rd}, for one shear plane. */
    static Sheet shear(Sheet sheet) {
        if (!sheet.is(THREAD_IN_SHEAR)) {
            return sheet.derive(THROUGH_SHANK);
        }
        return sheet.take(ALPHA_V, CLASSES.row(sheet.get(BOLT_CLASS)).number("alpha_v"), TABLE_3_4, BOLT_CLASS)
                .derive(THROUGH_THREAD)
                .noteIf(!sheet.given(THREAD_IN_SHEAR), THREAD_ASSUMED)
                .noteIf(sheet.is(BOLT_CLASS, BoltClass.C10_9), CLASS_10_9);
    }

    /** Derives {@code Ft_Rd}. */
    static Sheet tension(Sheet sheet) {
        return sheet.take(K2, sheet.acts(CSK_DEPTH) ? 0.63 : 0.9, TABLE_3_4).derive(IN_TENSION);
    }

    /** The work that derives {@code Bp_Rd} of a ply, whose {@code t} and {@code fu} may be renamed. */
    static Consumer<Sheet> punching(String renamed) {
        Formula resistance = new Notation(S, renamed).formula(TABLE_3_4, "Bp_Rd = 0.6 * pi * dm * t * fu / gamma_M2");
        return sheet -> sheet.take(S_NUT, size(sheet).number("s"), METRIC, BOLT)
                .noteIf(!sheet.is(BOLT, BoltSize.M12), ACROSS_FLATS)
                .derive(HEAD)
                .derive(resistance);
    }
}
