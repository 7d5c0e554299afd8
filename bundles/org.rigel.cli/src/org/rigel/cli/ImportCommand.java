package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.engine.Checker;
import org.rigel.engine.ElementResult;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.imports.FrameUpdate;
import org.rigel.exchange.imports.TableImport;
import org.rigel.exchange.table.Change;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.file.ModelFile;
import org.rigel.model.project.Projects;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "import")
final class ImportCommand implements Command {
    @Parameters(paramLabel = "TABLE", arity = "1..*")
    private List<Path> tables = new ArrayList<>();

    @Option(names = "-o", paramLabel = "OUT.rigel", required = true)
    private Path model = Path.of("");

    @Option(names = "--mapping", paramLabel = "RULES.csv")
    private @Nullable Path rules;

    @Option(names = "--update", paramLabel = "MODEL")
    private @Nullable Path earlier;

    @Option(names = "--settings")
    private boolean takesSettings;

    @Override
    public int run(Console console) throws IOException, Refusal {
        List<Path> inputs =
                Stream.concat(tables.stream(), Stream.ofNullable(rules)).toList();
        OutputFile output = new OutputFile(model, inputs).ending(ModelFile.EXTENSION);
        for (Path table : tables) {
            if (OpenedFile.isModel(table.toString())) {
                throw new Refusal("input.model", table.toString());
            }
        }
        List<Text> changes = new ArrayList<>();
        OpenedFile opened = tables.size() == 1 && rules == null && earlier == null
                ? OpenedFile.open(tables.get(0))
                : read(console, changes);
        // What a table leaves open for a design is no error here.
        List<ElementResult> elements = Results.check(opened).elements().stream()
                .map(result -> result.status() == Status.INVALID ? Checker.design(result.input()) : result)
                .toList();
        Results results = Results.of(elements, opened.problems());
        console.list(results.problems());
        output.save(opened.project(), results);
        for (Text change : changes) {
            console.out().write(Terminal.harmless(change.in(console.language())) + "\n");
        }
        console.out().flush();
        if (!elements.isEmpty()) {
            console.say(Wordings.MESSAGES.text("imported", model.toString(), elements.size()));
        }
        boolean hasConflicts = changes.stream()
                .anyMatch(text -> text instanceof Change change && change.kind() == Change.Kind.CONFLICT);
        return results.status() == Status.INVALID || hasConflicts ? UNUSABLE : DONE;
    }

    private OpenedFile read(Console console, List<Text> changes) throws Refusal {
        List<Source> sources = tables.stream().map(Source::open).toList();
        if (sources.size() == 1 && rules == null && TableImport.isSaf(sources.get(0))) {
            OpenedFile workbook = OpenedFile.open(tables.get(0));
            return updated(workbook, own -> changes.addAll(FrameUpdate.apply(own, workbook.project(), takesSettings)));
        }
        TableImport read = TableImport.consuming(sources, mapping());
        read.assumptions().forEach(assumption -> console.say(Wordings.MESSAGES.text("import.assumed", assumption)));
        return updated(
                new OpenedFile(read.project(), read.problems()),
                own -> changes.addAll(read.update(own, takesSettings)));
    }

    /** The earlier model after the update; with none, what was read. */
    private OpenedFile updated(OpenedFile read, Consumer<Project> update) {
        Path file = earlier;
        if (file == null || Projects.elements(read.project()).isEmpty()) {
            return read;
        }
        OpenedFile existing = OpenedFile.open(file);
        if (existing.hasErrors()) {
            return new OpenedFile(RigelFactory.eINSTANCE.createProject(), existing.problems());
        }
        update.accept(existing.project());
        return new OpenedFile(existing.project(), read.problems());
    }

    private Mapping mapping() throws Refusal {
        Path file = rules;
        try {
            return file == null ? Mapping.NONE : Mapping.read(Source.open(file));
        } catch (UnreadableException e) {
            throw new Refusal(Text.join(": ", List.of(String.valueOf(file), e)));
        }
    }
}
