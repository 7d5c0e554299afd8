package org.rigel.code.composite;

import static org.rigel.code.composite.CompositeClauses.DRAFT;
import static org.rigel.code.composite.CompositeClauses.EN_1990;
import static org.rigel.code.composite.CompositeClauses.MESSAGES;
import static org.rigel.code.composite.CompositeClauses.UNPUBLISHED;
import static org.rigel.code.composite.CompositeClauses.note;
import static org.rigel.code.composite.CompositeSymbols.N_CON;
import static org.rigel.code.composite.CompositeSymbols.P_TEST;
import static org.rigel.code.composite.CompositeSymbols.SYMBOLS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
import org.rigel.calc.data.DataTable;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.code.composite.model.CompositePackage;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;

/** A series of push tests, evaluated to Annex A. */
public final class PushTestCalculation extends CompositeCalculation {
    static final Symbols S = SYMBOLS.with("kN", "P_mean P_min P_max s_P P_Rk")
            .with("", "deviation k_n")
            .with("mm", "uplift_i slip_i");

    private static final DataTable FRACTILES = DataTable.beside(PushTestCalculation.class, "fractiles.csv");
    private static final Series<Double> SLIP_CAPACITIES = S.series("delta_u", Double.class);
    private static final Series<Double> UPLIFTS = S.series("uplift_80", Double.class);
    private static final Series<Double> SLIPS = S.series("slip_80", Double.class);
    private static final Series<Double> MINUTES = S.series("minutes", Double.class);
    private static final Quantity FCM = S.quantity("fcm");
    private static final Quantity CYCLES = S.quantity("cycles");
    private static final Quantity SAMPLES = S.quantity("control_samples");
    private static final Quantity SCATTER = S.quantity("s_P");
    private static final Quantity K_N = S.quantity("k_n");
    private static final Quantity UPLIFT = S.quantity("uplift_i");
    private static final Quantity SLIP = S.quantity("slip_i");
    private static final Clause EVALUATION = DRAFT.clause("A.5.1");
    private static final Clause STATISTICS = DRAFT.clause("A.5.2");
    private static final Clause SEPARATION = DRAFT.clause("A.5.3");
    private static final Clause SLIP_CAPACITY = DRAFT.clause("A.5.4");
    private static final Clause LOADING_RATE = DRAFT.clause("A.4");

    private static final Note TOO_FEW = note("reason.three-tests");
    private static final Note MORE_TESTS = note("reason.more-tests");
    private static final Note SPECIMEN = note("unchecked.specimen");
    private static final Note NO_SLIP = note("unchecked.slip-capacity");
    private static final Note NO_UPLIFT = note("unchecked.test-separation");
    private static final Note NO_FCM = note("unchecked.test-concrete");
    private static final Note NO_MINUTES = note("unchecked.test-duration");
    private static final Note NO_CYCLES = note("unchecked.test-cycles");
    private static final Note NO_SAMPLES = note("unchecked.test-samples");

    private static final Formula MEAN = S.formula(EVALUATION, "P_mean = mean(P_test) / n_con");
    private static final Formula LEAST = S.formula(EVALUATION, "P_min = least(P_test) / n_con");
    private static final Formula GREATEST = S.formula(EVALUATION, "P_max = greatest(P_test) / n_con");
    private static final Formula DEVIATION =
            S.formula(EVALUATION, "deviation = max(P_max - P_mean, P_mean - P_min) / P_mean");
    private static final Condition CONSISTENT = S.condition(EVALUATION, "deviation <= 0.1");
    private static final Formula FROM_LEAST = S.formula(EVALUATION, "P_Rk = 0.9 * P_min");
    private static final Formula FRACTILE =
            S.formula(STATISTICS, "P_Rk = P_mean - k_n * s_P").noting(note("extension.statistics"));
    private static final Condition POSITIVE = S.condition(STATISTICS, "P_Rk > 0");
    private static final Formula DESIGN_VALUE = S.formula(EVALUATION, "P_Rd = min(1, fu / fut) * P_Rk / gamma_V");
    private static final Formula CHARACTERISTIC_SLIP = S.formula(SLIP_CAPACITY, "delta_uk = 0.9 * least(delta_u)");
    private static final Condition HELD_DOWN = S.condition(SEPARATION, "uplift_i < 0.5 * slip_i");
    private static final Condition YOUNG_CONCRETE = S.condition(DRAFT.clause("A.3.5"), "0.6 <= fcm / fck <= 0.8");
    private static final Condition ENOUGH_SAMPLES = S.condition(DRAFT.clause("A.3.4"), "control_samples >= 4");
    private static final Condition SLOW = S.condition(LOADING_RATE, "least(minutes) >= 15[min]");
    private static final Condition CYCLED = S.condition(LOADING_RATE, "cycles >= 25");

