package org.rigel.code.precast;

import static org.rigel.code.precast.PrecastClauses.DBN;
import static org.rigel.code.precast.PrecastClauses.DSTU;
import static org.rigel.code.precast.PrecastClauses.GUIDE;
import static org.rigel.code.precast.PrecastClauses.note;
import static org.rigel.code.precast.PrecastClauses.text;
import static org.rigel.code.precast.PrecastSymbols.B;
import static org.rigel.code.precast.PrecastSymbols.BF;
import static org.rigel.code.precast.PrecastSymbols.DIAGRAM;
import static org.rigel.code.precast.PrecastSymbols.ES;
import static org.rigel.code.precast.PrecastSymbols.FC;
import static org.rigel.code.precast.PrecastSymbols.FYD;
import static org.rigel.code.precast.PrecastSymbols.H;
import static org.rigel.code.precast.PrecastSymbols.HF;
import static org.rigel.code.precast.PrecastSymbols.M;
import static org.rigel.code.precast.PrecastSymbols.M_ED;
import static org.rigel.code.precast.PrecastSymbols.M_RD;
import static org.rigel.code.precast.PrecastSymbols.N;
import static org.rigel.code.precast.PrecastSymbols.PLANE;
import static org.rigel.code.precast.PrecastSymbols.SIGMA_SCU;
import static org.rigel.code.precast.PrecastSymbols.STEEL;
import static org.rigel.code.precast.PrecastSymbols.SYMBOLS;

import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.concrete.Forces;
import org.rigel.concrete.InteractionDiagram;
import org.rigel.concrete.LayeredSection;
import org.rigel.concrete.ReinforcedSection;
import org.rigel.concrete.Sense;
import org.rigel.concrete.StressDiagram;

/** An rc-section under N and M, by the deformation method with the bilinear diagram of concrete. */
final class AxialBending {
    private static final Symbols S = SYMBOLS.with("‰", "eps_c3 eps_cu3 eps_ud eps_c eps_s")
            .with("mm", "e0 x_guide")
            .with("kN", "N_Rd_c N_Rd_t N_u")
            .with("kN*m", "M_u M_Rd_guide")
            .with("MPa", "fc_guide")
            .with("", "xi_R_guide guide_ratio");
    private static final Clause METHOD = DBN.clause("6.1");
    private static final Clause PLANES = DSTU.clause("4");
    private static final Clause COMPARED = GUIDE.clause("2.5.1, 3.5.1");
    private static final Quantity EPS_C3 = S.quantity("eps_c3");
    private static final Quantity EPS_CU3 = S.quantity("eps_cu3");
    private static final Quantity EPS_UD = S.quantity("eps_ud");
    private static final Quantity EPS_C = S.quantity("eps_c");
    private static final Quantity EPS_S = S.quantity("eps_s");
    private static final Quantity N_RD_C = S.quantity("N_Rd_c");
    private static final Quantity N_RD_T = S.quantity("N_Rd_t");
    private static final Quantity N_U = S.quantity("N_u");
    private static final Quantity M_U = S.quantity("M_u");

    private static final Formula ECCENTRICITY = S.formula(METHOD, "e0 = max(h / 30, 10[mm])");
    private static final Condition NEARLY_CENTRAL = S.condition(METHOD, "abs(M) < Nc * e0");
    private static final Note ACCIDENTAL = note("unconfirmed.eccentricity");
    private static final Formula AS_GIVEN = S.formula(METHOD, "M_Ed = M");
    private static final Formula SAGGING = S.formula(METHOD, "M_Ed = Nc * e0").noting(ACCIDENTAL);
    private static final Formula HOGGING = S.formula(METHOD, "M_Ed = -Nc * e0").noting(ACCIDENTAL);
    private static final Limit BY_MOMENT = S.limit(PLANES, "M_Ed / M_u <= 1");
    private static final Limit BY_FORCE = S.limit(PLANES, "N / N_u <= 1");
    private static final Limit UNLOADED = S.limit(PLANES, "abs(N) <= N_Rd_t");
    private static final Note DIAGRAMS = note("unconfirmed.diagrams");
    private static final Note NO_PLANE = note("reason.no-plane");

    private static final Formula GUIDE_STRENGTH = S.formula(COMPARED, "fc_guide = 0.9 * fcd");
    private static final Formula GUIDE_OMEGA = S.formula(COMPARED, "omega = 0.85 - 0.008 * fc_guide[MPa]");
    private static final StressBlock BLOCK =
            new StressBlock(S, "_guide", "fyd", "Asl", "b", "d", "fc_guide", "M_Rd_guide");
    private static final Formula RATIO = S.formula(COMPARED, "guide_ratio = M_Rd_guide / M_Rd");

