package org.rigel.exchange.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rigel.engine.Problem;
import org.rigel.exchange.grid.Line;

/** Gathers the problems of one table. */
final class Complaints {
    final String source;
    private final List<Problem> problems;
    private final Set<List<Object>> said = new HashSet<>();

    Complaints(String source, List<Problem> problems) {
        this.problems = problems;
        this.source = source;
    }

    /** A problem of the file or of a column, which is told once however many rows meet it. */
    void once(Problem.Severity severity, int line, String key, Object... arguments) {
        if (said.add(List.of(key, List.of(arguments)))) {
            problems.add(Problem.at(severity, source + ":" + line, Wordings.MESSAGES.text(key, arguments)));
        }
    }

    /** An error in one row. With no column, it is the row as a whole that cannot be read. */
    void inRow(String element, Line row, String column, String key, Object... arguments) {
        problems.add(new Problem(
                Problem.Severity.ERROR,
                element,
                source + ":" + row.number,
                column,
                Problem.NO_ROW,
                Wordings.MESSAGES.text(key, arguments)));
    }
}
