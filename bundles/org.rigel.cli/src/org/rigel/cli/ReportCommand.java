package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.rigel.calc.print.Style;
import org.rigel.calc.unit.UnitSystem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.report.Depth;
import org.rigel.report.Report;
import org.rigel.report.document.Document;
import org.rigel.report.html.Html;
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

    @Option(names = "-o", paramLabel = "OUT.html", required = true)
    private Path page = Path.of("");

    @Option(names = "--depth", paramLabel = "summary|governing|full")
    private Depth depth = Depth.FULL;

    @Option(names = "--units", paramLabel = "si|tf")
    private Units units = Units.SI;

    @Option(names = "--design")
    private boolean design;

    @Override
    public int run(Console console) throws IOException, Refusal {
        OutputFile output = new OutputFile(page, List.of(file)).ending("html", "htm");
        OpenedFile opened = Command.open(file);
        Results results = design ? Results.design(opened) : Results.check(opened);
        console.list(results.problems());
        if (!results.elements().isEmpty()) {
            Style style = Style.of(console.language(), units == Units.SI ? UnitSystem.SI : UnitSystem.TONNE_FORCE);
            Document report =
                    new Report(style, depth).of(opened.project(), results, OpenedFile.titleOf(file), LocalDate.now());
            output.writeText(out -> Html.write(report, out));
            console.say(Wordings.MESSAGES.text(
                    "reported", page.toString(), results.elements().size(), results.tally()));
        }
        return Command.exitCode(results);
    }
}
