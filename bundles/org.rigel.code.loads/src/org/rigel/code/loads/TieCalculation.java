package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.EN_1991_1_7;
import static org.rigel.code.loads.LoadsClauses.note;
import static org.rigel.code.loads.LoadsSymbols.CC;
import static org.rigel.code.loads.LoadsSymbols.PSI_ACC;
import static org.rigel.code.loads.LoadsSymbols.REQUIRED;
import static org.rigel.code.loads.LoadsSymbols.isUkrainian;
import static org.rigel.code.loads.LoadsSymbols.symbolsOf;

import java.util.List;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Limit;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.code.loads.model.ConsequenceClass;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.code.loads.model.Tie;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.View;
import org.rigel.model.Action;

/** The force in a tie or on a key element, for robustness. */
public final class TieCalculation extends LoadCalculation {
    private static final Symbols S = symbolsOf(LoadsPackage.Literals.LOAD_TIE)
            .with(PartialFactors.S)
            .with("", "psi")
            .with("kN/m2", "g A_d")
            .with("kN", "F_Ed");

    private static final Word<Tie> TIE = S.word("tie", Tie.class);
    private static final Quantity SPACING = S.quantity("spacing");
    private static final Quantity SPAN = S.quantity("span");
    private static final Quantity F_ED = S.quantity("F_Ed");

    private static final Clause ROBUSTNESS = EN_1991_1_7.clause("A.5.1, A.6, A.8");
    private static final Clause HORIZONTAL = EN_1991_1_7.clause("A.5.1");
    private static final Clause KEY = EN_1991_1_7.clause("A.8");

    private static final Note RISK_ASSESSMENT = note("reason.risk-assessment");
    private static final Note TIE_WITHOUT_K_FI = note("extension.tie-without-k-fi");
    private static final Note TIE_VALUES = note("unconfirmed.tie-values");
    private static final Note NO_TIES = note("info.no-ties");
    private static final Note NO_RESISTANCE = note("unchecked.tie-resistance");
    private static final Note HORIZONTAL_TIES = note("info.horizontal-ties");

    private static final Formula PERMANENT = S.formula(Clause.INPUT, "g = sum(g_k)");
    private static final Formula INTERNAL =
            S.formula(HORIZONTAL, "A.1", "F_Ed = max(75[kN], 0.8 * (g + psi * q_k) * spacing * span)");
    private static final Formula PERIMETER =
            S.formula(HORIZONTAL, "A.2", "F_Ed = max(75[kN], 0.4 * (g + psi * q_k) * spacing * span)");
    private static final Condition LEAST_GOVERNS = S.condition(HORIZONTAL, "F_Ed == 75[kN]");
    private static final Formula VERTICAL = S.formula(
                    EN_1991_1_7.clause("A.6"), "F_Ed = (gamma_G_sup * g + gamma_Q * q_k) * spacing * span")
            .noting(note("extension.vertical-tie"), note("info.vertical-ties"));
    private static final Formula BLAST = S.formula(KEY, "A_d = 34[kN/m2]");
    private static final Formula ON_KEY =
            S.formula(KEY, "F_Ed = A_d * spacing * span").noting(note("info.key-element"));
    private static final Limit VERDICT = S.limit(ROBUSTNESS, "F_Ed <= F_Rd");

    public TieCalculation() {
        super(LoadsPackage.Literals.LOAD_TIE);
    }

