package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.MT;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.T;
import static org.rigel.code.joints.JointSymbols.T_OUTER;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.code.joints.model.JointsPackage;

/** A rectangular group of bolts of any category, under shear, a moment in its plane and tension. */
public final class BoltGroupCalculation extends JointCalculation {
    private static final Symbols S = SYMBOLS;
    private static final Quantity K_PRY = S.quantity("k_pry");
    private static final Quantity PLANES = S.quantity("planes");

    private static final Note ONE_PLY = note("unchecked.other-plies");
    private static final Note PLATES = note("unchecked.plate-bending");
    private static final Note UNEQUAL_TENSION = note("unchecked.unequal-tension");
    private static final Note OBLIQUE_SLOTS = note("reason.oblique-slots");
    private static final Note OUTER_ASSUMED = note("info.outer-ply");
    private static final Note COMPRESSION_IGNORED = note("info.compression-ignored");

    private static final Formula OUTER_PLY = S.formula(Clause.INPUT, "t_outer = t / (floor(planes / 2) + 1)");
    private static final Demand SHALLOW_HEADS =
            new Demand(S, "csk_depth", "csk_depth <= min(t, t_outer)", "invalid.countersinking");
    private static final Demand THINNER_PLY = new Demand(S, "t_outer", "t_outer <= t", "invalid.outer-ply");
    private static final Spacing SPACING = new Spacing("e1 e2", "");

    public BoltGroupCalculation() {
        super(JointsPackage.Literals.STEEL_BOLT_GROUP, Sizing.ROWS, Part.PLY);
    }

    @Override
    void validate(Sheet sheet) {
        Bolt.take(sheet);
        Spacing.takePitches(sheet);
        SlottedHoles.take(sheet.deriveUnlessGiven(OUTER_PLY));
        SPACING.validate(sheet);
        SlottedHoles.validate(sheet);
        Slip.validate(sheet);
        SHALLOW_HEADS.enforce(sheet);
        if (sheet.count(PLANES) == 1) {
            THINNER_PLY.enforce(sheet);
        }
        if (sheet.get(N) > 0) {
            sheet.requireInputs(K_PRY);
        }
        if (sheet.acts(MT) && sheet.count(N1) * sheet.count(N2) == 1) {
            throw sheet.invalid(MT, MESSAGES.text("invalid.moment-on-one-bolt"));
        }
        BoltedPly.validate(sheet);
    }

    @Override
    void delimit(Sheet sheet) {
        if (SlottedHoles.areUsed(sheet) && !BoltForces.isConcentric(sheet)) {
            throw sheet.outOfScope(TABLE_3_4, OBLIQUE_SLOTS);
        }
        sheet.note(ONE_PLY)
                .note(PLATES)
                .note(UNEQUAL_TENSION)
                .noteIf(sheet.get(N) < 0, COMPRESSION_IGNORED)
                .noteIf(!sheet.given(T_OUTER), OUTER_ASSUMED.with(T.unit().amount(sheet.get(T_OUTER))));
        BoltedPly.listUnchecked(sheet);
    }

    @Override
    List<Check> modes() {
        return List.of(
                SPACING.check(),
                Bolt.PACKING,
                BoltForces.RESISTANCE,
                BoltForces.DISTRIBUTION,
                BoltForces.IN_SHEAR,
                BoltedPly.BEARING,
                Slip.check("planes", BoltForces::isSheared),
                BoltForces.IN_TENSION,
                BoltForces.PUNCHING,
                BoltForces.COMBINED,
                BoltedPly.BLOCK_TEARING,
                BoltedPly.NET_SECTION,
                BoltedPly.EDGE_OUTSTAND,
                BoltedPly.BUCKLING);
    }

    @Override
    void draw(Drafter drafter) {
        BoltSketches.group(drafter);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == K_PRY ? inputs.get(N, 0) > 0 : super.applies(input, inputs);
    }
}
