package org.rigel.exchange.saf;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rigel.frames.CaseLoads;
import org.rigel.frames.FrameInput;
import org.rigel.model.Action;
import org.rigel.model.LimitState;
import org.rigel.model.LoadCase;
import org.rigel.model.project.Projects;

/** Writes load cases with their groups, and combinations. */
final class LoadingRows {
    private final Draft draft;
    private final Set<String> groups = new HashSet<>();

    LoadingRows(Draft draft) {
        this.draft = draft;
    }

    /** @param weighs whether a reader is to add the self weight to it */
    void write(LoadCase loadCase, boolean weighs) {
        Action action = loadCase.isSetAction() ? loadCase.getAction() : Action.IMPOSED;
        String type =
                action == Action.PERMANENT ? "Permanent" : action == Action.ACCIDENTAL ? "Accidental" : "Variable";
        String category = Objects.requireNonNullElse(loadCase.getCategory(), "");
        Optional<String> climate = wordFor(Cases.CLIMATE, action::equals);
        Optional<String> use =
                climate.or(() -> wordFor(Cases.USES, category::startsWith).filter(unused -> action == Action.IMPOSED));
        String word = Objects.requireNonNullElse(
                action == Action.PERMANENT ? loadCase.getTogether() : loadCase.getExclusive(), "");
        String relation = action == Action.PERMANENT
                ? (word.isEmpty() ? "Standard" : "Together")
                : word.isEmpty() && action == Action.IMPOSED ? "Standard" : "Exclusive";
        String group = (use.orElse(type) + " " + word).strip();
        if (groups.add(group)) {
            draft.add(SafSheet.GROUPS, group)
                    .put("Load group type", type)
                    .put("Relation", relation)
                    .put("Load type", use.orElse(""));
        }
        draft.add(SafSheet.CASES, Projects.name(loadCase))
                .put("Action type", type)
                .put("Load group", group)
                .put("Load type", weighs ? "Self weight" : action == Action.PERMANENT ? "Standard" : "Static")
                .put("Duration", type.equals("Variable") ? "Short" : "");
        draft.keep(Input.Kind.LOADING, Projects.name(loadCase), loadCase, input -> !input.equals("action"));
    }

    private static <T> Optional<String> wordFor(Map<String, T> words, Predicate<T> fits) {
        return words.entrySet().stream()
                .filter(word -> fits.test(word.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** @param cases the names of the frame's load cases by their loads */
    void write(String name, FrameInput.Loading combination, Map<CaseLoads, String> cases) {
        LimitState state = combination.state().orElseThrow();
        Draft.Line line = draft.add(SafSheet.COMBINATIONS, name)
                .put("Type", "Linear")
                .put(
                        "Category",
                        state == LimitState.ACCIDENTAL
                                ? Loadings.ACCIDENTAL
                                : combination.isUltimate() ? Loadings.ULTIMATE : Loadings.SERVICE);
        int number = 0;
        for (FrameInput.Term term : combination.terms()) {
            number++;
            line.put("Load factor " + number, term.factor())
                    .put("Multiplier " + number, 1)
                    .put("Load case name " + number, cases.get(term.loads()));
        }
        if (!List.of(LimitState.ULTIMATE, LimitState.ACCIDENTAL, LimitState.CHARACTERISTIC)
                .contains(state)) {
            draft.keep(Input.Kind.LOADING, name, "limitState", state.getLiteral());
        }
    }
}
