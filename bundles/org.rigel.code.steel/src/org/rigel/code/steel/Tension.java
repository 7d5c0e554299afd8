package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.EN_1993_1_8;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.A_NET;
import static org.rigel.code.steel.SteelSymbols.CROSS_SECTION;
import static org.rigel.code.steel.SteelSymbols.END_CONNECTION;
import static org.rigel.code.steel.SteelSymbols.N;
import static org.rigel.code.steel.SteelSymbols.NT_RD;
import static org.rigel.code.steel.SteelSymbols.N_BOLTS;
import static org.rigel.code.steel.SteelSymbols.N_FLANGE_HOLES;
import static org.rigel.code.steel.SteelSymbols.N_HOLES;
import static org.rigel.code.steel.SteelSymbols.N_ZIGZAG;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.steel.model.EndConnection;
import org.rigel.sections.Shape;
import org.rigel.steel.BoltedLeg;

/** Resistance to tension, of the gross and the net section, and of angles that are fixed by one leg. */
final class Tension {
    private static final Symbols S =
            SYMBOLS.with("kN", "Npl_Rd Nu_Rd").with("cm2", "dA:ΔA").with("", "n_parts n_cut beta_2:β");
    private static final Clause TENSION = EN_1993_1_1.clause("6.2.3");
    private static final Clause NET_AREA = EN_1993_1_1.clause("6.2.2.2");
    private static final Clause BOLTED_LEG = EN_1993_1_8.clause("3.10.3");
    private static final Clause WELDED_LEG = EN_1993_1_8.clause("4.13");
    private static final Clause PITCHES = EN_1993_1_8.table("3.8");
    private static final Note BOLTED_CHANNEL = note("reason.bolted-channel");
    private static final Note NO_HOLES = note("unchecked.net-section");

    private static final Quantity D0 = S.quantity("d0");
    private static final Quantity P1 = S.quantity("p1");
    private static final Quantity E2 = S.quantity("e2");
    private static final Quantity S_STAGGER = S.quantity("s_stagger");
    private static final Quantity P_STAGGER = S.quantity("p_stagger");
    private static final Quantity PARTS = S.quantity("n_parts");
    private static final Quantity CUT = S.quantity("n_cut");
    private static final Quantity BETA = S.quantity("beta_2");

    private static final Formula EXCESS = S.formula(WELDED_LEG, "dA = n_parts * max(b - h, 0) * t");
    private static final Formula GROSS = S.formula(TENSION, "6.6", "Npl_Rd = A * fy / gamma_M0");
    private static final Formula GROSS_WELDED = S.formula(WELDED_LEG, "Npl_Rd = (A - dA) * fy / gamma_M0");
    private static final Formula STRAIGHT = S.formula(NET_AREA, "A_net = A - n_cut * d0 * t_max");
    private static final Formula ZIGZAG = S.formula(
            NET_AREA,
            "6.3",
            "A_net = A - t_max * max(n_cut * d0, n_zigzag * d0 - (n_zigzag - n_parts) * s_stagger^2 / (4 * p_stagger))");
    private static final Condition SOME_LEFT = S.condition(Clause.INPUT, "0 < A_net <= A");
    private static final Condition EDGE_LEFT = S.condition(Clause.INPUT, "e2 > d0 / 2");
    private static final Formula NET = S.formula(TENSION, "6.7", "Nu_Rd = 0.9 * A_net * fu / gamma_M2");
    private static final Formula ONE_BOLT =
            S.formula(BOLTED_LEG, "3.11", "Nu_Rd = min(0.9 * A_net, n_parts * 2 * (e2 - d0 / 2) * t) * fu / gamma_M2");
    private static final Formula MORE_BOLTS =
            S.formula(BOLTED_LEG, "3.12", "Nu_Rd = beta_2 * (A_net - dA) * fu / gamma_M2");
    private static final Formula WITHOUT_HOLES = S.formula(TENSION, "Nt_Rd = Npl_Rd");
    private static final Formula WITH_HOLES = S.formula(TENSION, "Nt_Rd = min(Npl_Rd, Nu_Rd)");
    private static final Limit VERDICT = S.limit(TENSION, "6.5", "N_Ed <= Nt_Rd");

