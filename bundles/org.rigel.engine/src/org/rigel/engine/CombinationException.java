package org.rigel.engine;

import java.util.List;
import org.rigel.calc.text.Language;

/**
 * Why load cases cannot be combined. It is expected, and carries no stack trace.
 *
 * @noreference It is no part of the API.
 */
public final class CombinationException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    CombinationException(List<Problem> problems) {
        super(problems.get(0).message().in(Language.EN), null, false, false);
        this.problems = List.copyOf(problems);
    }

    CombinationException(String key, Object... arguments) {
        this(List.of(Problem.at(Problem.Severity.ERROR, "", Wordings.MESSAGES.text(key, arguments))));
    }

    /** A problem of a load case has that case's name as its element, and the feature to mend as its column. */
    public List<Problem> problems() {
        return problems;
    }
}
