package org.rigel.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.model.Action;
import org.rigel.model.LoadCase;
import org.rigel.model.project.Projects;

/** Copies load cases out of the model, and tests that they can be combined. */
final class LoadReader {
    private final Collection<String> categories;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, CombinationRule.Load> sources = new HashMap<>();
    private final Map<String, CombinationRule.Load> alternatives = new HashMap<>();

    private LoadReader(Collection<String> categories) {
        this.categories = categories;
    }

    static List<CombinationRule.Load> read(List<LoadCase> cases, Collection<String> categories)
            throws CombinationException {
        LoadReader reader = new LoadReader(categories);
        List<CombinationRule.Load> loads = new ArrayList<>();
        for (LoadCase loadCase : cases) {
            if (loadCase.isSetAction()) {
                loads.add(reader.read(loadCase));
            } else {
                reader.report(Projects.name(loadCase), "action", "combining.no-action", Text.join(", ", Action.VALUES));
            }
        }
        if (!reader.problems.isEmpty()) {
            throw new CombinationException(reader.problems);
        }
        return List.copyOf(loads);
    }

    private CombinationRule.Load read(LoadCase loadCase) {
        CombinationRule.Load load = new CombinationRule.Load(
                Projects.name(loadCase),
                loadCase.getAction(),
                loadCase.getAction() == Action.IMPOSED ? category(loadCase) : "",
                folded(loadCase.getExclusive()),
                folded(loadCase.getTogether()));
        CombinationRule.Load source = first(sources, load.together(), load);
        if (source.action() != load.action()
                || !source.category().equals(load.category())
                || !source.exclusive().equals(load.exclusive())) {
            report(load.name(), "together", "combining.mixed-source", source.name());
        }
        CombinationRule.Load rival = first(alternatives, load.exclusive(), load);
        if (rival.action() != load.action() && !(isVariable(rival) && isVariable(load))) {
            report(load.name(), "exclusive", "combining.mixed-alternatives", rival.name());
        }
        return load;
    }

    private static CombinationRule.Load first(
            Map<String, CombinationRule.Load> known, String group, CombinationRule.Load load) {
        return group.isEmpty() ? load : known.computeIfAbsent(group, unused -> load);
    }

    private static boolean isVariable(CombinationRule.Load load) {
        return load.action() != Action.PERMANENT && load.action() != Action.ACCIDENTAL;
    }

    private String category(LoadCase loadCase) {
        String written = Objects.requireNonNullElse(loadCase.getCategory(), "");
        for (String category : categories) {
            if (folded(category).equals(folded(written))) {
                return category;
            }
        }
        report(Projects.name(loadCase), "category", "combining.category", written, Text.join(", ", categories));
        return "";
    }

    private static String folded(@Nullable String word) {
        return word == null ? "" : Spelling.folded(word);
    }

    private void report(String name, String feature, String key, Object... arguments) {
        Text message = Wordings.MESSAGES.text("combining.case", name, Wordings.MESSAGES.text(key, arguments));
        problems.add(new Problem(Problem.Severity.ERROR, name, "", feature, Problem.NO_ROW, message));
    }
}
