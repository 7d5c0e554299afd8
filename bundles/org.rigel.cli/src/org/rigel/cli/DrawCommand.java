package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.calc.text.Text;
import org.rigel.drawing.file.SheetFormat;
import org.rigel.engine.TitleFields;
import org.rigel.engine.WorkingDrawings;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.Results;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "draw")
final class DrawCommand implements Command {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "-o", paramLabel = "OUT.{pdf,dxf,svg}", required = true)
    private Path output = Path.of("");

    @Option(names = "--design")
    private boolean design;

    @Override
    public int run(Console console) throws IOException, Refusal {
        new OutputFile(output, List.of(file))
                .ending(Stream.of(SheetFormat.values())
                        .map(SheetFormat::extension)
                        .toArray(String[]::new));
        OpenedFile opened = Command.open(file);
        Results results = design ? Results.design(opened) : Results.check(opened);
        TitleFields fields = TitleFields.of(opened.project());
        WorkingDrawings drawings = WorkingDrawings.of(results.elements(), fields, console.language());
        console.list(results.problems());
        console.list(drawings.omissions());
        if (drawings.sheets().isEmpty()) {
            console.say(Wordings.MESSAGES.text("drawn.nothing", output.toString()));
            return results.status() == Status.PASS ? UNUSABLE : Command.exitCode(results);
        }
        String title = fields.title().isEmpty() ? OpenedFile.titleOf(file) : fields.title();
        Map<Path, byte[]> files = SheetFormat.of(output).orElseThrow().files(output, drawings.scenes(), title);
        write(files);
        console.say(Wordings.MESSAGES.text(
                "drawn",
                Text.join(", ", files.keySet()),
                drawings.sheets().size(),
                results.elements().size(),
                results.tally()));
        return Command.exitCode(results);
    }

    /** Every name is tested before the first file is written. */
    private void write(Map<Path, byte[]> files) throws Refusal {
        Map<OutputFile, byte[]> tested = new LinkedHashMap<>();
        for (Map.Entry<Path, byte[]> each : files.entrySet()) {
            tested.put(new OutputFile(each.getKey(), List.of(file)), each.getValue());
        }
        for (Map.Entry<OutputFile, byte[]> each : tested.entrySet()) {
            each.getKey().write(out -> out.write(each.getValue()));
        }
    }
}
