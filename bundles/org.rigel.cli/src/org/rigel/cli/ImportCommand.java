package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.Status;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.model.file.ModelFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "import")
final class ImportCommand implements Command {
    @Parameters(paramLabel = "TABLE", arity = "1..*")
    private List<Path> tables = new ArrayList<>();

    @Option(names = "-o", paramLabel = "OUT.rigel", required = true)
    private Path model = Path.of("");

    @Override
    public int run(Console console) throws IOException, Refusal {
        OutputFile output = new OutputFile(model, tables).ending(ModelFile.EXTENSION);
        for (Path table : tables) {
            if (OpenedFile.isModel(table.toString())) {
                throw new Refusal("input.model", table.toString());
            }
        }
        OpenedFile opened = tables.size() == 1 ? OpenedFile.open(tables.get(0)) : OpenedFile.tables(tables);
        // What a table leaves open for a design is no error here.
        List<ElementResult> elements = Results.check(opened).elements().stream()
                .map(result -> result.status() == Status.INVALID ? Checker.design(result.input()) : result)
                .toList();
        Results results = Results.of(elements, opened.problems());
        console.list(results.problems());
        output.save(opened.project(), results);
        if (!elements.isEmpty()) {
            console.say(Wordings.MESSAGES.text("imported", model.toString(), elements.size()));
        }
        return results.status() == Status.INVALID ? UNUSABLE : DONE;
    }
}
