package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rigel.exchange.AnalysisFormats;
import org.rigel.exchange.AnalysisResults;
import org.rigel.exchange.OpenedFile;
import org.rigel.frames.ResultTable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "analyse")
final class AnalyseCommand implements Command {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--second-order")
    private boolean secondOrder;

    @Option(names = "--buckling")
    private boolean buckling;

    @Option(names = "--as-checked")
    private boolean asChecked;

    @Option(names = "--only", split = ",", paramLabel = "nodes|reactions|members")
    private List<ResultTable> only = new ArrayList<>();

    @Option(names = "--case", split = ",", paramLabel = "NAME")
    private List<String> names = new ArrayList<>();

    @Mixin
    private ResultOptions options = new ResultOptions();

    @Override
    public int run(Console console) throws IOException, Refusal {
        Optional<OutputFile> output = options.output(List.of(file));
        if (output.isPresent()) {
            output.get().forText();
        }
        AnalysisResults results = AnalysisResults.of(
                OpenedFile.openToAnalyse(file),
                file.toString(),
                new AnalysisResults.Request(secondOrder, buckling, asChecked, names));
        Set<ResultTable> tables = only.isEmpty() ? EnumSet.allOf(ResultTable.class) : EnumSet.copyOf(only);
        OutputFile.Content content = out -> {
            switch (options.format(output)) {
                case JSON -> AnalysisFormats.json(results, tables, console.language(), out);
                case CSV -> AnalysisFormats.csv(results, tables, out);
                default -> new TextAnalysis(console.language(), out).write(results, tables);
            }
        };
        if (output.isEmpty()) {
            content.writeTo(console.out());
        } else if (!results.entries().isEmpty()) {
            output.get().writeText(content);
        }
        console.list(results.problems());
        return results.hasErrors() ? UNUSABLE : results.isStable() ? DONE : NOT_PASSED;
    }
}
