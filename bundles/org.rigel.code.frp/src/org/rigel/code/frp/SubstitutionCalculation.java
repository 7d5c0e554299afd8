package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.EXTENSION;
import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.RESEARCH_METHOD;
import static org.rigel.code.frp.FrpClauses.note;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.rigel.calc.Check;
import org.rigel.calc.Clause;
import org.rigel.calc.Condition;
import org.rigel.calc.Formula;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.code.frp.model.FrpPackage;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;
import org.rigel.engine.Calculation;
import org.rigel.engine.column.Columns;

/** The mass and cost of replacing steel bars by basalt-FRP bars. Each list has one entry for each bar mark. */
public final class SubstitutionCalculation implements Calculation {
    private static final Symbols S = Columns.symbols(FrpPackage.Literals.FRP_SUBSTITUTION)
            .with("", "mark k_i k C_steel C_f_i C_frp C_saving strength_ratio:k_R stiffness_ratio:k_E")
            .with("%", "C_saving_pct:C_saving,%")
            .with("m", "l_i")
            .with("mm", "d_s_i d_f_i")
            .with("kg/m", "q_s_i q_f_i")
            .with("1/m", "p_f_i")
            .with("kg", "m_s_i m_f_i m_steel m_frp m_saving")
            .withSeries("kg", "m_s m_f")
            .withSeries("", "C_f k_A");
    private static final Clause COMPARISON = HRYMAK.table("4.11");
    private static final int MOST_DRAWN = 6;

    private static final Quantity MARK = S.quantity("mark");
    private static final Quantity RS = S.quantity("Rs");
    private static final Quantity MODULUS = S.quantity("Ef");
    private static final Listed LENGTH = new Listed("bar_length", "l_i");
    private static final Listed STEEL_D = new Listed("steel_d", "d_s_i");
    private static final Listed FRP_D = new Listed("frp_d", "d_f_i");
    private static final Listed STEEL_MASS = new Listed("steel_mass", "q_s_i");
    private static final Listed FRP_MASS = new Listed("frp_mass", "q_f_i");
    private static final List<Listed> INPUTS =
            List.of(LENGTH, STEEL_D, FRP_D, STEEL_MASS, FRP_MASS, new Listed("frp_price", "p_f_i"));
    private static final List<Listed> RESULTS = List.of(
            new Listed("m_s", "m_s_i"),
            new Listed("m_f", "m_f_i"),
            new Listed("C_f", "C_f_i"),
            new Listed("k_A", "k_i"));

    private static final Formula STEEL_PER_METRE = S.formula(Clause.INPUT, "q_s_i = 7850[kg/m3] * pi * d_s_i^2 / 4");
    private static final Formula FRP_PER_METRE = S.formula(Clause.INPUT, "q_f_i = 1950[kg/m3] * pi * d_f_i^2 / 4");
    private static final List<Formula> OF_A_MARK = List.of(
            S.formula(COMPARISON, "m_s_i = l_i * q_s_i"),
            S.formula(COMPARISON, "m_f_i = l_i * q_f_i"),
            S.formula(COMPARISON, "C_f_i = l_i * p_f_i"),
            S.formula(EXTENSION, "k_i = (d_f_i / d_s_i)^2"));
    private static final Formula STRENGTH =
            S.formula(EXTENSION, "strength_ratio = k * Rf / Rs").noting(note("extension.substitution"));
    private static final List<Formula> TOTALS = List.of(
            S.formula(COMPARISON, "m_steel = sum(m_s)"),
            S.formula(COMPARISON, "m_frp = sum(m_f)"),
            S.formula(COMPARISON, "m_saving = m_steel - m_frp"),
            S.formula(COMPARISON, "C_steel = m_steel * steel_price"),
            S.formula(COMPARISON, "C_frp = sum(C_f)"),
            S.formula(COMPARISON, "C_saving = C_steel - C_frp"),
            S.formula(COMPARISON, "C_saving_pct = C_saving / C_steel"),
            S.formula(EXTENSION, "k = least(k_A)"),
            STRENGTH,
            S.formula(EXTENSION, "stiffness_ratio = k * Ef / 200000[MPa]"));
    private static final Condition WEAKER = S.condition(EXTENSION, "strength_ratio < 1");