    static final Check CHECK = S.check("axial-bending", METHOD)
            .reporting("M_Ed N_Rd_c N_Rd_t M_Rd eps_c eps_s")
            .by(AxialBending::check);

    static final Check GUIDE_COMPARISON = S.check("guide-comparison", COMPARED)
            .reporting("M_Rd_guide guide_ratio")
            .when(sheet -> !sheet.acts(N)
                    && sheet.get(M) > 0
                    && sheet.has(M_RD)
                    && ConcreteClass.of(sheet).isInGuide()
                    && !BarClass.of(sheet, STEEL).isWire())
            .by(sheet -> {
                sheet.derive(GUIDE_STRENGTH).derive(GUIDE_OMEGA).take(SIGMA_SCU, 500, COMPARED);
                (sheet.has(BF) ? BLOCK.tee(sheet) : BLOCK.rectangle(sheet))
                        .derive(RATIO)
                        .rank(sheet.get(M));
            });

    private AxialBending() {}

    private static void check(Sheet sheet) {
        InteractionDiagram diagram = diagram(sheet);
        sheet.set(DIAGRAM, diagram)
                .take(N_RD_C, diagram.squashLoad(), PLANES, text("basis.squashed"))
                .take(N_RD_T, diagram.tensileLoad(), PLANES, text("basis.stretched"))
                .derive(designMoment(sheet, diagram));
        Forces forces = new Forces(sheet.get(N), sheet.get(M_ED));
        diagram.at(forces.axial(), Sense.of(forces.moment()))
                .ifPresent(state -> sheet.set(PLANE, state.plane())
                        .take(EPS_C, -state.faceStrain(), PLANES, text("basis.plane"))
                        .take(EPS_S, state.barStrain(), PLANES, text("basis.plane"))
                        .take(M_RD, state.forces().moment(), PLANES, N, text("basis.plane")));
        if (forces.axial() == 0 && forces.moment() == 0) {
            sheet.verify(UNLOADED);
            return;
        }
        double utilisation = diagram.utilisation(forces).orElse(0);
        if (!(utilisation > 0)) {
            sheet.notCovered(NO_PLANE);
            return;
        }
        sheet.take(N_U, forces.axial() / utilisation, PLANES, text("basis.boundary"))
                .take(M_U, forces.moment() / utilisation, PLANES, text("basis.boundary"))
                .verify(forces.moment() == 0 ? BY_FORCE : BY_MOMENT);
    }

    private static InteractionDiagram diagram(Sheet sheet) {
        BarClass steel = BarClass.of(sheet, STEEL);
        ConcreteClass concrete = ConcreteClass.of(sheet);
        concrete.take(concrete.take(sheet, EPS_C3), EPS_CU3)
                .take(ES, steel.number("Es"), DSTU.whole(), STEEL)
                .take(EPS_UD, steel.number("eps_ud"), DSTU.whole(), STEEL)
                .note(DIAGRAMS);
        return new InteractionDiagram(
                new ReinforcedSection(
                        LayeredSection.tee(sheet.get(B), sheet.get(H), sheet.get(BF, 0), sheet.get(HF, 0)),
                        StressDiagram.bilinear(sheet.get(FC), sheet.get(EPS_C3)),
                        BarRow.of(sheet).stream().map(row -> row.bars(sheet)).toList(),
                        StressDiagram.elasticPlastic(sheet.get(ES), sheet.get(FYD))),
                sheet.get(EPS_CU3),
                sheet.get(EPS_UD));
    }

    /** An accidental eccentricity acts in the worse sense; where the solver fails in one, that one is reported. */
    private static Formula designMoment(Sheet sheet, InteractionDiagram diagram) {
        if (sheet.get(N) >= 0 || !sheet.derive(ECCENTRICITY).branch(NEARLY_CENTRAL)) {
            return AS_GIVEN;
        }
        double moment = -sheet.get(N) * sheet.get(ECCENTRICITY.target());
        double sagging = diagram.utilisation(new Forces(sheet.get(N), moment)).orElse(Double.POSITIVE_INFINITY);
        double hogging = diagram.utilisation(new Forces(sheet.get(N), -moment)).orElse(Double.POSITIVE_INFINITY);
        return hogging > sagging * (1 + 1e-6) ? HOGGING : SAGGING;
    }
}