    static final Check CHECK = S.check("tension", TENSION)
            .reporting("Npl_Rd A_net Nu_Rd Nt_Rd")
            .when(Forces::inTension)
            .by(Tension::run);

    private Tension() {}

    static void validate(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        boolean byOneSide = section.is(Shape.ANGLE) || section.is(Shape.CHANNEL);
        boolean matters =
                section.isPair() ? Forces.inTension(sheet) && (sheet.has(D0) || sheet.has(A_NET)) : sheet.acts(N);
        if (byOneSide && matters && !sheet.given(END_CONNECTION)) {
            throw sheet.invalid(END_CONNECTION, MESSAGES.text("invalid.no-connection"));
        }
        if (!byOneSide && !sheet.is(END_CONNECTION, EndConnection.CONCENTRIC)) {
            throw sheet.invalid(END_CONNECTION, MESSAGES.text("invalid.connection"));
        }
        if (isBolted(sheet)) {
            sheet.requireInputs(N_BOLTS);
        }
        if (sheet.acts(N_ZIGZAG)) {
            sheet.requireInputs(S_STAGGER, P_STAGGER);
        }
        if (Forces.inTension(sheet) && sheet.has(D0) && !hasHoles(sheet)) {
            throw sheet.invalid(D0, MESSAGES.text("invalid.holes-not-counted"));
        }
    }

    /** Makes a check that needs the tension resistance not covered, where that resistance is not. */
    static boolean refuses(Sheet sheet) {
        boolean lacking = Forces.inTension(sheet) && !sheet.has(NT_RD);
        if (lacking) {
            sheet.notCovered(BOLTED_CHANNEL);
        }
        return lacking;
    }

    private static boolean isBolted(Values values) {
        return values.is(END_CONNECTION, EndConnection.BOLTED);
    }

    private static boolean hasHoles(Values values) {
        return isBolted(values)
                || values.has(A_NET)
                || values.acts(N_HOLES)
                || values.acts(N_FLANGE_HOLES)
                || values.acts(N_ZIGZAG);
    }

    private static void run(Sheet sheet) {
        CrossSection section = sheet.get(CROSS_SECTION);
        if (isBolted(sheet) && section.is(Shape.CHANNEL)) {
            sheet.notCovered(BOLTED_CHANNEL);
            return;
        }
        sheet.set(PARTS, section.parts());
        if (section.is(Shape.ANGLE) && sheet.is(END_CONNECTION, EndConnection.WELDED)) {
            sheet.derive(EXCESS).derive(GROSS_WELDED);
        } else {
            sheet.derive(GROSS);
        }
        if (hasHoles(sheet)) {
            netArea(sheet, section);
            sheet.derive(isBolted(sheet) ? boltedLeg(sheet) : NET).derive(WITH_HOLES);
        } else {
            sheet.note(NO_HOLES).derive(WITHOUT_HOLES);
        }
        sheet.verify(VERDICT);
    }

    private static void netArea(Sheet sheet, CrossSection section) {
        if (sheet.keepsGiven(A_NET)) {
            sheet.requireInput(A_NET, SOME_LEFT);
            return;
        }
        int counted = Math.max(sheet.count(N_HOLES), sheet.count(N_FLANGE_HOLES));
        sheet.take(CUT, Math.max(counted, isBolted(sheet) ? section.parts() : 0), NET_AREA, N_HOLES, END_CONNECTION)
                .derive(sheet.acts(N_ZIGZAG) ? ZIGZAG : STRAIGHT)
                .requireInput(D0, SOME_LEFT);
    }

    private static Formula boltedLeg(Sheet sheet) {
        if (sheet.count(N_BOLTS) == 1) {
            sheet.requireInput(E2, EDGE_LEFT);
            return ONE_BOLT;
        }
        double beta = BoltedLeg.beta(sheet.count(N_BOLTS), sheet.get(P1), sheet.get(D0));
        sheet.take(BETA, beta, PITCHES, N_BOLTS, P1, D0).derive(EXCESS);
        return MORE_BOLTS;
    }
}
