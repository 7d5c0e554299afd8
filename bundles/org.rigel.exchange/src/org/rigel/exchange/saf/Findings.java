package org.rigel.exchange.saf;

import static org.rigel.exchange.saf.Wordings.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;

/** The problems of one workbook. Of each kind only the first are listed, and the rest counted. */
final class Findings {
    private static final int MOST_ALIKE = 20;

    private final String source;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<List<Object>, Integer> counts = new HashMap<>();
    private int unlisted;

    /** Whether the checks take stored forces. What keeps the frame from being analysed is then only a warning. */
    boolean stored;

    /** Whether an error is not that of one row, so that any force may be misread. */
    boolean spoilt;

    Findings(String source) {
        this.source = source;
    }

    void add(Problem.Severity severity, String element, String location, String key, Text message) {
        spoilt |= severity == Problem.Severity.ERROR && (element.isEmpty() || key.startsWith("column."));
        if (counts.merge(List.of(severity, key), 1, Integer::sum) <= MOST_ALIKE) {
            problems.add(new Problem(severity, element, location, "", Problem.NO_ROW, message));
        } else {
            unlisted++;
        }
    }

    /** Of something without which an analysis would be wrong. */
    void obstacle(String element, String location, String key, Text message) {
        if (stored) {
            add(Problem.Severity.WARNING, element, location, key, MESSAGES.text("left-out", message));
        } else {
            add(Problem.Severity.ERROR, element, location, key, message);
        }
    }

    void warn(String key, Object... arguments) {
        add(Problem.Severity.WARNING, "", source, key, MESSAGES.text(key, arguments));
    }

    void fail(String key, Object... arguments) {
        add(Problem.Severity.ERROR, "", source, key, MESSAGES.text(key, arguments));
    }

    Optional<Problem> firstError() {
        return problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .findFirst();
    }

    List<Problem> all() {
        List<Problem> all = new ArrayList<>(problems);
        if (unlisted > 0) {
            all.add(Problem.at(Problem.Severity.WARNING, source, MESSAGES.text("more", unlisted)));
        }
        return all;
    }

    /** Some names for a message. */
    static Text some(Collection<String> names) {
        Text first = Text.join(", ", names.stream().limit(MOST_ALIKE).toList());
        return names.size() > MOST_ALIKE ? MESSAGES.text("and-others", first, names.size() - MOST_ALIKE) : first;
    }
}
