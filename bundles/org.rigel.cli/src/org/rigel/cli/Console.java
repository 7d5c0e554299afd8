package org.rigel.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;

/** Where a command writes: results to {@code out}, and every message to {@code err}. */
record Console(Language language, Writer out, PrintWriter err) {
    private static final int MOST_PROBLEMS = 100;

    void say(Text message) {
        err.print("rigel: " + Terminal.harmless(message.in(language)) + "\n");
        err.flush();
    }

    /** They come after the results, where a reader sees them last. */
    void list(List<Problem> problems) throws IOException {
        out.flush();
        problems.stream().limit(MOST_PROBLEMS).forEach(problem -> err.print(line(problem, language) + "\n"));
        if (problems.size() > MOST_PROBLEMS) {
            say(Wordings.MESSAGES.text("problems.more", problems.size() - MOST_PROBLEMS));
        }
        err.flush();
    }

    static String line(Problem problem, Language language) {
        Text severity = Wordings.MESSAGES.text(problem.severity() == Problem.Severity.ERROR ? "error" : "warning");
        return Terminal.harmless(Stream.of(
                        problem.location(),
                        severity.in(language),
                        problem.element(),
                        problem.message().in(language))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": ")));
    }
}
