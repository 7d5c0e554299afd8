package org.rigel.code.ferrocement;

import static org.rigel.code.ferrocement.FerrocementClauses.MESSAGES;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_63;
import static org.rigel.code.ferrocement.FerrocementClauses.SP_96;
import static org.rigel.code.ferrocement.FerrocementClauses.note;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE;
import static org.rigel.code.ferrocement.FerrocementSymbols.CONCRETE_CLASS;
import static org.rigel.code.ferrocement.FerrocementSymbols.CROSS_SECTION;
import static org.rigel.code.ferrocement.FerrocementSymbols.END_ANCHORS;
import static org.rigel.code.ferrocement.FerrocementSymbols.GROUP;
import static org.rigel.code.ferrocement.FerrocementSymbols.HEAT_CURED;
import static org.rigel.code.ferrocement.FerrocementSymbols.SYMBOLS;
import static org.rigel.code.ferrocement.FerrocementSymbols.TENDON;
import static org.rigel.code.ferrocement.FerrocementSymbols.Y_TOP;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Text;
import org.rigel.code.ferrocement.model.ConcreteGroup;
import org.rigel.concrete.AreaProperties;

/** The losses of straight, bonded tendons that are jacked against a bed, and the force that is left. */
final class Prestress {
    static final Symbols STRESSES =
            SYMBOLS.with("MPa", "sigma_b_top sigma_b_bot").with("mm", "y_p");

    private static final Symbols S = STRESSES.with(
                    "MPa", "relaxation:Δσ_rel loss1:Δσ_sp1 loss2:Δσ_sp2 sigma_b_p sigma_sp")
            .with("MPa", "Rbt_p_table:R_bt,p,tab Rbt_p")
            .with("", "alpha k_loss c_cr eps_sh k_an")
            .with("mm", "e_p lp l_an_p")
            .with("kN", "P1 EA:(EA)_s")
            .with("kN*m", "ES:(ES)_s");
    private static final Clause PRESTRESS = SP_96.clause("4.3.3");
    private static final Clause LOSSES = SP_63.clause("9.1");
    private static final Quantity JACKING = S.quantity("sigma_sp0");
    private static final Quantity RBP = S.quantity("Rbp");
    private static final Quantity X_END = S.quantity("x_end");
    private static final Quantity K_LOSS = S.quantity("k_loss");
    private static final Quantity EPS_SH = S.quantity("eps_sh");
    private static final Quantity ETA_1 = S.quantity("eta_1");
    private static final Quantity RBT_P_TABLE = S.quantity("Rbt_p_table");
    private static final Quantity STEEL_STIFFNESS = S.quantity("EA");
    private static final Quantity STEEL_MOMENT = S.quantity("ES");
    private static final Text OTHER_STEEL = MESSAGES.text("basis.other-steel");
    private static final Text FAR_FROM_END = MESSAGES.text("basis.anchored");

    private static final Note FROM_MEMORY = note("unconfirmed.prestress");
    private static final Note BOND = note("unconfirmed.tendon-bond");
    private static final Note FAR = note("unchecked.transfer-zone");

    private static final Condition BAR_JACKING = S.condition(PRESTRESS, "sigma_sp0 <= 0.9 * Rp_n");
    private static final Condition WIRE_JACKING = S.condition(PRESTRESS, "sigma_sp0 <= 0.8 * Rp_n");
    private static final Condition STRONG_ENOUGH = S.condition(SP_96.clause("5.1.4"), "Rbp >= 15[MPa]");
    private static final Formula Y_P = S.formula(Clause.MECHANICS, "y_p = h - a_p");
    private static final Formula E_P = S.formula(Clause.MECHANICS, "e_p = y_p - y_top");
    private static final Formula BED = S.formula(Clause.INPUT, "bed_length = span");
    private static final Formula BAR_RELAXATION = S.formula(LOSSES, "relaxation = max(0, 0.1 * sigma_sp0 - 20[MPa])");
    private static final Formula WIRE_RELAXATION =
            S.formula(LOSSES, "relaxation = max(0, (0.22 * sigma_sp0 / Rp_n - 0.1) * sigma_sp0)");
    private static final OptionalTerms LOSS1 =
            new OptionalTerms(S, LOSSES, "loss1 = relaxation{0: + 81.25[MPa]} + 30[MPa] + Ep * 2[mm] / bed_length");
    private static final Formula P1 = S.formula(LOSSES, "P1 = (sigma_sp0 - loss1) * Ap");
    private static final Formula AT_TENDONS = S.formula(LOSSES, "sigma_b_p = P1 / A_red + P1 * e_p^2 / I_red");
    private static final Formula AT_TOP = S.formula(LOSSES, "sigma_b_top = P1 / A_red - P1 * e_p * y_top / I_red");
    private static final Formula AT_BOTTOM =
            S.formula(LOSSES, "sigma_b_bot = P1 / A_red + P1 * e_p * (h - y_top) / I_red");
    private static final Formula ALPHA = S.formula(LOSSES, "alpha = Ep / Eb");
    private static final Formula CREEP = S.formula(
            LOSSES,
            "c_cr = k_loss * 0.8 * alpha * phi_cr"
                    + " / (1 + alpha * Ap / A_b * (1 + e_p^2 * A_red / I_red) * (1 + 0.8 * phi_cr))");
    private static final Formula LOSS2 = S.formula(LOSSES, "loss2 = k_loss * eps_sh * Ep + c_cr * sigma_b_p");
    private static final Formula SIGMA_SP = S.formula(LOSSES, "sigma_sp = sigma_sp0 - max(100[MPa], loss1 + loss2)");
    private static final Condition OUTLASTS_LOSSES =
            S.condition(Clause.INPUT, "sigma_sp0 > max(100[MPa], loss1 + loss2)");
    private static final Condition THIN_STRAND = S.condition(LOSSES, "d_p < 9[mm]");
    private static final Formula RBT_P = S.formula(LOSSES, "Rbt_p = k_t * Rbt_p_table");
    private static final Formula LP =
            S.formula(LOSSES, "lp = max((sigma_sp0 - loss1) * d_p / (4 * eta_1 * Rbt_p), 10 * d_p, 200[mm])");
    private static final Formula ANCHORAGE =
            S.formula(LOSSES, "l_an_p = max(Rp * d_p / (4 * eta_1 * Rbt0), 15 * d_p, 200[mm])");
    private static final Formula K_END = S.formula(LOSSES, "k_end = min(1, x_end / lp)");
    private static final Formula K_AN = S.formula(LOSSES, "k_an = min(1, x_end / l_an_p)");
    private static final Condition TRANSFER_ZONE = S.condition(SP_96.clause("4.3.6"), "k_end < 1");
    private static final Formula FORCE =
            S.formula(SP_96.clause("4.3.1"), "P = k_end * (sigma_sp * Ap - EA * loss2 / Ep)");
    private static final Formula MOMENT =
            S.formula(SP_96.clause("4.3.1"), "Pe = k_end * (sigma_sp * Ap * e_p - ES * loss2 / Ep)");
    private static final Formula T_P = S.formula(SP_96.clause("6.1.6"), "T_p = k_an * Rp * Ap");
    private static final Formula C_P =
            S.formula(SP_96.clause("6.1.6"), "C_p = max((Rpc - 1.1 * k_end * sigma_sp) * Ap, -T_p)");
    private static final Formula XI_P = S.formula(
            SP_96.clause("6.1.4"),
            "6.3",
            "xi_p = 0.7 / (1 + (Rp + 400[MPa] - 0.9 * k_end * sigma_sp) / (0.0035 * Ep))");