    private static final List<Check> CHECKS = List.of(
            S.check("test-resistance", DRAFT.clause("A.5.1, A.5.2"))
                    .reporting("P_mean deviation k_n P_Rk P_Rd")
                    .by(PushTestCalculation::resistance),
            S.check("slip-capacity", SLIP_CAPACITY)
                    .reporting("delta_uk ductile")
                    .by(PushTestCalculation::slipCapacity),
            S.check("test-separation", SEPARATION).by(PushTestCalculation::separation),
            S.check("test-procedure", DRAFT.clause("A.3.4, A.3.5, A.4")).by(PushTestCalculation::procedure));

    @Override
    public EClass elementClass() {
        return CompositePackage.Literals.COMPOSITE_PUSH_TEST;
    }

    @Override
    public void prepare(Sheet sheet) {
        Concrete.validate(sheet, sheet.has(FCM));
        int specimens = sheet.get(P_TEST).size();
        for (Series<Double> list : List.of(SLIP_CAPACITIES, UPLIFTS, SLIPS, MINUTES)) {
            if (sheet.has(list) && sheet.get(list).size() != specimens) {
                throw sheet.invalid(list, MESSAGES.text("invalid.list-length", specimens));
            }
        }
        if (sheet.has(UPLIFTS) || sheet.has(SLIPS)) {
            sheet.requireInputs(UPLIFTS, SLIPS);
        }
        sheet.note(UNPUBLISHED).note(SPECIMEN);
    }

    @Override
    public List<Check> checks() {
        return CHECKS;
    }

    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        PushTestSketch.draw(values, sketch, language);
    }

    @Override
    public List<Scene> diagrams(Values values, Language language, double width) {
        return List.of(PushTestSketch.results(values, language, width));
    }

    private static void resistance(Sheet sheet) {
        int specimens = sheet.get(P_TEST).size();
        Rules.excludeIf(sheet, specimens < 3, EVALUATION, TOO_FEW);
        if (sheet.derive(MEAN).derive(LEAST).derive(GREATEST).derive(DEVIATION).branch(CONSISTENT)) {
            sheet.derive(FROM_LEAST);
        } else {
            DataTable.Row factor = FRACTILES.rows().stream()
                    .filter(row -> row.number("specimens") <= specimens)
                    .reduce((first, second) -> second)
                    .orElseThrow(() -> sheet.outOfScope(
                            STATISTICS, MORE_TESTS.with(100 * sheet.get(DEVIATION.target()), specimens)));
            sheet.take(SCATTER, standardDeviation(sheet), STATISTICS, MESSAGES.text("basis.sample", specimens - 1))
                    .take(K_N, factor.number("k_n"), EN_1990.table("D1"), MESSAGES.text("basis.specimens", specimens))
                    .derive(FRACTILE)
                    .requireScope(POSITIVE);
        }
        sheet.derive(DESIGN_VALUE);
    }

    private static double standardDeviation(Values values) {
        List<Double> loads = values.get(P_TEST);
        double squares = loads.stream()
                .mapToDouble(load -> Math.pow(load / values.get(N_CON) - values.get(MEAN.target()), 2))
                .sum();
        return Math.sqrt(squares / (loads.size() - 1));
    }

    private static void slipCapacity(Sheet sheet) {
        if (sheet.has(SLIP_CAPACITIES)) {
            Resistance.takeDuctilityFromSlip(sheet.derive(CHARACTERISTIC_SLIP));
        } else {
            sheet.note(NO_SLIP).omit();
        }
    }

    private static void separation(Sheet sheet) {
        if (!sheet.has(UPLIFTS)) {
            sheet.note(NO_UPLIFT).omit();
            return;
        }
        List<Double> uplifts = sheet.get(UPLIFTS);
        List<Double> slips = sheet.get(SLIPS);
        int worst = IntStream.range(0, uplifts.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> uplifts.get(i) / slips.get(i)))
                .orElseThrow();
        Text specimen = MESSAGES.text("basis.worst-specimen", worst + 1);
        sheet.take(UPLIFT, uplifts.get(worst), Clause.INPUT, specimen)
                .take(SLIP, slips.get(worst), Clause.INPUT, specimen)
                .require(HELD_DOWN);
    }

    private static void procedure(Sheet sheet) {
        if (sheet.has(FCM)) {
            Concrete.takeStrength(sheet);
        }
        boolean tested = Rules.requireIf(sheet, sheet.has(FCM), YOUNG_CONCRETE, NO_FCM);
        tested |= Rules.requireIf(sheet, sheet.has(SAMPLES), ENOUGH_SAMPLES, NO_SAMPLES);
        tested |= Rules.requireIf(sheet, sheet.has(MINUTES), SLOW, NO_MINUTES);
        tested |= Rules.requireIf(sheet, sheet.has(CYCLES), CYCLED, NO_CYCLES);
        Rules.omitUnless(sheet, tested);
    }
}
