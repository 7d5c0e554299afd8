package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rigel.exchange.Results;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "check")
final class CheckCommand implements Command {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ResultOptions options = new ResultOptions();

    @Override
    public int run(Console console) throws IOException, Refusal {
        Optional<OutputFile> output = options.output(files);
        if (output.isPresent()) {
            output.get().forText();
        }
        Results results = Results.join(
                files.stream().map(Command::open).map(Results::check).toList());
        options.write(results, output, console);
        return Command.exitCode(results);
    }
}