    /** The curvature that creep under the prestress adds. */
    static final Formula CAMBER = S.formula(
                    SP_96.clause("6.2.10"), "6.72", "camber = c_cr * (sigma_b_p - max(0, sigma_b_top)) / (Ep * h)")
            .noting(note("departure.camber"));

    static final Check CHECK = S.check("prestress", PRESTRESS)
            .reporting("loss1 loss2 sigma_sp P Pe lp")
            .when(sheet -> sheet.has(TENDON))
            .by(Prestress::check);

    private Prestress() {}

    /** Until the tendons give them other values. */
    static void setNone(Sheet sheet) {
        sheet.set(FORCE.target(), 0).set(MOMENT.target(), 0);
    }

    static boolean isInTransferZone(Sheet sheet) {
        return sheet.has(TENDON) && sheet.holds(TRANSFER_ZONE);
    }

    private static void check(Sheet sheet) {
        SteelClass tendon = SteelClass.in(sheet, TENDON);
        sheet.note(FROM_MEMORY)
                .require(tendon.isBar() ? BAR_JACKING : WIRE_JACKING)
                .require(STRONG_ENOUGH);
        losses(sheet, tendon);
        transfer(sheet, tendon);

        AreaProperties other = sheet.get(CROSS_SECTION).unstressed();
        sheet.take(STEEL_STIFFNESS, other.area(), Clause.MECHANICS, OTHER_STEEL)
                .take(STEEL_MOMENT, other.firstMomentAbout(sheet.get(Y_TOP)), Clause.MECHANICS, OTHER_STEEL)
                .derive(FORCE)
                .derive(MOMENT)
                .derive(T_P)
                .derive(C_P)
                .derive(XI_P);
    }

    private static void losses(Sheet sheet, SteelClass tendon) {
        int strength = sheet.count(CONCRETE_CLASS);
        sheet.derive(tendon.isBar() ? BAR_RELAXATION : WIRE_RELAXATION)
                .deriveUnlessGiven(BED)
                .derive(LOSS1.with(sheet.is(HEAT_CURED) || sheet.is(GROUP, ConcreteGroup.AUTOCLAVED)))
                .derive(P1)
                .derive(Y_P)
                .derive(E_P)
                .derive(AT_TENDONS)
                .derive(AT_TOP)
                .derive(AT_BOTTOM)
                .derive(ALPHA)
                .take(K_LOSS, Concrete.ofGroup(sheet, "k_loss"), LOSSES, GROUP)
                .derive(CREEP)
                .take(EPS_SH, strength <= 35 ? 0.0002 : strength == 40 ? 0.00025 : 0.0003, LOSSES, CONCRETE)
                .derive(LOSS2)
                .requireInput(JACKING, OUTLASTS_LOSSES)
                .derive(SIGMA_SP);
    }

    private static void transfer(Sheet sheet, SteelClass tendon) {
        double bond = tendon.isStrand() && sheet.holds(THIN_STRAND) ? 1.7 : tendon.value("eta_1");
        sheet.take(ETA_1, bond, LOSSES, TENDON, Row.TENDONS.diameter)
                .noteIf(!tendon.is("A600"), BOND)
                .take(RBT_P_TABLE, Concrete.at(sheet.get(RBP), "Rbt"), LOSSES, RBP)
                .derive(RBT_P)
                .derive(LP);
        if (sheet.has(X_END) && !sheet.is(END_ANCHORS)) {
            sheet.derive(K_END).derive(ANCHORAGE).derive(K_AN);
        } else {
            sheet.take(K_END.target(), 1, LOSSES, FAR_FROM_END).take(K_AN.target(), 1, LOSSES, FAR_FROM_END);
        }
        sheet.noteUnlessDone(!sheet.is(END_ANCHORS), sheet.has(X_END), FAR);
    }
}
