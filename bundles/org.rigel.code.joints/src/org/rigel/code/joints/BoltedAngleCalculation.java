package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.TEARING;
import static org.rigel.code.joints.JointClauses.TENSION;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.D0;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.N_ANGLES;
import static org.rigel.code.joints.JointSymbols.P1;
import static org.rigel.code.joints.JointSymbols.SECTION;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.joints.model.JointsPackage;
import org.rigel.sections.Catalogue;
import org.rigel.sections.Shape;
import org.rigel.steel.BoltedLeg;

/** One angle or two in tension, bolted to a gusset by one line of bolts. */
public final class BoltedAngleCalculation extends JointCalculation {
    private static final Symbols S = SYMBOLS.with("", "beta").with("kN", "Fb_angle_Rd Fb_gusset_Rd Veff_1_Rd");
    private static final Clause ONE_LEG = EN_1993_1_8.clause("3.10.3");
    private static final Clause PITCHES = EN_1993_1_8.table("3.8");
    private static final Quantity BETA = S.quantity("beta");

    private static final Note GUSSET = note("unchecked.gusset");
    private static final Note OFFSET = note("unchecked.bolt-line-offset");
    private static final Note GUSSET_EDGE = note("info.gusset-edge");
    private static final Note PAIR = note("extension.angle-pair");

    private static final Formula GUSSET_END = S.formula(Clause.INPUT, "e1_p = e1");
    private static final Formula OUTER_OF_PAIR = S.formula(TABLE_3_3, "t_outer = t");
    private static final Formula OUTER_OF_LAP = S.formula(TABLE_3_3, "t_outer = min(t, tp)");
    private static final Demand CLEAR_OF_LEG = new Demand(S, "e2", "e2 + d0 / 2 < b - t", "invalid.hole-in-leg");
    private static final Spacing SPACING = new Spacing("e1 e2 e1_p", "");

    private static final Formula NET_AREA = S.formula(ONE_LEG, "Anet = A_eff - d0 * t");
    private static final Formula ONE_BOLT = S.formula(
                    ONE_LEG, "3.11", "Nu_Rd = n_angles * 2 * (e2 - 0.5 * d0) * t * fu / gamma_M2")
            .noting(note("unconfirmed.one-bolt"));
    private static final Formula MORE_BOLTS =
            S.formula(ONE_LEG, "3.12", "Nu_Rd = n_angles * beta * Anet * fu / gamma_M2");
    private static final Limit NET_VERDICT = S.limit(ONE_LEG, "N <= Nu_Rd");

    private static final Formula LENGTH = S.formula(EN_1993_1_8.clause("3.8"), "Lj = (n1 - 1) * p1");
    private static final Lines BOLTS =
            new Lines(S, TABLE_3_4, "Fv_bolt_Rd = n_angles * beta_Lf * Fv_Rd", "N <= n1 * Fv_bolt_Rd");
    private static final BlockTearing BLOCK = new BlockTearing(S, "Veff_Rd=Veff_1_Rd");
    private static final Lines BLOCKS = new Lines(S, TEARING, "Veff_Rd = n_angles * Veff_1_Rd", "N <= Veff_Rd");

    public BoltedAngleCalculation() {
        super(JointsPackage.Literals.STEEL_BOLTED_ANGLE, Sizing.ROWS, Part.PLY, Part.PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        Bolt.take(sheet);
        Profiles.takeAngle(sheet);
        Spacing.takePitches(sheet.set(N2, 1));
        SPACING.validate(sheet.deriveUnlessGiven(GUSSET_END).derive(isSingle(sheet) ? OUTER_OF_LAP : OUTER_OF_PAIR));
        CLEAR_OF_LEG.enforce(sheet);
    }

    @Override
    void delimit(Sheet sheet) {
        requireTension(sheet);
        sheet.note(GUSSET).note(OFFSET).note(GUSSET_EDGE);
    }

    @Override
    List<Check> modes() {
        return List.of(
                SPACING.check(),
                S.check("gross-section", TENSION)
                        .reporting("Npl_Rd")
                        .by(new Lines(S, TENSION, "Npl_Rd = n_angles * area * fy / gamma_M0", "N <= Npl_Rd")),
                S.check("net-section", ONE_LEG).reporting("Anet beta Nu_Rd").by(BoltedAngleCalculation::netSection),
                S.check("bolt-shear", TABLE_3_4)
                        .reporting("Fv_Rd beta_Lf")
                        .by(sheet ->
                                BOLTS.accept(Bolt.shear(sheet).derive(LENGTH).derive(Bolt.LONG_JOINT))),
                bearing("angle-bearing", "Fb_angle_Rd", "t=n_angles*t"),
                bearing("gusset-bearing", "Fb_gusset_Rd", "t=tp fu=fu_p e1=e1_p"),
                S.check("block-tearing", TEARING)
                        .reporting("Veff_Rd")
                        .when(sheet -> sheet.count(N1) > 1)
                        .by(sheet -> BLOCKS.accept(BLOCK.edge(sheet))));
    }

    private static Check bearing(String id, String resistance, String renamed) {
        Bearing bearing = new Bearing(S, renamed + " Fb_group_Rd=" + resistance);
        Limit verdict = S.limit(TABLE_3_4, "N <= " + resistance);
        return S.check(id, TABLE_3_4)
                .reporting(resistance)
                .by(sheet -> bearing.group(sheet, isSingle(sheet)).verify(verdict));
    }

    private static void netSection(Sheet sheet) {
        sheet.derive(NET_AREA).noteIf(!isSingle(sheet), PAIR);
        if (sheet.count(N1) == 1) {
            sheet.derive(ONE_BOLT);
        } else {
            sheet.take(BETA, BoltedLeg.beta(sheet.count(N1), sheet.get(P1), sheet.get(D0)), PITCHES, N1, P1, D0)
                    .derive(MORE_BOLTS);
        }
        sheet.verify(NET_VERDICT);
    }

    private static boolean isSingle(Values values) {
        return values.count(N_ANGLES) == 1;
    }

    @Override
    void draw(Drafter drafter) {
        AngleSketches.bolted(drafter);
    }

    @Override
    public List<String> suggestions(Symbol input) {
        return input == SECTION ? Catalogue.names(Shape.ANGLE) : super.suggestions(input);
    }
}
