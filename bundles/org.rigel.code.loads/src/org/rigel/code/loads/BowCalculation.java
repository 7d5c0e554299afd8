package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1993_1_1;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.REQUIRED;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Word;
import org.rigel.calc.data.DataTable;
import org.rigel.code.loads.model.Analysis;
import org.rigel.code.loads.model.Curve;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.drawing.Pen;

/** The initial bow of one compressed steel member. */
public final class BowCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_BOW_IMPERFECTION)
            .with("", "n_bow")
            .with("MPa", "E")
            .with("mm", "e_0")
            .with("kN/m", "q_eq")
            .with("kN", "N_cr R_eq");

    private static final DataTable BOWS = DataTable.beside(BowCalculation.class, "bows.csv");
    private static final Word<Analysis> ANALYSIS = S.word("analysis", Analysis.class);
    private static final Word<Curve> CURVE = S.word("curve", Curve.class);
    private static final Word<Boolean> MOMENT_JOINT = S.flag("moment_joint");
    private static final Quantity SPAN = S.quantity("span");
    private static final Quantity N_C = S.quantity("N_c");

    private static final Clause WHEN = EN_1993_1_1.clause("5.3.2(6)");
    private static final Clause FORCES = EN_1993_1_1.clause("5.3.2(7)");

    private static final Note BOW_IN_FRAME = note("info.bow-in-frame");
    private static final Note BOTH_CONDITIONS = note("departure.both-conditions");
    private static final Note ABOVE_EULER = note("warning.above-euler");

    private static final Formula MODULUS = S.formula(EN_1993_1_1.clause("3.2.6"), "E = 210000[MPa]");
    private static final Formula EULER = S.formula(WHEN, "N_cr = pi^2 * E * I / span^2");
    private static final Formula BOW =
            S.formula(EN_1993_1_1.table("5.1"), "e_0 = span / n_bow").noting(note("unconfirmed.bows"));
    private static final Formula LOAD = S.formula(FORCES, "q_eq = 8 * N_c * e_0 / span^2");
    private static final Formula ENDS = S.formula(FORCES, "R_eq = 4 * N_c * e_0 / span");
    private static final Condition HEAVY = S.condition(WHEN.equation("5.8"), "N_c > 0.25 * N_cr");

    public BowCalculation() {
        super(LoadsPackage.Literals.LOAD_BOW_IMPERFECTION);
    }

    @Override
    public List<Check> checks() {
        return List.of(S.check("bow-imperfection", EN_1993_1_1.clause("5.3.2(6), (7)"))
                .reporting("N_cr e_0 q_eq R_eq required")
                .by(BowCalculation::bow));
    }

    private static void bow(Sheet sheet) {
        double divisor = BOWS.row(sheet.get(ANALYSIS)).number(sheet.get(CURVE).getLiteral());
        sheet.take(S.quantity("n_bow"), divisor, EN_1993_1_1.table("5.1"), CURVE, ANALYSIS)
                .derive(BOW)
                .derive(LOAD)
                .derive(ENDS)
                .derive(MODULUS)
                .derive(EULER);
        boolean heavy = sheet.branch(HEAVY);
        boolean required = heavy && sheet.is(MOMENT_JOINT);
        sheet.take(REQUIRED, required, WHEN, MOMENT_JOINT)
                .noteIf(required, BOW_IN_FRAME)
                .noteIf(heavy != sheet.is(MOMENT_JOINT), BOTH_CONDITIONS)
                .noteIf(sheet.get(N_C) >= sheet.get(EULER.target()), ABOVE_EULER)
                .rank(sheet.get(N_C));
    }

    @Override
    void draw(Picture picture) {
        double span = picture.get(SPAN);
        double bow = span / 12;
        picture.beam("sketch.bow", SPAN)
                .line(Pen.HIDDEN, Picture.bow(span, 0, bow))
                .force(0, 0, 0, Picture.name(N_C))
                .force(span, 0, 180, "")
                .label(span / 2, bow, picture.label(BOW.target()))
                .label(0, 0, picture.label(N_C));
        picture.view("sketch.equivalent")
                .line(Picture.MEMBER, 0, 0, span, 0)
                .load(0, 0, span, 0, -bow, -bow, picture.label(LOAD.target()))
                .pull(0, 0, -90, picture.label(ENDS.target()))
                .pull(span, 0, -90, Picture.name(ENDS.target()));
    }
}