    @Override
    void validate(Sheet sheet) {
        if (!sheet.is(TIE, Tie.KEY)) {
            ImposedLoads.validate(sheet.requireInputs(S.symbol("g_k")));
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(
                S.check("robustness", ROBUSTNESS)
                        .reporting("psi A_d F_Ed required")
                        .by(TieCalculation::robustness),
                S.check("risk-assessment", EN_1991_1_7.annex("B"))
                        .when(sheet -> sheet.is(CC, ConsequenceClass.CC3))
                        .by(sheet -> sheet.notCovered(RISK_ASSESSMENT)));
    }

    private static void robustness(Sheet sheet) {
        Tie tie = sheet.get(TIE);
        if (tie == Tie.KEY) {
            sheet.derive(BLAST).derive(ON_KEY);
        } else {
            ImposedLoads.takeUnlessGiven(sheet.derive(PERMANENT));
            tieForce(sheet, tie);
        }
        boolean required = !sheet.is(CC, ConsequenceClass.CC1);
        boolean prescribed = tie == Tie.KEY || tie != Tie.VERTICAL && sheet.holds(LEAST_GOVERNS);
        sheet.take(REQUIRED, required, EN_1991_1_7.clause("A.4"), CC)
                .note(TIE_WITHOUT_K_FI)
                .noteIf(prescribed && !isUkrainian(sheet), TIE_VALUES)
                .rank(sheet.get(F_ED));
        if (!required) {
            sheet.note(NO_TIES);
        } else if (sheet.has(S.quantity("F_Rd"))) {
            judging(sheet).verify(VERDICT);
        } else {
            sheet.note(NO_RESISTANCE);
        }
    }

    private static void tieForce(Sheet sheet, Tie tie) {
        if (tie == Tie.VERTICAL) {
            PartialFactors.take(sheet, PartialFactors.SET_B, "gamma_G_sup", "gamma_Q");
            sheet.derive(VERTICAL);
            return;
        }
        Psi psi = Psi.of(sheet, Action.IMPOSED, sheet.get(ImposedLoads.CATEGORY).getLiteral());
        sheet.take(S.quantity("psi"), psi.get(Psi.inAccident(sheet)), Psi.source(sheet), ImposedLoads.CATEGORY, PSI_ACC)
                .derive(tie == Tie.INTERNAL ? INTERNAL : PERIMETER)
                .note(HORIZONTAL_TIES);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return switch (input.name()) {
            case "g_k", "category", "q_k" -> !inputs.is(TIE, Tie.KEY);
            case "psi_acc" -> !inputs.is(TIE, Tie.KEY) && !inputs.is(TIE, Tie.VERTICAL);
            default -> true;
        };
    }

    @Override
    void draw(Picture picture) {
        Tie tie = picture.values().get(TIE);
        double s = picture.get(SPACING);
        double span = picture.get(SPAN);
        String force = picture.labelIfKnown(F_ED);
        if (tie == Tie.KEY) {
            View face = picture.view("sketch.loaded-face")
                    .rect(Fill.WARM_TINT, 0, 0, s, span)
                    .line(Picture.MEMBER, s / 2, 0, s / 2, span);
            picture.dimension(face, Side.BOTTOM, SPACING, 0);
            picture.dimension(face, Side.LEFT, SPAN, 0)
                    .label(s / 2, span / 2, force)
                    .label(0.8 * s, 0.8 * span, picture.labelIfKnown(BLAST.target()));
            return;
        }
        View plan = picture.view("sketch.floor-plan");
        double y = tie == Tie.PERIMETER ? 2 * s : s;
        double left = tie == Tie.VERTICAL ? span / 2 : span;
        plan.rect(Fill.TINT, left, y - s / 2, span, tie == Tie.PERIMETER ? s / 2 : s);
        double column = Math.max(s, span) / 14;
        for (int i = 0; i <= 2; i++) {
            plan.line(Pen.THIN, 0, i * s, 2 * span, i * s).line(Pen.THIN, i * span, 0, i * span, 2 * s);
        }
        for (int i = 0; i < 9; i++) {
            plan.rect(Fill.STEEL_CUT, i % 3 * span - column / 2, i / 3 * s - column / 2, column, column);
        }
        if (tie == Tie.VERTICAL) {
            plan.circle(Fill.WARM_TINT, span, y, 2 * column).label(span, y, force);
        } else {
            plan.line(Pen.LOAD.withWeight(0.9), span, y, 2 * span, y).label(1.5 * span, y, force);
        }
        picture.dimension(plan, Side.BOTTOM, SPAN, left);
        picture.dimension(plan, Side.LEFT, SPACING, 0);
    }
}
