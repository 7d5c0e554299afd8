package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.FULL_LENGTH;
import static org.rigel.code.joints.JointSymbols.M;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.TP;

import java.util.List;
import java.util.function.Consumer;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.ButtJoint;
import org.rigel.code.joints.model.JointsPackage;
import org.rigel.code.joints.model.Penetration;
import org.rigel.engine.column.Columns;

/** A plate welded by its edge, with full or partial penetration. */
public final class ButtWeldCalculation extends JointCalculation {
    private static final Symbols S = SYMBOLS.without("joint")
            .with(Columns.symbols(JointsPackage.Literals.STEEL_BUTT_WELD))
            .with(Penetration.class, "treated_as")
            .with("mm", "L_eff")
            .with("N/mm", "qn:f_n qs:f_s Fp_Ed Fp_Rd");
    private static final Clause FULL = EN_1993_1_8.clause("4.7.1");
    private static final Clause PARTIAL = EN_1993_1_8.clause("4.7.2");
    private static final Clause TEES = EN_1993_1_8.clause("4.7.3");

    static final Word<ButtJoint> JOINT = S.word("joint", ButtJoint.class);
    static final Word<Penetration> PENETRATION = S.word("penetration", Penetration.class);
    private static final Word<Penetration> TREATED_AS = S.word("treated_as", Penetration.class);
    static final Quantity LENGTH = S.quantity("L");
    static final Quantity A1 = S.quantity("a1");
    static final Quantity A2 = S.quantity("a2");
    private static final Quantity ROOT_GAP = S.quantity("c_nom");
    private static final Quantity FW_RD = S.quantity("Fw_Rd");

    private static final Note BUCKLING = note("unchecked.plate-buckling");
    private static final Note ECCENTRIC = note("departure.one-sided");

    private static final Formula UNWELDED = S.formula(Clause.INPUT, "c_nom = t");
    private static final Demand GAP_IN_PLATE = new Demand(S, "c_nom", "c_nom <= t", "invalid.root-gap");
    private static final Demand NOT_THROUGH = new Demand(S, "a1", "a1 + a2 < min(t, tp)", "invalid.throats");
    private static final Condition AS_FULL =
            S.condition(TEES, "a2 > 0 and a1 + a2 >= t and c_nom <= min(t / 5, 3[mm])");
    private static final Formula WHOLE = S.formula(Fillet.DETAILING, "L_eff = L");
    private static final Formula LESS_ENDS = S.formula(Fillet.DETAILING, "L_eff = L - 2 * max(a1, a2)");
    private static final Demand SOME_LEFT = new Demand(S, "L", "L_eff > 0", "invalid.no-length");

    private static final Lines FLOWS_IN_PLATE = flows("L");
    private static final Formula IN_BUTT = S.formula(FULL, "Fp_Rd = min(t * fy, tp * fy_p) / gamma_M0");
    private static final Formula IN_TEE = S.formula(FULL, "Fp_Rd = t * min(fy, fy_p) / gamma_M0");
    private static final Lines PARENT = new Lines(S, FULL, "Fp_Ed = sqrt(qn^2 + 3 * qs^2)", "Fp_Ed <= Fp_Rd");

    private static final Formula ONE_SIDE = S.formula(PARTIAL, "Fw_Rd = a1 * fvw_d");
    private static final Formula BOTH_SIDES =
            S.formula(PARTIAL, "Fw_Rd = 2 * min(a1, a2) * fvw_d").noting(note("extension.lesser-throat"));
    private static final Consumer<Sheet> THROATS =
            flows("L_eff").andThen(new Lines(S, PARTIAL, "Fw_Ed = sqrt(qn^2 + qs^2)", "Fw_Ed <= Fw_Rd"));