    private static final Note NO_CHECK = note("warning.no-structural-check");
    private static final Note WEAKER_BARS = note("warning.weaker-bars");
    private static final Note STEEL_STRENGTH = note("unconfirmed.steel-strength");
    private static final Note BAR_MODULUS = note("unconfirmed.bar-modulus");

    private static final Check CHECK = S.check("mass-and-cost", COMPARISON)
            .reporting("m_steel m_frp m_saving C_steel C_frp C_saving C_saving_pct strength_ratio stiffness_ratio")
            .by(SubstitutionCalculation::work);

    @Override
    public EClass elementClass() {
        return FrpPackage.Literals.FRP_SUBSTITUTION;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        int marks = sheet.get(LENGTH.all).size();
        for (Listed input : INPUTS) {
            if (sheet.has(input.all) && sheet.get(input.all).size() != marks) {
                throw sheet.invalid(input.all, MESSAGES.text("invalid.list-length", LENGTH.all.name(), marks));
            }
        }
        sheet.note(RESEARCH_METHOD).note(NO_CHECK);
    }

    @Override
    public List<Check> checks() {
        return List.of(CHECK);
    }

    private static void work(Sheet sheet) {
        Map<Listed, List<Double>> found = new LinkedHashMap<>();
        for (int i = 0; i < sheet.get(LENGTH.all).size(); i++) {
            workMark(sheet, i);
            for (Listed result : RESULTS) {
                found.computeIfAbsent(result, unused -> new ArrayList<>()).add(sheet.get(result.one));
            }
        }
        found.forEach((result, items) -> sheet.take(result.all, items, COMPARISON));
        TOTALS.forEach(sheet::derive);
        sheet.noteIf(sheet.holds(WEAKER), WEAKER_BARS.with(Unit.of("%").amount(sheet.get(STRENGTH.target()))))
                .noteIf(!sheet.given(RS), STEEL_STRENGTH)
                .noteIf(!sheet.given(MODULUS), BAR_MODULUS);
    }

    private static void workMark(Sheet sheet, int index) {
        sheet.take(MARK, index + 1, Clause.INPUT);
        for (Listed input : INPUTS) {
            if (sheet.has(input.all)) {
                sheet.set(input.one, sheet.get(input.all).get(index));
            }
        }
        if (!sheet.has(STEEL_MASS.all)) {
            sheet.derive(STEEL_PER_METRE);
        }
        if (!sheet.has(FRP_MASS.all)) {
            sheet.derive(FRP_PER_METRE);
        }
        OF_A_MARK.forEach(sheet::derive);
    }

    /** Each steel bar over its replacement, to one scale. */
    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        List<Double> steel = values.get(STEEL_D.all);
        List<Double> frp = values.get(FRP_D.all);
        int marks = Math.min(steel.size(), frp.size());
        if (marks == 0) {
            return;
        }
        double cell = 2.5 * Math.max(Collections.max(steel), Collections.max(frp));
        Text caption = marks > MOST_DRAWN
                ? MESSAGES.text("sketch.first-marks", MOST_DRAWN, marks)
                : MESSAGES.text("sketch.marks");
        View view = sketch.view(caption.in(language));
        for (int i = 0; i < Math.min(marks, MOST_DRAWN); i++) {
            view.circle(Fill.STEEL_CUT, i * cell, cell / 2, steel.get(i))
                    .circle(Fill.TINT, i * cell, 0, frp.get(i))
                    .text(i * cell, (cell + steel.get(i)) / 2, Side.TOP, "Ø" + sketch.figure(steel.get(i)))
                    .text(i * cell, -frp.get(i) / 2, Side.BOTTOM, "Ø" + sketch.figure(frp.get(i)));
        }
        view.line(Pen.HIDDEN, -cell, cell / 4, Math.min(marks, MOST_DRAWN) * cell, cell / 4);
    }

    /** A list, and the symbol of its entry for the mark in hand. */
    private record Listed(Series<Double> all, Quantity one) {
        Listed(String all, String one) {
            this(S.series(all, Double.class), S.quantity(one));
        }
    }
}
