package org.rigel.code.frp;

import static org.rigel.code.frp.FrpClauses.HRYMAK;
import static org.rigel.code.frp.FrpClauses.MESSAGES;
import static org.rigel.code.frp.FrpClauses.RESEARCH_METHOD;
import static org.rigel.code.frp.FrpClauses.note;

import java.util.Collections;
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
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.code.frp.model.FrpPackage;
import org.rigel.drawing.Fill;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Side;
import org.rigel.drawing.Sketch;
import org.rigel.drawing.View;
import org.rigel.engine.Calculation;
import org.rigel.engine.column.Columns;

/** Acoustic-emission signals from a load test. The source gives no units, so nothing is converted. */
public final class AcousticTestCalculation implements Calculation {
    private static final Symbols S = Columns.symbols(FrpPackage.Literals.FRP_ACOUSTIC_TEST)
            .with("", "energy_i duration_i Kp_i Kp_max Kp_lim n_signals n_active");
    private static final Clause EMISSION = HRYMAK.clause("4.7");
    private static final int MOST_DRAWN = 200;

    private static final Series<Double> KP = S.series("Kp", Double.class);
    private static final Series<Double> ENERGY = S.series("energy", Double.class);
    private static final Series<Double> DURATION = S.series("duration", Double.class);
    private static final Quantity ENERGY_I = S.quantity("energy_i");
    private static final Quantity DURATION_I = S.quantity("duration_i");
    private static final Quantity KP_I = S.quantity("Kp_i");
    private static final Quantity KP_LIMIT = S.quantity("Kp_limit");
    private static final Quantity N_ACTIVE = S.quantity("n_active");

    private static final Formula CRITERION = S.formula(EMISSION, "4.9", "Kp_i = log10(energy_i / duration_i^2)")
            .noting(note("unconfirmed.emission-formula"));
    private static final Formula COUNT = S.formula(EMISSION, "n_signals = count(Kp)");
    private static final Formula GREATEST = S.formula(EMISSION, "Kp_max = greatest(Kp)");
    private static final Formula LIMIT = S.formula(EMISSION, "Kp_lim = Kp_limit");
    private static final Condition ACTIVE = S.condition(EMISSION, "Kp_i >= Kp_lim");
    private static final Condition ANY_ACTIVE = S.condition(EMISSION, "Kp_max >= Kp_lim");

    private static final Text EACH_SIGNAL = MESSAGES.text("basis.each-signal");
    private static final Text AT_THE_LIMIT = MESSAGES.text("basis.active-signals");
    private static final Note INSTRUMENT = note("warning.instrument");
    private static final Note CRACKING = note("reason.active-cracking");

    private static final Check CHECK = S.check("acoustic-emission", EMISSION)
            .reporting("Kp_max Kp_lim n_signals n_active")
            .by(AcousticTestCalculation::check);

    @Override
    public EClass elementClass() {
        return FrpPackage.Literals.FRP_ACOUSTIC_TEST;
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public void prepare(Sheet sheet) {
        boolean measured = sheet.has(ENERGY) || sheet.has(DURATION);
        if (sheet.has(KP) == measured) {
            throw sheet.invalid(KP, MESSAGES.text("invalid.one-form"));
        }
        if (measured) {
            int signals = sheet.requireInputs(ENERGY, DURATION).get(ENERGY).size();
            if (sheet.get(DURATION).size() != signals) {
                throw sheet.invalid(DURATION, MESSAGES.text("invalid.list-length", ENERGY.name(), signals));
            }
        }
        sheet.note(RESEARCH_METHOD).note(INSTRUMENT);
    }

    @Override
    public List<Check> checks() {
        return List.of(CHECK);
    }

    @Override
    public boolean applies(Symbol input, Values inputs) {
        return input == KP ? !inputs.has(ENERGY) && !inputs.has(DURATION) : input == KP_LIMIT || !inputs.has(KP);
    }

    private static void check(Sheet sheet) {
        if (!sheet.has(KP)) {
            List<Double> criteria = IntStream.range(0, sheet.get(ENERGY).size())
                    .mapToObj(i -> sheet.trial(trial -> criterion(trial, i)))
                    .toList();
            criterion(sheet, criteria.indexOf(Collections.max(criteria)));
            sheet.take(KP, criteria, EMISSION, EACH_SIGNAL);
        }
        sheet.derive(COUNT).derive(GREATEST).derive(LIMIT);
        long active = sheet.get(KP).stream()
                .filter(Kp -> sheet.trial(trial -> trial.set(KP_I, Kp).holds(ACTIVE) ? 1 : 0) > 0)
                .count();
        sheet.take(N_ACTIVE, active, EMISSION, AT_THE_LIMIT).rank(sheet.get(GREATEST.target()));
        if (sheet.branch(ANY_ACTIVE)) {
            sheet.fail(CRACKING.with(active, sheet.get(KP).size()));
        }
    }

    private static double criterion(Sheet sheet, int signal) {
        return sheet.set(ENERGY_I, sheet.get(ENERGY).get(signal))
                .set(DURATION_I, sheet.get(DURATION).get(signal))
                .derive(CRITERION)
                .get(KP_I);
    }

    /** The signals in their order, against the limit. In a long record a bar is the greatest of its neighbours. */
    @Override
    public void sketch(Values values, Sketch sketch, Language language) {
        List<Double> signals = values.get(KP);
        if (signals.isEmpty()) {
            return;
        }
        double limit = values.get(KP_LIMIT);
        double peak = Collections.max(signals);
        double width = 2 * (Math.max(limit, peak) - Math.min(0, Collections.min(signals)));
        int bars = Math.min(signals.size(), MOST_DRAWN);
        double pitch = width / bars;
        View view = sketch.view(MESSAGES.text("sketch.signals", peak).in(language));
        for (int i = 0; i < bars; i++) {
            double Kp = Collections.max(signals.subList(i * signals.size() / bars, (i + 1) * signals.size() / bars));
            view.rect(Kp >= limit ? Fill.WARM_TINT : Fill.TINT, (i + 0.2) * pitch, 0, 0.6 * pitch, Kp);
        }
        view.line(Pen.OUTLINE, 0, 0, width, 0)
                .line(Pen.LOAD.with(Pen.Dash.DASHED), 0, limit, width, limit)
                .text(width, limit, Side.RIGHT, Sketch.symbol("K_p,lim") + " = " + Numbers.rounded(limit, language))
                .text(width, 0, Side.RIGHT, "0");
    }
}
