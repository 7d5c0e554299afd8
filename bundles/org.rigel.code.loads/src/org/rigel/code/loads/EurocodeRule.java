package org.rigel.code.loads;

import static org.rigel.code.loads.LoadsClauses.MESSAGES;
import static org.rigel.code.loads.LoadsClauses.note;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.code.loads.model.Category;
import org.rigel.code.loads.model.LoadsPackage;
import org.rigel.engine.CombinationRule;
import org.rigel.engine.Combinations;
import org.rigel.model.LimitState;
import org.rigel.model.project.Projects;

/** The combinations of EN 1990 for a model's load cases. */
public final class EurocodeRule implements CombinationRule {
    private static final Note SPLIT_CASES = note("warning.split-cases");

    @Override
    public String basisType() {
        return Projects.wordFor(LoadsPackage.Literals.LOAD_BASIS);
    }

    @Override
    public Map<String, Text> categories() {
        Map<String, Text> categories = new LinkedHashMap<>();
        Category.VALUES.forEach(
                category -> categories.put(category.getLiteral(), MESSAGES.text("word.category." + category)));
        return categories;
    }

    @Override
    public Combiner combiner(List<Load> loads, Values basis) {
        return new Rule(new Actions(loads, basis), loads.size(), basis);
    }

    private record Rule(Actions actions, int loadCount, Values basis) implements Combiner {
        @Override
        public void forEach(LimitState state, Predicate<Factors> taker) {
            for (Factoring factoring : Factoring.of(state, basis)) {
                if (!new Enumeration(actions, factoring, found -> taker.test(found.factors(loadCount))).run()) {
                    return;
                }
            }
        }

        @Override
        public Factors governing(LimitState state, double[] effects) {
            return actions.largest(Factoring.of(state, basis), effects).factors(loadCount);
        }

        @Override
        public List<Note> notes(LimitState state) {
            List<Note> notes = new ArrayList<>(actions.notes(state, basis));
            if (Combinations.isUltimate(state)) {
                notes.addAll(Reliability.notes(basis));
            }
            if (state == LimitState.EQUILIBRIUM) {
                notes.add(SPLIT_CASES);
            }
            return notes;
        }
    }
}
