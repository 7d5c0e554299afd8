package org.rigel.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rigel.calc.Note;
import org.rigel.calc.Values;
import org.rigel.calc.text.Text;
import org.rigel.model.Action;
import org.rigel.model.LimitState;

/**
 * How a code combines load cases. Callers use it through {@link Combinations}, which has tested the load cases by the
 * time that they get here.
 *
 * @noreference It is no part of the API.
 */
public interface CombinationRule {
    /**
     * A load case. A text that is not given is empty.
     *
     * @param category of an imposed load: one of {@link CombinationRule#categories}
     * @param exclusive cases with the same word are alternatives
     * @param together cases with the same word are one source, and act as one case
     */
    record Load(String name, Action action, String category, String exclusive, String together) {}

    /**
     * One combination.
     *
     * @param expression the number of its formula in the code
     * @param factors one for each load, in their order; 0 where it is absent
     */
    record Factors(String expression, List<Double> factors) {}

    /** The rule for one list of loads. It never changes, so it serves any thread. */
    interface Combiner {
        /** Hands over every combination that can govern some effect, until the taker says false. Some may repeat. */
        void forEach(LimitState state, Predicate<Factors> taker);

        /** The combination that makes a linear effect largest, given its value under each load. */
        Factors governing(LimitState state, double[] effects);

        /** What the user must know of these combinations. */
        List<Note> notes(LimitState state);
    }

    /** The element type whose columns are the rule's settings. Each of them has a default. */
    String basisType();

    /** The words for the use of a floor or roof, with their meanings. */
    Map<String, Text> categories();

    /** {@code basis} holds the inputs of an element of {@link #basisType}, and all that its checks derive. */
    Combiner combiner(List<Load> loads, Values basis);
}
