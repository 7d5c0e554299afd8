package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.EN_1993_1_8;
import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.TABLE_3_3;
import static org.rigel.code.joints.JointClauses.TABLE_3_4;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.CATEGORY;
import static org.rigel.code.joints.JointSymbols.FT_ED;
import static org.rigel.code.joints.JointSymbols.N;
import static org.rigel.code.joints.JointSymbols.N1;
import static org.rigel.code.joints.JointSymbols.N2;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;

import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.code.joints.model.Category;
import org.rigel.code.joints.model.JointsPackage;

/** A flat, or the two flanges of a chord, spliced in tension by bolted cover plates. */
public final class SpliceCalculation extends JointCalculation {
    static final Symbols WITH_ROWS = SYMBOLS.with("", "nl n_bolts").with("mm", "s");
    private static final Symbols S = WITH_ROWS;
    static final Word<Boolean> STAGGER = S.flag("stagger");
    static final Quantity COVERS = S.quantity("covers");
    private static final Quantity N_PARTS = S.quantity("n_parts");
    private static final Clause SHARING = EN_1993_1_8.clause("3.12");

    private static final Note ODD_STAGGER = note("reason.stagger");
    private static final Note OFFSET = note("unchecked.cover-offset");
    private static final Note SINGLE_LAP = note("warning.single-cover");
    private static final Note WEB_IGNORED = note("info.unspliced-web");
    private static final Note ALL_CHECKED = note("departure.splice");

    private static final Formula COVER_WIDTH = S.formula(Clause.INPUT, "bp = b");
    private static final Lines EDGES =
            new Lines(S, Clause.MECHANICS, "e2_m = (b - (n2 - 1) * p2) / 2", "e2_p = (bp - (n2 - 1) * p2) / 2");
    private static final Formula OUTER_OF_PAIR = S.formula(TABLE_3_3, "t_outer = tp");
    private static final Formula OUTER_OF_LAP = S.formula(TABLE_3_3, "t_outer = min(t, tp)");
    private static final Spacing SPACING = new Spacing("e1 e2_p:bp", "e2_m:b");

    private static final Lines REGULAR = new Lines(S, Clause.MECHANICS, "s = p1", "nl = n1", "n_b = n1 * n2");
    private static final Lines STAGGERED = new Lines(
            S, Clause.MECHANICS, "s = p1 / 2", "nl = ceil(n1 / 2)", "n_b = 2 * nl + (n2 - 2) * floor(n1 / 2)");
    private static final Lines COUNTS = new Lines(S, Clause.MECHANICS, "n_bolts = n_parts * n_b", "Lj = (n1 - 1) * s");
    private static final Formula ALL_PLANES = S.formula(TABLE_3_4, "Fv_bolt_Rd = covers * beta_Lf * beta_p * Fv_Rd");
    private static final Formula BOLT_FORCE = S.formula(SHARING, "Fv_Ed = N / n_bolts");

    public SpliceCalculation() {
        super(JointsPackage.Literals.STEEL_SPLICE, Sizing.ROWS, Part.PLY, Part.PLATE);
    }

    @Override
    void validate(Sheet sheet) {
        Bolt.take(sheet);
        Spacing.takePitches(sheet);
        EDGES.accept(sheet.deriveUnlessGiven(COVER_WIDTH));
        SPACING.validate(sheet.derive(sheet.count(COVERS) == 1 ? OUTER_OF_LAP : OUTER_OF_PAIR));
        if (sheet.is(CATEGORY, Category.D) || sheet.is(CATEGORY, Category.E)) {
            throw sheet.invalid(CATEGORY, MESSAGES.text("invalid.splice-category"));
        }
        Slip.validate(sheet);
    }

    @Override
    void delimit(Sheet sheet) {
        requireTension(sheet);
        if (sheet.is(STAGGER) && (sheet.count(N2) < 3 || sheet.count(N2) > 4 || sheet.count(N1) < 3)) {
            throw outOfScope(sheet, ODD_STAGGER);
        }
        boolean eccentric = sheet.count(N_PARTS) == 1 && sheet.count(COVERS) == 1;
        sheet.noteIf(sheet.count(COVERS) == 1, OFFSET)
                .noteIf(eccentric, SINGLE_LAP)
                .noteIf(sheet.count(N_PARTS) == 2, WEB_IGNORED)
                .note(ALL_CHECKED);
    }

    @Override
    List<Check> modes() {
        List<Check> modes = new ArrayList<>(List.of(
                SPACING.check(),
                Bolt.PACKING,
                Slip.boltStep(S, "n_bolts").by(SpliceCalculation::bolts),
                S.check("bolt-forces", SHARING)
                        .reporting("Fv_Ed")
                        .by(sheet -> sheet.derive(BOLT_FORCE).set(FT_ED, 0).rank(sheet.get(N))),
                S.check("bolt-shear", TABLE_3_4)
                        .when(sheet -> !sheet.is(CATEGORY, Category.C))
                        .by(sheet -> sheet.verify(BoltForces.SHEAR_VERDICT)),
                Slip.check("covers", values -> true)));
        modes.addAll(new SplicedPly("member", "m", "e2=e2_m").checks());
        modes.addAll(new SplicedPly("cover", "p", "e2=e2_p b=bp t=covers*tp fy=fy_p fu=fu_p").checks());
        return modes;
    }

    private static void bolts(Sheet sheet) {
        (sheet.is(STAGGER) ? STAGGERED : REGULAR).andThen(COUNTS).accept(sheet);
        Slip.designPreload(
                Bolt.shear(sheet).derive(Bolt.LONG_JOINT).derive(Bolt.PACKED).derive(ALL_PLANES));
    }

    @Override
    void draw(Drafter drafter) {
        BoltSketches.splice(drafter);
    }
}
