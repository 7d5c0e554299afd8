package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.project.Projects;

/**
 * One command, with picocli's annotations, and a line in {@link Cli}. Its help is the message {@code help.<command>},
 * and that of an option {@code help.<command>.<option>} or {@code help.<option>}, with no dashes; a parameter goes by
 * its label.
 */
interface Command {
    int DONE = 0;
    int NOT_PASSED = 1;
    int UNUSABLE = 2;

    /** Gives the exit code. */
    int run(Console console) throws IOException, Refusal;

    static int exitCode(Results results) {
        return switch (results.status()) {
            case PASS -> DONE;
            case FAIL, NOT_COVERED -> NOT_PASSED;
            case INVALID -> UNUSABLE;
        };
    }

    static OpenedFile open(Path file) {
        return withElements(OpenedFile.open(file), file);
    }

    /** A model with no elements would otherwise pass. */
    static OpenedFile withElements(OpenedFile opened, Path file) {
        if (opened.hasErrors() || !Projects.elements(opened.project()).isEmpty()) {
            return opened;
        }
        Text why = Wordings.MESSAGES.text("input.no-elements");
        return new OpenedFile(opened.project(), List.of(Problem.at(Problem.Severity.ERROR, file.toString(), why)));
    }
}
