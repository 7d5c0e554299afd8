package org.rigel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.calc.text.Spelling;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.exchange.table.ElementTable;
import org.rigel.exchange.table.TableExport;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "template")
final class TemplateCommand implements Command {
    @Parameters(paramLabel = "TYPE")
    private String id = "";

    @Option(names = "-o", paramLabel = "OUT.{xlsx,csv}")
    private @Nullable Path table;

    @Override
    public int run(Console console) throws IOException, Refusal {
        Codes codes = Codes.installed();
        Optional<ElementType> type = codes.type(Spelling.folded(id));
        if (type.isEmpty()) {
            throw new Refusal(
                    "type.unknown", id, Spelling.nearest(id, codes.typeIds()).orElse("—"));
        }
        String header = ElementTable.template(type.get());
        Path file = table;
        if (file == null) {
            console.out().write(header);
        } else if (Files.isRegularFile(file)) {
            throw new Refusal("output.exists", file.toString());
        } else {
            OutputFile output = new OutputFile(file, List.of()).ending("xlsx", "csv");
            if (output.extension().equals("xlsx")) {
                output.write(out -> TableExport.template(type.get(), console.language(), out));
            } else {
                output.writeText(out -> out.write(header));
            }
        }
        return DONE;
    }
}
