package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbols;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.calc.unit.Unit;
import org.rigel.code.loads.model.Category;
import org.rigel.engine.CombinationRule;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/** The characteristic effects of an element. It puts each combination that it finds on the sheet, term by term. */
final class Effects {
    private static final Series<Double> PSI =
            Symbols.none().withSeries("", "psi_012:ψ_0,1,2").series("psi_012", Double.class);

    private final Sheet sheet;
    private final List<CombinationRule.Load> loads;
    private final double[] effects;
    private final Actions actions;

    /** {@code categories} has one word for all imposed parts, or one for each. */
    Effects(Sheet sheet, Map<Action, List<Double>> byAction, List<Category> categories) {
        this.sheet = sheet;
        loads = new ArrayList<>();
        DoubleStream.Builder all = DoubleStream.builder();
        for (Action action : Action.VALUES) {
            List<Double> parts = byAction.getOrDefault(action, List.of());
            for (int i = 0; i < parts.size(); i++) {
                String category = action == Action.IMPOSED
                        ? categories.get(i % categories.size()).getLiteral()
                        : "";
                String name = letter(action) + (parts.size() > 1 ? String.valueOf(i + 1) : "");
                loads.add(new CombinationRule.Load(name, action, category, "", ""));
                all.add(parts.get(i));
            }
        }
        effects = all.build().toArray();
        actions = new Actions(loads, sheet);
    }

    static String letter(Action action) {
        return switch (action) {
            case PERMANENT -> "G";
            case IMPOSED -> "Q";
            case SNOW -> "S";
            case WIND -> "W";
            case TEMPERATURE -> "T";
            case ACCIDENTAL -> "A";
        };
    }

    void takePsi() {
        actions.variableParts()
                .map(Part::psi)
                .distinct()
                .forEach(psi -> sheet.take(PSI, psi.factors(), Psi.source(sheet), psi.action()));
    }

    Combined largest(LimitState state) {
        actions.notes(state, sheet).forEach(sheet::note);
        return actions.largest(Factoring.of(state, sheet), effects);
    }

    Combined smallest(LimitState state) {
        return actions.largest(
                Factoring.of(state, sheet),
                Arrays.stream(effects).map(effect -> -effect).toArray());
    }

    void takeLargest(Quantity result, Factoring factoring) {
        take(result, actions.largest(List.of(factoring), effects));
    }

    void takeRange(LimitState state, Quantity largest, Quantity smallest) {
        take(largest, largest(state));
        take(smallest, smallest(state));
    }

    /** Takes the terms that add to the effect, and apart from them the magnitude of those that take from it. */
    void takeParted(Combined combined, Quantity adding, Quantity relieving) {
        take(adding, combined.only(term -> term.effect(effects) > 0));
        take(relieving, combined.only(term -> term.effect(effects) < 0), -1);
    }

    void take(Quantity result, Combined combined) {
        take(result, combined, 1);
    }

    private void take(Quantity result, Combined combined, int sign) {
        Combined acting = combined.only(term -> term.effect(effects) != 0);
        Text sum = language -> acting.terms().isEmpty()
                ? MESSAGES.text("basis.no-action").in(language)
                : acting.terms().stream()
                        .map(term -> written(term, sign, result.unit(), language))
                        .collect(Collectors.joining(" + "));
        sheet.take(
                result, sign * acting.value(effects) + 0.0, combined.factoring().clause(), sum);
    }

    /** As {@code 1.65 · 0.7 · 60 [Q2]}. */
    private String written(Part.Factored term, int sign, Unit unit, Language language) {
        double effect = sign * term.part().effect(effects);
        String amount = unit.amount(effect).in(language).replace('-', '−');
        String factors = DoubleStream.of(term.gamma(), term.psi())
                .filter(factor -> factor != 1)
                .mapToObj(factor -> Numbers.rounded(factor, language) + " · ")
                .collect(Collectors.joining());
        return factors + (effect < 0 ? "(" + amount + ")" : amount) + " ["
                + loads.get(term.part().loads().get(0)).name() + "]";
    }
}
