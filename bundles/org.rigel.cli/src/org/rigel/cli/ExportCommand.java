package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rigel.calc.Status;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.saf.SafExport;
import org.rigel.exchange.table.TableExport;
import org.rigel.exchange.workbook.WorkbookWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "export")
final class ExportCommand implements Command {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "-o", paramLabel = "OUT.xlsx", required = true)
    private Path workbook = Path.of("");

    @Option(names = "--saf")
    private boolean asSaf;

    @Override
    public int run(Console console) throws IOException, Refusal {
        OutputFile output = new OutputFile(workbook, List.of(file)).ending("xlsx");
        OpenedFile opened = OpenedFile.open(file);
        return asSaf || SafExport.suits(opened.project())
                ? writeSaf(opened, output, console)
                : writeTables(Command.withElements(opened, file), output, console);
    }

    private int writeSaf(OpenedFile opened, OutputFile output, Console console) throws IOException, Refusal {
        console.list(opened.problems());
        if (opened.hasErrors()) {
            return UNUSABLE;
        }
        SafExport export = SafExport.of(opened.project(), file.toString());
        console.list(export.problems());
        if (export.sheets().isEmpty()) {
            return UNUSABLE;
        }
        output.write(out -> WorkbookWriter.write(export.sheets(), out));
        console.say(Wordings.MESSAGES.text("exported.saf", workbook.toString()));
        return DONE;
    }

    private int writeTables(OpenedFile opened, OutputFile output, Console console) throws IOException, Refusal {
        Results results = Results.check(opened);
        console.list(results.problems());
        if (results.elements().isEmpty()) {
            return UNUSABLE;
        }
        TableExport export = new TableExport(opened.project());
        output.write(out -> export.write(results.elements(), console.language(), out));
        console.list(export.losses().stream()
                .map(loss -> Problem.at(Problem.Severity.WARNING, file.toString(), loss))
                .toList());
        console.say(Wordings.MESSAGES.text("imported", workbook.toString(), export.size()));
        return results.status() == Status.INVALID ? UNUSABLE : DONE;
    }
}
