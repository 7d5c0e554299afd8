package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.FT_ED;
import static org.rigel.code.joints.JointSymbols.HOLE;
import static org.rigel.code.joints.JointSymbols.MT;
import static org.rigel.code.joints.JointSymbols.N;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.Category;
import org.rigel.code.joints.model.Hole;

/** The forces on the worst bolt of a group, shared elastically, and the checks of that bolt. */
final class BoltForces {
    static final Symbols WITH_FORCES =
            SlottedHoles.WITH_SLOTS.with("kN", "F1_Ed F2_Ed").with("mm2", "Ip");
    private static final Symbols S = WITH_FORCES;
    static final Quantity V1 = S.quantity("V1");
    static final Quantity V2 = S.quantity("V2");
    private static final Quantity LJ = S.quantity("Lj");
    private static final Quantity BETA_LF = S.quantity("beta_Lf");
    private static final Word<Boolean> UNIFORM = S.flag("uniform");

    private static final Clause SHARING = EN_1993_1_8.clause("3.12");
    private static final Clause LONG_JOINTS = EN_1993_1_8.clause("3.8");
    private static final Note LARGE_HOLES = note("reason.large-holes");
    private static final Note LARGE_HOLES_DEFECT = note("departure.large-holes");

    private static final Formula LENGTH_1 = S.formula(LONG_JOINTS, "Lj = (n1 - 1) * p1");
    private static final Formula LENGTH_2 = S.formula(LONG_JOINTS, "Lj = (n2 - 1) * p2");
    private static final Formula LENGTH_BOTH = S.formula(LONG_JOINTS, "Lj = max((n1 - 1) * p1, (n2 - 1) * p2)");
    private static final Formula ALL_PLANES = S.formula(TABLE_3_4, "Fv_bolt_Rd = planes * beta_Lf * beta_p * Fv_Rd");

    private static final Formula COUNT = S.formula(SHARING, "n_b = n1 * n2");
    private static final Lines WITHOUT_MOMENT = new Lines(S, SHARING, "F1_Ed = abs(V1) / n_b", "F2_Ed = abs(V2) / n_b");
    private static final Lines WITH_MOMENT = new Lines(
            S,
            SHARING,
            "Ip = n_b * ((n1^2 - 1) * p1^2 + (n2^2 - 1) * p2^2) / 12",
            "F1_Ed = abs(V1) / n_b + abs(Mt) * (n2 - 1) * p2 / (2 * Ip)",
            "F2_Ed = abs(V2) / n_b + abs(Mt) * (n1 - 1) * p1 / (2 * Ip)");
    private static final Formula RESULTANT = S.formula(SHARING, "Fv_Ed = sqrt(F1_Ed^2 + F2_Ed^2)");
    private static final Formula PULL = S.formula(EN_1993_1_8.clause("3.11"), "Ft_Ed = k_pry * N / n_b");

    static final Limit SHEAR_VERDICT = S.limit(TABLE_3_4, "Fv_Ed <= Fv_bolt_Rd");
    private static final Limit TENSION_VERDICT = S.limit(TABLE_3_4, "Ft_Ed <= Ft_Rd");

    static final Check RESISTANCE = Slip.boltStep(S, "").by(BoltForces::resistance);
    static final Check DISTRIBUTION =
            S.check("bolt-forces", SHARING).reporting("F1_Ed F2_Ed Fv_Ed Ft_Ed").by(BoltForces::distribute);
    static final Check IN_SHEAR = S.check("bolt-shear", TABLE_3_4)
            .when(sheet -> isSheared(sheet) && !sheet.is(CATEGORY, Category.C))
            .by(BoltForces::shear);
    static final Check IN_TENSION = S.check("bolt-tension", TABLE_3_4)
            .reporting("Ft_Rd")
            .when(sheet -> sheet.acts(FT_ED))
            .by(sheet -> Bolt.tension(sheet).verify(TENSION_VERDICT));
    static final Check PUNCHING = S.check("punching", TABLE_3_4)
            .reporting("Bp_Rd")
            .when(sheet -> sheet.acts(FT_ED))
            .by(Bolt.punching("t=(t_outer-csk_depth/2)").andThen(new Lines(S, TABLE_3_4, "Ft_Ed <= Bp_Rd")));
    static final Check COMBINED = S.check("shear-tension", TABLE_3_4)
            .when(sheet -> isSheared(sheet) && sheet.acts(FT_ED))
            .by(new Lines(S, TABLE_3_4, "Fv_Ed / Fv_bolt_Rd + Ft_Ed / (1.4 * Ft_Rd) <= 1"));

    private BoltForces() {}

    static boolean isSheared(Values values) {
        return values.acts(V1) || !isConcentric(values);
    }

    static boolean isConcentric(Values values) {
        return !values.acts(V2) && !values.acts(MT);
    }

    private static void resistance(Sheet sheet) {
        Bolt.shear(sheet);
        if (sheet.is(UNIFORM)) {
            sheet.take(BETA_LF, 1, LONG_JOINTS, UNIFORM);
        } else if (sheet.acts(V1) || sheet.acts(V2)) {
            sheet.derive(!sheet.acts(V2) ? LENGTH_1 : sheet.acts(V1) ? LENGTH_BOTH : LENGTH_2)
                    .derive(Bolt.LONG_JOINT);
        } else {
            sheet.take(LJ, 0, LONG_JOINTS, V1, V2).derive(Bolt.LONG_JOINT);
        }
        Slip.designPreload(sheet.derive(Bolt.PACKED).derive(ALL_PLANES));
    }

    private static void distribute(Sheet sheet) {
        (sheet.acts(MT) ? WITH_MOMENT : WITHOUT_MOMENT).accept(sheet.derive(COUNT));
        sheet.derive(RESULTANT).set(FT_ED, 0);
        if (sheet.get(N) > 0) {
            sheet.derive(PULL);
        }
        sheet.rank(Math.hypot(sheet.get(RESULTANT.target()), sheet.get(FT_ED)));
    }

    private static void shear(Sheet sheet) {
        if (sheet.is(HOLE, Hole.NORMAL)) {
            sheet.verify(SHEAR_VERDICT);
        } else {
            sheet.notCovered(LARGE_HOLES).note(LARGE_HOLES_DEFECT);
        }
    }
}
