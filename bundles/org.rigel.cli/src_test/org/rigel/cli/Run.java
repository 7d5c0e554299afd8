package org.rigel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rigel.testkit.JsonReader;

/** One run of the command line, in English unless its arguments say otherwise. */
public record Run(int code, String out, String err) {
    static final String HEADER = "name,type,section,grade,L [m],My [kN*m]\n";
    static final String PASSING = "B1,steel-member,IPE300,S235,6,50\n";
    static final String FAILING = "B2,steel-member,IPE300,S235,6,500\n";

    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> words =
                new ArrayList<>(Stream.of(arguments).map(Object::toString).toList());
        if (!words.contains("--lang")) {
            words.addAll(List.of("--lang", "en"));
        }
        Run run = new Run(Cli.run(words, out, err), out.toString(), err.toString());
        assertThat(run.err).doesNotContain("Exception", "\tat ", "fault in the program");
        return run;
    }

    static Path table(Path folder, String... rows) throws IOException {
        return Files.writeString(folder.resolve("members.csv"), HEADER + String.join("", rows));
    }

    List<Map<?, ?>> json(String key) {
        return JsonReader.objects(JsonReader.read(out), key);
    }
}