    private static final Condition FIRST_THROAT = S.condition(Fillet.DETAILING, "a1 >= 3[mm]");
    private static final Condition SECOND_THROAT = S.condition(Fillet.DETAILING, "a2 >= 3[mm]");
    private static final Formula LEAST_LENGTH = S.formula(Fillet.DETAILING, "L_min = max(30[mm], 6 * max(a1, a2))");
    private static final Condition LONG_ENOUGH = S.condition(Fillet.DETAILING, "L_eff >= L_min");

    public ButtWeldCalculation() {
        super(JointsPackage.Literals.STEEL_BUTT_WELD, Sizing.NONE, Part.PLY, Part.PLATE);
    }

    private static Lines flows(String length) {
        return new Notation(S, "L=" + length)
                .lines(Clause.MECHANICS, "qn = abs(N) / L + 6 * abs(M) / L^2", "qs = abs(V) / L");
    }

    @Override
    void validate(Sheet sheet) {
        if (sheet.deriveUnlessGiven(WeldGroupCalculation.SAME_THICKNESS).has(ROOT_GAP)) {
            GAP_IN_PLATE.enforce(sheet);
        }
        boolean partial = sheet.is(PENETRATION, Penetration.PARTIAL);
        if (partial && sheet.requireInputs(A1).is(JOINT, ButtJoint.BUTT)) {
            NOT_THROUGH.enforce(sheet);
        } else if (partial) {
            partial = !sheet.deriveUnlessGiven(UNWELDED).branch(AS_FULL);
        }
        sheet.take(TREATED_AS, partial ? Penetration.PARTIAL : Penetration.FULL, EN_1993_1_8.clause("4.7"));
        if (partial) {
            SOME_LEFT.enforce(sheet.derive(sheet.is(FULL_LENGTH) ? WHOLE : LESS_ENDS));
        }
    }

    @Override
    void delimit(Sheet sheet) {
        Fillet.requireStiffAndContinuous(sheet);
        Fillet.requireWeldable(sheet, T, TP);
        sheet.note(WeldGroupCalculation.LAMELLAR_TEARING).note(BUCKLING).note(Fillet.WELD_METAL);
    }

    @Override
    List<Check> modes() {
        return List.of(
                S.check("parent-metal", FULL)
                        .reporting("treated_as Fp_Ed Fp_Rd")
                        .by(sheet -> FLOWS_IN_PLATE
                                .andThen(PARENT)
                                .accept(sheet.derive(sheet.is(JOINT, ButtJoint.BUTT) ? IN_BUTT : IN_TEE))),
                S.check("weld", PARTIAL)
                        .reporting("L_eff fvw_d Fw_Ed Fw_Rd")
                        .when(sheet -> sheet.is(TREATED_AS, Penetration.PARTIAL))
                        .by(ButtWeldCalculation::weld),
                S.check("weld-detailing", Fillet.DETAILING)
                        .reporting("L_min")
                        .when(sheet -> sheet.has(FW_RD))
                        .by(ButtWeldCalculation::detailing));
    }

    private static void weld(Sheet sheet) {
        if (!sheet.acts(A2) && (sheet.get(N) > 0 || sheet.acts(M))) {
            sheet.notCovered(WeldGroupCalculation.ONE_SIDED).note(ECCENTRIC);
        } else {
            THROATS.accept(Fillet.strength(sheet, Part.PLY).derive(sheet.acts(A2) ? BOTH_SIDES : ONE_SIDE));
        }
    }

    private static void detailing(Sheet sheet) {
        if (sheet.require(FIRST_THROAT).acts(A2)) {
            sheet.require(SECOND_THROAT);
        }
        sheet.derive(LEAST_LENGTH).require(LONG_ENOUGH);
    }

    @Override
    void draw(Drafter drafter) {
        WeldSketches.butt(drafter);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        boolean partial = inputs.is(PENETRATION, Penetration.PARTIAL);
        return switch (input.name()) {
            case "a1", "a2", "full_length" -> partial;
            case "c_nom" -> partial && inputs.is(JOINT, ButtJoint.TEE);
            default -> true;
        };
    }
}
