package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.ReportFile;
import org.rigel.report.ReportFormat;
import org.rigel.report.document.Document;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "report")
final class ReportCommand implements Command {
    private enum Units {
        SI,
        TF
    }

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "-o", paramLabel = "OUT.{pdf,docx,html}", required = true)
    private Path target = Path.of("");

    @Option(names = "--depth", paramLabel = "summary|governing|full")
    private Depth depth = Depth.FULL;

    @Option(names = "--element", paramLabel = "NAME")
    private List<String> names = new ArrayList<>();

    @Option(names = "--units", paramLabel = "si|tf")
    private Units units = Units.SI;

    @Option(names = "--template", paramLabel = "FIRM.docx")
    private @Nullable Path template;

    @Option(names = "--design")
    private boolean design;

    @Override
    public int run(Console console) throws IOException, Refusal {
        Optional<Path> firm = Optional.ofNullable(template);
        OutputFile output = new OutputFile(
                        target, Stream.concat(Stream.of(file), firm.stream()).toList())
                .ending(Stream.of(ReportFormat.values())
                        .map(ReportFormat::extension)
                        .toArray(String[]::new));
        ReportFormat format = ReportFormat.valueOf(output.extension().toUpperCase(Locale.ROOT));
        if (firm.isPresent() && format != ReportFormat.DOCX) {
            throw new Refusal("report.template", target.toString());
        }
        OpenedFile opened = Command.open(file);
        Results results = selected(design ? Results.design(opened) : Results.check(opened));
        console.list(results.problems());
        if (!results.elements().isEmpty()) {
            Style style = Style.of(console.language(), units == Units.SI ? UnitSystem.SI : UnitSystem.TONNE_FORCE);
            Document report =
                    new Report(style, depth).of(opened.project(), results, OpenedFile.titleOf(file), LocalDate.now());
            output.attempt(() -> new ReportFile(target, format, firm).write(report, new Progress(console)));
            console.say(Wordings.MESSAGES.text(
                    "reported", target.toString(), results.elements().size(), results.tally()));
        }
        return Command.exitCode(results);
    }

    private Results selected(Results all) throws Refusal {
        if (names.isEmpty() || all.elements().isEmpty()) {
            return all;
        }
        List<String> known =
                all.elements().stream().map(result -> result.input().name()).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new Refusal(
                        "report.no-element",
                        file.toString(),
                        name,
                        Spelling.nearest(name, known).orElse("—"));
            }
        }
        return new Results(
                all.elements().stream()
                        .filter(result -> names.contains(result.input().name()))
                        .toList(),
                all.problems().stream()
                        .filter(problem -> problem.element().isEmpty() || names.contains(problem.element()))
                        .toList());
    }
}
