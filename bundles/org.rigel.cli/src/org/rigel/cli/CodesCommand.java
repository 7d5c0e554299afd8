package org.rigel.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Text;
import org.rigel.engine.Code;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import picocli.CommandLine;

@CommandLine.Command(name = "codes")
final class CodesCommand implements Command {
    @Override
    public int run(Console console) throws IOException {
        Language language = console.language();
        int width = Codes.installed().typeIds().stream()
                .mapToInt(String::length)
                .max()
                .orElse(1);
        List<String> entries = new ArrayList<>();
        for (Code code : Codes.installed().all()) {
            StringBuilder entry = new StringBuilder(
                    Terminal.wrapped(code.id() + ": ", code.title().in(language)));
            entry.append(Terminal.wrapped("  ", code.source().in(language)));
            for (String id : code.typeIds()) {
                Text title = Codes.installed()
                        .type(id)
                        .map(ElementType::title)
                        .orElseGet(() -> Wordings.MESSAGES.text("type.broken", code.failure(id)));
                entry.append(Terminal.wrapped(String.format("    %-" + width + "s  ", id), title.in(language)));
            }
            entries.add(entry.toString());
        }
        console.out().write(String.join("\n", entries));
        return DONE;
    }
}
