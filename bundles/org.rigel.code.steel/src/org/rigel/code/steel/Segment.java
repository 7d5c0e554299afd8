package org.rigel.code.steel;

import static org.rigel.code.steel.SteelClauses.EN_1993_1_1;
import static org.rigel.code.steel.SteelClauses.GUIDE;
import static org.rigel.code.steel.SteelClauses.MESSAGES;
import static org.rigel.code.steel.SteelClauses.note;
import static org.rigel.code.steel.SteelSymbols.CANTILEVER;
import static org.rigel.code.steel.SteelSymbols.DESTABILISING;
import static org.rigel.code.steel.SteelSymbols.L;
import static org.rigel.code.steel.SteelSymbols.SAME_LENGTH;
import static org.rigel.code.steel.SteelSymbols.SYMBOLS;

import org.rigel.calc.Clause;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.calc.data.Interpolation;
import org.rigel.calc.text.Text;
import org.rigel.code.steel.model.Diagram;
import org.rigel.code.steel.model.EndFixity;
import org.rigel.code.steel.model.RootRestraint;
import org.rigel.code.steel.model.TipRestraint;

/** The length of a beam between restraints of its compression flange: its moment diagram and the factors that follow. */
final class Segment {
    static final Symbols S = SYMBOLS.with("", "psi_s:ψ k_LT D_LT");
    static final Word<RootRestraint> ROOT = S.word("root", RootRestraint.class);
    static final Word<Boolean> TIP_MOMENT = S.flag("tip_moment");
    static final Quantity C2 = S.quantity("C2");

    private static final Clause DIAGRAMS = GUIDE.table("6.6");
    private static final Clause SPANS = GUIDE.annex("D.1");
    private static final Clause LOAD_HEIGHT = GUIDE.annex("D.2");
    private static final Clause CANTILEVERS = GUIDE.annex("D.3");
    private static final DataTable SPAN_LOADS = DataTable.beside(Segment.class, "span-loads.csv");
    private static final DataTable CANTILEVER_FACTORS = DataTable.beside(Segment.class, "cantilevers.csv");
    private static final double[] PSI = {-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1};
    private static final double[] C1_BY_PSI = {2.55, 2.49, 2.24, 2.00, 1.77, 1.52, 1.31, 1.14, 1.00};

    private static final Text SAFE_SIDE = MESSAGES.text("basis.uniform-moment");
    private static final Text INNER_SEGMENT = MESSAGES.text("basis.inner-segment");
    private static final Note PSI_IGNORED = note("warning.psi-ignored");
    private static final Note LOWER_C1 = note("departure.c1");
    private static final Note WEAKER_END = note("departure.weaker-end");

    private static final Word<EndFixity> FIXITY = S.word("end_fixity", EndFixity.class);
    private static final Word<TipRestraint> TIP = S.word("tip", TipRestraint.class);
    private static final Quantity PSI_LT = S.quantity("psi_LT");
    private static final Quantity END_RATIO = S.quantity("psi_s");
    private static final Quantity C1 = S.quantity("C1");
    private static final Quantity K = S.quantity("k_LT");
    private static final Quantity D = S.quantity("D_LT");

    private static final Formula LENGTH = S.formula(Clause.INPUT, "L_LT = Lz");
    private static final Formula KC_LINEAR = S.formula(EN_1993_1_1.table("6.6"), "kc = 1 / (1.33 - 0.33 * psi_s)");
    private static final Formula BUILT_IN =
            S.formula(SPANS, "k_LT = max(k_LT, 0.85)").noting(note("departure.built-in-k"));
    private static final Formula WITH_TIP_MOMENT = S.formula(CANTILEVERS, "k_LT = max(1.3 * k_LT, k_LT + 0.3)");
    private static final Formula TWISTING_TIP =
            S.formula(CANTILEVERS, "k_LT = max(k_LT, 2)").noting(note("departure.tip-moment"));

    private Segment() {}

    static void deriveLength(Sheet sheet) {
        if (!sheet.requireInputs(L).has(LENGTH.target())) {
            FlexuralBuckling.withLz(sheet).derive(LENGTH);
        }
        sheet.noteIf(sheet.has(PSI_LT) && carriesLoad(sheet), PSI_IGNORED);
    }

    static boolean isShorterThanMember(Values values) {
        return values.get(LENGTH.target()) < values.get(L) - SAME_LENGTH;
    }

    private static boolean isWholeMember(Values values) {
        return Math.abs(values.get(LENGTH.target()) - values.get(L)) <= SAME_LENGTH;
    }

