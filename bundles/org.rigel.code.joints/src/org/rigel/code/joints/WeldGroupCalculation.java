package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.TP;

import java.util.List;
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
import org.rigel.calc.text.Text;
import org.rigel.code.joints.model.FilletJoint;
import org.rigel.code.joints.model.JointsPackage;
import org.rigel.code.joints.model.WeldShape;

/** A plane group of straight fillet welds of one throat, under any forces. */
public final class WeldGroupCalculation extends JointCalculation {
    private static final Symbols S = WeldLayout.WITH_LAYOUT;
    private static final Clause FILLETS = EN_1993_1_8.clause("4.3.2.1");
    private static final Quantity LJ = S.quantity("Lj");
    private static final Quantity SHORTEST = S.quantity("l_short");
    private static final Quantity MX = S.quantity("Mx");
    private static final Quantity MY = S.quantity("My");

    static final Note LAMELLAR_TEARING = note("unchecked.lamellar-tearing");
    static final Note ONE_SIDED = note("reason.one-sided");
    private static final Note PARTS = note("unchecked.joined-parts");
    private static final Note WIDE_ANGLE = note("reason.wide-angle");
    private static final Note SHARP_ANGLE = note("warning.sharp-angle");
    private static final Text LONGEST = MESSAGES.text("basis.longest-line");

    static final Formula SAME_THICKNESS = SYMBOLS.formula(Clause.INPUT, "tp = t");
    private static final Condition NOT_WIDE = S.condition(FILLETS, "angle <= 120[deg]");
    private static final Condition SHARP = S.condition(FILLETS, "angle < 60[deg]");
    private static final Condition LONG_ENOUGH = S.condition(Fillet.DETAILING, "l_short >= L_min");

    public WeldGroupCalculation() {
        super(JointsPackage.Literals.STEEL_WELD_GROUP, Sizing.FILLET, Part.PLY, Part.PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        sheet.set(WeldLayout.LAYOUT, WeldLayout.of(sheet.deriveUnlessGiven(SAME_THICKNESS)));
        if (!sheet.is(WeldStresses.JOINT, FilletJoint.TEE) && !sheet.keepsGiven(LJ)) {
            double longest = WeldLayout.drawn(sheet).stream()
                    .mapToDouble(WeldLine::length)
                    .max()
                    .orElseThrow();
            sheet.take(LJ, longest, Fillet.LONG_JOINTS, LONGEST);
        }
    }

    @Override
    void delimit(Sheet sheet) {
        Fillet.requireStiffAndContinuous(sheet);
        Fillet.delimit(sheet, T, TP);
        if (!sheet.holds(NOT_WIDE)) {
            throw sheet.outOfScope(FILLETS, WIDE_ANGLE);
        }
        if (sheet.is(WeldStresses.JOINT, FilletJoint.LAP)) {
            Fillet.requireShortLap(sheet);
        }

        sheet.note(PARTS).note(LAMELLAR_TEARING).noteIf(sheet.holds(SHARP), SHARP_ANGLE);
    }

    @Override
    List<Check> modes() {
        return List.of(
                S.check("weld-detailing", Fillet.DETAILING).reporting("L_min").by(WeldGroupCalculation::detailing),
                S.check("weld-geometry", Clause.MECHANICS)
                        .reporting("Lw xc yc Ix Iy Ixy")
                        .by(WeldGroupCalculation::geometry),
                WeldStresses.CHECK);
    }

    private static void geometry(Sheet sheet) {
        sheet.get(WeldLayout.LAYOUT).takeProperties(sheet);
        if (sheet.holds(WeldStresses.ON_ONE_LINE) && (sheet.acts(N) || sheet.acts(MX) || sheet.acts(MY))) {
            throw sheet.outOfScope(EN_1993_1_8.clause("4.12"), ONE_SIDED);
        }
    }

    private static void detailing(Sheet sheet) {
        sheet.require(Fillet.LEAST_THROAT)
                .take(SHORTEST, sheet.get(WeldLayout.LAYOUT).shortest(), Fillet.DETAILING, WeldLayout.OF_LINES)
                .derive(Fillet.LEAST_LENGTH)
                .require(LONG_ENOUGH);
    }

    @Override
    void draw(Drafter drafter) {
        WeldSketches.group(drafter);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "lines" -> inputs.is(WeldLayout.SHAPE, WeldShape.CUSTOM);
            case "b", "h" -> !inputs.is(WeldLayout.SHAPE, WeldShape.CUSTOM);
            case "Lj" -> !inputs.is(WeldStresses.JOINT, FilletJoint.TEE);
            default -> true;
        };
    }
}
