package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Language;
import org.rigel.exchange.CsvResults;
import org.rigel.exchange.JsonResults;
import org.rigel.exchange.Results;
import picocli.CommandLine.Option;

/** How and where results are written. */
final class ResultOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "text|json|csv")
    private @Nullable Format format;

    @Option(names = "-o", paramLabel = "OUT")
    private @Nullable Path output;

    Optional<OutputFile> output(List<Path> inputs) throws Refusal {
        Path file = output;
        return file == null ? Optional.empty() : Optional.of(new OutputFile(file, inputs));
    }

    Format format(Optional<OutputFile> file) {
        return Objects.requireNonNullElse(
                format, formatOf(file.map(OutputFile::extension).orElse("")));
    }

    /** Writes the results to the file, or else to standard output, and the problems to standard error. */
    void write(Results results, Optional<OutputFile> file, Console console) throws IOException, Refusal {
        Format chosen = format(file);
        Language language = console.language();
        OutputFile.Content content = out -> {
            switch (chosen) {
                case JSON -> JsonResults.write(results, language, out);
                case CSV -> CsvResults.write(results, language, out);
                default -> new TextResults(results, language, out).write(file.isPresent());
            }
        };
        if (file.isEmpty()) {
            content.writeTo(console.out());
        }
        console.list(results.problems());
        if (file.isPresent() && !results.elements().isEmpty()) {
            file.get().writeText(content);
        }
    }

    private static Format formatOf(String extension) {
        return Stream.of(Format.values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst()
                .orElse(Format.TEXT);
    }
}