    static MomentDiagram diagram(Values values) {
        if (values.is(CANTILEVER)) {
            return MomentDiagram.UNIFORM;
        }
        if (values.has(PSI_LT) && !carriesLoad(values)) {
            return new MomentDiagram(Diagram.LINEAR, values.get(PSI_LT), 0);
        }
        return isWholeMember(values) ? MomentDiagram.Input.Y.read(values) : MomentDiagram.UNIFORM;
    }

    private static boolean carriesLoad(Values values) {
        MomentDiagram whole = MomentDiagram.Input.Y.read(values);
        return whole.isDistributed()
                || !whole.isLinear() && values.get(LENGTH.target()) > values.get(L) / 2 + SAME_LENGTH;
    }

    private static boolean countsAsUniform(Values values, MomentDiagram diagram) {
        return values.is(DESTABILISING) || !diagram.isLinear() && !diagram.isTabulatedLoad();
    }

    static void deriveC1(Sheet sheet) {
        MomentDiagram diagram = diagram(sheet);
        if (sheet.keepsGiven(C1)) {
            return;
        }
        if (countsAsUniform(sheet, diagram)) {
            sheet.take(C1, 1, DIAGRAMS, SAFE_SIDE);
        } else if (diagram.isLinear()) {
            sheet.set(END_RATIO, diagram.psi())
                    .take(C1, Interpolation.linear(PSI, C1_BY_PSI, diagram.psi()), DIAGRAMS, END_RATIO)
                    .noteIf(diagram.psi() > 0 && diagram.psi() < 1 || diagram.psi() < -0.75, LOWER_C1);
        } else {
            takeTabulated(sheet, C1, diagram, DIAGRAMS).noteIf(diagram.isDistributed(), LOWER_C1);
        }
    }

    static void deriveC2(Sheet sheet) {
        if (!sheet.keepsGiven(C2)) {
            takeTabulated(sheet, C2, diagram(sheet), Clause.MECHANICS);
        }
    }

    static void deriveKc(Sheet sheet) {
        MomentDiagram diagram = diagram(sheet);
        if (sheet.keepsGiven(KC_LINEAR.target())) {
            return;
        }
        if (countsAsUniform(sheet, diagram)) {
            sheet.take(KC_LINEAR.target(), 1, DIAGRAMS, SAFE_SIDE);
        } else if (diagram.isLinear()) {
            sheet.set(END_RATIO, diagram.psi()).derive(KC_LINEAR);
        } else {
            takeTabulated(sheet, KC_LINEAR.target(), diagram, DIAGRAMS);
        }
    }

    private static Sheet takeTabulated(Sheet sheet, Quantity factor, MomentDiagram diagram, Clause clause) {
        return sheet.take(
                factor, SPAN_LOADS.row(diagram.load()).number(factor.name()), clause, MomentDiagram.Input.Y.load());
    }

    /** The effective length factor k, and the factor D of a destabilising load. */
    static void deriveRestraint(Sheet sheet) {
        if (sheet.is(CANTILEVER)) {
            ofCantilever(sheet);
            return;
        }
        if (isWholeMember(sheet)) {
            sheet.take(K, factor(sheet.get(FIXITY)), SPANS, FIXITY).noteIf(sheet.get(K) < 1, WEAKER_END);
        } else {
            sheet.take(K, 1, SPANS, INNER_SEGMENT);
        }
        if (diagram(sheet).isBuiltIn() && sheet.get(K) < 0.85) {
            sheet.derive(BUILT_IN);
        }
        sheet.take(D, sheet.is(DESTABILISING) ? 1.2 : 1, LOAD_HEIGHT, DESTABILISING);
    }

    private static double factor(EndFixity fixity) {
        return switch (fixity) {
            case NONE -> 1;
            case COMPRESSION_PARTIAL -> 0.85;
            case BOTH_PARTIAL -> 0.8;
            case COMPRESSION_FULL -> 0.75;
            case BOTH_FULL -> 0.7;
        };
    }

    private static void ofCantilever(Sheet sheet) {
        DataTable.Row row = CANTILEVER_FACTORS.row(sheet.get(ROOT), sheet.get(TIP));
        sheet.take(K, row.number("k"), CANTILEVERS, ROOT, TIP);
        if (sheet.is(TIP_MOMENT)) {
            sheet.derive(WITH_TIP_MOMENT);
            if (sheet.get(K) < 2 && (sheet.is(TIP, TipRestraint.FREE) || sheet.is(TIP, TipRestraint.LATERAL))) {
                sheet.derive(TWISTING_TIP);
            }
        }
        sheet.take(D, sheet.is(DESTABILISING) ? row.number("D") : 1, CANTILEVERS, DESTABILISING, ROOT, TIP);
    }
}
