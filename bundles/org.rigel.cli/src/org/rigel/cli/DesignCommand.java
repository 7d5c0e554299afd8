package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "design")
final class DesignCommand implements Command {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--resize")
    private boolean resize;

    @Mixin
    private ResultOptions options = new ResultOptions();

    @Override
    public int run(Console console) throws IOException, Refusal {
        Optional<OutputFile> output = options.output(List.of(file));
        OpenedFile opened = Command.open(file);
        Results results = Results.design(opened, resize);
        options.write(results, output.filter(named -> !named.isModel()), console);
        results.frames().forEach(frame -> frame.massChange().ifPresent(console::say));
        if (output.isPresent() && output.get().isModel()) {
            results.applyTo(opened.project());
            output.get().save(opened.project(), results);
        }
        return Command.exitCode(results);
    }
}
